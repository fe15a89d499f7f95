import { fc, forAll, forEachCase, strings } from "samekey/laws";
import { it } from "vitest";
import { stringHash } from "../../exercises/string-hash/solution.ts";
import { javaHash } from "./reference.ts";
import { diagnose, explainLong } from "./causes.ts";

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
    { examples, breaks },
  );
}

it("Short text hashes as it does in Java", () => {
  checkTexts(fc.string({ maxLength: 5 }), ["", "b", "A", "ba", "aa", "0", " ", " a ", "Aa", "BB"]);
});

it("The hash wraps round at 32 bits", () => {
  const hashesToLowest = "polygenelubricants";
  const hashesToHighest = "polygenelubricantr";
  const hashesToZero = "f5a5a608";
  const limits = [hashesToLowest, hashesToHighest, hashesToZero];
  checkTexts(fc.string({ unit: fc.constantFrom(..."abcxyzABC019"), maxLength: 60, size: "max" }), [
    ...Array.from({ length: 15 }, (_, index) => "a".repeat(index + 6)),
    ...limits,
    ...limits.map((text) => `${text}a`),
    "constructor",
    "__proto__",
  ]);
});

it("Every UTF-16 code unit counts as it is", () => {
  const unusual = [
    "é",
    "中",
    "😀",
    "e\u0301",
    "\ufb01",
    "\ud800",
    "\udc00",
    "\uffff",
    "\ufeff",
    "\0",
    "\r\n",
  ];
  checkTexts(
    strings(4).filter((text) => text.length <= 4),
    [...unusual, ...unusual.map((text) => `a${text}b`), "\udc00\ud800"],
  );
});

it("Long text hashes as it does in Java", () => {
  // Leading zeros add length but leave the hash at 0, so an answer that keeps an exact BigInt finishes.
  const cases: [zeros: number, piece: string, times: number][] = [
    [0, "abc", 7],
    [0, "abc", 50],
    [0, "abc", 500],
    [0, "\uffff", 500],
    [0, "a\uffff\ufffe", 5_000],
    // Rounding errors in a sum of terms cancel at many lengths, but not at this one.
    [0, "\uffff", 4_000],
    [0, "\uffff", 20_000],
    // More than fits on the stack as arguments, in a browser or on the command line.
    [1_470_000, "\uffff", 30_000],
  ];
  forEachCase(
    cases,
    ([zeros, piece, times], trial) => {
      const text = "\0".repeat(zeros) + piece.repeat(times);
      const code = (): string =>
        `stringHash(${zeros > 0 ? `"\\0".repeat(${zeros}) + ` : ""}${trial.code(piece)}.repeat(${times}))`;
      trial
        .step(code, () => stringHash(text))
        .toBe(javaHash(text), (actual) => ({
          cause: text.length < 100 ? diagnose(text, actual) : explainLong(piece),
        }));
    },
    { breaks },
  );
});
