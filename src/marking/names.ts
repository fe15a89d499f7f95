const collator = new Intl.Collator("en", { numeric: true });

/** Puts "9" before "10", and never calls two different texts equal. */
export function compareText(a: string, b: string): number {
  return collator.compare(a, b) || Number(a > b) - Number(a < b);
}

/** For comparing texts whatever their case, spacing and Unicode form. */
export function fold(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

function latinWords(name: string): string[] {
  // Another script, saved in a legacy encoding, reads as a run of accented letters and signs.
  if (/[\u00a1-\u00ff]{3}/.test(name)) return [];
  return (
    fold(name)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z]{2,}/g) ?? []
  );
}

/**
 * Whether two names plainly belong to different people: "Doe, Jane", "Jane D" and "doejane" do not.
 * A name with no Latin letters may be any other's transliteration, so it clashes with none.
 */
export function namesClash(a: string, b: string): boolean {
  const [first, second] = [latinWords(a), latinWords(b)];
  if (first.length === 0 || second.length === 0) return false;
  const occursIn = (words: string[], others: string[]): boolean =>
    words.some((word) => others.some((other) => other.startsWith(word) || other.endsWith(word)));
  return !occursIn(first, second) && !occursIn(second, first);
}
