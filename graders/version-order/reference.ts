export type Decider = "number" | "letters" | "length" | "nothing";

export const digitsOf = (segment: string): string => segment.replace(/[a-z]+$/, "");

/** What settles the order of two versions, with the two segments that it is found in. */
export function decide(
  a: string,
  b: string,
): { by: Decider; sign: number; segments: [string, string] } {
  const [left, right] = [a.split("."), b.split(".")];
  for (const [index, x] of left.entries()) {
    const y = right[index];
    if (y === undefined || x === y) continue;
    const [m, n] = [BigInt(digitsOf(x)), BigInt(digitsOf(y))];
    if (m !== n) return { by: "number", sign: m < n ? -1 : 1, segments: [x, y] };
    return { by: "letters", sign: x < y ? -1 : 1, segments: [x, y] };
  }
  const sign = left.length - right.length;
  return { by: sign === 0 ? "nothing" : "length", sign, segments: ["", ""] };
}
