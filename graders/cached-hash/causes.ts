import { countKeyCalls, isInt32, Key, probe, Trial, type Triple } from "samekey/laws";
import { Path } from "../../exercises/cached-hash/solution.ts";
import { hashingTo, hashOf, listOf, type Part } from "./inputs.ts";
import { buildPath, type Recipe } from "./paths.ts";
import type { Script } from "./scripts.ts";

const HASHING_MATTERS =
  "Hashing a path changes what `equals` says. The remembered hash code is no part of a path's value.";

const build = (list: Part[]): Path => buildPath(new Trial(), "path", list);

export function explainFormula(hash: number): string | undefined {
  return Number.isInteger(hash) && !isInt32(hash)
    ? "The result is outside the int32 range. Wrap each step with `Math.imul` and `| 0`."
    : undefined;
}

function rehashes(hash: number): boolean {
  const path = build(hashingTo(hash));
  path.hashCode();
  return countKeyCalls(() => path.hashCode()).hashCode > 0;
}

export function explainRehashing(hash: number): string | undefined {
  return probe(() => {
    if (!rehashes(hash)) return undefined;
    return rehashes(hash === 777 ? 778 : 777)
      ? "A second call to `hashCode` hashes the parts again. Keep the result in a field."
      : `One hash code is never remembered, though others are: ${hash}. No int32 can mean "not yet".`;
  });
}

export function explainEquality(
  [[a], [b]]: Triple<Recipe>,
  passes: (other: Triple<Recipe>) => boolean,
): string | undefined {
  const holdsFor = (x: Part[], y: Part[]): boolean =>
    passes([
      [x, false],
      [y, false],
      [x, false],
    ]);
  if (holdsFor(a, b)) return HASHING_MATTERS;
  if (String(a) === String(b)) {
    const part = new Key("a", 1);
    return new Path([part]).equals(new Path([part])) && !holdsFor(listOf(1), listOf(1))
      ? "Paths are equal only if they hold the very same objects. Compare parts with `equals`."
      : undefined;
  }
  if (!holdsFor(listOf(1), listOf(2))) return undefined;
  if (hashOf(a) === hashOf(b) && !holdsFor(listOf(1), [[1, "b"]])) {
    return "Different parts are taken for equal when they share a hash code. Compare them with `equals`.";
  }
  return a.length !== b.length && !holdsFor(listOf(1), listOf(1, 2))
    ? "A path is taken for a longer one that it begins. Compare the lengths too."
    : undefined;
}

/** Shrinking leaves the step that failed last. */
export function explainScript(
  [first, steps]: Script,
  passes: (other: Script) => boolean,
): string | undefined {
  const last = steps.length - 1;
  if (!passes([first, steps.filter(([kind], at) => kind !== "hash" || at === last)]))
    return undefined;
  if (steps[last][0] !== "hash") return HASHING_MATTERS;
  return steps.some(([kind]) => kind === "append")
    ? "This hash code is wrong only when a path has been hashed before. What one path remembers is not right for another."
    : undefined;
}
