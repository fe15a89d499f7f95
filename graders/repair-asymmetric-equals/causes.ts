import type { Triple } from "samekey/laws";
import { findReleases, Release } from "../../exercises/repair-asymmetric-equals/solution.ts";
import { type Fields, matches, same } from "./inputs.ts";
import type { Search } from "./searches.ts";

const equal = (a: Fields, b: Fields): boolean =>
  new Release(...a).equals(new Release(...b)) === true;
const finds = (query: Fields, stored: Fields): boolean =>
  findReleases([new Release(...stored)], new Release(...query)).length > 0;

/** Why `equals` accepts two releases that differ. */
export function explainMerge([a, b]: Triple<Fields>): string | undefined {
  if (same(a, b) || !(equal(a, b) || equal(b, a))) return undefined;
  if (a[0] !== b[0]) {
    if (equal(["app", 1], ["library", 1])) return undefined;
    if (a[1] === b[1]) return "Two names that differ are taken for one. Names must match by `===`.";
    return equal(a, [b[0], a[1]]) || equal(a, [a[0], b[1]])
      ? undefined
      : "A difference in the name makes up for one in the version. Compare each by itself.";
  }
  if (equal(["app", 3], ["app", 700]) && equal(["app", 700], ["app", 3]))
    return "Releases with one name are equal even when both state a version, and the versions differ.";
  if (a[1] !== null && b[1] !== null) return undefined;
  const wild = [
    [3, 700].every((version) => equal(["app", null], ["app", version])),
    [3, 700].every((version) => equal(["app", version], ["app", null])),
  ];
  if (wild.every(Boolean))
    return "A null version acts as a wildcard, so it links releases that differ. Move that rule out of equals.";
  if (wild.includes(true))
    return "A null version matches other versions on one side of equals only. Move that rule out of equals.";
  return `A null version is taken for version ${a[1] ?? b[1]}. It is the same only as another null.`;
}

export function explainSearch([query, stored]: Search): string | undefined {
  const [name, version] = query;
  const extra = stored.find((fields) => !matches(fields, query) && finds(query, fields));
  const missed = stored.find((fields) => matches(fields, query) && !finds(query, fields));
  if (extra?.[0] === name) {
    if (finds([name, 3], [name, 700])) return undefined;
    if (version === 0 && finds(query, [name, 3]) && finds(query, [name, 700]))
      return "A query for version 0 finds other versions, as if it were null. 0 is falsy, but it is a version.";
    if (extra[1] === null && finds([name, 3], extra) && finds([name, 700], extra))
      return "A stored null version matches queries that state a version. Only a query's null is a wildcard.";
  }
  if (missed && version === null && finds(query, query) && !finds(query, [name, 3]))
    return "A query with a null version finds a null version, but not a stated one. A strict equals cannot do this search.";
  return undefined;
}
