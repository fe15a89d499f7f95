import { type Diagnosis, sameData } from "samekey/laws";
import { rankByValue } from "../../exercises/rank-by-value/solution.ts";
import type { Entry } from "./tables.ts";

const namesOf = (entries: Entry[]): string[] => rankByValue(new Map(entries)).map(([name]) => name);
const orderWhenLevel = (...names: string[]): string =>
  namesOf(names.map((name) => [name, 1])).join("");

export const explainLostName: Diagnosis<Entry[]> = (entries, passes) => {
  const hasTies = new Set(entries.map(([, score]) => score)).size < entries.length;
  return hasTies &&
    namesOf(entries).length < entries.length &&
    passes(entries.map(([name], at) => [name, at]))
    ? "A name is lost only when it shares its score with another. Two different names must never count as one key."
    : undefined;
};

export const explainScoreOrder: Diagnosis<Entry[]> = (entries, passes) => {
  const plain = [
    namesOf([
      ["a", 1],
      ["b", 2],
    ]),
    namesOf([
      ["a", 2],
      ["b", 1],
    ]),
  ].join(" ");
  if (plain === "a,b b,a")
    return "Lower scores are put first. The comparator must be negative when the first score is higher.";
  if (plain !== "b,a a,b" || entries.length !== 2) return undefined;

  const [[a, x], [b, y]] = entries;
  const swapped: Entry[] = [
    [a, y],
    [b, x],
  ];
  const isIgnored = sameData(namesOf(entries), namesOf(swapped));
  return isIgnored &&
    Math.abs(x - y) < 1 &&
    passes([
      [a, x > y ? 2 : 1],
      [b, x > y ? 1 : 2],
    ])
    ? "Scores this close are treated as equal. Any difference counts, however small."
    : undefined;
};

export const explainNameOrder: Diagnosis<Entry[]> = (entries) => {
  const plain = `${orderWhenLevel("a", "b")} ${orderWhenLevel("b", "a")}`;
  if (plain === "ab ba" || plain === "ba ab") {
    return "Equal scores follow the order in which the map was filled. When the scores tie, compare the names.";
  }
  if (plain === "ba ba")
    return "Equal scores are in reverse order of name. Only the scores run from high to low.";
  if (plain !== "ab ab") return undefined;

  const names = namesOf(entries);
  if (
    orderWhenLevel("Z", "a") === "aZ" &&
    sameData(
      names,
      names.toSorted((a, b) => a.localeCompare(b)),
    )
  ) {
    return 'The names are in dictionary order, with "a" before "Z". `<` and `>` compare code units.';
  }
  return entries.length === 2 && !sameData(names, namesOf(entries.toReversed()))
    ? "These two names are treated as equal: their order depends on which was put in the map first."
    : undefined;
};
