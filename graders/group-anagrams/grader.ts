import {
  checkArgumentsUnchanged,
  fc,
  forAll,
  forEachCase,
  ownSizes,
  sameData,
  shrinkParts,
  strings,
} from "samekey/laws";
import { it } from "vitest";
import { groupAnagrams } from "../../exercises/group-anagrams/solution.ts";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { MARKED_TWINS, NEAR_TWINS, SEPARATORS } from "../support/separators.ts";
import { checkFreshCalls } from "./fresh-calls.ts";
import { numberedCases, wordsWithTiles } from "./many-tiles.ts";
import { expectGroups, options } from "./reference.ts";

const wordsOf = (tiles: string[]): fc.Arbitrary<string[][]> =>
  fc.array(fc.array(fc.constantFrom(...tiles), { maxLength: 4 }), { maxLength: 8 });
const repeated = (tile: string, times: number): string[] => Array<string>(times).fill(tile);

it("Anagrams share a group, in order of position", () => {
  forAll(wordsOf(["a", "b", "c"]), expectGroups, {
    runs: 60,
    examples: [
      [],
      [[]],
      [[], ["a"], []],
      [["b"], ["a"], ["b"]],
      [["b"], ["a"], ["a"]],
      [["2"], ["1"]],
      [
        ["a", "b"],
        ["b", "a"],
      ],
      [
        ["a", "d"],
        ["b", "c"],
      ],
    ],
    ...options,
  });
});

it("A repeated tile counts each time", () => {
  forEachCase(
    [
      [["a"], ["a", "a"]],
      [["a", "a"], ["b", "b"], []],
      [
        ["a", "a", "b"],
        ["a", "b", "b"],
      ],
      [["a1"], repeated("a", 11)],
      [["a"], repeated("a", 257)],
      [["a1", "a1"], ["a12"], repeated("a", 12)],
      // A count that outgrows its field carries into the next tile's.
      ...[4, 10, 16, 32, 256, ...ownSizes(299)].map((count) => [
        ["a"],
        ["b"],
        repeated("a", count),
        repeated("b", count),
        repeated("a", count + 1),
      ]),
    ],
    expectGroups,
    options,
  );
});

it("A tile may hold any text", () => {
  forEachCase(
    [
      ...SEPARATORS.map((between) => [
        ["a", "b"],
        [`a${between}b`],
        [`a${between}`, "b"],
        ["a", `${between}b`],
        [`a${between}1${between}b`],
        // With as many tiles in each, adding the count to the key does not help.
        [`a${between}b`, "c"],
        ["a", `b${between}c`],
      ]),
      ...[":", "=", ","].flatMap((inner) =>
        [",", ";", "|"].map((outer) => [["a", "b"], [`a${inner}1${outer}b`]]),
      ),
      ...["','", "''", "`,`", '""', "],[", ")(", "),(", "><"].map((between) => [
        ["a", "b"],
        [`a${between}b`],
      ]),
      // These two are the same text when each tile follows its length.
      [["0", "aaaaaaaaa"], ["9aaaaaaaaa"]],
      [[], [""], ["", ""]],
      [["a", "b"], ["a\\", "b"], ["a,b"], ["a|b"]],
      ...[...",|:;/ \0"].map((mark) => [
        ["a\\", "b"],
        [`a${mark}b`],
        [`a${mark}b\\`, "c"],
        ["a\\", `b${mark}c`],
      ]),
    ],
    expectGroups,
    options,
  );
  forEachCase(
    [...NEAR_TWINS, ...MARKED_TWINS]
      .filter((pair) => pair.every((tile) => tile.length <= 100))
      .map(([a, b]) => [[a], [b], [a, b], [b, a], []]),
    expectGroups,
    options,
  );
  forEachCase(
    HASH_TWINS.map(([a, b]) => [[a], [b]]),
    expectGroups,
    options,
  );
  forAll(fc.array(strings(), { minLength: 1, maxLength: 3 }).chain(wordsOf), expectGroups, {
    runs: 40,
    ...options,
  });
});

it("Long lists, words and tiles are read to the end", () => {
  const stem = "a".repeat(99);
  const tiles = Array.from({ length: 300 }, (_, index) => String(index));
  forEachCase(
    [
      [[`${stem}b`], [`${stem}c`], [`${stem}b`]],
      [
        [...repeated("a", 299), "b"],
        [...repeated("a", 299), "c"],
        ["b", ...repeated("a", 299)],
      ],
      [tiles, tiles.toReversed(), tiles.with(299, "0")],
      [[`${stem.slice(50)}b${stem.slice(50)}`], [`${stem.slice(50)}c${stem.slice(50)}`]],
      Array.from({ length: 200 }, (_, index) => [String(index % 199)]),
      Array.from({ length: 200 }, () => ["a"]),
    ],
    expectGroups,
    options,
  );
  forEachCase(
    numberedCases,
    ([count, extra], trial) => {
      const words = trial.define(
        "words",
        wordsWithTiles(count, extra),
        () => `${trial.code(wordsWithTiles)}(${count}, ${trial.code(extra)})`,
      );
      expectGroups(words, trial);
    },
    { breaks: options.breaks },
  );
});

it("The words are not changed, and each call stands alone", () => {
  checkArgumentsUnchanged(groupAnagrams, fc.tuple(wordsOf(["a", "b"])), {
    runs: 20,
    examples: [[[["b", "a"], ["a"]]]],
    cause: ([words]) => {
      const sorted = words.map((word) => word.toSorted());
      if (sameData(words, sorted)) return undefined;
      groupAnagrams(words);
      return sameData(words, sorted)
        ? "The caller's words are left sorted. Sort a copy, or use `toSorted`."
        : undefined;
    },
    shrink: shrinkParts({ 0: options.shrink }),
  });
  checkFreshCalls();
});
