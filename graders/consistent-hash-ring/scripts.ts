import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  ownNumbers,
  ownSizes,
  ownStrings,
  scramble,
  shrinkParts,
} from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";

type Step = [method: "add" | "remove" | "serverFor", text: string];
export interface Script {
  replicas: number;
  positions: [text: string, position: number][];
  steps: Step[];
}

const add = (server: string): Step => ["add", server];
const remove = (server: string): Step => ["remove", server];
const find = (key: string): Step => ["serverFor", key];
export const labels = (server: string, replicas: number): string[] =>
  Array.from({ length: replicas }, (_, i) => `${server}#${i}`);

const names = ["a", "B", ""];
const keys = ["x", "y", ""];
const texts = [...names.flatMap((name) => labels(name, 2)), ...keys];
const step = fc.oneof(
  fc.constantFrom(...names.map(add)),
  fc.constantFrom(...names.map(remove)),
  fc.constantFrom(...keys.map(find)),
);

export function scripts(places: fc.Arbitrary<number[]>): fc.Arbitrary<Script> {
  return fc.record({
    replicas: fc.integer({ min: 1, max: 2 }),
    positions: places.map((list) => texts.map((text, i): [string, number] => [text, list[i]])),
    steps: fc.array(step, { maxLength: 24, size: "max" }),
  });
}

export const smallerScripts = shrinkParts<Script>({
  replicas: (replicas) => [1, 2].filter((fewer) => fewer < replicas),
  steps: fewerItems,
  positions: fewerItems,
});

export const onePerText = { minLength: texts.length, maxLength: texts.length };
export const spots = [INT32_MIN, INT32_MIN + 1, -10, -2, 0, 9, 10, INT32_MAX - 1, INT32_MAX];
const tour = spots.map((spot) => find(`at ${spot}`));
const touring = (replicas: number, points: Record<string, number>, steps: Step[]): Script => ({
  replicas,
  positions: [
    ...Object.entries(points),
    ...spots.map((spot): [string, number] => [`at ${spot}`, spot]),
  ],
  steps: steps.flatMap((change) => [change, ...tour]),
});
export const comingsAndGoings = touring(1, { "a#0": -2, "b#0": 9, "#0": 10 }, [
  remove("a"),
  add("a"),
  add("b"),
  add("a"),
  add(""),
  remove("a"),
  add("a"),
  remove("c"),
  remove("b"),
  remove(""),
  remove("a"),
]);
const fleet = Array.from({ length: 20 }, (_, i) => `s${i}`);

/** Pairs of texts that an answer might confuse, or put in the wrong order. */
const rivals = (): string[][] => [
  ["a", "b"],
  ["B", "a"],
  ["a", "A"],
  ["10", "9"],
  ["1", "01"],
  ["", "a"],
  ...["!", " ", "\0", "1", "#", "#0", ",b"].map((ending) => ["a", `a${ending}`]),
  ["e\u0301", "\u00e9"],
  ["\u{1f600}", "\uff5e"],
  ["\uffff", "\uffff\uffff"],
  ["__proto__", "constructor"],
  ["undefined", "null"],
  ...ownStrings().flatMap((text) => [
    [text, `${text}a`],
    ["a", `a${text}a`],
  ]),
  ["a", "b"].map((ending) => "x".repeat(Math.max(40, ...ownSizes(300))) + ending),
];

/** The two texts are servers and keys at once, each with positions of its own. */
function apart([a, b]: readonly string[]): Script {
  const own = [...new Set([`${a}#0`, `${b}#0`, a, b])];
  return {
    replicas: 1,
    positions: own.map((text, i) => [text, [10, 20, 5, 15][i]]),
    steps: [add(a), add(b), remove(a), add(a), remove(b)].flatMap((change) => [
      change,
      find(a),
      find(b),
    ]),
  };
}

/** Points and keys at one of the answer's numbers, and on each side of it. */
function around(position: number): Script {
  const near = [-1, 0, 1].map((offset) => (position + offset) | 0);
  const servers = ["a", "b", "c"];
  const lookups = servers.map(find);
  return {
    replicas: 1,
    positions: servers.flatMap((name, i): Script["positions"] => [
      [`${name}#0`, near[i]],
      [name, near[i]],
    ]),
    steps: [...servers.map(add), ...lookups, remove("b"), ...lookups],
  };
}

/** That many changes between two lookups, through servers that come and go. */
const churn = (changes: number): Script => ({
  replicas: 1,
  positions: [
    ["a#0", 20],
    ["b#0", 10],
    ["c#0", 30],
    ["x", 5],
  ],
  steps: [
    add("a"),
    find("x"),
    ...Array.from({ length: (changes - 1) >> 1 }, (_, i) => [add(`s${i}`), remove(`s${i}`)]).flat(),
    ...(changes % 2 === 0 ? [add("c")] : []),
    add("b"),
    find("x"),
  ],
});

export const fullRing: Script = {
  replicas: 50,
  positions: fleet
    .flatMap((server) => labels(server, 50))
    .map((text, i) => [text, scramble(i + 1)]),
  steps: [
    ...fleet.map(add),
    ...fleet.flatMap((server) => [find(`${server}#49`), find(`${server}#0`)]),
    remove("s19"),
    find("s19#49"),
  ],
};

export const spreadExamples = (): Script[] => [
  comingsAndGoings,
  ...[...rivals(), ...HASH_TWINS].map(apart),
  ...ownNumbers().filter(Number.isInteger).map(around),
  ...[50, ...ownSizes(300)].map(churn),
  // Without the "#", point 10 of "a" and point 0 of "a1" have the same label.
  {
    replicas: 11,
    positions: [
      ["a#10", 10],
      ["a1#0", 20],
      ["x", 5],
      ["y", 15],
    ],
    steps: [
      add("a"),
      add("a1"),
      find("x"),
      find("y"),
      remove("a"),
      find("x"),
      add("a"),
      remove("a1"),
      find("x"),
    ],
  },
  // Points all round the ring, which a wrapped subtraction orders in a circle.
  touring(
    4,
    {
      "a#0": -2e9,
      "a#1": -1e9,
      "a#2": 5,
      "a#3": 1e9,
      "b#0": 2e9,
      "b#1": -5,
      "b#2": 15e8,
      "b#3": -15e8,
    },
    [add("a"), add("b"), remove("a"), add("a")],
  ),
  touring(2, { "a#0": INT32_MIN, "a#1": 9, "a#1#0": INT32_MAX, "a#1#1": -2 }, [
    add("a"),
    add("a#1"),
    find(""),
    remove("a"),
  ]),
  {
    replicas: 50,
    positions: ["a", "b"]
      .flatMap((server) => labels(server, 50))
      .map((text, i): [string, number] => [text, scramble(i + 1)]),
    steps: [
      add("a"),
      add("b"),
      ...labels("a", 50).toReversed().map(find),
      remove("a"),
      find("a#49"),
    ],
  },
  fullRing,
];

export const sharedPositionExamples = (): Script[] => [
  ...rivals()
    .flatMap((pair) => [pair, pair.toReversed()])
    .map(([a, b]) => ({
      replicas: 2,
      positions: [],
      steps: [add(a), remove(b), add(b), remove(a), add(a), remove(a), remove(b)].flatMap(
        (change) => [change, find("x")],
      ),
    })),
  {
    replicas: 1,
    positions: [["x", 1]],
    steps: [...fleet.map(add), ...fleet.flatMap((server) => [find("x"), remove(server)])],
  },
];
