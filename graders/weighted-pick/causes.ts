import { WeightedPicker } from "../../exercises/weighted-pick/solution.ts";
import { type Entry, lettered, sumOf } from "./inputs.ts";

const pickerOf = (entries: Entry[]): WeightedPicker =>
  new WeightedPicker(entries.map((entry): Entry => [...entry]));
const picks = (entries: Entry[]): string => {
  const picker = pickerOf(entries);
  return Array.from({ length: sumOf(entries) }, (_, ticket) => picker.pick(ticket) ?? "-").join("");
};

function explainRepeats(entries: Entry[]): string | undefined {
  const repeats = new Set(entries.map(([word]) => word)).size < entries.length;
  const merged = picks([
    ["a", 1],
    ["b", 1],
    ["a", 1],
  ]);
  if (repeats && picks(lettered(1, 1, 1)) === "abc" && ["aab", "ab-", "ba-"].includes(merged)) {
    return "Entries with the same word are treated as one. Each has its own run of tickets.";
  }
}

export function explainTotal(entries: Entry[]): string | undefined {
  const total: unknown = pickerOf(entries).total;
  return typeof total === "function"
    ? "total is a property or a getter, not a method."
    : explainRepeats(entries);
}

export function explainPick(
  entries: Entry[],
  ticket: number,
  owner: string | undefined,
  actual: string | undefined,
): string | undefined {
  if (owner === undefined) {
    const small = pickerOf(lettered(1, 1));
    if (small.pick(0) !== "a" || small.pick(1) !== "b") return undefined;
    if (ticket < 0 && small.pick(-1) !== undefined)
      return "A negative ticket gets a word. The first ticket is 0.";
    if (ticket >= 0 && small.pick(2) === "b")
      return "A ticket past the end gets the last word. The last ticket is `total - 1`.";
    return undefined;
  }
  if (pickerOf(entries).pick(ticket) === owner) {
    return "A new picker gets this ticket right, from a copy of the same list. The answer must depend only on the words, the counts and the ticket.";
  }
  const runs = picks(lettered(3, 3));
  if (runs === "abbb--")
    return "Only the first ticket of a run gets its word. The others go to the run after it.";
  if (runs === "aaaabb") return "The first ticket of a run goes to the run before it.";
  if (runs !== "aaabbb") return undefined;

  const alone = pickerOf([[owner, 1]]).pick(0);
  if (alone === actual && pickerOf(lettered(1)).pick(0) === "a") {
    return alone === undefined && owner === ""
      ? "The empty word is taken for no word. A word is any string."
      : "This word does not come back as it was given, even from a list of one entry.";
  }
  const owning = entries.filter(([, count]) => count > 0);
  if (
    entries.some(([word, count]) => count === 0 && word === actual) &&
    pickerOf(owning).pick(ticket) === owner
  ) {
    return "An entry with a count of 0 takes the tickets of another. Leave such entries out.";
  }
  return explainRepeats(entries);
}
