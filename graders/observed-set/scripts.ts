import { fc, ownNumbers } from "samekey/laws";

/** `look` reads the whole set. `contains` asks with the tag itself, and `removeCopy` with an equal one. */
type Action = "add" | "remove" | "removeCopy" | "contains" | "change" | "look";
/** `id` is a change's new id. The other actions use it to choose a set. */
export type Step = [action: Action, tag: number, id: number];

/** The first two tags start equal, and share a hash code with the third. */
export const FIRST_IDS = [0, 0, 1, 2];
const ACTIONS: Action[] = [
  "add",
  "add",
  "add",
  "change",
  "change",
  "change",
  "remove",
  "removeCopy",
  "contains",
  "look",
];

export const scripts: fc.Arbitrary<Step[]> = fc.array(
  fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(3), fc.nat(4)),
  { maxLength: 20, size: "max" },
);

const add = (tag: number, set = 0): Step => ["add", tag, set];
const change = (tag: number, id: number): Step => ["change", tag, id];
const remove = (tag: number, set = 0): Step => ["remove", tag, set];
const removeCopy = (tag: number): Step => ["removeCopy", tag, 0];
const contains = (tag: number): Step => ["contains", tag, 0];
const look: Step = ["look", 0, 0];

/** Ids whose hash codes are negative, extreme, or named in the answer. */
const edgeIds = [
  -1,
  -(2 ** 31),
  2 ** 31 - 1,
  ...ownNumbers().filter((k) => Number.isInteger(k) && k > 4),
].map((hash) => 2 * (hash | 0));
/** The ways for tag 0 to leave a set that also holds tag 3. */
const departures = [remove(0), removeCopy(0), change(0, 2)];

const stories: Step[][] = [
  [add(0), add(0), add(1), add(2)],
  [add(0), add(2), remove(0), add(2), add(1), remove(2)],
  [add(0), remove(0), remove(0), change(0, 4)],
  [add(0), change(0, 0), change(0, 1), change(0, 4), change(0, 2), removeCopy(0)],
  [add(0), change(0, 4), change(0, 0), change(0, 4), add(1)],
  [add(0), add(1), change(1, 4), add(1), change(1, 6)],
  [add(0), add(2), change(2, 0), change(0, 4)],
  [add(0), add(2), change(0, 1), change(2, 4)],
  [add(0), add(3), change(3, 1), change(0, 2), change(3, 0)],
  [add(0), add(3), change(0, 2), remove(0), change(3, 4)],
  [add(0), add(3), change(3, 0), change(0, 4)],
  [
    add(0),
    contains(1),
    change(1, 4),
    contains(1),
    change(0, 4),
    contains(1),
    remove(1),
    contains(0),
  ],
  ...departures.flatMap((leave) => [
    [add(0), add(3), contains(0), leave, contains(0), change(0, 4), contains(0)],
    [add(0), add(3), leave, change(0, 4), add(0), change(0, 6), leave],
    [add(0), add(3), leave, change(0, 4), add(0), change(0, 6)],
  ]),
  [add(0), add(0, 1), add(3, 1), change(0, 2), change(0, 4)],
  [add(0), add(0, 1), add(3), change(0, 2), change(0, 4)],
  [add(0), add(0, 1), remove(0), change(0, 4), remove(0, 1)],
];

/** Each story runs unobserved, which leaves lazy work undone, and with a look after every step, which fills caches. */
export const examples: Step[][] = [
  ...stories.flatMap((story) => [story, story.flatMap((step) => [step, look])]),
  ...edgeIds.map((id) => [
    change(0, id),
    add(0),
    contains(0),
    change(0, 4),
    change(0, id),
    removeCopy(0),
  ]),
];
