import { faultIn, reject, rerun, resolve, run, type Step } from "./scripts.ts";

const fails = ({ action }: Step): boolean => action === "reject" || action === "throw";

/** Finds the mistake by trying small scripts, and the failing one with a feature taken out. */
export async function diagnose(steps: Step[], readsSize: boolean): Promise<string | undefined> {
  const fault = await faultIn(steps, readsSize);
  const isMendedBy = async (change: (step: Step) => Step): Promise<boolean> =>
    (await faultIn(steps.map(change), readsSize)) === undefined;

  if (fault === "too large" && (await faultIn([run(0)], true)) === "too large")
    return (await faultIn([], true))
      ? undefined
      : "A key still counts after its last task has finished.";
  if (await faultIn([run(0)])) return undefined;

  if (fault === "early" || fault === "too large") {
    if ((await faultIn([run(0), run(0)])) === "early") {
      return (await faultIn([rerun(0), rerun(0)])) === "early"
        ? "A task does not wait for the one before it, even with the very same key object."
        : "Tasks take turns only when their keys are the very same object. Compare keys with `equals`.";
    }
  }
  if (
    (fault === "early" || fault === "too small") &&
    !(await faultIn([run(0), run(0)])) &&
    !(await faultIn([run(0)], readsSize)) &&
    (await faultIn([run(0), run(0), resolve(0), run(0)])) === "early"
  )
    return "Once the first task has finished, the key counts as free although the second is running.";
  if (fault === "early" && steps.some(({ turns }) => turns !== undefined)) {
    return (await isMendedBy((step) => ({ ...step, turns: undefined })))
      ? "A task that arrives just as another finishes does not wait its turn. Hand the key straight to the oldest waiting task."
      : undefined;
  }
  if (
    fault === "stuck" &&
    new Set(steps.map(({ id }) => id)).size > 1 &&
    (await faultIn([run(0), run(1)])) === "stuck"
  ) {
    return (await faultIn([run(0), run(2)])) === "stuck"
      ? "A task waits for an unequal key, even one with another hash code."
      : "Unequal keys wait for each other when they share a hash code. Only `equals` tells them apart.";
  }
  if (!steps.some(fails)) return undefined;
  if (
    steps.some(({ failure }) => failure) &&
    (await isMendedBy((step) => ({ ...step, failure: undefined })))
  )
    return "This reason is mishandled, although the same steps work with an `Error`. Pass on any reason as it is.";
  if (
    fault === "stuck" &&
    !(await faultIn([run(0), run(0)])) &&
    (await faultIn([run(0), run(0), reject(0)])) === "stuck"
  )
    return "After a task rejects, the next one for its key is never called. Release the key however a task ends.";
  return undefined;
}
