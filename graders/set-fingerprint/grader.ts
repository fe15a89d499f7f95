import { explainHashRange, forAll, forEachCase, isInt32, type Trial } from "samekey/laws";
import { it } from "vitest";
import {
  afterAdding,
  afterRemoving,
  fingerprint,
} from "../../exercises/set-fingerprint/solution.ts";
import { checkFamily } from "../support/fingerprint-family.ts";
import { explainChange, explainCollision, explainReordered, explainUpdate } from "./causes.ts";
import { families, setOptions, sets } from "./inputs.ts";

it("The fingerprint is an int32", () => {
  forAll(
    sets(0),
    (members, trial) => {
      trial.call(fingerprint, members).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { ...setOptions(0), breaks: "A server that stores 32 bits would read back another number." },
  );
});

it("Order does not count", () => {
  const breaks = "Two servers with the same ids seem to disagree.";
  forAll(
    sets(1),
    (members, trial) => {
      const print = trial.call(fingerprint, [...members]).value;
      const sorted = members.toSorted((a, b) => a - b);
      for (const other of [members.toReversed(), [...members.slice(1), members[0]], sorted]) {
        trial.call(fingerprint, other).toBe(print, (actual) => explainReordered(actual, print));
      }
    },
    { ...setOptions(1), breaks },
  );
  // The same members give the same result, even in an array that held others before.
  forEachCase(
    [3, 1, 0, 2],
    (at, trial) => {
      const print = trial.call(fingerprint, [1, 2, 3].toSpliced(at, 1, 9)).value;
      const members = trial.define("members", [1, 2, 3]);
      const earlier = trial.call(fingerprint, members).value;
      if (members.join() !== "1,2,3") return;
      trial.run(`members[${at}] = 9`, () => (members[at] = 9));
      trial.call(fingerprint, members).toBe(print, (actual) => ({
        cause:
          actual === earlier
            ? "The array keeps the fingerprint of its earlier contents."
            : undefined,
      }));
    },
    { breaks },
  );
});

function checkUpdate(
  trial: Trial,
  update: typeof afterAdding,
  member: number,
  from: number[],
  to: number[],
): void {
  const before = trial.call(fingerprint, [...from]).value;
  const updated = trial.call(update, before, member);
  const fresh = trial.call(fingerprint, [...to]).value;
  updated.toBe(fresh, (actual) => ({ cause: explainUpdate(update, actual, fresh) }));
  // The fingerprint that is updated need not be the last one taken.
  trial.call(update, before, member).toBe(fresh);
}

it("afterAdding gives the fingerprint of the larger set", () => {
  forAll(
    sets(1),
    ([member, ...others], trial) =>
      checkUpdate(trial, afterAdding, member, others, [...others, member]),
    {
      ...setOptions(1),
      breaks:
        "A server that kept its fingerprint up to date disagrees with one that has just started.",
    },
  );
});

it("afterRemoving gives the fingerprint of the smaller set", () => {
  forAll(
    sets(1),
    (members, trial) => checkUpdate(trial, afterRemoving, members[0], members, members.slice(1)),
    { ...setOptions(1), breaks: "After a removal, equal sets seem to differ." },
  );
});

it("Each family has enough different fingerprints", () => {
  for (const family of families()) {
    checkFamily(
      (members) => fingerprint([...members]),
      (members) => `fingerprint([${members.join(", ")}])`,
      family,
      explainCollision,
    );
  }
});

it("The array is not changed", () => {
  forAll(
    sets(0),
    (input, trial) => {
      const members = trial.define("members", input);
      trial.preserving([members], () => trial.call(fingerprint, members));
    },
    {
      ...setOptions(0),
      breaks: "Taking a fingerprint changes the caller's list of ids.",
      cause: explainChange,
    },
  );
});
