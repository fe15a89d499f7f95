import { forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { TimeMap } from "../../exercises/time-map/solution.ts";
import { DroppableSteps } from "../support/droppable-steps.ts";
import { at, set, get, steps, neighbouringTimes } from "./inputs.ts";
import { play } from "./model.ts";

it("get finds the latest write at or before the time", () => {
  const breaks = "A reader sees a setting that was not in force at that time.";
  forAll(new DroppableSteps(steps), play, {
    runs: 100,
    examples: [
      [
        get("a", at(0)),
        set("a", at(5), 1),
        get("a", at(4)),
        get("a", at(7)),
        set("a", at(2), 2),
        get("a", at(7)),
        get("a", at(2)),
        set("a", at(6), 3),
        get("a", at(7)),
      ],
      ...[undefined, null, 0, "", false, NaN, { on: true }].map((value) => [
        set("a", at(0), 1),
        set("a", at(1), value),
        get("a", at(2)),
        set("a", at(1), 2),
        get("a", at(1)),
        set("a", at(1), value),
        get("a", at(1)),
      ]),
      [set("a", at(1), 1), set("a", at(3), 1), set("a", at(2), 2), get("a", at(3))],
      ...[
        ["a", "A"],
        ["", " "],
        ["a", "a1"],
        ["Aa", "BB"],
        ["\u00e9", "e\u0301"],
        ["__proto__", "constructor"],
      ].map(([a, b]) => [
        set(a, at(1), 1),
        get(b, at(1)),
        set(b, at(1), 2),
        get(a, at(1)),
        get(b, at(1)),
      ]),
    ],
    breaks,
  });
  once(
    (trial) => {
      const map = trial.create("map", TimeMap<unknown>);
      trial.run('for (let i = 0; i < 1000; i++) map.set("a", { seconds: i, nanos: 0 }, i)', () => {
        for (let i = 0; i < 1000; i++) map.set("a", at(i), i);
      });
      trial
        .invoke(trial.create("other", TimeMap<unknown>), "get", "a", at(5))
        .toBe(undefined, { cause: "The maps share their storage." });
      for (const second of [0, 1, 500, 998, 999])
        trial.invoke(map, "get", "a", at(second)).toBe(second);
    },
    { breaks },
  );
});

it("Times are ordered to the nanosecond", () => {
  forEachCase(
    neighbouringTimes,
    ([early, late], trial) =>
      play(
        [
          set("a", late, "late"),
          get("a", early),
          set("a", early, "early"),
          get("a", late),
          get("a", early),
        ],
        trial,
      ),
    {
      breaks: "Different times tie or swap, so one write replaces another or shows too early.",
      cause:
        "Check how you compare times. One `number` cannot hold both fields exactly, and text puts 10 before 9.",
    },
  );
});

it("Changing a Time afterwards changes nothing in the map", () => {
  forEachCase(
    ["seconds", "nanos"] as const,
    (field, trial) => {
      const map = trial.create("map", TimeMap<unknown>);
      const time = trial.define("time", at(0));
      for (const tick of [1, 3, 5, 3]) {
        trial.assign(time, field, tick);
        trial.preserving([time], () => trial.invoke(map, "set", "a", time, tick));
      }
      for (const tick of [0, 1, 3, 5, 0]) {
        trial.assign(time, field, tick);
        trial.preserving([time], () =>
          trial.invoke(map, "get", "a", time).toBe(tick === 0 ? undefined : tick),
        );
      }
    },
    {
      breaks: "Old writes move in time whenever the caller's clock ticks.",
      cause: "If you keep the caller's object, keep a copy of its fields instead.",
    },
  );
});
