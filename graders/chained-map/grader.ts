import {
  checkMapModel,
  fc,
  forEachCase,
  INT32_MAX,
  INT32_MIN,
  int32s,
  Key,
  type MapModelOptions,
  type MapScript,
  mapValues,
  once,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { ChainedMap } from "../../exercises/chained-map/solution.ts";
import { checkCost, fillAndDrain } from "./workloads.ts";
import { type Step, put, on, script } from "./scripts.ts";

const create = (trial: Trial) => trial.create("map", ChainedMap<Key, unknown>);

/** Few runs, since an answer may allocate a large table for each map. Later laws add one difficulty each. */
function checkRuns(examples: MapScript[], options: MapModelOptions): void {
  checkMapModel(create, {
    hashes: fc.nat(40),
    values: fc.integer({ min: 1, max: 99 }),
    steps: 120,
    examples,
    runs: examples.length + 3,
    ...options,
  });
}

it("Each map has its own entries", () => {
  once(
    (trial) => {
      const first = trial.create("first", ChainedMap<Key, unknown>);
      trial.invoke(first, "put", trial.inline(Key, "a", 0), 1);
      const second = trial.create("second", ChainedMap<Key, unknown>);
      trial.invoke(second, "get", trial.inline(Key, "a", 0)).toBe(undefined);
      const size = trial.read(first, "size").value;
      const found = trial.invoke(first, "get", trial.inline(Key, "a", 0)).value;
      trial.invoke(second, "put", trial.inline(Key, "a", 0), 2);
      trial.invoke(first, "get", trial.inline(Key, "a", 0)).toBe(found);
      trial.read(first, "size").toBe(size);
    },
    {
      breaks: "Using one map changes another.",
      cause: "The table or the count is static, or declared outside the class. Make it a field.",
    },
  );
});

it("put stores a value, replaces it for an equal key, and returns the old one", () => {
  checkRuns(
    [
      script(
        [0],
        on("get", 0),
        on("containsKey", 0),
        put(0),
        on("get", 0),
        on("containsKey", 0),
        put(0, 2),
        on("get", 0),
        put(0, 3),
      ),
    ],
    {
      operations: ["put", "get", "containsKey"],
      keys: 1,
      steps: 8,
      cause:
        "Find the entry whose key `equals` the one given: it is seldom the same object. If there is one, put replaces its value and returns the old one.",
    },
  );
});

it("Keys that share a hash code stay apart", () => {
  checkRuns(
    [
      script(
        [0],
        put(0),
        on("get", 1),
        on("containsKey", 1),
        put(1),
        put(2),
        on("get", 0, 1, 2),
        put(2, 7),
        put(1, 8),
        put(0, 9),
        on("get", 0, 1, 2),
      ),
    ],
    {
      operations: ["put", "get", "containsKey"],
      hashes: fc.constant(0),
      cause:
        "A hash code chooses the bucket, and only `equals` identifies the key. Walk the whole chain.",
    },
  );
});

it("remove deletes one entry and returns its value", () => {
  const chains = [0, 1, 2].map((id) =>
    script(
      [0],
      put(0),
      put(1),
      put(2),
      on("remove", 3, id),
      on("get", 0, 1, 2),
      on("containsKey", id),
      on("remove", id),
      put(id),
      on("get", 0, 1, 2),
    ),
  );
  checkRuns(
    [script([0], on("remove", 0), put(0), on("remove", 0), on("get", 0), put(0)), ...chains],
    {
      operations: ["put", "get", "containsKey", "remove"],
      hashes: fc.nat(1),
      cause:
        "Unlink the matching entry and no other, whether it is first, last or in the middle. If none matches, change nothing.",
    },
  );
});

it("size counts the entries", () => {
  const size = on("size", 0);
  checkRuns(
    [
      script(
        [0],
        size,
        put(0),
        size,
        put(0),
        size,
        put(1),
        size,
        on("remove", 2),
        size,
        on("remove", 0),
        size,
        on("remove", 1),
        size,
      ),
    ],
    {
      operations: ["put", "remove", "size"],
      cause: "The count goes up only when put adds a new key, and down only when remove finds one.",
    },
  );
});

it("keys() lists the first key of each entry, once", () => {
  const keys = on("keys", 0);
  checkRuns(
    [
      script(
        [0, 1],
        keys,
        put(0),
        keys,
        put(0),
        keys,
        put(1),
        put(2),
        keys,
        on("remove", 0),
        keys,
        put(0),
        keys,
      ),
    ],
    {
      operations: ["put", "remove", "keys"],
      cause:
        "A later key in the list means that put replaced the key as well as the value. A repeated key may mean that `fill([])` made every bucket the same array.",
    },
  );
});

it("Any int32 is a hash code", () => {
  const hashes = [-1, -16, -17, INT32_MAX, INT32_MIN];
  const steps = [
    put(0),
    on("get", 0),
    on("containsKey", 0),
    on("keys", 0),
    on("remove", 0),
    on("size", 0),
  ];
  checkRuns(
    hashes.map((hash) => script([hash], ...steps)),
    {
      hashes: int32s(),
      breaks: "The map crashes on some keys, or loses them.",
      cause: ({ hashes }) =>
        hashes.some((hash) => hash < 0)
          ? "`%` keeps the sign of a negative hash code, and no bucket has a negative index."
          : undefined,
    },
  );
});

it("Any value can be stored, undefined included", () => {
  const steps = [undefined, null, 0, "", false, NaN, [1]].flatMap((value) => {
    const store: Step = { operation: "put", id: 0, value };
    const ask = (["containsKey", "get", "size", "keys"] as const).flatMap((name) => on(name, 0));
    return [store, ...ask, store, ...ask, put(0), store, ...ask, ...on("remove", 0), ...ask];
  });
  checkRuns([script([0], steps)], {
    values: mapValues(),
    cause: ({ steps }) =>
      steps.some(({ value }) => !value)
        ? "A stored value is taken for a missing entry. Test whether the entry exists, not what it holds."
        : undefined,
  });
});

it("No entry is lost as the map grows and shrinks", () => {
  const workloads = [
    [14, 1],
    [30, 1],
    [100, 2],
    [100, 100],
    [2_500, 1],
  ] as const;
  forEachCase(
    workloads,
    ([count, sharing], trial) => fillAndDrain(trial, create(trial), count, sharing),
    {
      breaks: "A map that works when small loses or miscounts entries when large.",
      cause:
        "If the laws above hold, look at resizing: each entry moves once to the bucket for the new capacity, the count stays, and an index from before is out of date.",
    },
  );
});

it("An operation makes at most 4 equals calls on average", () => {
  once((trial) => checkCost(trial, create(trial)), {
    breaks: "The map slows down as it fills, as a list would.",
    cause:
      "The chains are long, or an operation searches more than one. Look only in the key's bucket, and add buckets as the map grows.",
  });
});
