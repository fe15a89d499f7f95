import { fc, INT32_MAX, INT32_MIN, scramble } from "samekey/laws";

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

const rivals = [
  ["a", "b"],
  ["B", "a"],
  ["10", "9"],
  ["", "a"],
  ["a", "a!"],
  ["e\u0301", "\u00e9"],
  ["\u{1f600}", "\uff5e"],
  ["__proto__", "constructor"],
];

export const spreadExamples: Script[] = [
  comingsAndGoings,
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
  {
    replicas: 50,
    positions: fleet.map((server, i): [string, number] => [`${server}#49`, scramble(i + 1)]),
    steps: [...fleet.map(add), ...fleet.map((server) => find(`${server}#49`))],
  },
];

export const sharedPositionExamples: Script[] = [
  ...rivals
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
