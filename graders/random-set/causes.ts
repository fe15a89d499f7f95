import type { Key } from "samekey/laws";
import { RandomSet } from "../../exercises/random-set/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

/** A set whose chance always gives 0. */
function setOf(items: Key[], onDraw = (): void => {}): RandomSet<Key> {
  const set = new RandomSet<Key>(() => (onDraw(), 0));
  for (const item of items) set.add(item);
  return set;
}

function drawsForPick(...items: Key[]): number {
  let draws = 0;
  const set = setOf(items, () => void draws++);
  draws = 0;
  set.pick();
  return draws;
}

const PICKS: Operation[] = ["pick", "pickAll"];

export const mistakes: Mistake<Operation>[] = [
  {
    after: PICKS,
    shows: () => drawsForPick() > 0,
    cause: "`pick` draws a number even when the set is empty.",
  },
  {
    after: PICKS,
    shows: (key) => drawsForPick(key("a")) === 0 && drawsForPick(key("a"), key("b")) === 1,
    cause:
      "`pick` skips the draw when there is only one item. It must still call `randomBelow(1)`.",
  },
  {
    after: PICKS,
    shows: (key) =>
      drawsForPick(key("a"), key("b")) === 0 && setOf([key("a"), key("b")]).pick() !== undefined,
    cause: "`pick` chooses an item without calling `randomBelow`, the only source of chance.",
  },
  {
    after: ["remove"],
    shows: (key) =>
      !setOf([key("a"), key("b")]).remove(key("a")) && setOf([key("a"), key("b")]).remove(key("b")),
    cause: "`remove` misses the first item and finds the second. Mind that position 0 is falsy.",
  },
  {
    after: ["remove"],
    shows(key) {
      const isKept = (name: string): boolean => {
        const set = setOf([key("a"), key("b")]);
        return set.remove(key(name)) && set.contains(key(name));
      };
      return isKept("b") && !isKept("a");
    },
    cause: "The newest item is still there after it is removed, though an older one goes.",
  },
  {
    after: ["contains"],
    shows(key) {
      const set = setOf([key("a"), key("b")]);
      const winner = set.pick();
      const isSteady = Array.from({ length: 30 }, () => set.pick()).every(
        (item) => item === winner,
      );
      return (
        isSteady && ["a", "b"].some((name) => (set.contains(key(name)), set.pick() !== winner))
      );
    },
    cause: "Calling `contains` changes which item a number picks.",
  },
  {
    after: ["remove"],
    shows(key) {
      const set = setOf([key("a1")]);
      const isPicked = set.pick() === key("a1");
      set.remove(key("a"));
      set.add(key("b"));
      return isPicked && !set.contains(key("a")) && set.pick() === key("a1");
    },
    cause: "An item that was removed can still be picked after another is added.",
  },
  comparesByIdentity((stored, asked) => setOf([stored]).contains(asked)),
];
