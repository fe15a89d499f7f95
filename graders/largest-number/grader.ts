import { checkArgumentsUnchanged, fc, forAll, forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { largestNumber } from "../../exercises/largest-number/solution.ts";
import { cardsOf, LONG_HANDS, OWN_HANDS, smallerHands } from "./cards.ts";
import { diagnose } from "./causes.ts";
import { largest } from "./reference.ts";

function expectLargest(cards: string[], trial: Trial): void {
  const expected = largest(cards);
  trial.call(largestNumber, cards).toBe(expected);
}

const explained = {
  breaks:
    "The result is not the largest number that these cards spell, written without leading zeros.",
  shrink: smallerHands,
  cause: diagnose,
};

it("No other row spells a larger number", () => {
  forAll(cardsOf("1239", 1), expectLargest, {
    runs: 80 + OWN_HANDS.length,
    examples: [
      ["1", "2"],
      ["31", "3"],
      ["3", "34"],
      ["121", "12"],
      ["12", "121"],
      ["21", "212"],
      ["212", "21"],
      ["7", "8", "5", "6", "4"],
      ...OWN_HANDS,
    ],
    ...explained,
  });
});

it("Cards that tie are all used", () => {
  forEachCase(
    [
      ["1", "1"],
      ["12", "1212"],
      ["99", "9", "1", "9"],
      ["1212", "12", "121212"],
      Array<string>(60).fill("7"),
    ],
    expectLargest,
    {
      ...explained,
    },
  );
});

it("Blank cards do not disturb the order", () => {
  forAll(cardsOf("123", 0), expectLargest, {
    runs: 60,
    examples: [
      ["1", "", "2"],
      ["2", "", "1"],
      ["1", "", "", "3", "", "2"],
      ["1", ...Array<string>(58).fill(""), "2"],
    ],
    ...explained,
  });
});

it("Only leading zeros are dropped", () => {
  forAll(cardsOf("01", 1), expectLargest, {
    runs: 60,
    examples: [
      [],
      [""],
      ["0"],
      ["0", "00"],
      ["01"],
      ["001", "0"],
      ["1", "01"],
      ["0", "1"],
      ["10", "1"],
      ["01", "001", "010"],
      ["7", "0", "00", "0"],
      Array<string>(60).fill("0".repeat(40)),
    ],
    ...explained,
  });
});

it("Long cards and long rows are exact", () => {
  forEachCase(LONG_HANDS, expectLargest, explained);
});

it("The cards are not changed, and each call stands alone", () => {
  checkArgumentsUnchanged(largestNumber, fc.tuple(cardsOf("12", 0)), {
    runs: 20,
    examples: [[["1", "", "3", "2"]]],
  });
  forEachCase(
    [
      [
        ["1", "2"],
        ["3", "2"],
      ],
      [
        ["1", "23"],
        ["12", "3"],
      ],
      [
        ["1", "2", "3"],
        ["1", "4", "3"],
      ],
      [
        ["1", "2"],
        ["1", "2", "2"],
      ],
    ],
    ([before, after], trial) => {
      const cards = trial.define("cards", before);
      expectLargest(cards, trial);
      trial.run(
        () => `cards.splice(0, cards.length, ...${trial.code(after)})`,
        () => cards.splice(0, cards.length, ...after),
      );
      expectLargest(cards, trial);
    },
    { breaks: "A call does not answer for the cards that it was given." },
  );
});
