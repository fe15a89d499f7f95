import type { Triple } from "samekey/laws";
import { Vector } from "../../exercises/float-key/solution.ts";
import { type Fields, same } from "./inputs.ts";

type Passes = (other: Triple<Fields>) => boolean;

const equal = (a: Fields, b: Fields): boolean => new Vector(...a).equals(new Vector(...b));
const hashOf = (fields: Fields): number => new Vector(...fields).hashCode();

/** The same vectors, with `to` in place of every coordinate that is `from`. */
const replacing = (triple: Triple<Fields>, from: number, to: number): Triple<Fields> =>
  triple.map((fields) => fields.map((n) => (Object.is(n, from) ? to : n))) as Triple<Fields>;

export function explainEquals(triple: Triple<Fields>, passes: Passes): string | undefined {
  const [a, b] = triple;
  if (same(a, b)) {
    if (passes(replacing(triple, -0, 0)))
      return "equals tells 0 from -0, as `Object.is` does. Here they are the same.";
    if (passes(replacing(triple, NaN, 7)))
      return "equals takes NaN to differ from NaN, as `===` does. Here they are the same.";
    return undefined;
  }
  if (equal(a, b) !== true && equal(b, a) !== true) return undefined;
  if (equal([5, 70], [5, 900]) || equal([70, 5], [900, 5]))
    return "Vectors are taken for equal though one coordinate differs. Require both to match.";
  const [differing, alsoDiffering] = [0, 1].filter((at) => !same([a[at], 0], [b[at], 0]));
  if (alsoDiffering !== undefined) return undefined;
  const [p, q] = [a[differing], b[differing]];
  if (Number.isNaN(p) || Number.isNaN(q))
    return `NaN is taken for another number: here, ${Number.isNaN(p) ? q : p}. It is the same only as NaN.`;
  if (Number.isNaN(a[1 - differing]) && passes(replacing(triple, NaN, 7)))
    return "When one coordinate is NaN, the other must still be compared.";
  const isClose = Math.abs(p - q) <= 1e-6 * Math.max(1, Math.min(Math.abs(p), Math.abs(q)));
  return isClose && Number.isFinite(p - q)
    ? "Numbers that are very close are taken for the same. The task allows no tolerance."
    : undefined;
}

export function explainHashes(triple: Triple<Fields>, passes: Passes): string | undefined {
  const [a, b] = triple;
  if (!same(a, b)) return "equals accepts vectors with different coordinates. Mend that first.";
  if (hashOf(a) !== hashOf(a) && !Number.isNaN(hashOf(a)))
    return "Even vectors built from the same two numbers get different hash codes.";
  return passes(replacing(triple, -0, 0))
    ? "0 and -0 get different hash codes. Turn -0 into 0 before hashing."
    : undefined;
}

export function explainSpread(): string | undefined {
  const samples: Fields[] = [
    [3 / 32, 20 / 32],
    [17 / 32, 5 / 32],
    [22 / 32, 9 / 32],
  ];
  const ignores = (move: (x: number, y: number) => Fields): boolean =>
    samples.every(([x, y]) => hashOf([x, y]) === hashOf(move(x, y)));
  const dropsX = ignores((_, y) => [0, y]) && hashOf([0, 0]) !== hashOf([5, 0]);
  const dropsY = ignores((x) => [x, 0]) && hashOf([0, 0]) !== hashOf([0, 5]);
  const small = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => hashOf([0, n / 32]));
  if (dropsX || dropsY || (new Set(small).size <= 2 && hashOf([0, 0]) !== hashOf([0, 5])))
    return "Small changes in a coordinate's fraction are lost. Hash each coordinate with `hashDouble`.";
  if (ignores((_, y) => [0, y]) || ignores((x) => [x, 0]))
    return "Changing a coordinate leaves the hash code as it was. Use both.";
  return ignores((x, y) => [y, x])
    ? "Swapping x and y gives the same hash code. Multiply one coordinate's hash by 31 before you add the other."
    : undefined;
}
