import type { Triple } from "samekey/laws";
import { compareVersions } from "../../exercises/version-order/solution.ts";
import { agreedSign } from "../support/comparators.ts";
import { decide, digitsOf } from "./reference.ts";

const order = (a: string, b: string): number | undefined => agreedSign(compareVersions, a, b);

export function diagnose([a, b]: Triple<string>): string | undefined {
  const { by, sign, segments } = decide(a, b);
  if (by === "nothing") {
    return order("1", "1") === 0
      ? undefined
      : "Even `1` does not tie with itself. When every segment matches, return 0.";
  }
  if (by === "length") {
    return order(a, b) === 0 && order("1", "1.0") === 0 && order("1", "1.1") === -1
      ? "A missing segment is treated as a 0. When one version runs out first, it comes first."
      : undefined;
  }
  const [first, second] = sign < 0 ? segments : segments.toReversed();
  const actual = order(first, second);
  if (actual === -1) {
    return `The segments that differ are ordered correctly alone, but not inside these versions. The first pair that differs decides, wherever it is.`;
  }
  return by === "letters"
    ? explainLetters(first, second, actual)
    : explainNumbers(first, second, actual);
}

function explainLetters(
  first: string,
  second: string,
  actual: number | undefined,
): string | undefined {
  const [x, y] = [first, second].map((segment) => segment.slice(digitsOf(segment).length));
  const plain = order("1a", "1b");
  if (actual === 0 && plain === 0) return "The letters make no difference: `1a` ties with `1b`.";
  if (plain !== -1) return undefined;
  if (actual === 0 && x !== "" && x[0] === y[0] && order(`1${x}`, `1${y}`) === 0) {
    return "Letters that begin alike tie although they differ later. Compare all of them.";
  }
  if (actual !== 1) return undefined;
  if (x === "" && order("1", "1z") === 1)
    return "A segment with no letters is put after one with letters. It comes first.";
  return x.length > y.length && order("1aa", "1b") === 1
    ? 'Fewer letters are put first. In a dictionary, "aa" comes before "b".'
    : undefined;
}

function explainNumbers(
  first: string,
  second: string,
  actual: number | undefined,
): string | undefined {
  const [m, n] = [digitsOf(first), digitsOf(second)];
  if (order("1", "2") !== -1) return undefined;
  if (
    Number(m) === Number(n) &&
    order(m, n) === 0 &&
    order(String(2 ** 53 - 1), String(2 ** 53)) === -1
  ) {
    return "These two numbers tie, and both round to the same JavaScript number. Above 2⁵³, `BigInt` is exact.";
  }
  if (actual !== 1 || m < n || order(m, n) !== 1) return undefined;
  if (order("2", "10") === 1)
    return 'The numbers are ordered like text, in which "10" comes before "2".';
  return order("9", "10") === -1 && m.length > 9
    ? "Short numbers are ordered by value, but these long ones are not. A number may have 30 digits."
    : undefined;
}
