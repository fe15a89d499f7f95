import { hashList } from "samekey/collections";
import {
  checkEqualsMatches,
  checkRejectsOthers,
  countKeyCalls,
  fc,
  forAll,
  inHashSet,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { Path } from "../../exercises/cached-hash/solution.ts";
import { type Part, parts, lists, listOf, longList, examples } from "./inputs.ts";
import { type Recipe, keyOf, keysOf, buildPath, paths } from "./paths.ts";

const hashOf = (list: Part[]): number => hashList(list.map(([hash]) => hash));
const options = { examples, runs: 50 };

it("The hash code follows the formula", () => {
  forAll(
    lists,
    (list, trial) => {
      const path = buildPath(trial, "path", list);
      trial.invoke(path, "hashCode").toBe(hashOf(list), (hash) => ({
        cause: hash !== (hash | 0) ? "Wrap each step with `Math.imul` and `| 0`." : undefined,
      }));
      trial.invoke(path, "hashCode").toBe(hashOf(list));
    },
    { ...options, breaks: "A map looks for the path in the wrong bucket." },
  );
});

it("No part is hashed until the hash code is needed", () => {
  forAll(
    lists,
    (list, trial) => {
      const refuseHashing = (step: string, work: () => void): void => {
        if (countKeyCalls(work).hashCode > 0) trial.fail({ message: `${step} hashed a part.` });
      };
      let path!: Path;
      refuseHashing("The constructor", () => (path = buildPath(trial, "path", list)));
      const append = () => trial.invoke(path, "append", keyOf(trial, [7, "a"]));
      refuseHashing("append", append);
      trial.invoke(path, "hashCode");
      refuseHashing("append", append);
    },
    {
      ...options,
      breaks: "Paths that are never looked up pay for a hash code anyway.",
      cause: "Work the hash code out on the first call to `hashCode`, and no sooner.",
    },
  );
});

it("Each part is hashed at most once", () => {
  forAll(
    lists,
    (list, trial) => {
      const path = buildPath(trial, "path", list);
      const longer = trial
        .invoke(buildPath(trial, "other", list), "append", keyOf(trial, [7, "a"]))
        .as("longer");
      const hashOnce = (target: Path): number =>
        countKeyCalls(() => trial.invoke(target, "hashCode")).hashCode;
      let [calls, longerCalls] = [0, 0];
      for (let round = 0; round < 3; round++) {
        calls += hashOnce(path);
        longerCalls += hashOnce(longer);
        if (calls <= list.length && longerCalls <= list.length + 1) continue;
        const [name, count, limit] =
          calls > list.length
            ? ["path", calls, list.length]
            : ["longer", longerCalls, list.length + 1];
        trial.fail({
          message: `${name} made ${count} calls to its parts' hashCode; the limit is ${limit}.`,
        });
      }
    },
    {
      ...options,
      breaks: "Every lookup of this path pays the full cost of hashing it.",
      cause: (list) =>
        [0, -1].includes(hashOf(list))
          ? `path really hashes to ${hashOf(list)}. If that also means "not yet", it is never remembered.`
          : undefined,
    },
  );
});

it("Paths are equal exactly when their parts are", () => {
  const pairs: [Part[], Part[]][] = [
    [[], []],
    [listOf(1), listOf(1)],
    [listOf(1), [[1, "b"]]],
    [listOf(1), listOf(1, 2)],
    [listOf(1, 2), listOf(2, 1)],
    [listOf(1, 2), listOf(1, 3)],
    [longList, longList.with(50, [longList[50][0], "b"])],
  ];
  const same = ([a]: Recipe, [b]: Recipe): boolean => String(a) === String(b);
  checkEqualsMatches(paths, same, {
    runs: 100,
    examples: pairs.flatMap(([a, b]) =>
      [0, 1, 2].map((hashed): Triple<Recipe> => [
        [a, hashed > 0],
        [b, hashed > 1],
        [a, false],
      ]),
    ),
    cause: ([a, b]) => {
      if (!same(a, b))
        return "Compare the lengths, then every part. Equal hash codes prove nothing.";
      return a[1] === b[1]
        ? "Compare parts with `equals`, not `===`."
        : "Only one of the two has been hashed. The cache is no part of a path's value.";
    },
  });
});

it("A path is equal to nothing but a Path", () => {
  checkRejectsOthers(paths);
});

it("A path does not share the caller's array", () => {
  forAll(
    lists,
    (list, trial) => {
      const keys = keysOf(trial, list);
      const array = trial.define("array", [...keys]);
      const path = trial.create("path", Path, array);
      trial
        .step("[...array]", () => [...array])
        .toEqual(keys, { cause: "The constructor changed the array." });
      const extra = keyOf(trial, [7, "a"]);
      const pushing = trial.attempt(() =>
        trial.step(`array.push(${trial.code(extra)})`, () => array.push(extra)),
      );
      if (pushing.threw) {
        trial.fail({
          message: "The caller's array is no longer writable.",
          cause: "Copy it before you freeze it.",
        });
      }
      trial.run("array.reverse()", () => array.reverse());
      trial.replayWith(() => inHashSet(`new Path(${trial.code(keys)})`, "path"));
      trial.invoke(path, "hashCode").toBe(hashOf(list));
      trial.invoke(path, "equals", buildPath(trial, "original", list)).toBe(true);
    },
    {
      ...options,
      breaks:
        "The path and its caller interfere with each other, and a remembered hash code goes stale.",
      cause: "Copy the array in the constructor.",
    },
  );
});

it("append gives a new path and leaves the old one alone", () => {
  forAll(
    fc.tuple(lists, fc.boolean(), parts),
    ([list, isHashed, part], trial) => {
      const path = paths.build(trial, "path", [list, isHashed]);
      const longer = trial.invoke(path, "append", keyOf(trial, part)).as("longer");
      const other = trial.invoke(path, "append", keyOf(trial, [7, "c"])).as("other");
      const expectPath = (actual: Path, expected: Part[]): void => {
        const twin = buildPath(trial, "twin", expected);
        trial.replayWith(() => inHashSet(trial.code(twin), trial.code(actual)));
        trial.invoke(actual, "hashCode").toBe(hashOf(expected));
        trial.invoke(actual, "equals", twin).toBe(true);
        trial.invoke(twin, "equals", actual).toBe(true);
      };
      expectPath(longer, [...list, part]);
      expectPath(path, list);
      expectPath(other, [...list, [7, "c"]]);
    },
    {
      runs: 50,
      examples: examples.flatMap((list) =>
        [false, true].map((isHashed): [Part[], boolean, Part] => [list, isHashed, [2, "b"]]),
      ),
      breaks: "A path in a map changes, or a new path has another path's hash code.",
      cause: "The new path needs its own parts and its own cache.",
    },
  );
});
