import { fc } from "samekey/laws";

type Action = "add" | "remove" | "removeCopy" | "change";
/** `id` is a change's new id. The other actions use it to choose a set. */
export type Step = [action: Action, tag: number, id: number];

/** The first two tags start equal, and share a hash code with the third. */
export const FIRST_IDS = [0, 0, 1, 2];
export const WITHOUT_CHANGES: Action[] = ["add", "add", "remove", "removeCopy"];
export const ALL_ACTIONS: Action[] = [...WITHOUT_CHANGES, "add", "change", "change", "change"];

export const scripts = (actions: Action[]): fc.Arbitrary<Step[]> =>
  fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(3), fc.nat(4)), {
    maxLength: 14,
    size: "max",
  });

const add = (tag: number, set = 0): Step => ["add", tag, set];
const change = (tag: number, id: number): Step => ["change", tag, id];
export const examples: Step[][] = [
  [add(0), add(0), add(1), add(2)],
  [add(0), ["remove", 0, 0], ["remove", 0, 0], change(0, 4)],
  [add(0), ["removeCopy", 0, 0], change(0, 4)],
  [add(0), change(0, 0), change(0, 1), change(0, 4), change(0, 2), ["removeCopy", 0, 0]],
  [add(0), add(1), change(1, 4)],
  [add(0), add(3), change(3, 0), change(3, 4), add(3), change(3, 2)],
  [add(0), add(3), change(0, 2), ["remove", 0, 0], change(3, 4)],
  [add(0), add(0, 1), add(3, 1), change(0, 2), change(0, 4)],
  [add(0), add(0, 1), ["remove", 0, 0], change(0, 4), ["remove", 0, 1]],
];
