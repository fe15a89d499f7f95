import { countKeyCalls, fc, fewerItems, ownSizes, shrinkParts, type Trial } from "samekey/laws";
import type { Path } from "../../exercises/cached-hash/solution.ts";
import { explainRehashing } from "./causes.ts";
import { examples, hashOf, lists, longList, type Part, parts, sentinels } from "./inputs.ts";
import { buildPath, keyOf } from "./paths.ts";

const MOST_PARTS = 100;

/** `back` counts from the newest path, and wraps, so that any step can be dropped. */
export type Step =
  | [kind: "append", back: number, part: Part]
  | [kind: "hash" | "twin", back: number]
  | [kind: "equals", back: number, otherBack: number];
export type Script = [first: Part[], steps: Step[]];

const backs = fc.nat(3);
const steps = fc.oneof(
  fc.tuple(fc.constant("append"), backs, parts),
  fc.tuple(fc.constantFrom("hash", "hash", "twin"), backs),
  fc.tuple(fc.constant("equals"), backs, backs),
) as fc.Arbitrary<Step>;
export const scripts: fc.Arbitrary<Script> = fc.tuple(
  lists,
  fc.array(steps, { maxLength: 12, size: "max" }),
);

const hash = (back = 0): Step => ["hash", back];
const append = (value: number, back = 0, name = "a"): Step => ["append", back, [value, name]];
const askAll = (count: number): Step[] =>
  Array.from({ length: count }, (_, back): Step[] => [
    hash(back),
    ["twin", back],
    hash(back),
  ]).flat();

/** Three appends in a row, with every choice of the paths that are hashed on the way. */
const chains = Array.from({ length: 8 }, (_, hashed): Script => [
  [[1, "a"]],
  [
    ...[0, 1, 2].flatMap((at) => [...((hashed >> at) & 1 ? [hash()] : []), append(at + 2)]),
    ...askAll(4),
  ],
]);
const siblings = [[], [hash()]].map((start): Script => [
  [],
  [...start, append(1), append(1, 1, "b"), append(2, 2), hash(3), ["equals", 1, 2], ...askAll(4)],
]);
const repeats = [20, ...ownSizes(3000).slice(-1)].map((length): Script => [
  [[1, "a"]],
  Array.from({ length }, () => hash()),
]);
const crowds = ownSizes(300)
  .slice(-1)
  .map((length): Script => [
    [[1, "a"]],
    [
      hash(),
      ...Array.from({ length }, (_, back) => [append(back, back), hash()]).flat(),
      hash(length),
    ],
  ]);

const fixed: Script[] = [
  ...examples.map((list): Script => [
    list.slice(0, MOST_PARTS - 1),
    [hash(), hash(), append(7), ...askAll(2)],
  ]),
  ...sentinels.flatMap((value) =>
    [[], [hash()]].map((start): Script => [
      [],
      [...start, append((value - 31) | 0), hash(), hash()],
    ]),
  ),
  ...chains,
  ...siblings,
  ...repeats,
  ...crowds,
  [[], [...longList.map(([value]) => append(value)), ...askAll(1)]],
];
export const overScripts = {
  examples: fixed,
  runs: fixed.length + 12,
  shrink: shrinkParts<Script>({ 0: fewerItems, 1: fewerItems }),
};

/** Runs a script, and fails only for the one thing that the law is about. */
export function runScript(
  about: "results" | "laziness" | "rehashing",
  [first, script]: Script,
  trial: Trial,
): void {
  const paths: { path: Path; list: Part[]; calls: number }[] = [];
  function add(maker: string, list: Part[], make: () => Path): void {
    const { hashCode } = countKeyCalls(() => paths.push({ path: make(), list, calls: 0 }));
    if (about !== "laziness" || hashCode === 0) return;
    trial.fail({
      message: `${maker} made ${hashCode} ${hashCode === 1 ? "call" : "calls"} to a part's hashCode; none is allowed.`,
      cause:
        "Parts are hashed while a path is being made. Leave that to its first `hashCode` call.",
    });
  }
  const expect = (result: { toBe(expected: unknown): unknown }, expected: unknown): unknown =>
    about === "results" && result.toBe(expected);
  const at = (back: number) => paths[paths.length - 1 - (back % paths.length)];

  add("The constructor", first, () => buildPath(trial, "path", first));
  for (const step of script) {
    const target = at(step[1]);
    const { path, list } = target;
    if (step[0] === "append") {
      if (list.length === MOST_PARTS) continue;
      add("append", [...list, step[2]], () =>
        trial.invoke(path, "append", keyOf(trial, step[2])).as("path"),
      );
    } else if (step[0] === "equals") {
      const other = at(step[2]);
      expect(trial.invoke(path, "equals", other.path), String(list) === String(other.list));
    } else if (step[0] === "twin") {
      const twin = buildPath(trial, "twin", list);
      expect(trial.invoke(path, "equals", twin), true);
      expect(trial.invoke(twin, "equals", path), true);
    } else {
      target.calls += countKeyCalls(() =>
        expect(trial.invoke(path, "hashCode"), hashOf(list)),
      ).hashCode;
      if (about !== "rehashing" || target.calls <= list.length) continue;
      trial.fail({
        message: `${trial.code(path)} made ${target.calls} calls to its parts' hashCode; the limit is ${list.length}.`,
        cause: explainRehashing(hashOf(list)),
      });
    }
  }
}
