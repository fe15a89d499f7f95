export function explainClash([a, b]: [string[], string[]]): string {
  const filled = (parts: string[]): string[] => parts.filter((part) => part !== "");
  const same = (x: string[], y: string[]): boolean => JSON.stringify(x) === JSON.stringify(y);
  if (a.length !== b.length && same(filled(a), filled(b)))
    return "An empty part leaves no trace of itself in the key.";
  if (
    same(a.toSorted(), b.toSorted()) &&
    a.every((part) => part.length < 3) &&
    a.join("") !== b.join("")
  ) {
    return "The key loses the order of the parts.";
  }
  if (a.length === 1 && b.length === 1) {
    return "The key loses part of the text: by trimming, changing case, normalising or encoding it, or by an escape that is not itself escaped.";
  }
  return "The key does not show where a part ends. A part can hold whatever you put between parts: a separator, an escape character or the digits of a length.";
}
