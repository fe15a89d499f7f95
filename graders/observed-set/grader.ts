import { forEachCase } from "samekey/laws";
import { it } from "vitest";
import { checkScripts } from "./model.ts";
import { checkCalls, checkLargeSet, LARGE_SIZES, STRIDES } from "./workloads.ts";

it("It is a set while nothing changes", () => {
  checkScripts({ skipChanges: true }, "The set gives wrong answers before anything has changed.");
});

it("A member is found by its new value", () => {
  const breaks = "After a rename, the set is wrong about which tags it holds.";
  checkScripts({ skipCollisions: true }, breaks);
  forEachCase(LARGE_SIZES, checkLargeSet, { breaks });
});

it("A member that becomes equal to another leaves", () => {
  checkScripts({}, "After renames, the set is wrong about which tags it holds.");
});

it("Members are watched once, and nothing else is watched", () => {
  checkScripts({ countWatchers: true }, "The set is wrong about which tags it holds.");
});

it("An item can be in two sets", () => {
  checkScripts(
    { sets: 2, countWatchers: true },
    "One of two sets is wrong about which tags it holds.",
  );
});

it("Each operation makes few calls", () => {
  forEachCase(STRIDES, checkCalls, { breaks: "A large set is slow." });
});
