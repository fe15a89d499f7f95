import {
  countKeyCalls,
  Key,
  type MapLike,
  ownSizes,
  scramble,
  type Trial,
  withDefinition,
} from "samekey/laws";

type AnyMap = MapLike<Key, unknown>;

const range = (trial: Trial, count: number): number[] =>
  trial.define("ids", [...Array(count).keys()], `[...Array(${count}).keys()]`);

/** Above this many keys, a map is only filled and read back. */
const MOST_DRAINED = 2_100;

/** Each is a number of keys, and how many share a hash code. The last pass the answer's own limits. */
export function workloads(): [count: number, sharing: number][] {
  const chain = Math.max(40, ...ownSizes(1_030));
  const drained = Math.max(400, ...ownSizes(MOST_DRAINED));
  const filled = Math.max(MOST_DRAINED + 1, ...ownSizes(70_000));
  return [
    [14, 1],
    [30, 1],
    [100, 2],
    [chain, chain],
    [drained, 1],
    [filled, 1],
  ];
}

/** Fills a map, reads it back, and empties most of it. Every `sharing` keys have one hash code. */
export function fillAndDrain(trial: Trial, map: AnyMap, count: number, sharing: number): void {
  trial.uses(Key);
  const key = trial.define(
    "key",
    (id: number) => new Key(id, Math.imul(Math.floor(id / sharing), 0x9e3779b1) ^ (2 ** 31)),
    `(id: number) => new Key(id, Math.imul(${sharing > 1 ? `Math.floor(id / ${sharing})` : "id"}, 0x9e3779b1) ^ 2 ** 31)`,
  );
  const ids = range(trial, count);
  const expectNone = (code: string, isWrong: (id: number) => boolean, message: string): void =>
    void trial
      .step(`ids.filter((id) => ${code})`, () => ids.filter(isWrong))
      .toEqual([], (wrong) => ({ message: `${message} The first is id ${wrong[0]}.` }));

  const firstKeys = trial.define("firstKeys", ids.map(key), "ids.map(key)");
  expectNone(
    "map.put(firstKeys[id], id) !== undefined || map.get(key(id)) !== id",
    (id) => map.put(firstKeys[id] as Key, id) !== undefined || map.get(key(id)) !== id,
    "Some new keys were taken for old ones, or could not be found straight after put.",
  );
  trial.read(map, "size").toBe(count);
  expectNone(
    "map.put(key(id), -id) !== id",
    (id) => map.put(key(id), -id) !== id,
    "For some keys, put did not return the stored value.",
  );
  const listed = trial.run("const listed = [...map.keys()];", () => [...map.keys()]);
  trial.step("listed.length", () => listed.length).toBe(count);
  const listedKeys = new Set(listed);
  expectNone(
    "!listed.includes(firstKeys[id])",
    (id) => !listedKeys.has(firstKeys[id]),
    "keys() leaves out the first key of some entries.",
  );
  if (count > MOST_DRAINED) return;
  expectNone(
    "id % 8 > 0 && map.remove(key(id)) !== -id",
    (id) => id % 8 > 0 && map.remove(key(id)) !== -id,
    "For some keys, remove did not return the stored value.",
  );
  expectNone(
    "map.containsKey(key(id)) !== (id % 8 === 0)",
    (id) => map.containsKey(key(id)) !== (id % 8 === 0),
    "After the removals, containsKey is wrong about some keys.",
  );
  trial.read(map, "size").toBe(Math.ceil(count / 8));
  trial.step("[...map.keys()].length", () => [...map.keys()].length).toBe(Math.ceil(count / 8));
  expectNone(
    "id % 8 === 0 && map.get(key(id)) !== -id",
    (id) => id % 8 === 0 && map.get(key(id)) !== -id,
    "After the removals, some of the other keys have the wrong value.",
  );
  trial.run("for (const id of ids) map.put(key(id), undefined);", () =>
    ids.forEach((id) => map.put(key(id), undefined)),
  );
  trial.run(`for (const id of ids) map.put(key(id + ${count}), id);`, () =>
    ids.forEach((id) => map.put(key(id + count), id)),
  );
  expectNone(
    "!map.containsKey(key(id))",
    (id) => !map.containsKey(key(id)),
    "containsKey misses some entries that hold undefined.",
  );
  trial.read(map, "size").toBe(2 * count);
}

const KEYS = 2_000;

const spreadKey = withDefinition(
  function spreadKey(id: number): Key {
    return new Key(id, scramble(id));
  },
  `function spreadKey(id: number): Key {
  const once = Math.imul(id ^ (id >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return new Key(id, twice ^ (twice >>> 16));
}`,
);

/** Allows 4 `equals` calls an operation, over every kind of operation on 2,000 keys. */
export function checkCost(trial: Trial, map: AnyMap): void {
  trial.uses(Key, spreadKey);
  const ids = range(trial, KEYS);
  const phases: [code: string, operate: (id: number) => unknown][] = [
    ["put(spreadKey(id), 1)", (id) => map.put(spreadKey(id), 1)],
    ["get(spreadKey(id))", (id) => map.get(spreadKey(id))],
    ["get(spreadKey(~id))", (id) => map.get(spreadKey(~id))],
    ["containsKey(spreadKey(id))", (id) => map.containsKey(spreadKey(id))],
    ["containsKey(spreadKey(~id))", (id) => map.containsKey(spreadKey(~id))],
    ["remove(spreadKey(~id))", (id) => map.remove(spreadKey(~id))],
    ["put(spreadKey(id), 2)", (id) => map.put(spreadKey(id), 2)],
    [`remove(spreadKey(${KEYS - 1} - id))`, (id) => map.remove(spreadKey(KEYS - 1 - id))],
  ];
  const operations = phases.length * KEYS;
  const budget = 4 * operations;
  let total = 0;
  for (const [code, operate] of phases) {
    const before = total;
    let done = 0;
    // Stopping at the budget spares a hopeless map from running out of time or memory.
    trial.run(`for (const id of ids) map.${code};`, () => {
      for (; done < ids.length && total <= budget; done++) {
        total += countKeyCalls(() => operate(done)).equals;
      }
    });
    const average = ((total - before) / done).toFixed(1);
    trial.comment(`${average} equals calls each${done < KEYS ? `, over the first ${done}` : ""}`);
    if (total > budget) {
      const count = (n: number): string => `${n / 1_000},000`;
      trial.fail({
        message: `${count(operations)} operations on ${count(KEYS)} keys may make ${count(budget)} equals calls, and your map needed more.`,
      });
    }
  }
}
