const quote = (text: string): string => JSON.stringify(text);

/** Names the first string that the original set refuses. */
export function explainRefusal(texts: string[]): string | undefined {
  for (const [at, text] of texts.entries()) {
    const earlier = texts.slice(0, at).find((other) => other.startsWith(text));
    if (earlier === text) return `The set refuses a repeated string: ${quote(text)}.`;
    if (earlier !== undefined)
      return `The set refuses a string that begins an earlier one: ${quote(text)} begins ${quote(earlier)}.`;
  }
  return undefined;
}

/** Says which strings the copy loses, beside how many it should. */
export function explainLoss(texts: string[], survivors: number): string {
  const losses = texts.flatMap((text, at) => {
    const later = texts.slice(at + 1).find((other) => other.startsWith(text));
    return later === undefined ? [] : [`${quote(text)} begins ${quote(later)}`];
  });
  const wanted = texts.length - survivors;
  return losses.length < wanted
    ? `Too few keys are lost: ${losses.length} instead of ${wanted}. The copy loses a string only if it begins a later one in your array.`
    : `Too many keys are lost: ${losses.length} instead of ${wanted}. The copy loses every string that begins a later one: ${losses.join(", ")}.`;
}
