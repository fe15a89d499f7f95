import { countKeyCalls, Key } from "samekey/laws";
import { findAll } from "../../exercises/rolling-hash-search/solution.ts";
import { coded, matchingWindows, repeat, type Search, type Token } from "./inputs.ts";

const keysOf = (tokens: Token[]): Key[] => tokens.map((token) => new Key(...token));
const run = ([text, pattern]: Search): number[] => findAll(keysOf(text), keysOf(pattern));
const callsOf = (search: Search) => countKeyCalls(() => run(search));

/** The same tokens, with other hash codes. */
function recoded([text, pattern]: Search, codeOf: (token: Token) => number): Search {
  const recode = (tokens: Token[]): Token[] => tokens.map((token) => [token[0], codeOf(token)]);
  return [recode(text), recode(pattern)];
}

export function explainMatches(search: Search, found: number[]): string | undefined {
  const [text, pattern] = search;
  const matches = matchingWindows(search, 0);
  const isRightWith = (codeOf: (token: Token) => number): boolean =>
    run(recoded(search, codeOf)).join() === matches.join();
  const ids = [...new Set([...text, ...pattern].map(([id]) => id))];
  const smallCode = ([id]: Token): number => ids.indexOf(id) + 1;

  const impostor = found.find((start) => !matches.includes(start));
  if (impostor !== undefined) {
    if (!matchingWindows(search, 1).includes(impostor) || !isRightWith(smallCode)) return undefined;
    const place = pattern.findIndex(([id], i) => id !== text[impostor + i][0]);
    return `A window is accepted because its hash codes match, though the token at index ${impostor + place} is unequal. Confirm every token with \`equals\`.`;
  }

  const missed = matches.find((start) => !found.includes(start));
  if (missed === undefined || run([coded([1, 2]), coded([1, 2])]).join() !== "0") return undefined;
  const overlaps = found.some((start) => start < missed && missed < start + pattern.length);
  if (overlaps && run([coded([1, 1, 1, 1]), coded([1, 1])]).join() === "0,2") {
    return "A match that overlaps the one before it is skipped.";
  }
  const hasZero = pattern.some(([, hash]) => hash === 0);
  if (
    hasZero &&
    run([coded([0]), coded([0])]).length === 0 &&
    isRightWith(([, hash]) => hash || 1)
  ) {
    return "A match is missed when a hash code is 0, and found when it is 1.";
  }
  if (
    isRightWith(smallCode) &&
    pattern.length > 1 &&
    pattern.every((token) => run([[token], [token]]).length === 1)
  ) {
    return "The match is missed with these hash codes, and found with small positive ones.";
  }
}

export function explainEquals(search: Search): string | undefined {
  if (matchingWindows(search, 1).length > 0) return undefined;
  if (callsOf([coded(repeat([5], 8)), coded([9])]).equals >= 8) {
    return "equals is called on windows whose hash codes are plainly different. Compare the codes first.";
  }
  const codes = [...new Set([...search[0], ...search[1]].map(([, hash]) => hash))];
  const renumbered = recoded(search, ([, hash]) => 1_000 + 17 * codes.indexOf(hash) ** 3);
  if (callsOf(renumbered).equals === 0) {
    return "These hash codes pass for the pattern's, though they differ from them. Compare the full codes, position by position, before you call `equals`.";
  }
}

export function explainHashCodes(): string | undefined {
  const text = coded(repeat([7], 40));
  const callsWith = (length: number): number => callsOf([text, text.slice(0, length)]).hashCode;
  if (callsWith(10) > callsWith(1) + 200) {
    return "A token is hashed again for each window that holds it. Read each hash code once, and keep it.";
  }
}
