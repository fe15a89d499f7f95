import { fc, forAll, forEachCase, once, oneOf, ownSizes, shrinkParts } from "samekey/laws";
import { it } from "vitest";
import { WeightedPicker } from "../../exercises/weighted-pick/solution.ts";
import { explainTotal } from "./causes.ts";
import {
  type Draw,
  type Entry,
  entryLists,
  fewerEntries,
  lettered,
  MAX_COUNT,
  oddWords,
  ownCounts,
  smallCounts,
  smallerDraws,
  sumOf,
} from "./inputs.ts";
import { checkOwners, createPicker, expectOwners } from "./model.ts";

const breaks = "A ticket does not give the word that owns it, so the odds are wrong.";
const totalBreaks = "The caller draws tickets from the wrong range, so the odds are wrong.";

it("total is the sum of the counts", () => {
  forAll(
    entryLists(fc.nat(12)),
    (entries, trial) => void trial.read(createPicker(trial, entries), "total").toBe(sumOf(entries)),
    {
      examples: [
        [],
        lettered(1),
        lettered(2, 0, 2),
        [
          ["a", 1],
          ["a", 2],
        ],
        oddWords(),
      ],
      runs: 20,
      shrink: fewerEntries,
      breaks: totalBreaks,
      cause: explainTotal,
    },
  );
});

it("Each word owns the next run of tickets", () => {
  checkOwners(smallCounts, [
    lettered(1),
    lettered(2, 1),
    lettered(1, 1, 1),
    lettered(2, 9, 3, 100),
    [
      ["b", 1],
      ["a", 2],
      ["b", 3],
      ["b", 3],
    ],
    oddWords(),
  ]);
  once((trial) => {
    const entry = trial.define<Entry>("entry", ["a", 1]);
    const entries: Entry[] = [entry, ["b", 1], entry];
    expectOwners(trial, trial.create("picker", WeightedPicker, entries), {
      entries: [
        ["a", 1],
        ["b", 1],
        ["a", 1],
      ],
    });
  });
  // A picker can be used any number of times.
  forEachCase(
    [Math.max(50, ...ownSizes(70_000))],
    (times, trial) => {
      const picker = createPicker(trial, lettered(1, 1));
      const code = `Array.from({ length: ${2 * times} }, (_, i) => picker.pick(i % 2)).findIndex((word, i) => word !== "ab"[i % 2])`;
      trial
        .step(code, () =>
          Array.from({ length: 2 * times }, (_, i) => picker.pick(i % 2)).findIndex(
            (word, i) => word !== "ab"[i % 2],
          ),
        )
        .toBe(-1);
    },
    { breaks },
  );
});

it("A count of 0 owns no ticket", () => {
  checkOwners(fc.nat(2), [
    lettered(0, 1),
    lettered(1, 0),
    lettered(2, 0, 2),
    lettered(0, 0, 1, 0, 0, 1),
  ]);
});

it("A ticket outside the range gives undefined", () => {
  const withStrays = (entries: Entry[]): Draw => {
    const total = sumOf(entries);
    const far = [2 ** 32, Number.MAX_SAFE_INTEGER, ...ownCounts()].filter(
      (ticket) => ticket >= total,
    );
    const strays = [
      total,
      total + 1,
      -1,
      -total - 1,
      ...far.flatMap((ticket) => [ticket, -ticket]),
    ];
    // A stray ticket follows a good one, whose word might be remembered.
    return {
      entries,
      tickets: strays.flatMap((ticket) => [ticket, Math.max(0, total - 1), ticket, 0]),
    };
  };
  const lists = [[], lettered(0), lettered(1), lettered(2, 3), lettered(1, 0), lettered(0, 1)];
  forAll(
    entryLists(fc.nat(5)).map(withStrays),
    (draw, trial) => expectOwners(trial, createPicker(trial, draw.entries), draw),
    {
      examples: lists.map(withStrays),
      runs: 15,
      shrink: smallerDraws,
    },
  );
});

it("Counts may be far too large for a list", () => {
  // Each large count is too long for any array, so an attempt to make one throws at once.
  const counts = oneOf(smallCounts, fc.integer({ min: 2 ** 32, max: MAX_COUNT }));
  const longest = Array.from({ length: 500 }, (_, i): Entry => [
    `w${i}`,
    i % 50 === 48 ? 1 : MAX_COUNT - i,
  ]);
  checkOwners(counts, [
    lettered(MAX_COUNT),
    lettered(2 ** 32, 1, 2 ** 32),
    lettered(1, MAX_COUNT, 0, 1),
    lettered(2 ** 31 - 1, 1, 2 ** 31 - 1, 1),
    lettered(2 ** 24, 1, 1, 2 ** 31 - 2 ** 24),
    ...ownCounts().flatMap((count) => [lettered(count), lettered(count, 1, count)]),
    longest,
  ]);
});

it("Pickers are independent, and leave the entries unchanged", () => {
  const pairs: [Entry[], Entry[]][] = [
    [
      [
        ["b", 2],
        ["a", 1],
        ["z", 0],
        ["c", 3],
      ],
      [["d", 1]],
    ],
    [lettered(1, 2), lettered(2, 1)],
    // The texts of these lists run together in the same way.
    [[["a1", 2]], [["a", 12]]],
    [[["a,1,b", 2]], lettered(1, 2)],
  ];
  forAll(
    fc.tuple(entryLists(fc.nat(5)), entryLists(smallCounts)),
    ([entries, others], trial) => {
      const given = trial.define(
        "entries",
        entries.map((entry): Entry => [...entry]),
      );
      trial.preserving([given], () => {
        const first = trial.create("first", WeightedPicker, given);
        const second = createPicker(trial, others, "second");
        expectOwners(trial, first, { entries });
        expectOwners(trial, second, { entries: others });
        trial.read(first, "total").toBe(sumOf(entries), { breaks: totalBreaks });
      });
      // The caller may refill its list for a new picker.
      trial.run(
        () => `entries.splice(0, Infinity, ...${trial.code(others)})`,
        () => given.splice(0, Infinity, ...others.map((entry): Entry => [...entry])),
      );
      expectOwners(trial, trial.create("third", WeightedPicker, given), { entries: others });
    },
    {
      examples: pairs,
      runs: 14,
      shrink: shrinkParts({ 0: fewerEntries, 1: fewerEntries }),
      breaks: "A caller cannot rely on its picker and its list to stay as it made them.",
    },
  );
});
