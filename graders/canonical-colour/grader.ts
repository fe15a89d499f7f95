import {
  checkArgumentsUnchanged,
  fewerItems,
  forAll,
  forEachCase,
  type Observation,
  once,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { canonicalColour, snapColour } from "../../exercises/canonical-colour/solution.ts";
import { explainSnap, explainSpelling, explainTie } from "./causes.ts";
import {
  canonical,
  type Colour,
  colours,
  everyChannel,
  lookalikes,
  spell,
  spellingExamples,
} from "./colours.ts";
import { nearest } from "./reference.ts";
import { nearestExamples, type Snap, snaps, tieExamples, ties } from "./snaps.ts";

const shrink = shrinkParts<Snap>({ 1: (palette) => fewerItems(palette, 1) });

it("Every spelling of a colour gives its canonical form", () => {
  const breaks =
    "A map keyed by the result may hold one colour under two keys, or two colours under one.";
  forEachCase(spellingExamples, (colour, trial) => expectCanonical(trial, colour), { breaks });
  forEachCase(
    lookalikes,
    (both, trial) => both.forEach((colour) => expectCanonical(trial, colour)),
    { breaks },
  );
  forAll(colours, (colour, trial) => expectCanonical(trial, colour), {
    examples: everyChannel,
    runs: everyChannel.length + 40,
    breaks,
  });
});

it("A colour snaps to the nearest in the palette", () => {
  const breaks = "A colour is not grouped with the one that it most resembles.";
  forAll(snaps, (snap, trial) => void expectNearest(trial, snap), {
    runs: nearestExamples.length + 60,
    examples: nearestExamples,
    shrink,
    breaks,
  });
  once(
    (trial) => {
      const palette = trial.define("palette", ["#000000", "#ffffff"]);
      trial.call(snapColour, "#111111", palette).toBe("#000000");
      trial.call(snapColour, "#eeeeee", palette).toBe("#ffffff");
      trial.run('palette[1] = "#222211"', () => (palette[1] = "#222211"));
      trial.call(snapColour, "#111111", palette).toBe("#222211", () => ({
        cause:
          snapColour("#111111", [...palette]) === "#222211"
            ? "A change to the palette between calls goes unnoticed. A new array of these colours gives the right answer."
            : undefined,
      }));
    },
    { breaks },
  );
});

it("A tie goes to the canonical form that sorts first", () => {
  forAll(
    ties,
    ([colour, palette], trial) => {
      const [least] = nearest([colour, palette]);
      for (const order of [palette, palette.toReversed()]) {
        expectNearest(trial, [colour, order]).toBe(least, (actual) => ({
          cause: explainTie([colour, order], actual),
        }));
      }
    },
    {
      runs: tieExamples.length + 50,
      examples: tieExamples,
      shrink,
      breaks:
        "Programs that follow the rule disagree with yours about which colours count as the same.",
    },
  );
});

it("The palette is left as it was", () => {
  checkArgumentsUnchanged(
    snapColour,
    snaps.map(([colour, palette]): [string, string[]] => [spell(colour), palette.map(spell)]),
    {
      runs: 20,
      examples: [
        ["#000", ["#FFF", "#000", "#888", "#000"]],
        ["#111", Array.from({ length: 20 }, (_, index) => `rgb(${99 - index},0,0)`)],
      ],
      shrink: shrinkParts({ 1: (palette) => fewerItems(palette, 1) }),
    },
  );
});

function expectCanonical(trial: Trial, colour: Colour): void {
  trial
    .call(canonicalColour, spell(colour))
    .toBe(canonical(colour), (actual) => ({ cause: explainSpelling(colour, actual) }));
}

function expectNearest(trial: Trial, snap: Snap): Observation<string> {
  const [colour, palette] = snap;
  const allowed = nearest(snap);
  const result = trial.call(snapColour, spell(colour), palette.map(spell));
  result.toSatisfy(
    (text) => allowed.includes(text),
    [...new Set(allowed)].map((text) => `"${text}"`).join(" or "),
    (actual) => ({ cause: explainSnap(snap, actual) }),
  );
  return result;
}
