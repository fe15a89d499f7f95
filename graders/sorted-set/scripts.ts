import { type Comparator, fc, forAll, type LawOptions, oneOf, type Trial } from "samekey/laws";
import { CheckedSet, limited, type Method } from "./checked-set.ts";

interface Item {
  rank: number;
  id: number;
}
type Step = [method: Method, rank: number];
/** The comparator multiplies a difference of ranks by `scale`. */
type Script = [scale: number, steps: Step[]];

const SCALES = [1, -1, 0.125, 2 ** 32, -Number.MAX_VALUE];

export const stepsOf = (method: Method, ...ranks: number[]): Step[] =>
  ranks.map((rank) => [method, rank]);

/** Asks at, between and beyond the items, of an empty set and as it grows. */
export const probing = (method: Method): Step[] => [
  ...stepsOf(method, 1),
  ...stepsOf("add", 3),
  ...stepsOf(method, 3, 2, 4),
  ...stepsOf("add", 7, 1, 5, 3, 11),
  ...stepsOf(method, 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12),
];

export function defineCompare(trial: Trial, scale: number): Comparator<Item> {
  return trial.define(
    "compare",
    limited(trial, (a: Item, b: Item) => (a.rank - b.rank) * scale),
    `(a: { rank: number }, b: { rank: number }) => ${scale === 1 ? "a.rank - b.rank" : `(a.rank - b.rank) * ${scale}`}`,
  );
}

/** Runs `aimed` under every comparator and then random steps, with `inspect` before and after each. */
export function checkScripts(
  methods: Method[],
  aimed: Step[],
  options: LawOptions<Script>,
  inspect?: (set: CheckedSet<Item>) => void,
): void {
  const step = fc.tuple(fc.constantFrom(...methods), fc.nat(12));
  // An example is shrunk only if the generator allows its length, as the second one here does.
  const lists = oneOf(fc.array(step, { maxLength: 30, size: "max" }), fc.array(step));
  const scripts = fc.tuple(fc.constantFrom(...SCALES), lists);
  forAll(
    scripts,
    ([scale, steps], trial) => {
      const set = new CheckedSet(trial, defineCompare(trial, scale));
      const items = steps.map(([, rank], id) => ({ rank, id }));
      // A TreeSet has no find, and its contains makes the same search.
      trial.replayWith(() =>
        [
          "const tree = new TreeSet(compare);",
          ...steps.map(
            ([method], id) =>
              `console.log(tree.${method === "find" ? "contains" : method}(${trial.code(items[id])}));`,
          ),
        ].join("\n"),
      );
      inspect?.(set);
      steps.forEach(([method], id) => {
        set.perform(method, items[id]);
        inspect?.(set);
      });
    },
    {
      examples: SCALES.map((scale): Script => [scale, aimed]),
      runs: SCALES.length + 20,
      ...options,
    },
  );
}
