import { fewerItems, forAll, forEachCase, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { TimeMap } from "../../exercises/time-map/solution.ts";
import { diagnose, keptTime, sharedWrites } from "./causes.ts";
import { at, examples, get, neighbouringTimes, scripts, set } from "./inputs.ts";
import { play, type Step } from "./model.ts";

const options = { shrink: (steps: Step[]) => fewerItems(steps), cause: diagnose };

it("get finds the latest write at or before the time", () => {
  const breaks = "A reader does not get the setting that was in force at that time.";
  once(
    (trial) => {
      const [map, other] = ["map", "other"].map((name) => trial.create(name, TimeMap<unknown>));
      trial.invoke(map, "set", "a", at(1), 1);
      trial.invoke(other, "get", "a", at(2)).toBe(undefined);
      trial.invoke(map, "get", "a", at(2)).toBe(1);
      trial.invoke(other, "get", "a", at(2)).toBe(undefined);
    },
    { breaks, cause: sharedWrites },
  );
  forAll(scripts, play, { ...options, examples, runs: examples.length + 25, breaks });
  forEachCase(FULL_MAPS, checkFullMap, { breaks });
});

it("Times are ordered to the nanosecond", () => {
  forEachCase(
    neighbouringTimes.flatMap(([early, late]) => [
      [
        set("a", late, "late"),
        get("a", early),
        set("a", early, "early"),
        get("a", late),
        get("a", early),
      ],
      [
        set("a", early, "early"),
        get("a", late),
        set("a", late, "late"),
        get("a", early),
        get("a", late),
      ],
    ]),
    play,
    {
      ...options,
      breaks: "A read gives something other than the write in force at that nanosecond.",
    },
  );
});

it("Changing a Time afterwards changes nothing in the map", () => {
  forEachCase(
    (["seconds", "nanos"] as const).flatMap((field) =>
      [
        [1, 3, 5, 3],
        [5, 3, 1, 1],
      ].map((writes) => ({ field, writes, reads: [0, 1, 3, 5, 0] })),
    ),
    ({ field, writes, reads }, trial) => {
      const map = trial.create("map", TimeMap<unknown>);
      const time = trial.define("time", at(0));
      for (const tick of writes) {
        trial.assign(time, field, tick);
        trial.preserving([time], () => trial.invoke(map, "set", "a", time, tick));
      }
      for (const tick of reads) {
        const latest = writes.toSorted((a, b) => b - a).find((write) => write <= tick);
        trial.assign(time, field, tick);
        trial.preserving([time], () => trial.invoke(map, "get", "a", time).toBe(latest));
      }
    },
    {
      *shrink(input) {
        for (const writes of fewerItems(input.writes)) yield { ...input, writes };
        for (const reads of fewerItems(input.reads)) yield { ...input, reads };
      },
      breaks: "A caller who reuses a Time cannot rely on the results.",
      cause: ({ field }) => keptTime(field),
    },
  );
});

/** Write `i` goes to key `i % keys`, at second `i * stride % 1000`: in order, backwards and scattered. */
const FULL_MAPS = [
  { keys: 1, stride: 1 },
  { keys: 1, stride: 999 },
  { keys: 1, stride: 377 },
  { keys: 1000, stride: 1 },
];

function checkFullMap({ keys, stride }: (typeof FULL_MAPS)[number], trial: Trial): void {
  const map = trial.create("map", TimeMap<unknown>);
  const write = `map.set("k" + (i % ${keys}), { seconds: (i * ${stride}) % 1000, nanos: 0 }, i)`;
  trial.run(`for (let i = 0; i < 1000; i++) ${write}`, () => {
    for (let i = 0; i < 1000; i++) map.set(`k${i % keys}`, at((i * stride) % 1000), i);
  });
  for (const i of [0, 1, 255, 256, 500, 777, 998, 999])
    trial.invoke(map, "get", `k${i % keys}`, at((i * stride) % 1000)).toBe(i);
}
