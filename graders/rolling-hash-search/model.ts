import { type CallCounts, countKeyCalls, Key, type Trial } from "samekey/laws";
import { findAll } from "../../exercises/rolling-hash-search/solution.ts";
import { explainMatches } from "./causes.ts";
import { matchingWindows, type Search, type Token } from "./inputs.ts";

export function defineKeys(name: string, tokens: Token[], trial: Trial): Key[] {
  const code = (): string =>
    tokens.length === 0
      ? "[]"
      : `${JSON.stringify(tokens)}.map(([id, hash]) => new ${trial.code(Key)}(id, hash))`;
  return trial.define(
    name,
    tokens.map((token) => new Key(...token)),
    code,
  );
}

function defineSearch([text, pattern, sharesObjects]: Search, trial: Trial): Key[][] {
  if (!sharesObjects)
    return [defineKeys("text", text, trial), defineKeys("pattern", pattern, trial)];
  const keys = new Map<string, Key>();
  for (const [id, hash] of new Map([...text, ...pattern]))
    keys.set(id, trial.create(id, Key, id, hash));
  const lookUp = (tokens: Token[]): Key[] => tokens.map(([id]) => keys.get(id) as Key);
  return [trial.define("text", lookUp(text)), trial.define("pattern", lookUp(pattern))];
}

export function checkSearch(search: Search, trial: Trial): CallCounts {
  const [text, pattern] = defineSearch(search, trial);
  const matches = matchingWindows(search, 0);
  return countKeyCalls(() =>
    trial.call(findAll, text, pattern).toEqual(matches, (found) => ({
      breaks: "The search does not give the places where the passage is.",
      cause: explainMatches(search, found),
    })),
  );
}
