import { toCode } from "samekey/laws";
import { TimeMap } from "../../exercises/time-map/solution.ts";
import { at, get, set } from "./inputs.ts";
import { compare, type Step, type Time } from "./model.ts";

let probes = 0;

/** Uses a new key each time, since shared storage would still hold the last. */
export function sharedWrites(): string | undefined {
  const key = `unseen ${probes++}`;
  const [first, second] = [new TimeMap<string>(), new TimeMap<string>()];
  first.set(key, at(1), key);
  return second.get(key, at(2)) === key
    ? "A write to one map shows in another. Keep the writes in a field of the instance."
    : undefined;
}

/** Takes one feature at a time out of steps that end with a wrong read, and blames the one that mends it. */
export function diagnose(steps: Step[], passes: (other: Step[]) => boolean): string | undefined {
  const read = steps.at(-1)!;
  const writes = steps.filter(({ write }) => write);
  if (read.write || sharedWrites() || !passes([set("a", at(1), 1), get("a", at(2))]))
    return undefined;
  if (passes([...writes, read]))
    return "An earlier `get` changes the result of a later one. Without it, the last read is right.";

  const renamed = steps.map((step) => ({ ...step, key: step.key === read.key ? "p" : "q" }));
  if (
    steps.some(({ key }) => key !== read.key) &&
    passes(renamed) &&
    !steps.some(({ key }) => key in {})
  )
    return "Two different keys are taken for the same one. Keys are the same only if they are `===`.";

  if (
    passes(steps.map((step, index) => (step.write ? set(step.key, step.time, index + 1) : step)))
  ) {
    const values = writes.map(({ write }) => write!.value);
    const odd = values.findIndex(
      (value) => !value && !passes([set("a", at(0), 1), set("a", at(1), value), get("a", at(2))]),
    );
    if (odd >= 0)
      return `The read goes wrong with a value of \`${toCode(values[odd])}\`, and works with other values. Any value is a write.`;
    return values.some((value, index) => value && values.indexOf(value) < index)
      ? "A write is lost when its value repeats another's. It still matters if a write later arrives between the two."
      : undefined;
  }

  const sameTime = writes.filter(
    ({ key, time }) => key === read.key && compare(time, read.time) === 0,
  );
  if (sameTime.length > 0 && !passes([set("a", at(1), 1), get("a", at(1))]))
    return "A write at exactly the time asked for is missed, although an earlier one is found.";

  const [first, second] = writes;
  if (writes.length === 2 && first.key === second.key && compare(first.time, second.time) === 0) {
    const map = new TimeMap<number>();
    for (const value of [1, 2]) map.set("a", at(1), value);
    return map.get("a", at(2)) === 1
      ? "A second write at the same time does not replace the first."
      : undefined;
  }
  return misorderedTimes(steps, passes);
}

function misorderedTimes(steps: Step[], passes: (other: Step[]) => boolean): string | undefined {
  const times = steps.map(({ time }) => time);
  const rank = (time: Time): Time => at(times.filter((other) => compare(other, time) < 0).length);
  if (!passes(steps.map((step) => ({ ...step, time: rank(step.time) })))) return undefined;
  const rounded = ({ seconds, nanos }: Time): number => seconds * 1e9 + nanos;
  const isTooFine = times.some((a) =>
    times.some((b) => compare(a, b) !== 0 && rounded(a) === rounded(b)),
  );
  const note = isTooFine ? " One `number` cannot hold both of their fields exactly." : "";
  return `These times are compared wrongly: the same steps work with small whole seconds in the same order.${note}`;
}

export function keptTime(field: keyof Time): string | undefined {
  function readsBack(reuse: (time: Time) => Time): boolean {
    const map = new TimeMap<number>();
    let time = at(0);
    for (const tick of [1, 3]) {
      time = reuse(time);
      time[field] = tick;
      map.set("a", time, tick);
    }
    return [1, 3].every((tick) => map.get("a", { ...at(0), [field]: tick }) === tick);
  }
  return readsBack((time) => ({ ...time })) && !readsBack((time) => time)
    ? "Writes go wrong when one `Time` object is reused, and work with a new one each time. Read its fields on every call, and keep only those."
    : undefined;
}
