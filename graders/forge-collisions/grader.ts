import { fc, forAll, type LawOptions, type Trial } from "samekey/laws";
import { it } from "vitest";
import { forgeCollisions } from "../../exercises/forge-collisions/solution.ts";
import { hash } from "./reference.ts";

type Order = [multiplier: number, count: number];

const orders = fc.tuple(fc.integer({ min: 2, max: 93 }), fc.integer({ min: 2, max: 130 }));
const examples: Order[] = [
  ...Array.from({ length: 92 }, (_, index): Order => [index + 2, 2 + (index % 4)]),
  [31, 513],
  [2, 1000],
  [93, 1000],
];

/** Checks a law on what the answer forges, once that is known to be an array of strings. */
function forAllForged(
  check: (keys: string[], order: Order, trial: Trial) => void,
  options: LawOptions<Order>,
): void {
  forAll(
    orders,
    (order, trial) => {
      const result = trial.call(forgeCollisions, ...order);
      result.toSatisfy(
        (keys) => Array.isArray(keys) && [...keys].every((key) => typeof key === "string"),
        "an array of strings",
      );
      check(result.as("keys"), order, trial);
    },
    { examples, runs: examples.length + 10, ...options },
  );
}

it("There are exactly count strings, all different", () => {
  forAllForged(
    (keys, [, count], trial) => {
      trial.read(keys, "length").toBe(count);
      trial
        .step("new Set(keys).size", () => new Set(keys).size)
        .toBe(count, { cause: "Some strings are repeated, and a set stores each only once." });
    },
    { breaks: "The bucket does not get the number of keys that you were asked for." },
  );
});

it("Each string has at most 40 characters, from ! to ~", () => {
  forAllForged(
    (keys, _, trial) => {
      const index = keys.findIndex((key) => !/^[!-~]{0,40}$/.test(key));
      if (index < 0) return;
      const key = trial.step(`keys[${index}]`, () => keys[index]).value;
      const stray = /[^!-~]/.exec(key)?.[0];
      trial.fail(
        stray === undefined
          ? {
              message: `This string has ${key.length} characters.`,
              cause: "Each block can double the number of strings, so ten blocks are enough.",
            }
          : {
              message: `This string has a character with code ${stray.charCodeAt(0)}, outside 33 to 126.`,
              cause:
                "The largest multiplier needs the whole range of characters. Start from code 33.",
            },
      );
    },
    { breaks: "A program that validates its input refuses the key before hashing it." },
  );
});

it("All the strings have one hash code", () => {
  forAllForged(
    (keys, [multiplier], trial) => {
      if (keys.length === 0) trial.fail({ message: "There are no strings to hash." });
      const first = hash(keys[0], multiplier);
      const other = keys.find((key) => hash(key, multiplier) !== first);
      if (other === undefined) return;
      trial.call(hash, keys[0], multiplier);
      trial.call(hash, other, multiplier).toBe(first, {
        cause:
          other.length === keys[0].length
            ? "Lowering one character by 1 must be paid for by raising the next by the multiplier."
            : "These differ in length. Give every string the same number of blocks.",
      });
    },
    { breaks: "The keys go to different buckets, and the table stays fast." },
  );
});
