import { countKeyCalls, forAll, Trial } from "samekey/laws";
import { it } from "vitest";
import { examples, scenes } from "./model.ts";
import { stageOperation, checkOperation } from "./operations.ts";

it("get finds a key past collisions and tombstones, in any table", () => {
  checkOperation(
    "get",
    "A key that is in the table cannot be found.",
    "Go past tombstones and unequal keys, and wrap round at the end.",
  );
});

it("put replaces an equal key's value, or takes the first free slot", () => {
  checkOperation(
    "put",
    "A key gets two entries, or is stored where no search will reach it.",
    "Finish the search before you reuse the first tombstone. An equal key keeps its slot and its first key object.",
  );
});

it("remove leaves a tombstone in the key's slot", () => {
  checkOperation(
    "remove",
    "Removing one key hides the keys that were stored beyond it.",
    'Find the key as get does, and write `"deleted"` there. A `null` would end later searches too soon.',
  );
});

it("A search calls equals at most once on each entry that it reaches", () => {
  forAll(
    scenes,
    (scene, trial) => {
      for (const operation of ["get", "put", "remove"] as const) {
        // Each operation needs a fresh table, so only one that fails is written down.
        const count = (on: Trial) => {
          const { call, expected } = stageOperation(operation, scene, on);
          return { made: countKeyCalls(call).equals, allowed: expected.reached };
        };
        const { made, allowed } = count(new Trial());
        if (made <= allowed) continue;
        count(trial);
        trial.fail({
          message: `Calls to equals: ${made}. Entries that the search reaches: ${allowed}.`,
        });
      }
    },
    {
      examples,
      runs: examples.length + 20,
      breaks: "The table is no faster than a list.",
      cause: "Search once, from the key's own slot, and stop at the first `null` or equal key.",
    },
  );
});
