import type { Diagnosis } from "samekey/laws";
import { largestNumber } from "../../exercises/largest-number/solution.ts";
import { fallingBy, largest, spell } from "./reference.ts";

const BY_ROWS = "Order two cards by the rows that they make, `a + b` and `b + a`.";

export const diagnose: Diagnosis<string[]> = (cards, passes) => {
  const actual: unknown = largestNumber([...cards]);
  if (typeof actual !== "string") return undefined;
  const expected = largest(cards);
  if (actual === "")
    return expected === "0" ? 'The result is empty. With no digits left, return "0".' : undefined;
  if (/^0\d/.test(actual) && spell([actual]) === expected)
    return "The row is right, but its leading zeros are kept.";
  if (expected.length > 15 && actual === String(Number(expected))) {
    return "The result is the right row rounded to a JavaScript number, which keeps about 16 digits. Keep it as text.";
  }
  // Every later diagnosis is about an answer that can at least copy a card.
  if (!passes(["7"])) return undefined;
  const hasLostDigits = actual === "0" || actual.length < expected.length;
  return hasLostDigits ? explainLostDigits(cards, actual) : explainOrder(cards, actual, passes);
};

function explainLostDigits(cards: string[], actual: string): string | undefined {
  if (actual === largest([...new Set(cards)]) && largestNumber(["7", "7"]) === "7") {
    return "A card that repeats is used only once.";
  }
  if (
    actual === largest(cards.filter((card) => /[1-9]/.test(card))) &&
    largestNumber(["7", "0"]) === "7"
  ) {
    return "A card of only zeros is left out. After another digit, its zeros count.";
  }
  return actual === "0" && largestNumber(["07"]) === "0"
    ? 'A row that begins with 0 is taken for zero, but "07" is 7.'
    : undefined;
}

function explainOrder(
  cards: string[],
  actual: string,
  passes: (cards: string[]) => boolean,
): string | undefined {
  if (cards.includes("") && passes(cards.filter((card) => card !== ""))) {
    return "The same cards are ordered correctly without the blanks. By `a + b` and `b + a`, a blank ties with every card, so leave the blanks out.";
  }
  const givesBothWays = (a: string, b: string, row: string): boolean =>
    largestNumber([a, b]) === row && largestNumber([b, a]) === row;
  if (
    actual === spell(cards) &&
    largestNumber(["1", "2"]) === "12" &&
    largestNumber(["2", "1"]) === "21"
  ) {
    return `The cards are left in the order given. ${BY_ROWS}`;
  }
  if (givesBothWays("3", "31", "313")) {
    if (
      givesBothWays("9", "10", "910") &&
      actual === spell(cards.toSorted(fallingBy((card) => card)))
    ) {
      return `The cards are ordered as text, which puts "31" before "3". ${BY_ROWS}`;
    }
    if (givesBothWays("9", "10", "109"))
      return `The cards are ordered by value, which puts "10" before "9". ${BY_ROWS}`;
  }
  const agreed = [...largest(cards)].findIndex((digit, at) => digit !== actual[at]);
  const isARow = cards.length === 2 && [cards, cards.toReversed()].map(spell).includes(actual);
  return isARow && agreed >= 10 && givesBothWays("12", "121", "12121")
    ? `Short cards are ordered correctly, but these two rows agree for ${agreed} digits. Compare the whole of both, as text.`
    : undefined;
}
