import { fc, Key, related, type Samples, type Trial } from "samekey/laws";
import { Path } from "../../exercises/cached-hash/solution.ts";
import { type Part, parts, lists } from "./inputs.ts";

export type Recipe = [parts: Part[], isHashed: boolean];

export const keyOf = (trial: Trial, [hash, name]: Part): Key =>
  trial.inline(Key, `${name}${hash}`, hash);
export const keysOf = (trial: Trial, list: Part[]): Key[] => list.map((part) => keyOf(trial, part));
export const buildPath = (trial: Trial, name: string, list: Part[]): Path =>
  trial.create(name, Path, keysOf(trial, list));

export const paths: Samples<Recipe, Path> = {
  related: related<Recipe>(
    fc.tuple(lists, fc.boolean()),
    fc.constant(([list, isHashed]) => [list, !isHashed]),
    fc.constant(([list, isHashed]) => [list.toReversed(), isHashed]),
    parts.map((part) => ([list, isHashed]) => [[...list, part], isHashed]),
  ),
  build(trial, name, [list, isHashed]) {
    const path = buildPath(trial, name, list);
    if (isHashed) trial.invoke(path, "hashCode");
    return path;
  },
};
