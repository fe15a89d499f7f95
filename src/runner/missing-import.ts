/** The exports of samekey/collections that counterexamples and replays use without importing. */
const NAMES =
  /(?<![\w$.])(?:(?:Hash|Tree)(?:Map|Set)|ArrayList|areEqual|hash(?:String|Int|Long|Double|Boolean|List|Set|Of))(?=[(,)<])/g;

/** The import that `code` needs when it is pasted after `source`, or "" if it needs none. */
export function missingCollectionsImport(code: string, source: string): string {
  const isDeclared = (name: string): boolean =>
    new RegExp(
      `(?:\\bimport\\s*{[^}]*|\\b(?:class|function|const|let)\\s+)(?<!\\btype\\s+)\\b${name}\\b(?!\\s+as\\b)`,
    ).test(`${source}\n${code}`);
  const names = [...new Set(code.match(NAMES))].filter((name) => !isDeclared(name)).sort();
  return names.length > 0 ? `import { ${names.join(", ")} } from "samekey/collections";` : "";
}
