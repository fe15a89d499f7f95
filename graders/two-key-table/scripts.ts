import { fc, fewerItems, forAll, type LawOptions, ownSizes, ownStrings } from "samekey/laws";
import { type Operation, type Step, follow } from "./model.ts";

export type Names = [row: string, column: string];

const CELLS: Operation[] = ["put", "get", "remove"];
export const LISTS: Operation[] = ["size", "row", "column", "rowNames"];

/** Fills and empties a few cells, and asks the questions after every step. */
export function tour(questions: Operation[], [a, b]: Names): Step[] {
  const steps: Step[] = [
    ["get", a, b, 1],
    ["remove", a, b, 1],
    ["put", a, b, 1],
    ["remove", a, a, 1],
    ["put", a, b, 1],
    ["put", a, b, 2],
    ["put", a, b, 1],
    ["put", a, a, 3],
    ["put", b, b, 4],
    ["remove", a, b, 1],
    ["remove", a, b, 1],
    ["remove", a, a, 1],
    ["put", a, b, 1],
    ["remove", b, b, 1],
  ];
  return steps.flatMap((step) => [step, ...questions.map((question): Step => [question, a, b, 1])]);
}

const AWKWARD_NAMES: Names[] = [
  ["a", "b"],
  ["a", "ab"],
  ["ba", "a"],
  ["", "a"],
  ["a", ""],
  ["1", "2"],
  ["__proto__", "constructor"],
  ["toString", "__proto__"],
  ["a,|:\0", '"\\_-/ '],
  ["a", "A"],
  ["\u00e9", "e\u0301"],
  ["\ud800", "\ud801"],
  ["1", "01"],
  ...ownStrings().flatMap((text): Names[] => [
    [text, `${text}a`],
    [`a${text}b`, text],
  ]),
];

/** Fills a table of the given width, asks, removes cells from all over it, and asks again. */
function crowd(questions: Operation[], count: number, width: number): Step[] {
  const at = (operation: Operation, n: number): Step => [
    operation,
    String(Math.floor(n / width)),
    String(n % width),
    n + 1,
  ];
  const all = Array.from({ length: count }, (_, n) => n);
  const asked = [0, count - 1].flatMap((n) => questions.map((question) => at(question, n)));
  return [
    ...all.map((n) => at("put", n)),
    ...asked,
    ...all.filter((n) => n % 3 === 0).map((n) => at("remove", n)),
    ...asked,
  ];
}

/** Passes many names through a table that never holds more than two cells. */
function churn(questions: Operation[], count: number): Step[] {
  const passing = Array.from({ length: count }, (_, n): Step[] => [
    ["put", `r${n}`, `c${n}`, 2],
    ["remove", `r${n}`, `c${n}`, 2],
  ]);
  const asked = questions.map((question): Step => [question, "a", "b", 1]);
  return [["put", "a", "b", 1], ...passing.flat(), ...asked];
}

export const RUN_ON_LENGTHS: [Names, Names][] = [
  [
    ["0", "aaaaaaaaaa"],
    ["aaaaaaaaaa", ""],
  ],
  [
    ["0", "aaaaaaaa2bb"],
    ["11aaaaaaaa", "bb"],
  ],
];

export function checkSteps(
  questions: Operation[],
  options: LawOptions<Step[]>,
  values: fc.Arbitrary<unknown> = fc.integer({ min: 1, max: 9 }),
): void {
  const name = fc.constantFrom("a", "b", "ab");
  const step = fc.tuple(
    fc.constantFrom<Operation>("put", ...CELLS, ...questions),
    name,
    name,
    values,
  );
  const examples = [
    ...AWKWARD_NAMES.map((names) => tour(questions, names)),
    ...[1, 12, 100].map((width) => crowd(questions, 100, width)),
    ...ownSizes(1_100)
      .slice(-1)
      .map((count) => churn(questions, count)),
  ];
  forAll<Step[]>(fc.array(step, { maxLength: 25, size: "max" }), follow, {
    examples,
    runs: (options.examples ?? examples).length + 20,
    shrink: fewerItems,
    ...options,
  });
}

/** Values that copying, flattening or calling would spoil, under the code that makes each. */
export const OBJECTS: Record<string, () => unknown> = {
  "{ pounds: 9 }": () => ({ pounds: 9 }),
  "[1, [2]]": () => [1, [2]],
  "[]": () => [],
  "new Map()": () => new Map(),
  "() => 1": () => () => 1,
  "Symbol()": () => Symbol(),
  "Object.create(null)": (): unknown => Object.create(null),
  "Promise.resolve(1)": () => Promise.resolve(1),
};
