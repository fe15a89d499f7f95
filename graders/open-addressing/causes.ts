import { Trial } from "samekey/laws";
import type { Mistake, Scene } from "./model.ts";
import { stage } from "./operations.ts";
import { basics } from "./scenes.ts";

const MISTAKES: [Mistake, cause: string][] = [
  [{ stopsAt: "a tombstone" }, "The search ends at a tombstone, though the key may be further on."],
  [{ stopsAt: "the end" }, "The search ends at the last slot. It must wrap round to the first."],
  [
    { start: Math.abs },
    "A negative hash code starts where its absolute value would. -1 must start at the last slot.",
  ],
  [
    { start: (hash) => hash >>> 0 },
    "A negative hash code is read as unsigned, which changes its remainder. -1 must start at the last slot.",
  ],
  [
    { leaves: null },
    'remove leaves `null`, which ends later searches too soon. Leave `"deleted"`.',
  ],
  [
    { chooses: (free, cells) => free.findLast((index) => cells[index] === "deleted") ?? free[0] },
    "A new key takes the last tombstone that the search passed. It belongs in the first.",
  ],
  [
    { chooses: (free, cells) => free.find((index) => cells[index] === null) },
    "A new key never takes a tombstone. It belongs in the first one that the search passed.",
  ],
  [{ chooses: ([first]) => first || undefined }, "put finds no room when the free slot is slot 0."],
];

function behavesAs(mistake: Mistake, scene: Scene): boolean {
  const { take } = stage(scene, new Trial(), undefined, mistake);
  return scene.steps.every((step) => take(step).agrees);
}

/** Blames a mistake only if it predicts the failure, and the answer's results on many other tables. */
export function explainScene(scene: Scene, passes: (other: Scene) => boolean): string | undefined {
  const [operation] = scene.steps[scene.steps.length - 1];
  const witnesses = basics(operation);
  const match = MISTAKES.find(([mistake]) =>
    [scene, ...witnesses].every((each) => behavesAs(mistake, each)),
  );
  if (match) return match[1];

  const { capacity, hashes } = scene;
  const reduced = hashes.map((hash) => hash % capacity);
  if (hashes.some((hash) => hash + capacity > 2 ** 31) && passes({ ...scene, hashes: reduced })) {
    return "The search goes wrong for a hash code near 2³¹, and works for a small one with the same remainder.";
  }
}
