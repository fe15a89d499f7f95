import { spread } from "../../collections/spread.ts";

export interface Costs {
  distinctHashes: number;
  longestChain: number;
  /** The entries that a search for a stored key visits, on average. */
  comparisons: number;
}

/** How many keys fall in each bucket of a Java HashMap. The size is a power of two. */
export function bucketLoads(hashes: number[], tableSize: number): number[] {
  const loads = new Array<number>(tableSize).fill(0);
  for (const hash of hashes) loads[spread(hash) & (tableSize - 1)]!++;
  return loads;
}

export function measuredCosts(hashes: number[], tableSize: number): Costs {
  const loads = bucketLoads(hashes, tableSize);
  const visits = loads.reduce((sum, load) => sum + (load * (load + 1)) / 2, 0);
  return {
    distinctHashes: new Set(hashes).size,
    longestChain: Math.max(...loads),
    comparisons: visits / hashes.length,
  };
}

/** The expected costs when each key gets an independent, uniformly random int32. */
export function uniformCosts(keyCount: number, tableSize: number): Costs {
  let longestChain = 0;
  for (let limit = 0; limit < keyCount; limit++) {
    const chanceOfLonger = 1 - chanceOfNoChainOver(limit, keyCount, tableSize);
    if (chanceOfLonger < 1e-6) break;
    longestChain += chanceOfLonger;
  }
  return {
    distinctHashes: -(2 ** 32) * Math.expm1(keyCount * Math.log1p(-(2 ** -32))),
    longestChain,
    comparisons: 1 + (keyCount - 1) / (2 * tableSize),
  };
}

function chanceOfNoChainOver(limit: number, keyCount: number, tableSize: number): number {
  // chances[n] is for n keys in the table so far. Doubling it splits them as coin tosses would.
  let chances = Array.from({ length: keyCount + 1 }, (_, keys): number => (keys <= limit ? 1 : 0));
  for (let size = 1; size < tableSize; size *= 2) {
    chances = chances.map((_, keys, half) => {
      let total = 0;
      let chanceOfSplit = 2 ** -keys;
      for (let left = 0; left <= keys; left++) {
        total += chanceOfSplit * half[left]! * half[keys - left]!;
        chanceOfSplit *= (keys - left) / (left + 1);
      }
      return total;
    });
  }
  return chances[keyCount]!;
}
