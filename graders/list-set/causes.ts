import { ListSet } from "../../exercises/list-set/solution.ts";
import { equalsCalls, Item } from "./item.ts";
import type { Step } from "./scripts.ts";

function setOf(...items: (Item | number)[]): ListSet<Item> {
  const set = new ListSet<Item>();
  for (const item of items) set.add(typeof item === "number" ? new Item(item) : item);
  return set;
}

export function explainSharing(): string | undefined {
  const witness = new Item(-1);
  setOf(witness);
  if (setOf().values().includes(witness) || setOf().contains(witness)) {
    const stranger = new Item(-2);
    if (!setOf().contains(stranger))
      return "A new set already holds the members of an earlier one.";
  }
}

export function explainSteps(
  steps: Step[],
  passes: (other: Step[]) => boolean,
): string | undefined {
  const shared = explainSharing();
  if (shared || setOf(0, 1, 2).size !== 3) return shared;
  const [first, later] = [new Item(0), new Item(0)];
  const findsSecond = setOf(0, 1).contains(new Item(1));
  if (!findsSecond && setOf(1, first).contains(first)) {
    return "A member is found only by the very object that was added. Compare items with `equals`.";
  }
  if (findsSecond && !setOf(0, 1).contains(new Item(0))) {
    return "The first member is not found, though a later one is. Index 0 is a match too.";
  }
  if (passes(steps.map(([operation, id]) => [operation, id]))) {
    return "An object that was used before gets an out-of-date answer. The same steps work with a new item each time.";
  }
  if (steps.some(([operation]) => operation === "remove")) {
    const sizeWithout = (item: Item): number => {
      const set = setOf(first, 1, 2);
      set.remove(item);
      return set.values().length;
    };
    if (setOf(0, 1, 2).values().length !== 3) return undefined;
    if (sizeWithout(new Item(3)) < 3) return "Removing an absent item deletes a member.";
    if (sizeWithout(later) < 2) return "Removing one member deletes others with it.";
    if (sizeWithout(later) === 3 && sizeWithout(first) === 2) {
      return "remove deletes a member only when it is given that very object.";
    }
  }
  if (
    steps.at(-1)?.[0] === "values" &&
    setOf(first, later)
      .values()
      .every((item, _, all) => item === later && all.length === 1) &&
    setOf(first).values()[0] === first
  ) {
    return "Adding an equal item replaces the member that was there.";
  }
}

export function explainCalls([, steps]: [number, Step[]]): string | undefined {
  const [operation] = steps[steps.length - 1];
  if (operation === "size" || operation === "values") return undefined;
  const callsFor = (id: number): number => {
    const set = setOf(0, 1, 2, 3, 4);
    const before = equalsCalls;
    set[operation](new Item(id));
    return equalsCalls - before;
  };
  if ([0, 4, 5].some((id) => callsFor(id) === 10)) {
    return "One operation makes two equals calls for each member. Keep what the first search finds.";
  }
}
