import { toCode } from "samekey/laws";
import { loadOnce } from "../../exercises/load-once/solution.ts";
import { idle, Jobs, watch } from "../support/scheduler.ts";
import { faultIn, get, reject, resolve, type Step } from "./scripts.ts";

let probes = 0;

/** Uses a new key each time, since a shared cache would still hold the last. */
export async function sharedLoads(): Promise<string | undefined> {
  const key = `unseen ${probes++}`;
  const [, second] = [1, 2].map((value) => watch(loadOnce(async () => value)(key)));
  await idle();
  return second.result === 1
    ? "One cache answers with what another loaded. Create the map inside `loadOnce`."
    : undefined;
}

/** Finds the mistake by trying small scripts, and the failing one with a feature taken out. */
export async function diagnose(steps: Step[]): Promise<string | undefined> {
  if ((await sharedLoads()) || (await faultIn([get("a")]))) return undefined;
  const fault = await faultIn(steps);
  const isMendedBy = async (odd: Step, plain: Step): Promise<boolean> =>
    (await faultIn(steps.map((step) => (step === odd ? plain : step)))) === undefined;
  const success = steps.find(({ action }) => action === "resolve");
  const failure = steps.find(({ action }) => action === "reject");

  if (success && (await isMendedBy(success, resolve(success.key, 1))))
    return `A loaded value is mishandled when it is \`${toCode(success.value)}\`. The same steps work with 1.`;
  if (failure && (await isMendedBy(failure, reject(failure.key))))
    return "This reason is mishandled, although the same steps work with an `Error`. Pass on any reason as it is.";
  if (fault === "extra") {
    if (success && (await faultIn([get("a"), resolve("a", 1), get("a")])) === "extra")
      return "A value is forgotten once it has been loaded. Keep the entry after a success.";
    if ((await faultIn([get("a"), get("a")])) === "extra")
      return "A `get` during a load starts another. Store the promise before waiting for it.";
    if (failure && (await faultIn([get("a"), get("b"), reject("a"), get("b")])) === "extra")
      return "One key's failure makes the cache forget another key.";
  }
  if (!failure) return undefined;
  if (fault === "outcome" && (await afterAFailure()).first === "fulfilled")
    return "A failed load fulfils its caller's promise. After handling the error, throw it again.";
  return fault === "missing" ? rememberedFailure() : undefined;
}

/** Lets one load fail, and asks again: from a `catch` handler if `atOnce`, or else much later. */
async function afterAFailure(atOnce = false): Promise<{ first: string; loads: number }> {
  const jobs = new Jobs();
  const cached = loadOnce((key) => jobs.start(key));
  const first = watch(atOnce ? cached("a").catch(() => cached("a")) : cached("a"));
  await idle();
  jobs.reject("a", new Error("offline"));
  await idle();
  if (!atOnce) watch(cached("a"));
  await idle();
  return { first: first.state, loads: jobs.started.length };
}

async function rememberedFailure(): Promise<string | undefined> {
  return (await afterAFailure()).loads === 1
    ? "A failed load is remembered, so the next `get` does not load again. Delete its entry when it rejects."
    : undefined;
}

export async function failedRetry(): Promise<string | undefined> {
  if (await sharedLoads()) return undefined;
  const { first, loads } = await afterAFailure(true);
  if (first !== "rejected" || loads !== 1) return undefined;
  return (
    (await rememberedFailure()) ??
    "A failure is forgotten only after its caller has heard of it. Delete the entry first."
  );
}
