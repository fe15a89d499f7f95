import {
  type Comparator,
  fc,
  fewerItems,
  forAll,
  ownNumbers,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { explainScript } from "./causes.ts";
import { CheckedSet, limited, type Method } from "./checked-set.ts";

interface Item {
  rank: number;
  id: number;
}

export type Action = Method | "size" | "values";

/** Steps with the same rank and id use the very same object. `size` and `values` use none. */
export type Step = [action: Action, rank: number, id: number];

/** The comparator multiplies a difference of ranks by `scale`. */
export type Script = [scale: number, steps: Step[]];

const SCALES = [1, -1, 0.125, 2 ** 32, Number.MIN_VALUE, -Number.MAX_VALUE];

export const stepsOf = (action: Action, ...ranks: number[]): Step[] =>
  ranks.map((rank) => [action, rank, 0]);
const twinsOf = (action: Action, ...ranks: number[]): Step[] =>
  ranks.map((rank) => [action, rank, 1]);

/** Asks at, between and beyond the items, of an empty set and as it grows. */
export const probing = (method: Method): Step[] => [
  ...twinsOf(method, 1),
  ...stepsOf("add", 3),
  ...twinsOf(method, 3, 2, 4),
  ...stepsOf("add", 7, 1, 5, 3, 11),
  ...twinsOf("add", 3, 11),
  ...twinsOf(method, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12),
  ...stepsOf(method, 3, 7),
];

/** Asks with one object before and after a change, which may leave the size as it was. */
export const aroundChanges = (action: Action): Step[][] =>
  [
    [...twinsOf("remove", 3)],
    [...stepsOf("remove", 3), ...twinsOf("add", 3)],
    [...twinsOf("remove", 3), ...stepsOf("add", 4)],
    [...stepsOf("remove", 1), ...stepsOf("add", 7)],
    [...stepsOf("add", 2)],
  ].flatMap((change) =>
    [2, 3].map((rank) => [
      ...stepsOf("add", 1, 3, 5),
      ...stepsOf(action, rank),
      ...change,
      ...stepsOf(action, rank),
      ...stepsOf("values", 0),
    ]),
  );

export function defineCompare(trial: Trial, scale: number): Comparator<Item> {
  return trial.define(
    "compare",
    limited(trial, (a: Item, b: Item) => (a.rank - b.rank) * scale),
    `(a: { rank: number }, b: { rank: number }) => ${scale === 1 ? "a.rank - b.rank" : `(a.rank - b.rank) * ${scale}`}`,
  );
}

const isMethod = (action: Action): action is Method => action !== "size" && action !== "values";

function runScript([scale, steps]: Script, trial: Trial): void {
  const set = new CheckedSet(trial, defineCompare(trial, scale));
  const items = new Map<number, Item>();
  const performed: [Method, Item][] = [];

  for (const [action, rank, id] of steps) {
    if (action === "size") set.expectSize();
    if (action === "values") set.expectValues();
    if (!isMethod(action)) continue;

    const item = items.get(2 * rank + id) ?? { rank, id };
    if (!items.has(2 * rank + id)) {
      items.set(2 * rank + id, item);
      const uses = steps.filter((step) => isMethod(step[0]) && step[1] === rank && step[2] === id);
      if (uses.length > 1) trial.define("item", item);
    }
    performed.push([action, item]);
    // A TreeSet has no find, and its contains makes the same search.
    trial.replayWith(() =>
      [
        "const tree = new TreeSet(compare);",
        ...performed.map(
          ([method, used]) =>
            `console.log(tree.${method === "find" ? "contains" : method}(${trial.code(used)}));`,
        ),
      ].join("\n"),
    );
    set.perform(action, item);
  }
}

/** Runs `aimed` under every comparator, then the `others`, then random `actions`. */
export function checkScripts(
  actions: Action[],
  { aimed, others = [], breaks }: { aimed: Step[]; others?: Step[][]; breaks: string },
): void {
  const reads = actions
    .filter((action) => !isMethod(action))
    .flatMap((action) => stepsOf(action, 0));
  const steps = fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(7), fc.nat(1)), {
    maxLength: 30,
    size: "max",
  });
  const ownScales = ownNumbers().filter((k) => Number.isFinite(k) && ![0, 1, -1, 2].includes(k));
  const examples: Script[] = [
    [1, [...reads, ...aimed.flatMap((step) => [step, ...reads])]],
    ...[...SCALES, ...ownScales].map((scale): Script => [scale, [...aimed, ...reads]]),
    ...others.map((other): Script => [1, other]),
  ];
  forAll(fc.tuple(fc.constantFrom(...SCALES), steps), runScript, {
    examples,
    runs: examples.length + 15,
    shrink: shrinkParts<Script>({ 1: fewerItems }),
    breaks,
    cause: explainScript,
  });
}
