import { fc, forAll, forEachCase } from "samekey/laws";
import { it } from "vitest";
import { HashRing } from "../../exercises/consistent-hash-ring/solution.ts";
import { explainScript } from "./causes.ts";
import { countHashes, playAgainstModel } from "./model.ts";
import {
  comingsAndGoings,
  fullRing,
  onePerText,
  scripts,
  sharedPositionExamples,
  smallerScripts,
  spots,
  spreadExamples,
} from "./scripts.ts";

const breaks = "A client does not get the key's server, and misses a value that is in the cache.";
const options = { breaks, shrink: smallerScripts, cause: explainScript };
const crowded = scripts(fc.array(fc.constantFrom(-1, 0, 1), onePerText));

it("A key belongs to the next point round the ring", () => {
  const examples = spreadExamples();
  const spread = scripts(fc.shuffledSubarray(spots, onePerText));
  forAll(spread, playAgainstModel, { ...options, examples, runs: examples.length + 40 });
  forEachCase(
    [false, true],
    (sharesHash, trial) => {
      const hash = trial.define("hash", () => 1, "() => 1");
      const ring = trial.create("ring", HashRing, hash, 1);
      trial.invoke(ring, "add", "a");
      const otherHash = sharesHash
        ? hash
        : trial.define(
            "otherHash",
            (text: string) => (text === "a#0" ? 2 : 0),
            '(text: string) => (text === "a#0" ? 2 : 0)',
          );
      const other = trial.create("other", HashRing, otherHash, 1);
      trial.invoke(other, "serverFor", "x").toBe(undefined, (server) => ({
        cause:
          server === "a" ? "A new ring already holds the server of an earlier one." : undefined,
      }));
      for (const server of ["a", "b"]) trial.invoke(other, "add", server);
      trial.invoke(other, "serverFor", "x").toBe(sharesHash ? "a" : "b");
      trial.invoke(other, "remove", "a");
      trial.invoke(ring, "serverFor", "x").toBe("a");
    },
    { breaks },
  );
});

it("A shared position goes to the first name, and no point is lost", () => {
  const examples = sharedPositionExamples();
  forAll(crowded, playAgainstModel, { ...options, examples, runs: examples.length + 40 });
});

it("A lookup hashes only the key", () => {
  forAll(crowded, countHashes, {
    examples: [comingsAndGoings, fullRing],
    runs: 12,
    shrink: smallerScripts,
    breaks: "Lookups pay for hashing that they do not need.",
  });
});
