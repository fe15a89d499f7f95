import { fc, forAll, type LawOptions } from "samekey/laws";
import { DroppableSteps } from "../support/droppable-steps.ts";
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
];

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
  const examples = AWKWARD_NAMES.map((names) => tour(questions, names));
  forAll(new DroppableSteps<Step>(step), follow, {
    examples,
    runs: 30,
    ...options,
  });
}
