import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { bucketLoads, measuredCosts, uniformCosts } from "../../bucket-loads.ts";
import { type Hashes, KEY_SET_NAMES, KEY_SETS, type KeySetName } from "../../key-sets.ts";
import { plural } from "../../../../shared/plural.ts";
import { Bars } from "./bars.tsx";
import { CostTable } from "./cost-table.tsx";

interface Props {
  hashes: Hashes;
  isLive: boolean;
  firstKeys: KeySetName;
}

const TABLE_SIZES = [16, 32, 64, 128, 256];

export function LoadChart({ hashes, isLive, firstKeys }: Props): JSX.Element {
  const [keySet, setKeySet] = useState(firstKeys);
  const [tableSize, setTableSize] = useState(128);
  const { keys } = KEY_SETS[keySet];
  const loads = bucketLoads(hashes[keySet], tableSize);

  return (
    <div class="chart-body">
      <div class="chart-controls no-print">
        <label>
          Keys
          <select
            autocomplete="off"
            onChange={(event) => setKeySet(event.currentTarget.value as KeySetName)}
          >
            {KEY_SET_NAMES.map((name) => (
              <option value={name} selected={name === keySet}>
                {KEY_SETS[name].label}
              </option>
            ))}
          </select>
        </label>
        <label>
          Buckets
          <select
            autocomplete="off"
            onChange={(event) => setTableSize(Number(event.currentTarget.value))}
          >
            {TABLE_SIZES.map((size) => (
              <option value={size} selected={size === tableSize}>
                {size}
              </option>
            ))}
          </select>
        </label>
      </div>
      <p class="chart-caption">
        <strong>{isLive ? "Live: your last working run." : "The lesson’s function."}</strong>{" "}
        {keys.length} keys, from <code>{keys[0]}</code> to <code>{keys.at(-1)}</code>.
      </p>
      <Bars loads={loads} />
      <CostTable
        measured={measuredCosts(hashes[keySet], tableSize)}
        uniform={uniformCosts(keys.length, tableSize)}
      />
      <details>
        <summary>The chart as text, and how it is measured</summary>
        <ul>
          {[...new Set(loads)]
            .sort((a, b) => b - a)
            .map((load) => (
              <li>{describeLoad(load, loads)}</li>
            ))}
        </ul>
        <p>
          A key’s bucket is <code>{"(h ^ (h >>> 16)) & (buckets - 1)"}</code>, as in Java’s HashMap.
          Comparisons are the entries visited to find a stored key, on average, with each bucket
          kept as a chain. Java turns a crowded bucket into a tree, which this does not model. The
          uniform column is the average for random hash codes.
        </p>
      </details>
    </div>
  );
}

function describeLoad(load: number, loads: number[]): string {
  const buckets = loads.flatMap((each, index) => (each === load ? [index] : []));
  if (load === 0) return `Empty: ${buckets.length} of ${loads.length} buckets`;
  const place = buckets.length === 1 ? "bucket" : "each of buckets";
  return `${plural(load, "key")} in ${place} ${buckets.join(", ")}`;
}
