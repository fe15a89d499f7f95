// The steps of a script: written by hand, or made from a seed.
import { scramble } from "samekey/laws";
import { idOf } from "./twin-keys.ts";

/** An operation on the keys with these names. It is a class so that trials share it, uncopied. */
export class Step<Operation> {
  constructor(
    readonly operation: Operation,
    readonly first: string,
    readonly second: string,
    /** Which instance takes the step, in a script that has two. */
    readonly instance = 0,
  ) {}
}

/** Reads "put a b; get a". A name that is left out is "z". */
export function parseSteps<Operation>(text: string): Step<Operation>[] {
  return text.split("; ").map((step) => {
    const [operation, first = "z", second = "z"] = step.split(" ");
    return new Step(operation as Operation, first, second);
  });
}

function renamed<Operation>(steps: Step<Operation>[], suffix: string): Step<Operation>[] {
  return steps.map(
    ({ operation, first, second, instance }) =>
      new Step(operation, idOf(first) + suffix, idOf(second) + suffix, instance),
  );
}

export const withNewObjects = <T>(steps: Step<T>[]): Step<T>[] => renamed(steps, "");
export const withOneObjectEach = <T>(steps: Step<T>[]): Step<T>[] => renamed(steps, "1");

const LETTERS = "abcdefghijklmnopqrstuvwxy";
const ID_COUNTS = [2, 2, 2, 3, 3, 4, 5, 7, LETTERS.length];
const SUFFIXES = [["1"], ["1", "2"], ["1", "1", ""], ["", "1", "2"]];

/** Many steps on few keys, often on the object of the step before, which is where memos go stale. */
export function walk<Operation>(
  seed: number,
  operations: Operation[],
  instances: number,
): Step<Operation>[] {
  let state = scramble(seed);
  const below = (count: number): number => (scramble(state++ | 0) >>> 0) % count;
  const idCount = ID_COUNTS[below(ID_COUNTS.length)];
  const suffixes = SUFFIXES[below(SUFFIXES.length)];
  const name = (): string => LETTERS[below(idCount)] + suffixes[below(suffixes.length)];
  let [first, second] = [name(), name()];
  return Array.from({ length: 30 + 4 * idCount }, () => {
    if (below(3) > 0) first = name();
    if (below(3) > 0) second = name();
    return new Step(operations[below(operations.length)], first, second, below(instances));
  });
}
