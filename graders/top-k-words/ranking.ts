export type Input = [words: string[], k: number];
export type Ranking = [string, number][];

/** The choices that make up a ranking, so that a mistake can be modelled by changing one. */
export interface Rules {
  fold(word: string): string;
  /** Orders two folded words, given also their spellings. */
  compare(a: string, b: string, spellingOfA: string, spellingOfB: string): number;
  spell(same: string[]): string;
}

export function byCodePoint(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

const TASK: Rules = {
  fold: (word) => word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  compare: byCodePoint,
  spell: (same) => same[0],
};

export function rank([words, k]: Input, changes?: Partial<Rules>): Ranking {
  const rules = { ...TASK, ...changes };
  return [...Map.groupBy(words, (word) => rules.fold(word))]
    .sort(
      ([a, these], [b, those]) =>
        those.length - these.length || rules.compare(a, b, these[0], those[0]),
    )
    .slice(0, k)
    .map(([, same]) => [rules.spell(same), same.length]);
}
