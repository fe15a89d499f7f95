import {
  fc,
  fewerItems,
  forAll,
  type LawOptions,
  ownNumbers,
  ownStrings,
  type Trial,
} from "samekey/laws";
import { EnumSet } from "../../exercises/enum-set/solution.ts";
import { NEAR_TWINS, SEPARATORS } from "../support/separators.ts";

export interface Input {
  constants: string[];
  members: string[];
  /** The constant that the law asks about. */
  name: string;
}

export interface Subject extends Input {
  set: EnumSet<string>;
}

const NAMES = ["red", "green", "blue", "", "__proto__", "7", ..."zyxwvutsrqponmlkjihgfedcba"];

export const toBits = (constants: string[], members: string[]): number =>
  members.reduce((bits, name) => bits | (1 << constants.indexOf(name)), 0);

export function inputOf(constants: string[], bits: number, pick: number): Input {
  const members = constants.filter((_, index) => (bits >>> index) & 1);
  return { constants, members, name: constants[pick % constants.length] };
}

export const sized = (count: number, bits: number, pick = count - 1): Input =>
  inputOf(NAMES.slice(0, count), bits, pick);

const examples: Input[] = [
  ...[1, 3, 31, 32].flatMap((count) => [0, -1, 5].map((bits) => sized(count, bits))),
  ...[4, 5, 6, 8, 9, 16, 17, 30].map((count) => sized(count, 0x55555555)),
  ...[0, 31].flatMap((pick) => [1 << 31, ~(1 << 31), 1, -2].map((bits) => sized(32, bits, pick))),
  ...NEAR_TWINS.map((twins, index) => inputOf([...twins], 1 + (index % 2), 1)),
  ...ownStrings().map((text) => inputOf([...new Set(["a", text, `a${text}b`])], 6, 1)),
  ...ownNumbers()
    .filter(Number.isInteger)
    .map((bits) => sized(32, bits)),
];

function* smaller({ constants, members, name }: Input): Generator<Input> {
  for (const fewer of fewerItems(constants, 1)) {
    const kept = members.filter((member) => fewer.includes(member));
    yield { constants: fewer, members: kept, name: fewer.includes(name) ? name : fewer.at(-1)! };
  }
  for (const fewer of fewerItems(members)) yield { constants, members: fewer, name };
}

export function forAllSets(
  check: (subject: Subject, trial: Trial) => void,
  words: Pick<LawOptions<Input>, "breaks" | "cause">,
): void {
  forAll(
    fc
      .tuple(fc.integer({ min: 1, max: 32 }), fc.integer(), fc.nat(31))
      .map((args) => sized(...args)),
    (input, trial) => {
      const constants = trial.define("constants", [...input.constants]);
      const set = trial.create("set", EnumSet<string>, constants, toBits(constants, input.members));
      check({ ...input, constants, set }, trial);
    },
    { examples, runs: examples.length + 10, shrink: smaller, ...words },
  );
}

export function expectMembers({ set, constants, members, name }: Subject, trial: Trial): void {
  if (!(set instanceof EnumSet))
    trial
      .step(
        () => `${trial.code(set)} instanceof EnumSet`,
        () => false,
      )
      .toBe(true);
  trial.read(set, "bits").toBe(toBits(constants, members));
  trial.invoke(set, "has", name).toBe(members.includes(name));
  trial.invoke(set, "values").toEqual(constants.filter((each) => members.includes(each)));
}

export type Method = "with" | "without" | "complement";

/** Calls `method`, and gives the new set with the members that it should have. */
export function derive(subject: Subject, method: Method, trial: Trial): Subject {
  const { set, constants, members, name } = subject;
  const seen =
    method === "complement" ? trial.invoke(set, method) : trial.invoke(set, method, name);
  const keeps = (each: string): boolean => {
    if (method === "complement") return !members.includes(each);
    return each === name ? method === "with" : members.includes(each);
  };
  return { ...subject, set: seen.as("next"), members: constants.filter(keeps) };
}

/** Checks `method` on a set that has been asked nothing, and then on its own result. */
export function expectDerives(subject: Subject, method: Method, trial: Trial): void {
  const next = derive(subject, method, trial);
  expectMembers(next, trial);
  expectMembers(derive({ ...next, name: subject.constants[0] }, method, trial), trial);
}

const METHODS = ["with", "without", "complement"] as const;

/** Every sequence of one or two calls. */
export const CHAINS: Method[][] = METHODS.flatMap((first) => [
  [first],
  ...METHODS.map((second) => [first, second]),
]);

/** Different lists of constants that a careless cache would take for one. */
export const similarLists: string[][][] = [
  [
    ["a", "b"],
    ["b", "a"],
  ],
  [
    ["a", "b", "c", "d"],
    ["a", "c", "b", "d"],
  ],
  [["a"], ["a", "b"]],
  ...NEAR_TWINS.map(([a, b]) => [
    [a, b],
    [b, a],
  ]),
  ...[...new Set([...SEPARATORS.slice(0, 9), ...ownStrings(), '","'])].flatMap((text) => [
    [
      [`a${text}b`, "c"],
      ["a", `b${text}c`],
    ],
    [[`d${text}e`], ["d", "e"]],
  ]),
];

/** Constants, and a name that is nearly one of them. */
export const unknownNames: [constants: string[], name: string][] = [
  ...[
    "pink",
    "",
    "re",
    "reds",
    "0",
    "length",
    "toString",
    "__proto__",
    "red,green",
    ...ownStrings(),
  ]
    .filter((name) => name !== "red" && name !== "green")
    .map((name): [string[], string] => [["red", "green"], name]),
  ...NEAR_TWINS.flatMap(([a, b]): [string[], string][] => [
    [[a], b],
    [[b], a],
  ]),
  [NAMES, "pink"],
];
