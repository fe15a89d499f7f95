import { inheritedNameCause, lawsCause } from "./diagnose.ts";
import { host } from "./host.ts";
import { type Finding, LawViolation } from "./law-violation.ts";
import type { Failure, Law, Work } from "./law.ts";
import { Listing } from "./listing.ts";
import { Mismatch } from "./mismatch.ts";
import { findFailure, findGeneratedFailure, type Found, wantsOnlyAVerdict } from "./search.ts";
import { explainThrown, NO_RESULT } from "./thrown.ts";
import { shorten, toCode } from "./to-code.ts";
import { Trial } from "./trial.ts";

/** A failure that depends on chance gets this many tries to show itself on the record. */
const RECORDING_TRIES = 20;
/** A counterexample with more characters than this is worth a search for a shorter one. */
const LONG_STORY = 400;

/** A failure that happened again, with its steps written down. */
interface Recorded<Input> extends Failure {
  input: Input;
  story: Pick<Finding, "counterexample" | "setup" | "replay" | "output">;
}

/** @throws LawViolation with the smallest failing input found, as code. */
export function* enforce<Input>(law: Law<Input>): Work<void> {
  // Code that was stopped before this law began is no fault of any input here.
  const earlier = host.takeRunaway();
  if (earlier) throw earlier;

  const found = yield* findFailure(law);
  if (!found) return;
  let recorded = yield* record(law, found);
  if (!recorded) throw unrepeatable(found);

  const length = ({ story }: Recorded<Input>): number => story.counterexample.length;
  if (found.isExample && !found.ranAway && length(recorded) > LONG_STORY && !wantsOnlyAVerdict()) {
    const generated = yield* findGeneratedFailure(law);
    const other = generated?.ranAway === false ? yield* record(law, generated) : undefined;
    if (other && length(other) < length(recorded)) recorded = other;
  }
  throw yield* explain(law, recorded, found.seed);
}

function* record<Input>(
  law: Law<Input>,
  { input }: Found<Input>,
): Work<Recorded<Input> | undefined> {
  for (let tries = 0; tries < RECORDING_TRIES; tries++) {
    const listing = new Listing();
    const trial = new Trial(listing);
    const stopKeeping = host.keepOutput();
    const failure = yield* law.attempt(input, trial);
    const output = stopKeeping() || undefined;
    if (!failure) continue;
    if (failure.ranAway) listing.markStopped(failure.thrown);
    const counterexample = listing.toString() || inputAsCode(input);
    const story = { counterexample, setup: listing.setup(), replay: trial.replay, output };
    return { ...failure, input, story };
  }
  return undefined;
}

function* explain<Input>(
  law: Law<Input>,
  { input, thrown, ranAway, story }: Recorded<Input>,
  seed: number,
): Work<LawViolation> {
  const explanation = Mismatch.explanationOf(thrown);
  // The law's own words are about a wrong result, and would mislead about an exception.
  const finding: Finding = explanation
    ? {
        ...story,
        message: explanation.message ?? explainThrown(thrown),
        breaks: explanation.breaks ?? law.options.breaks,
        cause: explanation.cause ?? (yield* lawsCause(law, input)),
      }
    : {
        ...story,
        message: ranAway ? (thrown as Error).message : explainThrown(thrown),
        breaks: NO_RESULT,
      };
  if (!ranAway) finding.cause ??= yield* inheritedNameCause(law, input);
  return new LawViolation(finding, seed, explanation ? undefined : { cause: thrown });
}

function unrepeatable<Input>({ input, seed, thrown, ranAway }: Found<Input>): LawViolation {
  const finding = {
    message: `This input ${ranAway ? "never finished" : "failed"} once, and passed when it was tried again.`,
    counterexample: inputAsCode(input),
    breaks: "The same call gives different results at different times.",
    cause: "The result depends on chance, the clock, or state left over from an earlier call.",
  };
  return new LawViolation(finding, seed, ranAway ? { cause: thrown } : undefined);
}

function inputAsCode(input: unknown): string {
  return `const input = ${shorten(toCode(input), 2_000)};`;
}
