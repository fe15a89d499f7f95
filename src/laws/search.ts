import fc from "fast-check";
import { host } from "./host.ts";
import { type Failure, type Law, wait, type Work } from "./law.ts";
import { aimedAt, takeWantedConstants } from "./own-constants.ts";
import { isAllocationFailure, isStackOverflow } from "./thrown.ts";
import { Trial } from "./trial.ts";

export interface Found<Input> extends Failure {
  input: Input;
  seed: number;
  isExample: boolean;
}

const DEFAULT_RUNS = 200;
/** Shrinking is bounded by a count, not by the clock, so that a seed always gives one result. */
const SHRINK_BUDGET = 2_000;
/** Overflowing the stack, or running away, takes far longer than a wrong answer does. */
const OVERFLOW_COST = 200;
const RUNAWAY_COST = 200;
/** The extra trials for each of the answer's constants. */
const FEWEST_TURNS = 12;
const MOST_TURNS = 48;
/** Generated inputs to try when an example has failed but makes a long story. */
const RUNS_FOR_A_SHORTER = 40;
const SHRINKING_WALK = 12;

/** An audit needs only the verdict, and tells fast-check not to shrink. */
export const wantsOnlyAVerdict = (): boolean => fc.readConfigureGlobal().endOnFailure === true;

/** Tries the examples, then generated inputs, then inputs aimed at the answer's own constants. */
export function* findFailure<Input>(law: Law<Input>): Work<Found<Input> | undefined> {
  const { examples = [], runs = DEFAULT_RUNS } = law.options;
  const inputs = law.inputs ?? fc.noShrink(fc.constant(examples[0] as Input));
  takeWantedConstants();
  const found = yield* search(law, inputs, runs, examples);
  if (found) return found;

  // A law whose examples used up its runs has not shown which generators it has.
  if (runs <= examples.length) fc.sample(inputs, { numRuns: 1, seed: 0 });
  const constants = takeWantedConstants();
  if (constants.length > 0) {
    const share = Math.min(Math.floor(runs / constants.length), MOST_TURNS);
    const turns = Math.max(Math.min(runs, FEWEST_TURNS), share);
    const aimed = yield* search(law, aimedAt(inputs, constants, turns), turns * constants.length);
    if (aimed) return aimed;
  }
  const walk = host.triesShrinking ? shrinkingWalks(law) : [];
  return walk.length > 0 ? yield* search(law, inputs, walk.length, walk) : undefined;
}

/** Looks among generated inputs alone, which the generator knows how to shrink. */
export function* findGeneratedFailure<Input>(law: Law<Input>): Work<Found<Input> | undefined> {
  const runs = Math.min(law.options.runs ?? DEFAULT_RUNS, RUNS_FOR_A_SHORTER);
  return law.inputs && (yield* search(law, law.inputs, runs));
}

function* search<Input>(
  law: Law<Input>,
  inputs: fc.Arbitrary<Input>,
  numRuns: number,
  examples: Input[] = [],
): Work<Found<Input> | undefined> {
  const { seed, shrink } = law.options;
  let failure: Failure | undefined;
  let budget = SHRINK_BUDGET;

  function* holds(input: Input): Work<boolean> {
    if (failure && budget-- <= 0) return true;
    const next = yield* law.attempt(input, new Trial());
    if (!next) return true;
    budget -= costOf(next, failure === undefined);
    // A smaller input must fail in the same way, or shrinking could change the verdict.
    if (failure && failure.ranAway !== next.ranAway) return true;
    failure = next;
    return false;
  }

  const details = yield* wait(
    law.check(inputs, holds, {
      numRuns,
      examples: examples.map((example): [Input] => [example]),
      ...(seed !== undefined && { seed }),
    }),
  );
  if (!details.failed) return undefined;
  if (!failure || !details.counterexample) throw new Error(fc.defaultReportMessage(details));

  let [input] = details.counterexample;
  for (let isSmaller = shrink !== undefined && !wantsOnlyAVerdict(); isSmaller;) {
    isSmaller = false;
    for (const smaller of shrink?.(input) ?? []) {
      if (budget <= 0) break;
      if (yield* holds(smaller)) continue;
      [input, isSmaller] = [smaller, true];
      break;
    }
  }
  return { ...failure, input, seed: details.seed, isExample: details.numRuns <= examples.length };
}

function costOf({ thrown, ranAway }: Failure, isFirst: boolean): number {
  // One small input is enough to show a loop, and each further stop takes time from the other laws.
  if (ranAway)
    return isFirst && host.timesStopped() > SHRINK_BUDGET / RUNAWAY_COST
      ? SHRINK_BUDGET
      : RUNAWAY_COST;
  // Shrinking would only exhaust the memory again and again.
  if (isAllocationFailure(thrown)) return SHRINK_BUDGET;
  return isStackOverflow(thrown) ? OVERFLOW_COST : 0;
}

/** For each example, one chain of ever smaller inputs. */
function shrinkingWalks<Input>({ options: { examples = [], shrink } }: Law<Input>): Input[] {
  return examples.slice(0, SHRINKING_WALK).flatMap((example) => {
    const chain = [example];
    while (shrink && chain.length <= SHRINKING_WALK) {
      const options: Input[] = [];
      for (const smaller of shrink(chain.at(-1)!))
        if (options.push(smaller) === SHRINKING_WALK) break;
      if (options.length === 0) break;
      chain.push(options[Math.floor(Math.random() * options.length)]!);
    }
    return chain.slice(1);
  });
}
