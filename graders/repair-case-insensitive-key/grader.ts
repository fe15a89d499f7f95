import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  fewerItems,
  forAll,
} from "samekey/laws";
import { it } from "vitest";
import { Tag } from "../../exercises/repair-case-insensitive-key/solution.ts";
import { checkInTurn } from "../support/equals-in-turn.ts";
import {
  explainCrowding,
  explainEquality,
  explainHashes,
  explainSpelling,
  same,
} from "./causes.ts";
import { examples, type Fields, nthTag, tags, texts, textsWithExtremeHashes } from "./inputs.ts";

const options = { examples, runs: examples.length + 50 };

it("Tags are equal exactly when their upper-case texts match", () => {
  checkEqualsMatches(tags, same, { ...options, cause: explainEquality });
  checkInTurn(tags, same, [["a"], ["b"]]);
  checkCollisionsDiffer(tags, nthTag);
});

it("A tag is equal to nothing but a Tag", () => {
  checkRejectsOthers(tags, ([text]) => ({ text }));
});

it("Equal tags have equal hash codes", () => {
  checkEqualHashes(tags, { ...options, cause: explainHashes });
});

it("The hash code is an int32", () => {
  const all = [...examples, ...textsWithExtremeHashes()];
  checkHashRange(tags, { examples: all, runs: all.length + 30 });
});

it("The hash code spreads tags out", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  checkHashSpread(tags, {
    inputs: letters.flatMap((first) => letters.map((second): Fields => [first + second])),
    atLeast: 600,
    cause: explainCrowding,
  });
});

it("A tag keeps its spelling, and its answers", () => {
  forAll(
    texts,
    (text, trial) => {
      const expectSpelling = (tag: Tag): unknown =>
        trial.read(tag, "text").toBe(text, (actual) => ({ cause: explainSpelling(text, actual) }));
      // An equal tag with another spelling comes first, in case the two share something.
      const other = trial.create("other", Tag, text.toUpperCase());
      const tag = trial.create("tag", Tag, text);
      expectSpelling(tag);
      trial.invoke(tag, "hashCode");
      trial.invoke(tag, "equals", other);
      trial.invoke(other, "equals", tag);
      expectSpelling(tag);
    },
    {
      examples: ["aB", " a  b ", "e\u0301", "\u212b", "ß\ud800", "aB".repeat(200)],
      runs: 30,
      shrink: fewerItems,
      breaks: "The library shows a tag differently from how it was typed.",
    },
  );
  const extremes = textsWithExtremeHashes();
  checkConsistent(tags, { examples: extremes, runs: extremes.length + 20 });
});
