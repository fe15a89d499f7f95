/** Orders cards by a text made from each, the largest first. */
export const fallingBy =
  (key: (card: string) => string) =>
  (a: string, b: string): number =>
    Number(key(a) < key(b)) - Number(key(a) > key(b));

export const spell = (row: string[]): string => row.join("").replace(/^0+/, "") || "0";

/** Two cards that agree for 80 digits when repeated agree for ever. */
export const largest = (cards: string[]): string =>
  spell(cards.toSorted(fallingBy((card) => card.padEnd(80, card))));
