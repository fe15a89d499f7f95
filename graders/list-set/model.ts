import type { Trial } from "samekey/laws";
import { ListSet } from "../../exercises/list-set/solution.ts";
import { Item } from "./item.ts";
import type { Step } from "./scripts.ts";

/** Runs the steps beside a model, and returns the set with the members that it should hold. */
export function playBesideModel(
  trial: Trial,
  steps: Step[],
  named = false,
): { set: ListSet<Item>; members: Item[] } {
  const set = trial.create("set", ListSet<Item>);
  const model = new Map<number, Item>();
  for (const [operation, id] of steps) {
    const item = named ? trial.create("item", Item, id) : trial.inline(Item, id);
    const present = model.has(id);
    trial.invoke(set, operation, item).toBe(operation === "add" ? !present : present);
    if (operation === "add" && !present) model.set(id, item);
    if (operation === "remove") model.delete(id);
  }
  trial.read(set, "size").toBe(model.size);
  return { set, members: [...model.values()] };
}
