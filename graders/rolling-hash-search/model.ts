import { countKeyCalls, Key, type Trial } from "samekey/laws";
import { findAll } from "../../exercises/rolling-hash-search/solution.ts";
import { type Token, type Search, range } from "./inputs.ts";

export function matchingWindows([text, pattern]: Search, field: 0 | 1): number[] {
  return range(text.length).filter((start) =>
    pattern.every((token, i) => token[field] === text[start + i]?.[field]),
  );
}

export function defineKeys(name: string, tokens: Token[], trial: Trial): Key[] {
  const code = (): string =>
    `${JSON.stringify(tokens)}.map(([id, hash]) => new ${trial.code(Key)}(id, hash))`;
  return trial.define(
    name,
    tokens.map((token) => new Key(...token)),
    code,
  );
}

export function checkSearch(search: Search, trial: Trial): { equals: number; hashCode: number } {
  const text = defineKeys("text", search[0], trial);
  const pattern = defineKeys("pattern", search[1], trial);
  const matches = matchingWindows(search, 0);
  return countKeyCalls(() =>
    trial.call(findAll, text, pattern).toEqual(matches, (found) => {
      if (
        found.some(
          (start) => !matches.includes(start) && matchingWindows(search, 1).includes(start),
        )
      )
        return {
          cause: "Equal hash codes do not prove a match. Confirm every token with `equals`.",
        };
      return undefined;
    }),
  );
}
