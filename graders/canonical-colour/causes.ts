import { canonicalColour, snapColour } from "../../exercises/canonical-colour/solution.ts";
import { canonical, type Colour, distance, spell } from "./colours.ts";
import { nearest } from "./reference.ts";
import type { Snap } from "./snaps.ts";

export function explainSpelling(colour: Colour, actual: string): string | undefined {
  const [text, expected] = [spell(colour), canonical(colour)];
  if (actual.toLowerCase() === expected) return "The digits must be in lower case.";
  if (actual === text) return "The text comes back as it was given. Convert it to `#rrggbb`.";
  const unpadded = `#${colour
    .slice(0, 3)
    .map((channel) => channel.toString(16))
    .join("")}`;
  if (actual === unpadded && canonicalColour("rgb(1, 2, 3)") === "#123")
    return "A channel below 16 needs a leading zero.";
  if (
    text.length === 4 &&
    canonicalColour("#112233") === "#112233" &&
    canonicalColour("#123") !== "#112233"
  )
    return "The short form is misread, though the long one is not. In `#rgb`, each digit stands for two of itself.";
  if (/,\d/.test(text) && canonicalColour(text.replace(/, ?/g, ", ")) === expected)
    return "This colour is read rightly only with a space after each comma. The spaces are optional.";
  if (/[A-F]/.test(text) && canonicalColour(text.toLowerCase()) === expected)
    return "This colour is read rightly only in lower case. Its digits may be in either case.";
  return undefined;
}

/** Why `actual` is not among the nearest colours. */
export function explainSnap(snap: Snap, actual: string): string | undefined {
  const [colour, palette] = snap;
  const misread = [colour, ...palette].find(
    (each) => canonicalColour(spell(each)) !== canonical(each),
  );
  if (misread)
    return `\`canonicalColour\` is wrong for a colour here: "${spell(misread)}". Mend that first.`;
  const chosen = palette.find((other) => canonical(other) === actual);
  if (!chosen) {
    return palette.map(spell).includes(actual)
      ? "That is the palette's own spelling. Return its canonical form."
      : undefined;
  }
  const least = Math.min(...palette.map((other) => distance(colour, other)));
  return `By the sum of the squared differences, that colour is at distance ${distance(colour, chosen)}, and the nearest is at ${least}.`;
}

/** Why `actual`, one of the nearest colours, is not the one that sorts first. */
export function explainTie(snap: Snap, actual: string): string | undefined {
  const [colour, palette] = snap;
  const [least] = nearest(snap);
  const inBothOrders = (text: string, texts: string[]): string[] =>
    [[...texts], texts.toReversed()].map((order) => snapColour(text, order));
  const [forwards, backwards] = inBothOrders(canonical(colour), palette.map(canonical));
  if (forwards !== backwards)
    return "The winner of this tie depends on the order of the palette. Compare the canonical forms with `<`.";
  if (forwards === least) {
    return snapColour(canonical(colour), palette.map(spell)) === actual
      ? "The winner of this tie depends on how the palette is spelt. Compare the canonical forms with `<`."
      : undefined;
  }
  const simple = inBothOrders("#000000", ["#010000", "#000001"]);
  if (simple.every((winner) => winner === "#010000") && actual === nearest(snap).at(-1))
    return "The tie goes to the canonical form that sorts last.";
  // A wrong measure of distance misses ties too, and rounding is not to blame for that.
  const isSquared =
    snapColour("#000000", ["#000003", "#020200"]) === "#020200" &&
    snapColour("#000000", ["#000005", "#030303"]) === "#000005";
  if (!isSquared) return undefined;
  // Which of two colours sorts first does not matter to an answer that sees no tie between them.
  const mirror = (each: Colour): string =>
    canonical([255 - each[0], 255 - each[1], 255 - each[2], 0]);
  const chosen = palette.find((other) => canonical(other) === actual)!;
  const isSeenAsNearer = inBothOrders(mirror(colour), palette.map(mirror)).every(
    (winner) => winner === mirror(chosen),
  );
  return isSeenAsNearer && simple.every((winner) => winner === "#000001")
    ? "Simple ties are settled rightly, but this one is missed. The sums of squared differences are exactly equal: compare those integers, since rounding can hide a tie."
    : undefined;
}
