import { forAll } from "./for-all.ts";
import type { Observation } from "./observation.ts";
import { observeEquals, replayAsKeys } from "./observe-equals.ts";
import type { Equatable, Hashable, SampleOptions, Samples } from "./samples.ts";
import { checkRejectsOthers } from "./strangers.ts";

/** Every value equals itself, and a second value built from the same input. */
export function checkReflexive<Input>(
  samples: Samples<Input, Equatable>,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([input], trial) => {
      const a = samples.build(trial, "a", input);
      observeEquals(trial, a, a).toBe(true);
      const b = samples.build(trial, "b", input);
      replayAsKeys(trial, a, b);
      observeEquals(trial, a, b).toBe(true);
    },
    { breaks: "A search for this value cannot find it.", ...options },
  );
}

/** `a.equals(b)` and `b.equals(a)` agree. */
export function checkSymmetric<Input>(
  samples: Samples<Input, Equatable>,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([first, second], trial) => {
      const a = samples.build(trial, "a", first);
      const b = samples.build(trial, "b", second);
      replayAsKeys(trial, a, b);
      const forwards = observeEquals(trial, a, b).value;
      observeEquals(trial, b, a).toBe(forwards, {
        message: "The answer depends on which of the two is asked.",
      });
    },
    { breaks: "What a set keeps depends on which of a and b is added first.", ...options },
  );
}

/** If a equals b and b equals c, then a equals c. */
export function checkTransitive<Input>(
  samples: Samples<Input, Equatable>,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([first, second, third], trial) => {
      const a = samples.build(trial, "a", first);
      const b = samples.build(trial, "b", second);
      const c = samples.build(trial, "c", third);
      replayAsKeys(trial, a, b, c);
      if (!observeEquals(trial, a, b).value || !observeEquals(trial, b, c).value) return;
      observeEquals(trial, a, c).toBe(true, {
        message: "a equals b and b equals c, but a does not equal c.",
      });
    },
    { breaks: "A set keeps one of these values or two, depending on their order.", ...options },
  );
}

/**
 * Asking again gives the same answers, so neither `equals` nor `hashCode` changes a value in any
 * way that shows. Caching is allowed.
 */
export function checkConsistent<Input>(
  samples: Samples<Input, Equatable & Partial<Hashable>>,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([first, second], trial) => {
      const a = samples.build(trial, "a", first);
      const b = samples.build(trial, "b", second);
      const copyOfA = samples.build(trial, "copyOfA", first);
      const copyOfB = samples.build(trial, "copyOfB", second);
      const questions: (() => Observation<unknown>)[] = [
        () => trial.invoke(copyOfA, "equals", a),
        () => trial.invoke(copyOfB, "equals", b),
        () => trial.invoke(a, "equals", b),
      ];
      if (a.hashCode) questions.push(() => trial.invoke(a as Hashable, "hashCode"));
      const answers = questions.map((ask) => ask().value);
      const message = "The same call gave two different answers.";
      questions.forEach((ask, index) => ask().toBe(answers[index], { message }));
    },
    {
      breaks: "A key that a collection finds now may be lost on the next call.",
      ...options,
    },
  );
}

/** `equals` is true, in both directions, exactly for the inputs that `same` accepts. */
export function checkEqualsMatches<Input>(
  samples: Samples<Input, Equatable>,
  same: (a: Input, b: Input) => boolean,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([first, second], trial) => {
      const a = samples.build(trial, "a", first);
      const b = samples.build(trial, "b", second);
      replayAsKeys(trial, a, b);
      const expected = same(first, second);
      const breaks =
        options?.breaks ??
        (expected
          ? "A set would keep both a and b, and a search for one would miss the other."
          : "A set would take b for a and drop it.");
      observeEquals(trial, a, b).toBe(expected, { breaks });
      observeEquals(trial, b, a).toBe(expected, { breaks });
    },
    options,
  );
  checkReflexive(samples, { seed: options?.seed, runs: 30 });
}

/** The whole contract of `equals`: reflexive, symmetric, transitive, consistent, false for others. */
export function checkEqualsContract<Input>(
  samples: Samples<Input, Equatable>,
  options?: SampleOptions<Input>,
): void {
  checkReflexive(samples, options);
  checkSymmetric(samples, options);
  checkTransitive(samples, options);
  checkConsistent(samples, options);
  checkRejectsOthers(samples, undefined, options);
}
