import { fc, forAll, type Trial } from "samekey/laws";
import { EnumSet } from "../../exercises/enum-set/solution.ts";

type Input = [count: number, bits: number, pick: number];

export const NAMES = [
  "red",
  "green",
  "blue",
  "",
  "__proto__",
  "7",
  ..."zyxwvutsrqponmlkjihgfedcba",
];
export const toBits = (constants: string[], members: string[]): number =>
  members.reduce((bits, name) => bits | (1 << constants.indexOf(name)), 0);

interface Subject {
  set: EnumSet<string>;
  constants: string[];
  members: string[];
  name: string;
}

export function forAllSets(check: (subject: Subject, trial: Trial) => void, breaks: string): void {
  const examples = [1, 3, 5, 31, 32].flatMap((count) =>
    [0, -1, 5].map((bits): Input => [count, bits, count - 1]),
  );
  forAll(
    fc.tuple(fc.integer({ min: 1, max: 32 }), fc.integer(), fc.nat(31)),
    ([count, bits, pick], trial) => {
      const constants = trial.define("constants", NAMES.slice(0, count));
      const members = constants.filter((_, index) => (bits >>> index) & 1);
      const set = trial.create("set", EnumSet<string>, constants, toBits(constants, members));
      check({ set, constants, members, name: constants[pick % count] }, trial);
    },
    {
      examples,
      runs: 70,
      breaks,
      cause: ([count]) =>
        count === 32
          ? "With 32 constants, remember that `1 << 31` is negative and `1 << 32` is 1."
          : undefined,
    },
  );
}
