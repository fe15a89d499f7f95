import type { Triple } from "samekey/laws";
import { compareVersions } from "../../exercises/version-order/solution.ts";
import { digitsOf, decide } from "./reference.ts";

export function diagnose([a, b]: Triple<string>): string | undefined {
  const {
    by,
    sign,
    segments: [x, y],
  } = decide(a, b);
  if (by === "nothing") return "When every segment matches, return 0.";
  if (by === "length")
    return "A missing segment is not a 0. When one version runs out first, it comes first.";
  if (Math.sign(compareVersions(x, y)) === sign && Math.sign(compareVersions(y, x)) === -sign) {
    return `Alone, "${x}" and "${y}" compare correctly. The first segments that differ must decide, wherever they are and whatever follows.`;
  }
  if (by === "letters") {
    if (x === digitsOf(x) || y === digitsOf(y))
      return "After the same number, no letters come before any letters. Note that `parseInt` drops them.";
    return 'Compare all the letters, as a dictionary does and `<` does: "aa" comes before "ab", and both before "b".';
  }
  const [m, n] = [digitsOf(x), digitsOf(y)];
  if (Number(m) === Number(n))
    return "A JavaScript number is exact only up to 2⁵³, so these two round to the same one. Use `BigInt`.";
  if (m < n !== sign < 0)
    return 'The numbers are compared as text, in which "10" comes before "2".';
  return undefined;
}
