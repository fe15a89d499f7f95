import { fc, fewerItems, forAll, forEachCase, strings, type Trial } from "samekey/laws";
import { it } from "vitest";
import { stringHash } from "../../exercises/string-hash/solution.ts";
import { diagnose } from "./causes.ts";
import {
  LONGEST_TEXT,
  longTexts,
  type Runs,
  shortTexts,
  textOf,
  unusualTexts,
  wrappingTexts,
} from "./inputs.ts";
import { javaHash } from "./reference.ts";

const breaks =
  "Java computes another hash for this text, so the two programs look for it in different places.";

function checkTexts(texts: fc.Arbitrary<string>, examples: string[]): void {
  forAll(
    texts,
    (text, trial) => {
      trial
        .call(stringHash, text)
        .toBe(javaHash(text), (actual) => ({ cause: diagnose(text, actual) }));
    },
    { examples, runs: examples.length + 80, shrink: fewerItems, breaks },
  );
}

it("Short text hashes as it does in Java", () => {
  checkTexts(fc.string({ maxLength: 5 }), shortTexts);
});

it("The hash wraps round at 32 bits", () => {
  const unit = fc.constantFrom(..."abcxyzABC019");
  checkTexts(fc.string({ unit, maxLength: 60, size: "max" }), wrappingTexts());
});

it("Every UTF-16 code unit counts as it is", () => {
  checkTexts(
    strings(4).filter((text) => text.length <= 4),
    unusualTexts(),
  );
});

it("Long text hashes as it does in Java", () => {
  const check = (texts: Runs[], trial: Trial): void => {
    trial.allowMoreSteps(10);
    for (const runs of texts) {
      const text = textOf(runs);
      const parts = runs
        .filter(([piece]) => piece !== "")
        .map(([piece, times]) => trial.code(piece) + (times === 1 ? "" : `.repeat(${times})`));
      trial
        .step(`stringHash(${parts.join(" + ")})`, () => stringHash(text))
        .toBe(javaHash(text), (actual) => ({ cause: diagnose(text, actual) }));
    }
  };
  forEachCase(longTexts(), check, { breaks });
  forEachCase([[LONGEST_TEXT]], check, { breaks });
});
