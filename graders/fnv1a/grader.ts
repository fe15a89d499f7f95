import { checkArgumentsUnchanged, forAll, forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { fnv1a } from "../../exercises/fnv1a/solution.ts";
import { expectedHash } from "./reference.ts";
import { byteLists, examples, lookalikes } from "./inputs.ts";
import { definePattern, edits, lengths, longestLengths, pattern, views } from "./patterns.ts";
import { explainChange, explainStale, explainView, explainWrongHash } from "./causes.ts";

const breaks =
  "Every other FNV-1a gives another hash for these bytes, so a file cached by one is missed by the other.";
const runs = examples.length + 60;

it("The result is an unsigned 32-bit integer", () => {
  forAll(
    byteLists,
    (bytes, trial) => {
      trial.call(fnv1a, new Uint8Array(bytes)).toSatisfy(
        (hash) => typeof hash === "number" && hash >>> 0 === hash,
        "an integer from 0 to 2³² − 1",
        (hash) => ({ cause: explainWrongHash(bytes, hash) }),
      );
    },
    {
      examples,
      runs,
      breaks: "The hash cannot be written as eight hexadecimal digits, as other tools write it.",
    },
  );
});

it("The result is the FNV-1a hash of the bytes", () => {
  forAll(
    byteLists,
    (bytes, trial) => {
      trial
        .call(fnv1a, new Uint8Array(bytes))
        .toBe(expectedHash(bytes), (hash) => ({ cause: explainWrongHash(bytes, hash) }));
    },
    { examples, runs, breaks },
  );
  forEachCase(
    lookalikes,
    (lists, trial) => {
      let earlier: number | undefined;
      for (const bytes of lists) {
        earlier = trial
          .call(fnv1a, new Uint8Array(bytes))
          .toBe(expectedHash(bytes), (hash) => ({ cause: explainStale(earlier, hash) }));
      }
    },
    { breaks },
  );
});

// Results are compared with the answer's own on a fresh array, so that a fault in arithmetic is not reported here.
it("Only the bytes now in the array count", () => {
  forEachCase(
    views(),
    ([length, start, end], trial) => {
      const whole = definePattern(trial, "whole", length);
      // Two views of one buffer and of one length, where there is room.
      for (const by of start > 0 ? [0, 1] : [0]) {
        const range = [start - by, end - by];
        const call = (method: "slice" | "subarray") =>
          trial.step(`fnv1a(whole.${method}(${range.join(", ")}))`, () =>
            fnv1a(whole[method](...range)),
          );
        const expected = call("slice").value;
        call("subarray").toBe(expected, (hash) => ({ cause: explainView(whole, hash) }));
      }
    },
    { breaks: "The same bytes get different hashes, depending on where they lie in memory." },
  );
  forEachCase(
    edits(),
    ([length, at], trial) => {
      const bytes = definePattern(trial, "bytes", length);
      const earlier = trial.call(fnv1a, bytes).value;
      trial.run(`bytes[${at}] = 255`, () => (bytes[at] = 255));
      const copy = bytes.slice();
      const changed = trial.call(fnv1a, bytes);
      // A cache of the last call must not answer for the copy too.
      trial.call(fnv1a, new Uint8Array([7]));
      // An answer that changes its argument is for the last law to report.
      if (bytes.some((byte, index) => byte !== copy[index])) return;
      const expected = trial.step("fnv1a(bytes.slice())", () => fnv1a(copy)).value;
      changed.toBe(expected, (hash) => ({ cause: explainStale(earlier, hash) }));
    },
    { breaks: "A buffer that is filled again gets another hash than a new one with its contents." },
  );
});

it("Long input is hashed in full", () => {
  const check = (length: number, trial: Trial): void => {
    trial.allowMoreSteps(10);
    const bytes = definePattern(trial, "bytes", length);
    const expected = expectedHash(bytes);
    trial
      .call(fnv1a, bytes)
      .toBe(expected, (hash) => ({ cause: explainWrongHash(pattern(length), hash) }));
  };
  forEachCase(lengths(100, 300, 1_025, 20_001), check, { breaks });
  forEachCase(longestLengths(), check, { breaks });
});

it("The bytes are left unchanged", () => {
  checkArgumentsUnchanged(
    fnv1a,
    byteLists.map((bytes): [Uint8Array] => [new Uint8Array(bytes)]),
    {
      examples: [[new Uint8Array([1])], [new Uint8Array([2, 1])]],
      runs: 40,
      cause: ([bytes]) => explainChange(bytes),
    },
  );
  forEachCase(
    lengths(300),
    (length, trial) => {
      const bytes = definePattern(trial, "bytes", length);
      trial.call(fnv1a, bytes);
      const original = pattern(length);
      const at = original.findIndex((byte, index) => bytes[index] !== byte);
      if (at >= 0) trial.step(`bytes[${at}]`, () => bytes[at]).toBe(original[at]);
    },
    { breaks: "The caller's data changes behind its back." },
  );
});
