import { fc, forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { HashRing } from "../../exercises/consistent-hash-ring/solution.ts";
import { playAgainstModel } from "./model.ts";
import {
  scripts,
  onePerText,
  spots,
  comingsAndGoings,
  spreadExamples,
  sharedPositionExamples,
} from "./scripts.ts";

it("A key belongs to the next point round the ring", () => {
  const breaks = "A client asks the wrong server, and misses a value that is in the cache.";
  forAll(
    scripts(fc.shuffledSubarray(spots, onePerText)),
    (script, trial) => playAgainstModel(script, trial),
    {
      runs: 60,
      examples: spreadExamples,
      breaks,
    },
  );
  once(
    (trial) => {
      const hash = trial.define("hash", () => 1, "() => 1");
      const ring = trial.create("ring", HashRing, hash, 1);
      trial.invoke(ring, "add", "a");
      trial.invoke(trial.create("other", HashRing, hash, 1), "serverFor", "x").toBe(undefined);
      trial.invoke(ring, "serverFor", "x").toBe("a");
    },
    { breaks, cause: "The rings may be sharing their storage." },
  );
});

it("A shared position goes to the first name, and no point is lost", () => {
  forAll(
    scripts(fc.array(fc.constantFrom(-1, 0, 1), onePerText)),
    (script, trial) => playAgainstModel(script, trial),
    {
      runs: 80,
      examples: sharedPositionExamples,
      breaks:
        "Clients with the same servers disagree about a key, or a live server vanishes from the ring.",
      cause: "Keep every server that has a point at a position, and order their names with `<`.",
    },
  );
});

it("A lookup hashes only the key", () => {
  forEachCase(
    [comingsAndGoings],
    (script, trial) =>
      playAgainstModel(script, trial, (calls) => {
        if (calls > 1)
          trial.fail({
            message: `serverFor called hash ${calls} times; the limit is 1.`,
            cause: "Work out a server's positions in `add`, and keep them.",
          });
      }),
    { breaks: "A lookup pays for hashing the whole ring again." },
  );
});
