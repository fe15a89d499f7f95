import { once, probe } from "samekey/laws";
import { it } from "vitest";
import {
  explainCount,
  explainLength,
  explainMiss,
  explainRepeats,
  explainStray,
} from "./causes.ts";
import { forAllForged, forge } from "./forged.ts";
import { hash } from "./reference.ts";

it("There are exactly count strings, all different", () => {
  const breaks = "The bucket does not get the number of keys that you were asked for.";
  forAllForged(breaks, (keys, order, trial) => {
    const [, count] = order;
    trial.read(keys, "length").toBe(count, () => ({ cause: explainCount(order) }));
    trial
      .step(
        () => `new Set(${trial.code(keys)}).size`,
        () => new Set(keys).size,
      )
      .toBe(count, () => ({ cause: explainRepeats(order) }));
  });
  once(
    (trial) => {
      const first = forge(trial, "first", [31, 4]);
      if (!Object.isExtensible(first)) return;
      const taken = trial.step("first.pop()", () => first.pop()).value ?? "";
      try {
        const second = forge(trial, "second", [31, 4]);
        trial
          .step("second.length", () => second.length)
          .toBe(4, {
            cause:
              second === first
                ? "Both calls return the very same array, so one caller's change reaches the next."
                : undefined,
          });
      } finally {
        // The array may be the answer's own, and later trials must find it whole.
        first.push(taken);
      }
    },
    { breaks },
  );
});

it("Each string has at most 40 characters, from ! to ~", () => {
  const breaks = "A program that validates its input refuses the key before hashing it.";
  forAllForged(breaks, (keys, order, trial) => {
    const index = keys.findIndex((key) => !/^[!-~]{0,40}$/.test(key));
    if (index < 0) return;
    const key = trial.step(`${trial.code(keys)}[${index}]`, () => keys[index]).value;
    const stray = /[^!-~]/.exec(key)?.[0].charCodeAt(0);
    trial.fail(
      stray === undefined
        ? {
            message: `This string has ${key.length} characters.`,
            cause: explainLength(key.length, order),
          }
        : {
            message: `This string has a character with code ${stray}, outside 33 to 126.`,
            cause: probe(() => explainStray(stray, order)),
          },
    );
  });
});

it("All the strings have one hash code", () => {
  const breaks = "Keys with different hash codes need not share a bucket.";
  forAllForged(breaks, (keys, order, trial) => {
    const [multiplier] = order;
    if (keys.length === 0) {
      trial.fail({ message: "There are no strings to hash.", breaks: "No bucket gets any key." });
    }
    const first = hash(keys[0], multiplier);
    const other = keys.find((key) => hash(key, multiplier) !== first);
    if (other === undefined) return;
    trial.call(hash, keys[0], multiplier);
    trial
      .call(hash, other, multiplier)
      .toBe(first, () => ({ cause: explainMiss(keys[0], other, order) }));
  });
});
