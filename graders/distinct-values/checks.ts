import {
  countKeyCalls,
  fc,
  fewerItems,
  forAll,
  type Key,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { distinctValues } from "../../exercises/distinct-values/solution.ts";
import { CALLS_ALLOWED, costCause, spreadKeys, WORKLOAD, type Workload } from "../support/cost.ts";
import { hashCause } from "../support/key-scripts.ts";
import { explainGroups } from "./causes.ts";
import { buildMap, groupsOf, type Input, type MapKey, mapKeys, type Name } from "./model.ts";

interface GroupsLaw {
  names: Name[];
  examples: Name[][];
  hashLists?: number[][];
  check?: (input: Input, trial: Trial) => void;
}

function expectGroups(map: Map<MapKey, Key | null>, trial: Trial) {
  // The answer may change the map.
  const before = new Map(map);
  const result = trial.call(distinctValues<MapKey, Key | null>, map);
  result.toEqual(groupsOf(before), (actual) => explainGroups(actual, before));
  return result;
}

function diagnose(
  { entries, hashes }: Input,
  passes: (other: Input) => boolean,
): string | undefined {
  const withObjects = entries.map(([key, name]): [MapKey, Name] => [key, name ?? "n1"]);
  if (passes({ hashes, entries: withObjects }))
    return "The same map works with an object in place of `null`. Give `null` a group like any other value.";
  return hashCause(hashes, (others) => passes({ entries, hashes: others }));
}

export function checkGroups({ names, examples, hashLists = [[]], check }: GroupsLaw): void {
  const keys = mapKeys();
  const entriesOf = (values: Name[]): Input["entries"] =>
    values.slice(0, keys.length).map((name, index) => [keys[index], name]);
  const inputs = fc.record({
    entries: fc.array(fc.constantFrom(...names), { maxLength: 14, size: "max" }).map(entriesOf),
    hashes: fc.constantFrom(...hashLists),
  });
  const fixed = hashLists.flatMap((hashes) =>
    examples.map((example) => ({ entries: entriesOf(example), hashes })),
  );
  forAll(inputs, check ?? ((input, trial) => void expectGroups(buildMap(input, trial), trial)), {
    breaks: "The result does not describe the map.",
    examples: fixed,
    runs: fixed.length + 25,
    shrink: shrinkParts<Input>({ entries: fewerItems }),
    cause: diagnose,
  });
}

export function checkRepeatedCalls(input: Input, trial: Trial): void {
  const map = buildMap(input, trial);
  const entries = [...map];
  const first = expectGroups(map, trial).as("first");
  trial
    .step("[...map]", () => [...map])
    .toEqual(entries, (after) => ({
      breaks: "Asking for a report alters the data.",
      cause:
        after.length < entries.length
          ? "The call deletes entries from the map that it is given."
          : undefined,
    }));
  if (entries.length === 0) return;
  trial.attempt(() => trial.run("first[0].keys.length = 0", () => (first[0].keys.length = 0)));
  expectGroups(map, trial);
  // This keeps the size, and the keys, but changes the order.
  const [[key, value]] = entries;
  trial.invoke(map, "delete", key);
  trial.invoke(map, "set", key, value);
  expectGroups(map, trial);
  trial.invoke(map, "set", key, value === null ? entries.at(-1)![1] : null);
  expectGroups(map, trial);
  trial.invoke(map, "clear");
  expectGroups(map, trial);
}

/** Many groups of two, and one group of many. */
export function checkLargeMap(
  { key, loop, size }: Workload & { size: number },
  trial: Trial,
): void {
  const map = trial.define("map", new Map<number, Key>(), "new Map()");
  loop("map.set(i, key(i))", (i) => map.set(i, key(i)));
  loop(`map.set(${size} + i, key(i)).set(~i, key(-1))`, (i) =>
    map.set(size + i, key(i)).set(~i, key(-1)),
  );
  const groups = trial.run("const groups = distinctValues(map)", () => distinctValues(map));
  trial.step("groups.length", () => groups.length).toBe(size + 1);
  loop(
    "groups[i].keys",
    (i) => groups[i].keys,
    (i) => [i, size + i],
  );
  loop(
    "groups[i].value === map.get(i)",
    (i) => groups[i].value === map.get(i),
    () => true,
  );
  loop(
    `groups[${size}].keys[i]`,
    (i) => groups[size].keys[i],
    (i) => ~i,
  );
}

/** The value of entry `i` as code, with its number and how many groups that makes. */
const LAYOUTS: Record<string, [numberAt: (i: number) => number | null, groups: number]> = {
  "key(i % 800)": [(i) => i % 800, 800],
  "key(i)": [(i) => i, WORKLOAD],
  "key(0)": [() => 0, 1],
  "key(i % 10)": [(i) => i % 10, 10],
  "key(i >> 1)": [(i) => i >> 1, 500],
  "i % 2 ? key(i) : null": [(i) => (i % 2 ? i : null), 501],
};

export const VALUES = Object.keys(LAYOUTS);

export function countCalls(value: string, trial: Trial): void {
  const key = spreadKeys(trial);
  const [numberAt, groups] = LAYOUTS[value];
  const numbers = Array.from({ length: WORKLOAD }, (_, i) => numberAt(i));
  const map = trial.define(
    "map",
    new Map(numbers.map((number, i) => [i, number === null ? null : key(number)])),
    `new Map(Array.from({ length: ${WORKLOAD} }, (_, i) => [i, ${value}]))`,
  );
  const counts = countKeyCalls(() =>
    trial
      .step("distinctValues(map).length", () => distinctValues(map).length)
      .toBe(groups, { breaks: "The result does not describe the map." }),
  );
  const [calls, budget] = [counts.equals + counts.hashCode, WORKLOAD * CALLS_ALLOWED];
  if (calls > budget)
    trial.fail({
      message: `That made ${calls} calls to equals and hashCode; the limit is ${budget}.`,
      cause: costCause(counts, WORKLOAD, "entry"),
    });
}
