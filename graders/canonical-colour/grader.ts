import { checkArgumentsUnchanged, fc, forAll, type Trial } from "samekey/laws";
import { it } from "vitest";
import { canonicalColour, snapColour } from "../../exercises/canonical-colour/solution.ts";
import { canonical, type Colour, colours, distance, spell, STYLES } from "./colours.ts";
import { type Snap, snaps, nearestExamples, tieExamples } from "./snaps.ts";
import { nearest } from "./reference.ts";

function expectNearest(trial: Trial, snap: Snap): ReturnType<Trial["step"]> {
  const [colour, palette] = snap;
  const allowed = nearest(snap);
  const result = trial.call(snapColour, spell(colour), palette.map(spell));
  result.toSatisfy(
    (text) => allowed.includes(text),
    [...new Set(allowed)].map((text) => `"${text}"`).join(" or "),
    (text) => {
      const chosen = palette.find((other) => canonical(other) === text);
      if (chosen)
        return {
          cause: `That colour is at distance ${distance(colour, chosen)}, and another is nearer. The distance is the sum of the three squared differences.`,
        };
      return palette.map(spell).includes(text)
        ? { cause: "That is the palette's own spelling. Return its canonical form." }
        : undefined;
    },
  );
  return result;
}

it("Every spelling of a colour gives its canonical form", () => {
  const channels = [
    [0, 0, 0],
    [255, 255, 255],
    [170, 187, 204],
    [1, 15, 16],
    [171, 9, 239],
  ];
  forAll(
    colours,
    (colour, trial) => {
      const expected = canonical(colour);
      trial.call(canonicalColour, spell(colour)).toBe(expected, (text) => {
        if (text.toLowerCase() === expected) return { cause: "The digits must be in lower case." };
        if (text.includes("NaN"))
          return {
            cause: "A channel was not read as a number. The space after a comma may be missing.",
          };
        if (spell(colour).length === 4)
          return { cause: "In the short form, each digit stands for two of itself." };
        return text.length < 7 ? { cause: "A channel below 16 needs a leading zero." } : undefined;
      });
    },
    {
      examples: channels.flatMap(([red, green, blue]) =>
        Array.from({ length: STYLES }, (_, style): Colour => [red, green, blue, style]),
      ),
      breaks:
        "A map keyed by the result holds one colour under two keys, or two colours under one.",
    },
  );
});

it("A colour snaps to the nearest in the palette", () => {
  forAll(snaps, (snap, trial) => void expectNearest(trial, snap), {
    runs: 120,
    examples: nearestExamples,
    breaks: "A colour is grouped with one that it resembles less.",
  });
});

it("A tie goes to the canonical form that sorts first", () => {
  // Rotating the channels keeps a colour's distance from any grey.
  const ties = fc
    .tuple(fc.nat(255), colours, fc.nat(STYLES - 1))
    .map(([grey, [r, g, b, style], other]): Snap => [
      [grey, grey, grey, 0],
      [
        [r, g, b, style],
        [g, b, r, other],
        [b, r, g, 0],
      ],
    ]);
  forAll(
    ties,
    ([colour, palette], trial) => {
      const [least] = nearest([colour, palette]);
      for (const order of [palette, palette.toReversed()]) {
        expectNearest(trial, [colour, order]).toBe(least, {
          cause:
            "These colours are equally near. Compare their canonical forms with `<`, not their positions or spellings. Keep the distance an integer, because rounding can hide a tie.",
        });
      }
    },
    {
      runs: 50,
      examples: tieExamples,
      breaks: "Reordering or respelling the palette can change which colours count as the same.",
    },
  );
});

it("The palette is left as it was", () => {
  checkArgumentsUnchanged(
    snapColour,
    snaps.map(([colour, palette]): [string, string[]] => [spell(colour), palette.map(spell)]),
    { runs: 20, examples: [["#000", ["#FFF", "#000", "#888", "#000"]]] },
  );
});
