import { host } from "./host.ts";
import type { AsyncDiagnosis } from "./law-options.ts";
import { type Law, wait, type Work } from "./law.ts";
import { copyData, replaceTexts } from "./plain-data.ts";
import { Trial } from "./trial.ts";

/** The law's own cause for a wrong result, if it finds one. */
export function lawsCause<Input>(law: Law<Input>, input: Input): Work<string | undefined> {
  const { cause } = law.options;
  return unseen(function* () {
    if (typeof cause !== "function") return cause;
    const passes = (other: Input): unknown => law.drive(holdsFor(law, other));
    return yield* wait((cause as AsyncDiagnosis<Input>)(copyData(input), passes as never));
  });
}

/** Blames a name such as `constructor` only if the law holds once that is spelt a little differently. */
export function inheritedNameCause<Input>(law: Law<Input>, input: Input): Work<string | undefined> {
  return unseen(function* () {
    let name: string | undefined;
    for (const ending of ["q", "Z"]) {
      const renamed = replaceTexts(input, (text) =>
        Object.hasOwn(Object.prototype, text) ? (name = text).slice(0, -1) + ending : text,
      );
      if (name === undefined || !(yield* holdsFor(law, renamed))) return undefined;
    }
    return `A name collides with a property that every plain object \`{}\` has: here, \`${name}\`. Other names work. A Map has no such names.`;
  });
}

function* holdsFor<Input>(law: Law<Input>, input: Input): Work<boolean> {
  return (yield* law.attempt(input, new Trial())) === undefined;
}

function* unseen(diagnose: () => Work<string | undefined>): Work<string | undefined> {
  const unmute = host.mute();
  host.startTrial();
  try {
    return yield* diagnose();
  } catch {
    // A diagnosis may call code that has already proved faulty.
    return undefined;
  } finally {
    host.takeRunaway();
    unmute();
  }
}
