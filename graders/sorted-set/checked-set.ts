import type { Comparator, Trial } from "samekey/laws";
import { SortedSet } from "../../exercises/sorted-set/solution.ts";

export type Method = "add" | "find" | "floor" | "ceiling" | "remove";

/** Makes a search that never ends fail its law, where it would use up the whole run's time. */
export function limited<T>(trial: Trial, compare: Comparator<T>, limit = 20_000): Comparator<T> {
  let calls = 0;
  return (a, b) => {
    if (++calls > limit) {
      trial.fail({
        message: "The last step kept calling compare, and was stopped.",
        breaks: "The program hangs.",
      });
    }
    return compare(a, b);
  };
}

/** Drives the set under test beside a plain list, and requires the same results of both. */
export class CheckedSet<T> {
  readonly #trial: Trial;
  readonly #compare: Comparator<T>;
  readonly #set: SortedSet<T>;
  #items: T[] = [];

  constructor(trial: Trial, compare: Comparator<T>, name = "set") {
    this.#trial = trial;
    this.#compare = compare;
    this.#set = trial.create(name, SortedSet<T>, compare);
  }

  perform(method: Method, item: T): void {
    const before = this.#items.filter((stored) => this.#compare(stored, item) < 0);
    const after = this.#items.filter((stored) => this.#compare(stored, item) > 0);
    const tied = this.#items.filter((stored) => this.#compare(stored, item) === 0);
    const expected = {
      add: tied.length === 0,
      remove: tied.length > 0,
      find: tied[0],
      floor: [...before, ...tied].at(-1),
      ceiling: [...tied, ...after][0],
    }[method];
    this.#trial.invoke(this.#set, method, item).toBe(expected);
    if (method === "add" && tied.length === 0) this.#items = [...before, item, ...after];
    if (method === "remove") this.#items = [...before, ...after];
  }

  expectSize(): void {
    this.#trial.read(this.#set, "size").toBe(this.#items.length);
  }

  expectValues(): void {
    this.#trial.invoke(this.#set, "values").spread().toEqual(this.#items);
  }
}
