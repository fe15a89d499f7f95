import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { EXAMPLE_SEED } from "../../course/examples/example-seed.ts";
import { HASH_SUITE, readHashes } from "./hash-task.ts";
import type { Hashes } from "./key-sets.ts";

/** Runs a chart's hash function at build time, as the page does when the reader edits it. */
export async function computeHashes(id: string, source: string): Promise<Hashes> {
  const sandbox = await openSandbox(1);
  try {
    const report = await sandbox.grade({ source, suite: HASH_SUITE, seed: EXAMPLE_SEED });
    const { hashes, problem } = readHashes(report);
    if (!hashes) throw new Error(`content/examples/${id}.hash.ts cannot be charted. ${problem}`);
    return hashes;
  } finally {
    sandbox.close();
  }
}
