import {
  explainHashRange,
  forAll,
  forEachCase,
  isInt32,
  type Observation,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { afterPut, afterRemove, fingerprint } from "../../exercises/map-fingerprint/solution.ts";
import { checkFamily } from "../support/fingerprint-family.ts";
import { explainCollision, explainPut, explainRemove, explainReordered } from "./causes.ts";
import { families } from "./families.ts";
import { type Entry, mapOptions, maps, printOf, putOptions, puts } from "./inputs.ts";

const observePrint = (trial: Trial, entries: Entry[]): Observation<number> =>
  trial.step(
    () => `fingerprint(new Map(${trial.code(entries)}))`,
    () => printOf(entries),
  );
const defineMap = (trial: Trial, entries: Entry[]): Map<string, number> =>
  trial.define("map", new Map(entries), () => `new Map(${trial.code(entries)})`);

it("The fingerprint is an int32", () => {
  forAll(
    maps(0),
    (entries, trial) => {
      observePrint(trial, entries).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { ...mapOptions(0), breaks: "A server that stores 32 bits would read back another number." },
  );
});

it("Order does not count", () => {
  const breaks = "Two warehouses with the same stock seem to disagree.";
  forAll(
    maps(1),
    (entries, trial) => {
      const print = observePrint(trial, entries).value;
      for (const other of [entries.toReversed(), [...entries.slice(1), entries[0]]]) {
        observePrint(trial, other).toBe(print, (actual) => explainReordered(actual, print));
      }
    },
    { ...mapOptions(1), breaks },
  );
  // The same entries give the same result, even in a map that held others before.
  forEachCase(
    ["b", "a"],
    (key, trial) => {
      const print = observePrint(trial, [...new Map([["a", 1]]).set(key, 2)]).value;
      const map = defineMap(trial, [["a", 1]]);
      const earlier = trial.call(fingerprint, map).value;
      if (map.get("a") !== 1) return;
      trial.run(`map.set("${key}", 2)`, () => map.set(key, 2));
      trial.call(fingerprint, map).toBe(print, (actual) => ({
        cause:
          actual === earlier ? "The map keeps the fingerprint of its earlier contents." : undefined,
      }));
    },
    { breaks },
  );
});

it("afterPut gives the fingerprint of the changed map", () => {
  forAll(
    puts,
    (put, trial) => {
      const [[[key, value], ...others], previous] = put;
      const entries: Entry[] = previous === undefined ? others : [...others, [key, previous]];
      const before = observePrint(trial, entries).value;
      const updated = trial.call(afterPut, before, key, previous, value);
      const fresh = observePrint(trial, [...others, [key, value]]).value;
      updated.toBe(fresh, (actual) => ({ cause: explainPut(put, before, actual, fresh) }));
      // The fingerprint that is updated need not be the last one taken.
      trial.call(afterPut, before, key, previous, value).toBe(fresh);
    },
    {
      ...putOptions(),
      breaks: "A fingerprint that was kept up to date disagrees with a fresh one.",
    },
  );
});

it("afterRemove gives the fingerprint of the smaller map", () => {
  forAll(
    maps(1),
    (entries, trial) => {
      const before = observePrint(trial, entries).value;
      const updated = trial.call(afterRemove, before, ...entries[0]);
      const fresh = observePrint(trial, entries.slice(1)).value;
      updated.toBe(fresh, (actual) => ({ cause: explainRemove(actual, fresh) }));
      trial.call(afterRemove, before, ...entries[0]).toBe(fresh);
    },
    { ...mapOptions(1), breaks: "After a removal, equal maps seem to differ." },
  );
});

it("Each family has enough different fingerprints", () => {
  for (const family of families) {
    checkFamily(
      printOf,
      (entries) => `fingerprint(new Map(${JSON.stringify(entries).replaceAll(",", ", ")}))`,
      family,
      explainCollision,
    );
  }
});

it("The map is not changed", () => {
  forAll(
    maps(0),
    (entries, trial) => {
      const map = defineMap(trial, entries);
      trial.call(fingerprint, map);
      trial.invoke(map, "entries").spread().toEqual(entries);
    },
    { ...mapOptions(0), breaks: "Taking a fingerprint changes the caller's map." },
  );
});
