import type { Trial } from "samekey/laws";
import { WeightedPicker } from "../../exercises/weighted-pick/solution.ts";
import type { Entry } from "./inputs.ts";

export const sumOf = (entries: Entry[]): number =>
  entries.reduce((sum, [, count]) => sum + count, 0);

export const createPicker = (trial: Trial, entries: Entry[], name = "picker"): WeightedPicker =>
  trial.create(
    name,
    WeightedPicker,
    entries.map((entry): Entry => [...entry]),
  );

/** The first, middle and last ticket of each run, or every ticket of a short one. */
function ownedTickets(entries: Entry[]): [ticket: number, word: string][] {
  let end = 0;
  return entries.flatMap(([word, count]) => {
    const start = end;
    end += count;
    const offsets = count <= 12 ? [...Array(count).keys()] : [0, Math.floor(count / 2), count - 1];
    return offsets.map((offset): [number, string] => [start + offset, word]);
  });
}

/** Tries the tickets upwards and then downwards, since a pick must not depend on the one before. */
export function expectOwners(trial: Trial, picker: WeightedPicker, entries: Entry[]): void {
  const tickets = ownedTickets(entries);
  for (const [ticket, word] of [...tickets, ...tickets.toReversed()]) {
    trial.invoke(picker, "pick", ticket).toBe(word);
  }
}
