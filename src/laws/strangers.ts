import { forAll } from "./for-all.ts";
import { observeEquals } from "./observe-equals.ts";
import type { Equatable, SampleOptions, Samples } from "./samples.ts";
import type { Trial } from "./trial.ts";

const STRANGERS: [code: string, make: (a: object) => unknown][] = [
  ["null", () => null],
  ["undefined", () => undefined],
  ["0", () => 0],
  ['""', () => ""],
  ['"text"', () => "text"],
  ["true", () => true],
  ["1n", () => 1n],
  ["Symbol()", () => Symbol()],
  ["{}", () => ({})],
  ["[]", () => []],
  ["() => {}", () => () => {}],
  ["Object.create(null)", () => Object.create(null)],
  ["String(a)", (a) => String(a)],
  ["{ ...a }", (a) => ({ ...a })],
  ["Object.values(a)", (a) => Object.values(a)],
  ["Object.assign(new (class Other {})(), a)", (a) => Object.assign(new (class Other {})(), a)],
  ["{ ...a, equals: () => true }", (a) => ({ ...a, equals: () => true })],
];

const BY_FIELDS =
  "Having the right fields does not make a value an instance of your class. Test with `instanceof` first.";
const BY_NAME = "Two classes can have one name. Test with `instanceof`, not by the class's name.";
const BY_METHODS =
  "Any object can have methods that answer as yours do. Test with `instanceof` before you ask it anything.";

/** Strangers are tried from the plainest up, so one that is accepted shows what deceived `equals`. */
function whatDeceived(stranger: unknown): string | undefined {
  if (typeof stranger !== "object" || stranger === null || Array.isArray(stranger))
    return undefined;
  if (Object.hasOwn(stranger, "equals")) return BY_METHODS;
  if (namesakes.has(stranger)) return BY_NAME;
  return Object.keys(stranger).length > 0 ? BY_FIELDS : undefined;
}

const namesakes = new WeakSet<object>();

/**
 * `equals` returns false, without throwing, for null, primitives and objects of other kinds.
 * `lookalike` gives a plain object with the value's fields, for classes that keep theirs private.
 */
export function checkRejectsOthers<Input>(
  samples: Samples<Input, Equatable>,
  lookalike?: (input: Input) => object,
  options?: SampleOptions<Input>,
): void {
  const strangers: ((trial: Trial, a: Equatable, input: Input) => unknown)[] = [
    ...STRANGERS.map(([code, make]) => (trial: Trial, a: Equatable) => {
      const other = make(a);
      return Object(other) === other ? trial.define("other", other, code) : other;
    }),
    (trial, _, input) => trial.define("other", lookalike?.(input) ?? {}),
    (trial, a, input) => defineNamesake(trial, a, lookalike?.(input) ?? {}),
    (trial, a, input) => defineMimic(trial, a, lookalike?.(input) ?? {}),
  ];
  // One search for each stranger, so that every seed tries them all.
  for (const defineStranger of strangers) {
    forAll(
      samples.related,
      ([input], trial) => {
        const a = samples.build(trial, "a", input);
        const stranger = defineStranger(trial, a, input);
        observeEquals(trial, a, stranger).toBe(false, () => ({ cause: whatDeceived(stranger) }));
      },
      {
        breaks: "A collection with keys of several kinds would confuse them.",
        runs: 6 + (options?.examples?.length ?? 0),
        ...options,
      },
    );
  }
}

/** An object with the same fields as `a`, of another class with the same name. */
function defineNamesake(trial: Trial, a: Equatable, fields: object): object {
  const { name } = a.constructor;
  const Namesake = Object.defineProperty(class {}, "name", { value: name });
  const namesake = Object.assign(new Namesake(), fields, { ...a });
  namesakes.add(namesake);
  return trial.define(
    "other",
    namesake,
    () => `Object.assign(new (class ${name} {})(), ${trial.code(fields)}, a)`,
  );
}

/** A plain object with the given fields, whose methods answer as those of `a` do. */
function defineMimic(trial: Trial, a: Equatable, fields: object): object {
  const methods = a as unknown as Record<string, (() => unknown) | undefined>;
  const names = ["equals", "hashCode", "toString"].filter((name) => methods[name]);
  const bound = Object.fromEntries(names.map((name) => [name, methods[name]?.bind(a)]));
  return trial.define("other", { ...fields, ...bound }, () => {
    const parts = names.map((name) => `${name}: a.${name}.bind(a)`);
    return `{ ...${trial.code(fields)}, ${parts.join(", ")} }`;
  });
}
