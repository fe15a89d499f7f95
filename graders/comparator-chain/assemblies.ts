import {
  type Comparator,
  expectOrder,
  fc,
  fewerItems,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import {
  chain,
  comparing,
  nullsFirst,
  reversed,
} from "../../exercises/comparator-chain/solution.ts";

type Item = number | null;
const ITEMS = [null, 1, 2, 3, 4];

/** Makes a comparator from earlier ones, counted back from the newest. */
type Step = [
  kind: "chain" | "comparing" | "nullsFirst" | "reversed",
  first: number,
  second: number,
];
type Assembly = [steps: Step[], pairs: [Item, Item][]];

function nullsLast(a: number | null, b: number | null): number {
  return Math.sign((a ?? 9) - (b ?? 9));
}

function evenFirst(a: number | null, b: number | null): number {
  return ((a ?? 0) % 2) - ((b ?? 0) % 2);
}

function previous(item: number | null): number | null {
  return item === 1 ? null : (item ?? 5) - 1;
}

const items = fc.constantFrom(...ITEMS);
export const assemblies: fc.Arbitrary<Assembly> = fc.tuple(
  fc.array(
    fc.tuple(
      fc.constantFrom<Step[0]>("chain", "comparing", "nullsFirst", "reversed"),
      fc.nat(2),
      fc.nat(3),
    ),
    { minLength: 2, maxLength: 6 },
  ),
  fc.array(fc.tuple(items, items), { minLength: 3, maxLength: 5 }),
);

const KINDS = ["chain", "comparing", "nullsFirst", "reversed"] as const;

/** Each function on the result of each, which is where a shortcut for its own comparators goes wrong. */
export const nestings = KINDS.flatMap((inner) =>
  KINDS.flatMap((outer) =>
    [[], [[inner, 0, 2] satisfies Step]].map((third): Assembly => [
      [[inner, 0, 0], [outer, 0, 2], ...third],
      [
        [null, 2],
        [1, 3],
        [3, 2],
        [2, 4],
        [1, null],
      ],
    ]),
  ),
);

export const smallerAssemblies = shrinkParts<Assembly>({ 0: fewerItems, 1: fewerItems });

/** Builds every comparator before it asks any, so that building one must leave the others alone. */
export function checkAssembly([steps, pairs]: Assembly, trial: Trial): void {
  const built = [nullsLast, evenFirst].map((compare) => ({ actual: compare, model: compare }));
  for (const [kind, first, second] of steps) {
    const [x, y] = [first, second].map((back) => built.at(-1 - (back % built.length))!);
    const calls = {
      chain: () => trial.call(chain<Item>, x.actual, y.actual),
      comparing: () => trial.call(comparing<Item, Item>, previous, x.actual),
      nullsFirst: () => trial.call(nullsFirst<Item>, x.actual),
      reversed: () => trial.call(reversed<Item>, x.actual),
    };
    const models: Record<Step[0], Comparator<Item>> = {
      chain: (a, b) => x.model(a, b) || y.model(a, b),
      comparing: (a, b) => x.model(previous(a), previous(b)),
      nullsFirst: (a, b) =>
        a === null || b === null ? Number(a !== null) - Number(b !== null) : x.model(a, b),
      reversed: (a, b) => x.model(b, a),
    };
    built.push({ actual: calls[kind]().as("order"), model: models[kind] });
  }
  for (const { actual, model } of built.slice(2)) {
    for (const pair of pairs) expectOrder(trial, actual, pair, model(...pair));
  }
}
