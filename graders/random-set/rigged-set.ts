import { Key, type Trial } from "samekey/laws";
import { RandomSet } from "../../exercises/random-set/solution.ts";

interface Rigged {
  set: RandomSet<Key>;
  /** The number that the next draw gives, and the argument of each draw since it was last cleared. */
  chance: { next: number; asked: number[] };
}

export function riggedSet(trial: Trial, name = "set"): Rigged {
  const chance = trial.define<Rigged["chance"]>("chance", { next: 0, asked: [] });
  const randomBelow = trial.define(
    "randomBelow",
    (n: number) => (chance.asked.push(n), chance.next),
    () => `(n: number) => (${trial.code(chance)}.asked.push(n), ${trial.code(chance)}.next)`,
  );
  return { chance, set: trial.create(name, RandomSet<Key>, randomBelow) };
}

export function expectDraws({ chance }: Rigged, expected: number[], trial: Trial): void {
  const asked = chance.asked.splice(0);
  if (asked.length === expected.length && asked[0] === expected[0]) return;
  const calls = (sizes: number[]): string =>
    sizes.map((n) => `randomBelow(${n})`).join(", ") || "no call";
  trial.fail({
    message: `The last step made ${calls(asked)}; expected ${calls(expected)}.`,
    breaks: "The draw cannot be checked or repeated from its source of chance.",
  });
}
