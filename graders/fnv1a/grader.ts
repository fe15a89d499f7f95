import { checkArgumentsUnchanged, forAll, forEachCase } from "samekey/laws";
import { it } from "vitest";
import { fnv1a } from "../../exercises/fnv1a/solution.ts";
import { expectedHash } from "./reference.ts";
import { byteLists, examples } from "./inputs.ts";
import { explainWrongHash } from "./causes.ts";

const breaks =
  "Every other FNV-1a gives another hash for these bytes, so a file cached by one is missed by the other.";
const runs = examples.length + 200;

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
});

// Results are compared with the answer's own on a fresh array, so that a fault in arithmetic is not reported here.
it("Only the bytes now in the array count", () => {
  const views: [length: number, start: number, end: number][] = [
    [2, 1, 2],
    [2, 0, 1],
    [2, 1, 1],
    [12, 1, 10],
    [16, 4, 12],
    [80, 3, 77],
  ];
  forEachCase(
    views,
    ([length, start, end], trial) => {
      const whole = trial.define(
        "whole",
        Uint8Array.from({ length }, (_, index) => index + 1),
      );
      const expected = trial.call(fnv1a, whole.slice(start, end)).value;
      const view = trial.define(
        "view",
        whole.subarray(start, end),
        `whole.subarray(${start}, ${end})`,
      );
      trial.call(fnv1a, view).toBe(expected);
    },
    {
      breaks: "The same bytes get different hashes, depending on what lies beside them in memory.",
      cause:
        "`bytes.buffer` is the whole buffer, not the part that the view covers. Read `bytes` itself.",
    },
  );
  forEachCase(
    [[1], [1, 2, 3]],
    (list, trial) => {
      const bytes = trial.define("bytes", new Uint8Array(list));
      trial.call(fnv1a, bytes);
      trial.run("bytes[0] = 9", () => (bytes[0] = 9));
      const expected = trial.call(fnv1a, bytes.slice()).value;
      trial.call(fnv1a, bytes).toBe(expected);
    },
    {
      breaks: "A buffer that is filled again keeps the hash of its old contents.",
      cause: "Something is remembered from an earlier call.",
    },
  );
});

it("Long input is hashed in full", () => {
  forEachCase(
    // The last is more than fits on the stack as arguments, in a browser or on the command line.
    [100, 300, 1_025, 20_001, 1_500_000],
    (length, trial) => {
      const list = new Uint8Array(length).map((_, i) => i % 251);
      const code = `Uint8Array.from({ length: ${length} }, (_, i) => i % 251)`;
      const bytes = trial.define("bytes", new Uint8Array(list), code);
      trial.call(fnv1a, bytes).toBe(expectedHash(list), (hash) => ({
        cause:
          length <= 300
            ? explainWrongHash([...list], hash)
            : "Either some bytes are skipped, or a number grows past 2⁵³ before it is wrapped.",
      }));
    },
    { breaks },
  );
});

it("The bytes are left unchanged", () => {
  checkArgumentsUnchanged(
    fnv1a,
    byteLists.map((bytes): [Uint8Array] => [new Uint8Array(bytes)]),
    {
      examples: [[new Uint8Array([1])], [new Uint8Array([2, 1])]],
      cause: "The function writes to `bytes`. `reverse`, `sort` and `fill` all work in place.",
    },
  );
});
