import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  forAll,
} from "samekey/laws";
import { it } from "vitest";
import { Tag } from "../../exercises/repair-case-insensitive-key/solution.ts";
import { type Fields, texts, tags, examples, nthTag } from "./inputs.ts";

const same = ([a]: Fields, [b]: Fields): boolean => a.toUpperCase() === b.toUpperCase();

it("Tags are equal exactly when their upper-case texts match", () => {
  checkEqualsMatches(tags, same, {
    examples,
    runs: 100,
    cause:
      "Compare the results of `toUpperCase()`. Other ways of ignoring case disagree with it on some letters.",
  });
  checkCollisionsDiffer(tags, nthTag);
});

it("A tag is equal to nothing but a Tag", () => {
  checkRejectsOthers(tags, ([text]) => ({ text }));
});

it("Equal tags have equal hash codes", () => {
  checkEqualHashes(tags, {
    examples,
    runs: 100,
    cause: ([a, b]) => {
      if (!same(a, b)) return "equals accepts tags that should differ. Mend that first.";
      return a[0].toLowerCase() === b[0].toLowerCase()
        ? "hashCode sees a difference that equals ignores. Hash the string that equals compares."
        : "These texts match in upper case, but not in lower case. Hash the string that equals compares.";
    },
  });
});

it("The hash code is an int32", () => {
  checkHashRange(tags, { examples, runs: 100 });
});

it("The hash code spreads tags out", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  checkHashSpread(tags, {
    inputs: letters.flatMap((first) => letters.map((second): Fields => [first + second])),
    atLeast: 600,
    cause: "Read every character, and make its position count, as `hashString` does.",
  });
});

it("A tag keeps its spelling, and its answers", () => {
  forAll(
    texts,
    (text, trial) => {
      const tag = trial.create("tag", Tag, text);
      trial.read(tag, "text").toBe(text);
      trial.invoke(tag, "hashCode");
      trial.invoke(tag, "equals", trial.inline(Tag, text));
      trial.read(tag, "text").toBe(text);
    },
    {
      examples: ["aB"],
      runs: 30,
      breaks: "The library shows a tag differently from how it was typed.",
      cause: "Keep the upper-case form apart from `text`.",
    },
  );
  checkConsistent(tags, { runs: 30 });
});
