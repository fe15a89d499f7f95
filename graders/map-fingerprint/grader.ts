import {
  explainHashRange,
  fc,
  forAll,
  int32s,
  isInt32,
  type Observation,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { afterPut, afterRemove, fingerprint } from "../../exercises/map-fingerprint/solution.ts";
import { checkFamily } from "../support/fingerprint-family.ts";
import { type Entry, maps, exampleMaps } from "./inputs.ts";
import { families } from "./families.ts";

const printOf = (entries: Entry[]): number => fingerprint(new Map(entries));
const observePrint = (trial: Trial, entries: Entry[]): Observation<number> =>
  trial.step(
    () => `fingerprint(new Map(${trial.code(entries)}))`,
    () => printOf(entries),
  );
const options = { examples: exampleMaps, runs: 80 };

it("The fingerprint is an int32", () => {
  forAll(
    maps(0),
    (entries, trial) => {
      observePrint(trial, entries).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    {
      ...options,
      examples: [[], ...exampleMaps],
      breaks: "A server that stores 32 bits would read back another number.",
    },
  );
});

it("Order does not count", () => {
  forAll(
    maps(1),
    (entries, trial) => {
      const print = observePrint(trial, entries).value;
      observePrint(trial, entries.toReversed()).toBe(print);
      observePrint(trial, [...entries.slice(1), entries[0]]).toBe(print);
    },
    {
      ...options,
      breaks: "Two warehouses with the same stock seem to disagree.",
      cause:
        "Hash each entry on its own, and combine the results by + or ^. Do not mix the running total.",
    },
  );
});

it("afterPut gives the fingerprint of the changed map", () => {
  type Put = [after: Entry[], previous: number | undefined];
  forAll<Put>(
    fc.tuple(maps(1), fc.option(int32s(), { nil: undefined, freq: 3 })),
    ([after, previous], trial) => {
      const [[key, value], ...others] = after;
      const entries: Entry[] = previous === undefined ? others : [[key, previous], ...others];
      const updated = trial.call(
        afterPut,
        observePrint(trial, entries).value,
        key,
        previous,
        value,
      );
      updated.toBe(observePrint(trial, after).value);
    },
    {
      examples: exampleMaps.flatMap((after) =>
        [undefined, 2, 0, after[0][1]].map((previous): Put => [after, previous]),
      ),
      runs: 200,
      breaks: "A fingerprint that was kept up to date disagrees with a fresh one.",
      cause: ([, previous]) => {
        if (previous === undefined)
          return "For a new key, add what fingerprint adds for that entry, and take nothing out. End with `| 0`.";
        return previous === 0
          ? "A previous value of 0 is an entry too, and must be taken out. Compare with undefined."
          : "Take the old entry out as well as putting the new one in. End with `| 0`.";
      },
    },
  );
});

it("afterRemove gives the fingerprint of the smaller map", () => {
  forAll(
    maps(1),
    (entries, trial) => {
      const updated = trial.call(afterRemove, observePrint(trial, entries).value, ...entries[0]);
      updated.toBe(observePrint(trial, entries.slice(1)).value);
    },
    {
      ...options,
      breaks: "A removed entry leaves a trace, so equal maps seem to differ.",
      cause:
        "Take out exactly what the entry put in: − undoes +, and ^ undoes itself. End with `| 0`.",
    },
  );
});

it("Each family has enough different fingerprints", () => {
  for (const family of families) {
    checkFamily(
      printOf,
      (entries) => `fingerprint(new Map(${JSON.stringify(entries).replaceAll(",", ", ")}))`,
      family,
    );
  }
});

it("The map is not changed", () => {
  forAll(
    maps(0),
    (entries, trial) => {
      const map = trial.define("map", new Map(entries), () => `new Map(${trial.code(entries)})`);
      trial.call(fingerprint, map);
      trial.invoke(map, "entries").spread().toEqual(entries);
    },
    {
      examples: exampleMaps.slice(0, 8),
      runs: 20,
      breaks: "Taking a fingerprint changes the stock.",
    },
  );
});
