import type { Trial } from "samekey/laws";
import { completeCycle } from "../../exercises/break-the-comparator/solution.ts";
import { explainBadLabels } from "./causes.ts";

const isLabel = (value: unknown): boolean =>
  typeof value === "string" && /^[1-9a-z][0-9a-z]{0,11}$/.test(value);

export function askForLabels(trial: Trial, a: string): [string, string] {
  return trial.call(completeCycle, a).toSatisfy(
    (labels) =>
      Array.isArray(labels) && labels.length === 2 && isLabel(labels[0]) && isLabel(labels[1]),
    "two valid labels",
    (labels) => ({ cause: explainBadLabels(labels) }),
  );
}
