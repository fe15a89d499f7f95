import { fc, fewerItems, ownNumbers, ownStrings } from "samekey/laws";

export const cardsOf = (digits: string, minLength: number): fc.Arbitrary<string[]> =>
  fc.array(fc.string({ unit: fc.constantFrom(...digits), minLength, maxLength: 4 }), {
    minLength: 1,
    maxLength: 7,
  });

/** Fewer cards, and then shorter ones. No card becomes blank, which is another law's business. */
export function* smallerHands(cards: string[]): Generator<string[]> {
  yield* fewerItems(cards);
  for (const [at, card] of cards.entries()) {
    for (const shorter of fewerItems(card, 1)) yield cards.with(at, shorter);
  }
}

/** Hands that hold one of the answer's own constants, which may stand for "no card" or for padding. */
export const OWN_HANDS = [...ownNumbers().map(String), ...ownStrings()]
  .filter((text) => /^[1-9]\d{0,38}$/.test(text))
  .flatMap((card) => [
    ["5", card, "1"],
    [card, `${card}1`, `${card}9`],
  ]);

const stem = "5".repeat(39);

/** The last two pairs agree for as long as two different cards can. */
const LONG_PAIRS = [
  [`${stem}4`, `${stem}6`],
  [`${stem}4`, "5"],
  [`${stem}6`, "5"],
  [`${"1".repeat(38)}21`, `${"1".repeat(38)}2`],
  [`2${"1".repeat(38)}2`, `2${"1".repeat(38)}`],
];

export const LONG_HANDS = [
  ...LONG_PAIRS.flatMap((pair) => [pair, pair.toReversed()]),
  [`0${stem}`],
  [`${"0".repeat(39)}1`, "0".repeat(40)],
  ["9".repeat(40), "8"],
  Array.from({ length: 60 }, (_, index) => `${stem.slice(1)}${index + 10}`),
  Array.from({ length: 60 }, (_, index) => String(((index * 37) % 127) + 1)),
];
