import { deepEqual } from "../../exercises/deep-equal/solution.ts";
import { areDeeplyEqual, entriesOf, isContainer } from "./reference.ts";
import type { Pair } from "./trees.ts";

const accepts = (a: unknown, b: unknown): boolean =>
  deepEqual(a, b) === true || deepEqual(b, a) === true;
const refuses = (a: unknown, b: unknown): boolean =>
  deepEqual(a, b) === false || deepEqual(b, a) === false;

/** Whether the simplest containers are judged rightly. Without that, a finer diagnosis would mislead. */
const knowsTheBasics = (): boolean => !refuses([[1]], [[1]]) && !accepts([[1]], [[2]]);

export function explainPrimitives([a, b]: Pair): string | undefined {
  if (refuses(1, 1) || accepts(1, 2)) return undefined;
  if (a === 0 && b === 0 && !Object.is(a, b) && refuses(a, b))
    return "0 and -0 are told apart, as `Object.is` does. Here they are equal.";
  if (Number.isNaN(a) && Number.isNaN(b) && refuses(a, b))
    return "NaN does not equal itself, as with `===`. Here it must.";
  return typeof a !== typeof b && accepts(a, b)
    ? "Primitives of different types are taken for equal. Compare them without converting them."
    : undefined;
}

export function explainContainers([a, b]: Pair): string | undefined {
  if (!isContainer(a) || !isContainer(b)) return undefined;
  if (areDeeplyEqual(a, b)) {
    if (refuses([1], [1]) && refuses({}, {}) && accepts(a, a))
      return "A container equals itself, but not a copy. Compare what the two hold.";
    const keys = (container: object): string =>
      entriesOf(container)
        .map(([key]) => String(key))
        .join();
    const build = (...entries: Pair[]): unknown =>
      a instanceof Map ? new Map(entries) : Object.fromEntries(entries);
    const [x, y]: Pair[] = [
      ["x", 1],
      ["y", 2],
    ];
    return keys(a) !== keys(b) &&
      refuses(build(x, y), build(y, x)) &&
      !refuses(build(x, y), build(x, y))
      ? "The order of the keys changes the answer. It must not count."
      : undefined;
  }
  if (!accepts(a, b) || !knowsTheBasics()) return undefined;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return "Containers of different kinds are taken for equal. Compare the kinds before the entries.";
  const [ours, theirs] = [a, b].map((container) => new Map(entriesOf(container)));
  if (ours.size !== theirs.size) {
    return deepEqual(a, b) !== deepEqual(b, a)
      ? "The extra entries of one argument go unnoticed. Compare the sizes too."
      : "Containers with different numbers of entries are taken for equal. Compare the sizes too.";
  }
  const withKey = (key: string, value: unknown): unknown =>
    a instanceof Map ? new Map([[key, value]]) : { [key]: value };
  const lacksUndefined = [...ours].some(([key, value]) => value === undefined && !theirs.has(key));
  return lacksUndefined &&
    accepts(withKey("x", undefined), withKey("y", undefined)) &&
    !accepts(withKey("x", 1), withKey("y", 1))
    ? "A missing key is taken for one whose value is undefined. Ask `has` or `Object.hasOwn`."
    : undefined;
}

/** Why values with shared parts are misjudged, when they should give `expected`. */
export function explainSharing(expected: boolean): string | undefined {
  if (!knowsTheBasics()) return undefined;
  const [one, two, otherOne, otherTwo] = [[1], [2], [1], [2]];
  if (expected) {
    return refuses([one, one], [[1], [1]]) && !refuses([[1], [1]], [[1], [1]])
      ? "A container that appears twice is refused against two equal copies. One container may meet several partners."
      : undefined;
  }
  if (accepts([[1], [1]], [[1], [2]]) || accepts([[1], [1]], [[2], [1]])) return undefined;
  if (accepts([one, one], [[1], [2]]) || accepts([one, one], [[2], [1]]))
    return "A container that has met one partner is taken to equal the next as well. Remember pairs, not single containers.";
  return accepts([one, two, one], [otherOne, otherTwo, otherTwo])
    ? "Two containers are taken for equal once each has met some other partner. Remember pairs, not single containers."
    : undefined;
}

/** Why a difference far inside is missed. */
export function explainLateMiss(): string | undefined {
  const nested = (depth: number, value: unknown): unknown =>
    depth === 0 ? value : [nested(depth - 1, value)];
  return knowsTheBasics() && !accepts(nested(5, 1), nested(5, 2))
    ? "A difference a few levels in is found, but not one this far in. Stop only at a pair that has been met before."
    : undefined;
}
