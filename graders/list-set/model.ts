import { ownSizes, type Trial } from "samekey/laws";
import { ListSet } from "../../exercises/list-set/solution.ts";
import { equalsCalls, Item } from "./item.ts";
import type { Step } from "./scripts.ts";

function itemMaker(trial: Trial, steps: Step[]): (step: Step) => Item {
  const listsItems = steps.some(([operation]) => operation === "values");
  const kept = new Map<string, Item>();
  return ([operation, id, copy]) => {
    if (copy === undefined) {
      return listsItems && operation === "add"
        ? trial.create("item", Item, id)
        : trial.inline(Item, id);
    }
    const label = copy === "probe" ? copy : `${id} ${copy}`;
    const known = kept.get(label);
    if (known && copy === "probe") trial.run(`probe.become(${id})`, () => known.become(id));
    const item = known ?? trial.create(copy === "probe" ? copy : "item", Item, id);
    kept.set(label, item);
    return item;
  };
}

/** Runs the steps beside a model, and returns the set with the members that it should hold. */
export function playBesideModel(
  trial: Trial,
  steps: Step[],
): { set: ListSet<Item>; members: Item[] } {
  const set = trial.create("set", ListSet<Item>);
  const model = new Map<number, Item>();
  const itemFor = itemMaker(trial, steps);
  for (const step of steps) {
    const [operation, id] = step;
    if (operation === "size") trial.read(set, "size").toBe(model.size);
    else if (operation === "values") trial.invoke(set, "values").toHaveMembers([...model.values()]);
    else {
      const item = itemFor(step);
      const present = model.has(id);
      trial.invoke(set, operation, item).toBe(operation === "add" ? !present : present);
      if (operation === "add" && !present) model.set(id, item);
      if (operation === "remove") model.delete(id);
    }
  }
  trial.read(set, "size").toBe(model.size);
  return { set, members: [...model.values()] };
}

export function filledSet(trial: Trial, count: number): ListSet<Item> {
  const set = trial.create("set", ListSet<Item>);
  trial.uses(Item);
  if (count === 0) return set;
  trial.run(`for (let id = 0; id < ${count}; id++) set.add(new Item(id));`, () => {
    for (let id = 0; id < count; id++) set.add(new Item(id));
  });
  return set;
}

/** Fills a set, and replaces its members one by one, more often than any limit in the answer. */
export function checkTurnover(trial: Trial, count: number): void {
  const set = filledSet(trial, count);
  const turns = Math.max(count + 1, ...ownSizes(1_100));
  const expectAll = (length: number, code: string, holds: (id: number) => boolean): void =>
    void trial
      .step(`[...Array(${length}).keys()].filter((id) => !(${code}))`, () =>
        [...Array(length).keys()].filter((id) => !holds(id)),
      )
      .toEqual([]);
  expectAll(
    count,
    "set.contains(new Item(id)) && !set.add(new Item(id))",
    (id) => set.contains(new Item(id)) && !set.add(new Item(id)),
  );
  expectAll(
    turns,
    `set.remove(new Item(id)) && !set.contains(new Item(id)) && set.add(new Item(id + ${count}))`,
    (id) =>
      set.remove(new Item(id)) && !set.contains(new Item(id)) && set.add(new Item(id + count)),
  );
  trial.read(set, "size").toBe(count);
  trial.step("set.values().length", () => set.values().length).toBe(count);
  trial.step("new Set(set.values()).size", () => new Set(set.values()).size).toBe(count);
  const last = turns + count - 1;
  expectAll(count, `set.remove(new Item(${last} - id))`, (id) => set.remove(new Item(last - id)));
  trial.invoke(set, "values").toEqual([]);
}

/** Counts the `equals` calls of each step, on a set that starts with the ids below `count`. */
export function checkCalls(trial: Trial, count: number, steps: Step[]): void {
  const set = filledSet(trial, count);
  const ids = new Set(Array(count).keys());
  if (set.size !== count) return;
  const itemFor = itemMaker(trial, steps);
  for (const step of steps) {
    const [operation, id] = step;
    if (operation === "size" || operation === "values") continue;
    const before = equalsCalls;
    trial.invoke(set, operation, itemFor(step));
    const calls = equalsCalls - before;
    if (calls > ids.size)
      trial.fail({ message: `${operation} called equals ${calls} times on a set of ${ids.size}.` });
    if (operation === "add") ids.add(id);
    if (operation === "remove") ids.delete(id);
    // A set with the wrong members breaks another law.
    if (set.size !== ids.size) return;
  }
}
