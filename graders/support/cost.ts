// Loops over many keys, whose cost is measured by counting the calls to equals and hashCode.
import {
  type CallCounts,
  countKeyCalls,
  forEachCase,
  Key,
  ownSizes,
  type Trial,
} from "samekey/laws";

export const WORKLOAD = 1_000;
export const CALLS_ALLOWED = 30;

/** Declares `key(i)`, which makes a new key with a well-spread hash code. */
export function spreadKeys(trial: Trial): (index: number) => Key {
  trial.uses(Key);
  return trial.define(
    "key",
    (index: number) => new Key(index, Math.imul(index, 0x9e3779b1)),
    "(i: number) => new Key(i, Math.imul(i, 0x9e3779b1))",
  );
}

function collidingKeys(trial: Trial): (index: number) => Key {
  trial.uses(Key);
  return trial.define("key", (index: number) => new Key(index, 7), "(i: number) => new Key(i, 7)");
}

/** Names the method that took the calls, if there are too many for a few repeated lookups. */
export function costCause(counts: CallCounts, turns: number, turn = "turn"): string | undefined {
  const [equals, hashCode] = [counts.equals, counts.hashCode].map((n) => Math.round(n / turns));
  if (Math.max(equals, hashCode) < 1.5 * CALLS_ALLOWED) return undefined;
  return equals > 2 * hashCode
    ? `Most of the calls are to \`equals\`: about ${equals} for each ${turn}. A hash code should lead to the few objects that could match.`
    : `Objects are hashed over and over: about ${hashCode} calls to \`hashCode\` for each ${turn}. Touch only the entries that the call is about.`;
}

type Expected = string | number | boolean | undefined | Key | Expected[];

/** Runs a loop over `i`, with `code` as its body in the report, and checks each result if it can. */
type Loop = (
  code: string,
  operate: (index: number) => unknown,
  expected?: (index: number) => Expected,
) => void;

function matches(actual: unknown, expected: Expected): boolean {
  if (expected instanceof Key) return expected.equals(actual);
  if (!Array.isArray(expected)) return actual === expected;
  return (
    Array.isArray(actual) &&
    actual.length === expected.length &&
    expected.every((item, index) => matches(actual[index], item))
  );
}

/** Keys show nothing of themselves, so the one that came back is searched for. */
function describe(value: unknown, turns: number, trial: Trial): string {
  if (Array.isArray(value)) {
    const items = value.slice(0, 5).map((item) => describe(item, turns, trial));
    return `[${items.join(", ")}${value.length > 5 ? ", …" : ""}]`;
  }
  if (value instanceof Key)
    for (let i = -3 * turns - 3; i <= 3 * turns + 3; i++)
      if (new Key(i, 0).equals(value)) return `key(${i})`;
  return trial.code(value);
}

/** Loops of `turns` turns. Each stops as soon as it has made more than `budget` calls. */
export function loopsOf(trial: Trial, turns: number, budget = Infinity): Loop {
  return (code, operate, expected) => {
    const total = { equals: 0, hashCode: 0 };
    let done = 0;
    let actual: unknown;
    const turn = (): void => void (actual = operate(done));
    trial.run(`for (let i = 0; i < ${turns}; i++) ${code};`, () => {
      for (; done < turns && total.equals + total.hashCode <= budget; done++) {
        const counts = countKeyCalls(turn);
        total.equals += counts.equals;
        total.hashCode += counts.hashCode;
        if (expected && !matches(actual, expected(done)))
          trial.fail({
            message: `When i is ${done}, \`${code}\` gave ${describe(actual, turns, trial)}; expected ${describe(expected(done), turns, trial)}.`,
            breaks: "A caller gets a wrong result.",
          });
      }
    });
    const calls = total.equals + total.hashCode;
    if (calls > budget) {
      trial.fail({
        message: `The last loop may call equals and hashCode ${budget} times in all. It had made ${calls} calls after ${done} of its ${turns} turns.`,
        cause: costCause(total, done),
      });
    }
  };
}

export interface Workload {
  key: (index: number) => Key;
  loop: Loop;
}

/** Declares `key(i)` in the trial, and returns it with loops that each have a budget of calls. */
export function startWorkload(trial: Trial): Workload {
  return { key: spreadKeys(trial), loop: loopsOf(trial, WORKLOAD, WORKLOAD * CALLS_ALLOWED) };
}

interface SizeLaw {
  colliding?: boolean;
  /** The largest size that the task allows. */
  most?: number;
}

/** Tries a size that makes a small table grow, and those around the answer's own numbers. */
export function checkSizes(
  scenario: (size: number, trial: Trial) => void,
  { colliding, most = colliding ? 300 : 70_000 }: SizeLaw = {},
): void {
  const own = ownSizes(most);
  // Of the very large sizes, one is all that there is time for.
  const sizes = [...own.filter((size) => size <= 5_000), ...own.filter((n) => n > 5_000).slice(-1)];
  forEachCase([40, ...sizes], scenario, {
    breaks: "A caller gets a wrong result.",
    shrink: (size) => [3, size >> 1].filter((smaller) => smaller >= 3 && smaller < size),
    cause: (size, passes) =>
      size > 8 && passes(size >> 1)
        ? `The fault appears only as the count grows: the same steps work with ${size >> 1} in place of ${size}.`
        : undefined,
  });
}

/** {@link checkSizes} with `key(i)` declared, and loops of that size at any cost. */
export function checkManyKeys(
  scenario: (workload: Workload & { size: number }, trial: Trial) => void,
  law: SizeLaw = {},
): void {
  checkSizes((size, trial) => {
    const key = law.colliding ? collidingKeys(trial) : spreadKeys(trial);
    scenario({ size, key, loop: loopsOf(trial, size) }, trial);
  }, law);
}
