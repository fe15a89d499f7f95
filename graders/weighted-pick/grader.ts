import { fc, forAll, type LawOptions, oneOf } from "samekey/laws";
import { it } from "vitest";
import { WeightedPicker } from "../../exercises/weighted-pick/solution.ts";
import { type Entry, MAX_COUNT, lettered, entryLists, smallCounts } from "./inputs.ts";
import { sumOf, createPicker, expectOwners } from "./model.ts";

function checkOwners(
  counts: fc.Arbitrary<number>,
  examples: Entry[][],
  options: LawOptions<Entry[]>,
): void {
  forAll(
    entryLists(counts),
    (entries, trial) => {
      const picker = createPicker(trial, entries);
      expectOwners(trial, picker, entries);
      trial.read(picker, "total").toBe(sumOf(entries));
    },
    { examples, runs: examples.length + 40, ...options },
  );
}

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
      ],
      runs: 40,
      breaks: "The caller draws tickets from the wrong range, so the odds are wrong.",
      cause: "Add up the count of every entry, even if its word has appeared before.",
    },
  );
});

it("Each word owns the next run of tickets", () => {
  checkOwners(
    smallCounts,
    [
      lettered(1),
      lettered(2, 1),
      lettered(1, 1, 1),
      lettered(2, 9, 3, 100),
      ...["", " a ", "A", "e\u0301", "é", "a,b", "😀"].map((word): Entry[] => [[word, 1]]),
      [
        ["b", 1],
        ["a", 2],
        ["b", 3],
      ],
      [
        ["", 2],
        ["__proto__", 1],
        ["2", 1],
        ["1", 1],
      ],
    ],
    {
      breaks: "A word is picked more or less often than its count says.",
      cause: (entries) =>
        sumOf(entries) === 1 && !/^[a-z]+$/.test(entries[0][0])
          ? "A word is any string, even an empty one. Store it and return it as it is."
          : new Set(entries.map(([word]) => word)).size < entries.length
            ? "A word may be in several entries. A map keyed by word merges them."
            : "A run includes its start and excludes its end. Look up starts with `floorEntry`, or ends with `higherEntry`.",
    },
  );
});

it("A count of 0 owns no ticket", () => {
  checkOwners(
    fc.nat(2),
    [lettered(0, 1), lettered(1, 0), lettered(2, 0, 2), lettered(0, 0, 1, 0, 0, 1)],
    {
      breaks: "A word that should never be picked takes the tickets of another.",
      cause:
        "An empty run has the same boundary as its neighbour, and a map keeps one value for a key. Leave it out.",
    },
  );
});

it("A ticket outside the range gives undefined", () => {
  forAll(
    entryLists(fc.nat(5)),
    (entries, trial) => {
      const picker = createPicker(trial, entries);
      const total = sumOf(entries);
      for (const ticket of [total, total + 1, 2 ** 32, Number.MAX_SAFE_INTEGER]) {
        trial.invoke(picker, "pick", ticket).toBe(undefined, {
          cause:
            "The last ticket is `total - 1`, but every larger number has a floor too. Check the limit yourself.",
        });
      }
      for (const ticket of [-1, -(2 ** 32), Number.MIN_SAFE_INTEGER]) {
        trial.invoke(picker, "pick", ticket).toBe(undefined, { cause: "The first ticket is 0." });
      }
    },
    {
      examples: [[], lettered(0), lettered(1), lettered(2, 3), lettered(1, 0)],
      runs: 30,
      breaks: "A caller's off-by-one error goes unnoticed, and skews the odds.",
    },
  );
});

it("Counts may be far too large for a list", () => {
  // Each large count is too long for any array, so an attempt to make one throws at once.
  const counts = oneOf(smallCounts, fc.integer({ min: 2 ** 32, max: MAX_COUNT }));
  const longest = Array.from({ length: 500 }, (_, i): Entry => [`w${i}`, MAX_COUNT - i]);
  checkOwners(
    counts,
    [lettered(MAX_COUNT), lettered(2 ** 32, 1, 2 ** 32), lettered(1, MAX_COUNT, 0, 1), longest],
    {
      breaks: "The picker works on a toy list, and fails on real word counts.",
      cause:
        "Store one boundary for each entry. Tickets pass 2³², so `| 0`, `>>` and 32-bit arrays spoil them.",
    },
  );
});

it("Pickers are independent, and leave the entries unchanged", () => {
  forAll(
    fc.tuple(entryLists(smallCounts), entryLists(smallCounts)),
    ([entries, others], trial) => {
      const given = trial.define(
        "entries",
        entries.map((entry): Entry => [...entry]),
      );
      trial.preserving([given], () => {
        const first = trial.create("first", WeightedPicker, given);
        const second = createPicker(trial, others, "second");
        expectOwners(trial, first, entries);
        expectOwners(trial, second, others);
        trial.read(first, "total").toBe(sumOf(entries));
      });
    },
    {
      examples: [
        [
          [
            ["b", 2],
            ["a", 1],
            ["c", 3],
          ],
          [["d", 1]],
        ],
      ],
      runs: 20,
      breaks: "Building or using one picker changes another, or the caller's list.",
      cause:
        "If the laws above hold, keep the table in a field of each picker, and only read the entries.",
    },
  );
});
