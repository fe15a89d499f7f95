import type { Triple } from "samekey/laws";
import { Edge } from "../../exercises/edge-key/solution.ts";
import { type Fields, sameEnds } from "./inputs.ts";

const equal = (a: Fields, b: Fields): boolean => new Edge(...a).equals(new Edge(...b));
const hashOf = (fields: Fields): number => new Edge(...fields).hashCode();

export function explainEquals([a, b]: Triple<Fields>): string | undefined {
  if (sameEnds(a, b)) {
    if (equal(a, a) && equal(b, b) && !(equal(a, b) && equal(b, a)))
      return "equals looks at the weight, which is no part of an edge's identity.";
    const edge = new Edge(1, 2, 3);
    return edge.equals(edge) === true && !equal([1, 2, 3], [1, 2, 3])
      ? "An edge equals itself, but not its copy. `===` on two objects asks whether they are the same object: compare their fields."
      : undefined;
  }
  if (equal(a, b) !== true && equal(b, a) !== true) return undefined;
  if (equal([5, 70, 0], [5, 900, 0]) || equal([70, 5, 0], [900, 5, 0]))
    return "Edges are taken for equal though one end differs. Require both ends to match.";
  if (a[0] === b[1] && a[1] === b[0] && equal([5, 70, 0], [70, 5, 0]))
    return "equals ignores the edge's direction.";
  if (`${a[0]}${a[1]}` === `${b[0]}${b[1]}` && equal([45, 6, 0], [4, 56, 0]))
    return "The digits of the two ends run together. Compare source with source, and destination with destination.";
  return hashOf(a) === hashOf(b)
    ? "These different edges share a hash code, and equals does not tell them apart. Compare the ends themselves."
    : undefined;
}

export function explainHashes([a, b]: Triple<Fields>): string | undefined {
  if (!sameEnds(a, b)) return "equals accepts edges with different ends. Mend that first.";
  if (hashOf(a) !== hashOf(a) || hashOf(b) !== hashOf(b))
    return "Even edges built from the same three numbers get different hash codes.";
  return a[2] === b[2] ? undefined : "hashCode reads the weight, which equals ignores.";
}

export function explainSpread(): string | undefined {
  const samples = [
    [3, 40],
    [17, 5],
    [22, 9],
  ];
  const ignores = (move: (source: number, destination: number) => Fields): boolean =>
    samples.every(([from, to]) => hashOf([from, to, 0]) === hashOf(move(from, to)));
  if (ignores((from, to) => [from + 1, to, 0]) || ignores((from, to) => [from, to + 1, 0]))
    return "Changing an end leaves the hash code as it was. Use both ends.";
  if (ignores((from, to) => [to, from, 0]))
    return "An edge and its reverse get one hash code. Multiply one end by 31 before you add the other.";
  for (let k = 2; k < 31; k++) {
    if (
      ignores((from, to) => [from - 1, to + k, 0]) ||
      ignores((from, to) => [from + k, to - 1, 0])
    )
      return `The multiplier is too small: 1 at one end is worth only ${k} at the other. Use 31 or more.`;
  }
  return undefined;
}
