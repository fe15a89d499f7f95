import type { Trial } from "samekey/laws";
import { HashRing } from "../../exercises/consistent-hash-ring/solution.ts";
import { explainLookup } from "./causes.ts";
import { labels, type Script } from "./scripts.ts";

/** Makes the script's ring. `hashed` logs the texts that it hashes. */
function createRing({ replicas, positions }: Script, trial: Trial) {
  const table = new Map(positions);
  if (table.size > 0) trial.define("positions", table);
  const positionOf = (text: string): number => table.get(text) ?? 0;
  const hashed: string[] = [];
  const hash = trial.define(
    "hash",
    (text: string) => (hashed.push(text), positionOf(text)),
    table.size > 0 ? "(text: string) => positions.get(text) ?? 0" : "() => 0",
  );
  return { ring: trial.create("ring", HashRing, hash, replicas), positionOf, hashed };
}

/** The server with the least distance round the ring from `from`, and the first name among those. */
function ownerOf(from: number, servers: Map<string, number[]>): string | undefined {
  let owner: string | undefined;
  let least = Infinity;
  for (const server of [...servers.keys()].sort()) {
    for (const position of servers.get(server) ?? []) {
      const distance = (position - from) >>> 0;
      if (distance < least) [owner, least] = [server, distance];
    }
  }
  return owner;
}

export function playAgainstModel(script: Script, trial: Trial): void {
  const { ring, positionOf } = createRing(script, trial);
  const servers = new Map<string, number[]>();
  for (const [method, text] of script.steps) {
    if (method !== "serverFor") trial.invoke(ring, method, text);
    if (method === "add") servers.set(text, labels(text, script.replicas).map(positionOf));
    else if (method === "remove") servers.delete(text);
    else {
      const expected = ownerOf(positionOf(text), servers);
      trial.invoke(ring, method, text).toBe(expected, (actual) => ({
        cause: explainLookup({ script, positionOf, servers, key: text, expected, actual }),
      }));
    }
  }
}

export function countHashes(script: Script, trial: Trial): void {
  const { ring, hashed } = createRing(script, trial);
  for (const [method, text] of script.steps) {
    hashed.length = 0;
    trial.invoke(ring, method, text);
    if (method !== "serverFor" || hashed.length <= 1) continue;
    trial.fail({
      message: `serverFor called hash ${hashed.length} times; the limit is 1.`,
      cause: hashed.every((each) => each === text)
        ? "The key is hashed more than once. Keep its position in a variable."
        : hashed.some((each) => each !== text && /#\d+$/.test(each))
          ? "A lookup hashes the points of a server. Work out their positions in `add`, and keep them."
          : undefined,
    });
  }
}
