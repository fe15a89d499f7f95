import { HashSet } from "samekey/collections";
import { forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { shrinkingKeys } from "../../exercises/break-the-copy/solution.ts";
import { explainLoss, explainRefusal } from "./causes.ts";
import { Prefix } from "./prefix.ts";

const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);
const cases = upTo(12).flatMap((size) => upTo(size).map((survivors) => [size, survivors]));

function buildOriginal(trial: Trial, size: number, survivors: number): HashSet<Prefix> {
  const result = trial.call(shrinkingKeys, size, survivors);
  result.toSatisfy(
    (texts) =>
      Array.isArray(texts) &&
      texts.length === size &&
      [...texts].every((text) => typeof text === "string" && text.length <= 100),
    `an array of length ${size}, holding strings of length at most 100`,
    { breaks: "These are not the keys that were asked for." },
  );
  const texts = result.as("texts");
  trial.uses(Prefix);
  const original = trial.define(
    "original",
    new HashSet(texts.map((text) => new Prefix(text))),
    "new HashSet(texts.map((text) => new Prefix(text)))",
  );
  trial.replayWith("console.log(original.size);");
  trial.read(original, "size").toBe(size, () => ({ cause: explainRefusal(texts) }));
  return original;
}

it("The original holds every key", () => {
  forEachCase(cases, ([size, survivors], trial) => void buildOriginal(trial, size, survivors), {
    breaks: "A key that never entered the original cannot be lost by the copy.",
  });
});

it("The reversed copy keeps exactly the number asked for", () => {
  forEachCase(
    cases,
    ([size, survivors], trial) => {
      const original = buildOriginal(trial, size, survivors);
      const copy = trial.define(
        "copy",
        new HashSet([...original].reverse()),
        "new HashSet([...original].reverse())",
      );
      trial.replayWith("console.log(original.size, copy.size);");
      trial.step("[...copy].map((key) => key.text)", () => [...copy].map((key) => key.text));
      trial.read(copy, "size").toBe(survivors, () => ({
        cause: explainLoss(
          [...original].map((key) => key.text),
          survivors,
        ),
      }));
    },
    { breaks: "These keys do not show the loss that was asked for." },
  );
});
