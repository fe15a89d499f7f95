import type { Diagnosis } from "samekey/laws";
import { SortedSet } from "../../exercises/sorted-set/solution.ts";
import type { Script } from "./scripts.ts";

/** A set of 10, 20 and 30, in which numbers with the same whole part tie. */
function tens(): SortedSet<number> {
  const set = new SortedSet<number>((a, b) => Math.sign(Math.floor(a) - Math.floor(b)));
  for (const item of [10, 20, 30]) set.add(item);
  return set;
}

function valuesAfter(change: (set: SortedSet<number>) => unknown): string {
  const set = tens();
  change(set);
  return [...set.values()].join();
}

function needsUnitResults(): boolean {
  const [unit, larger] = [1, 3].map((size) => {
    const set = new SortedSet<number>((a, b) => Math.sign(a - b) * size);
    for (const item of [2, 1, 3]) set.add(item);
    return [...set.values()].join() === "1,2,3";
  });
  return unit && !larger;
}

/** The script is as short as it can be, so each of its steps has a part in the failure. */
export const explainScript: Diagnosis<Script> = ([scale, steps], passes) => {
  if ((Math.abs(scale) !== 1 && passes([Math.sign(scale), steps])) || needsUnitResults()) {
    return "The set works for some sizes of result from `compare`, but not for others. Only the sign counts.";
  }
  if (valuesAfter(() => undefined) !== "10,20,30") return undefined;

  const isRead = (at: number): boolean => !["add", "remove"].includes(steps[at][0]);
  const unread = steps.filter((_, at) => at === steps.length - 1 || !isRead(at));
  if (unread.length < steps.length && passes([scale, unread])) {
    return "The last step is right if the set is not read earlier. Reading must leave nothing behind that a later step can trip on.";
  }

  const added = steps.filter(([action]) => action === "add").map(([, rank]) => rank);
  if (new Set(added).size < added.length) {
    const values = valuesAfter((set) => set.add(20.5));
    if (values === "10,20.5,30")
      return "Adding an item that ties replaces the stored one. The first one stays.";
    if (values.split(",").length === 4)
      return "An item that ties with a stored one is stored as well.";
  }
  const removesAMiss = steps.some(([action, rank]) => action === "remove" && !added.includes(rank));
  if (removesAMiss && valuesAfter((set) => set.remove(15)).split(",").length === 2) {
    return "Removing an item that is not there deletes another. Delete only an item that ties.";
  }

  const [action, rank] = steps[steps.length - 1];
  const ties = added.includes(rank);
  if (action !== "find" && action !== "floor" && action !== "ceiling") return undefined;
  const ask = (item: number): number | undefined => tens()[action](item);
  if (ties && ask(20.5) === 20.5)
    return `\`${action}\` returns its argument, and not the stored item that ties with it.`;
  if (ties && [10, 30].includes(ask(20)!))
    return `\`${action}\` passes over an item that ties, and returns its neighbour.`;
  if (!ties && action === "find" && [10, 20].includes(ask(15)!))
    return "`find` returns a neighbour when no item ties. Return `undefined`.";
  return !ties && action === "floor" && ask(5) === 30 && ask(15) === 10
    ? "Before the first item, `floor` wraps round to the last. There is none, so return `undefined`."
    : undefined;
};

export const explainValue: Diagnosis<unknown> = (value, passes) =>
  !value && passes("x") && passes(true) && !needsUnitResults()
    ? "The same steps work with a truthy item, but not with this falsy one. Only `undefined` means that there is none."
    : undefined;

export function explainZeros(): string | undefined {
  const addsBoth = (first: number, second: number): boolean => {
    const set = new SortedSet<number>((a, b) => Math.sign(1 / a) - Math.sign(1 / b));
    return set.add(first) && set.add(second);
  };
  return addsBoth(1, -1) && !addsBoth(0, -0)
    ? "0 and -0 are taken for one item although `compare` tells them apart. Ask only `compare`."
    : undefined;
}

export function explainSharing(): string | undefined {
  const first = tens();
  const before = [...first.values()].join();
  const second = new SortedSet<number>((a, b) => b - a);
  second.add(5);
  return before !== [...first.values()].join()
    ? "Making and filling a second set changes the items of the first."
    : undefined;
}
