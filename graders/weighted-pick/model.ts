import { type fc, forAll, type Trial } from "samekey/laws";
import { WeightedPicker } from "../../exercises/weighted-pick/solution.ts";
import { explainPick, explainTotal } from "./causes.ts";
import { type Draw, type Entry, entryLists, smallerDraws, sumOf, ticketsFor } from "./inputs.ts";

export const createPicker = (trial: Trial, entries: Entry[], name = "picker"): WeightedPicker =>
  trial.create(
    name,
    WeightedPicker,
    entries.map((entry): Entry => [...entry]),
  );

export function expectOwners(trial: Trial, picker: WeightedPicker, draw: Draw): void {
  const { entries } = draw;
  let end = 0;
  const ends = entries.map(([, count]) => (end += count));
  for (const ticket of ticketsFor(draw)) {
    const owner = ticket < 0 ? undefined : entries[ends.findIndex((limit) => ticket < limit)]?.[0];
    trial.invoke(picker, "pick", ticket).toBe(owner, (actual) => ({
      breaks:
        owner === undefined
          ? "A caller's off-by-one error goes unnoticed, and skews the odds."
          : "A ticket does not give the word that owns it, so the odds are wrong.",
      cause: explainPick(entries, ticket, owner, actual),
    }));
  }
}

/** Each ticket gives its owner, for these lists and for random ones with such counts. */
export function checkOwners(counts: fc.Arbitrary<number>, lists: Entry[][]): void {
  forAll(
    entryLists(counts).map((entries): Draw => ({ entries })),
    (draw, trial) => {
      const picker = createPicker(trial, draw.entries);
      expectOwners(trial, picker, draw);
      trial
        .read(picker, "total")
        .toBe(sumOf(draw.entries), () => ({ cause: explainTotal(draw.entries) }));
    },
    {
      examples: lists.map((entries) => ({ entries })),
      runs: lists.length + 20,
      shrink: smallerDraws,
      breaks: "The caller draws tickets from the wrong range, so the odds are wrong.",
    },
  );
}
