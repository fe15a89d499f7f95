import { fewerItems, forEachCase, ownNumbers, ownStrings, toCode } from "samekey/laws";
import { parseSteps, Step } from "../support/script-steps.ts";
import { ScriptKeys } from "../support/twin-keys.ts";
import { type Operation, startCache } from "./model.ts";

/** Values that code might mistake for a miss, unwrap, call or copy, by their code. */
function awkwardValues(): Map<string, unknown> {
  const primitives = [undefined, null, 0, -0, "", false, NaN, -1, ...ownNumbers(), ...ownStrings()];
  return new Map<string, unknown>([
    ...primitives.map((value): [string, unknown] => [toCode(value), value]),
    ["[]", []],
    ["[[1], 2]", [[1], 2]],
    ["{ key: 1, value: 2 }", { key: 1, value: 2 }],
    ["Object.create(null)", Object.create(null)],
    ["() => 1", () => 1],
    ['Symbol.for("value")', Symbol.for("value")],
    ["Promise.resolve(1)", Promise.resolve(1)],
  ]);
}

/** Plays a script with each value in turn for the name "v". "o" stands for 0, and any other for 1. */
export function checkEveryValue(script: string): void {
  const values = awkwardValues();
  const steps = parseSteps<Operation>(script);
  forEachCase(
    Array.from(values.keys(), (code) => ({ code, steps })),
    ({ code, steps }, trial) => {
      const value = values.has(code) ? values.get(code) : 0.375;
      if (Object(value) === value) trial.define("value", value, code);
      const stage = { trial, keys: new ScriptKeys(trial), setting: 2 };
      steps.forEach(startCache(stage, (name) => (name === "v" ? value : name === "o" ? 0 : 1)));
    },
    {
      shrink: ({ code, steps }) =>
        Array.from(fewerItems(steps, 1), (fewer) => ({ code, steps: fewer })),
      cause: ({ code, steps }, passes) =>
        // The second run rules out a fault in putting the same value twice.
        [steps, steps.map(({ operation, first }) => new Step(operation, first, "v"))].every(
          (variant) => passes({ code: "0.375", steps: variant }),
        )
          ? `The cache treats this value specially: the same steps work with an ordinary number in place of \`${code}\`.`
          : undefined,
    },
  );
}
