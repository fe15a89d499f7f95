/** Listed, not imported, so that a page need not load the library in order to name it. */
// prettier-ignore
export const COLLECTIONS_EXPORTS = [
  "ArrayList", "ConcurrentModificationError", "HashMap", "HashSet", "TreeMap", "TreeSet", "areEqual",
  "comparing", "hashBoolean", "hashDouble", "hashInt", "hashList", "hashLong", "hashOf", "hashSet",
  "hashString", "naturalOrder", "nullsFirst", "nullsLast", "reversed", "thenComparing",
];

const NAMES = new RegExp(`(?<![\\w$.])(?:${COLLECTIONS_EXPORTS.join("|")})(?=[(,)<])`, "g");

/** The import that `code` needs when it is pasted after `source`, or "" if it needs none. */
export function missingCollectionsImport(code: string, source: string): string {
  const isDeclared = (name: string): boolean =>
    new RegExp(
      `(?:\\bimport\\s*{[^}]*|\\b(?:class|function|const|let)\\s+)(?<!\\btype\\s+)\\b${name}\\b(?!\\s+as\\b)`,
    ).test(`${source}\n${code}`);
  const names = [...new Set(code.match(NAMES))].filter((name) => !isDeclared(name)).sort();
  return names.length > 0 ? `import { ${names.join(", ")} } from "samekey/collections";` : "";
}
