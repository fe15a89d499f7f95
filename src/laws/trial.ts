import { host } from "./host.ts";
import type { Line, Listing } from "./listing.ts";
import { type Explanation, Mismatch } from "./mismatch.ts";
import { Observation } from "./observation.ts";
import { copyData } from "./plain-data.ts";
import { describeThrown } from "./to-code.ts";

/** Code for a line. Pass a function if it takes work to write: most trials never need it. */
export type Code = string | (() => string);

// `any` is what lets a parameter list of any shape match.
/* eslint-disable @typescript-eslint/no-explicit-any */
type MethodName<T> = {
  [Name in keyof T]: T[Name] extends (...args: any[]) => unknown ? Name : never;
}[keyof T] &
  string;
type ArgumentsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type ResultOf<F> = F extends (...args: any[]) => infer Result ? Result : never;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * One attempt to break a law. Each method performs a step and writes down the code for it, so the
 * counterexample that a learner reads is the one that ran.
 */
export class Trial {
  readonly #listing: Listing | undefined;
  #replay: string | undefined;

  constructor(listing?: Listing) {
    this.#listing = listing;
    host.startTrial();
  }

  /** `const name = <value>;`. Give `code` for a closure, a cycle or anything else with no literal. */
  define<T>(name: string, value: T, code?: Code): T {
    return this.#declare(name, code ?? (() => this.code(value)), () => value);
  }

  /** `const name = new Class(...args);` */
  create<Args extends unknown[], T>(
    name: string,
    Class: new (...args: Args) => T,
    ...args: NoInfer<Args>
  ): T {
    const code = (): string => `new ${this.code(Class)}(${this.#list(args)})`;
    return this.#declare(name, code, () => new Class(...args));
  }

  /** Builds an instance without a line of its own: it appears as `new Class(...args)` where used. */
  inline<Args extends unknown[], T extends object>(
    Class: new (...args: Args) => T,
    ...args: NoInfer<Args>
  ): T {
    const instance = new Class(...args);
    this.#listing?.label(instance, `new ${this.code(Class)}(${this.#list(args)})`);
    return instance;
  }

  /** `fn(...args); // result` */
  call<Args extends unknown[], T>(
    fn: (...args: Args) => T,
    ...args: NoInfer<Args>
  ): Observation<T> {
    return this.step(
      () => `${this.code(fn)}(${this.#list(args)})`,
      () => fn(...args),
    );
  }

  /** `target.method(...args); // result` */
  invoke<Target extends object, Name extends MethodName<Target>>(
    target: Target,
    method: Name,
    ...args: ArgumentsOf<Target[Name]>
  ): Observation<ResultOf<Target[Name]>> {
    return this.step(
      () => `${this.code(target)}.${method}(${this.#list(args)})`,
      () => {
        const fn = target[method];
        if (typeof fn !== "function") this.fail({ message: `There is no method named ${method}.` });
        return Reflect.apply(fn, target, args) as ResultOf<Target[Name]>;
      },
    );
  }

  /** `target.property; // value` */
  read<Target extends object, Name extends keyof Target & string>(
    target: Target,
    property: Name,
  ): Observation<Target[Name]> {
    return this.step(
      () => `${this.code(target)}.${property}`,
      () => target[property],
    );
  }

  /** `target.property = value;` */
  assign<Target extends object, Name extends keyof Target & string>(
    target: Target,
    property: Name,
    value: Target[Name],
  ): void {
    this.run(
      () => `${this.code(target)}.${property} = ${this.code(value)}`,
      () => (target[property] = value),
    );
  }

  /** Any other expression, with its result shown. `code` must say what `action` does. */
  step<T>(code: Code, action: () => T): Observation<T> {
    const listing = this.#listing;
    if (!listing) return new Observation(action(), undefined);
    const line = this.#write(listing, code);
    const value = perform(line, action);
    line.note = listing.observed(value, line);
    return new Observation(value, { listing, line });
  }

  /** Any other statements, such as a loop, with no result shown. */
  run<T>(code: Code, action: () => T): T {
    return this.#listing ? perform(this.#write(this.#listing, code), action) : action();
  }

  /** One of very many like steps. It is written down only if it throws or never returns. */
  unlisted<T>(code: Code, action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      return this.run(code, () => {
        throw thrown;
      });
    }
  }

  /** Performs one step that is allowed to throw, and says whether it did. */
  attempt(step: () => unknown): { threw: boolean; thrown?: unknown } {
    try {
      step();
      return { threw: false };
    } catch (thrown) {
      if (Mismatch.explanationOf(thrown)) throw thrown;
      const line = this.#listing?.lines.at(-1);
      if (line) line.guarded = true;
      return { threw: true, thrown };
    }
  }

  /** Performs `steps`, and fails if they change any of `values`: plain data with a name. */
  preserving<T>(values: readonly unknown[], steps: () => T): T {
    const before = copyData(values.map((value) => [value]));
    const result = steps();
    values.forEach((value, index) => {
      const [original] = before[index] ?? [];
      const after = this.step(
        () => this.code(value),
        () => copyData(value),
      );
      after.toEqual(original, { message: "The call changed its argument." });
      this.#listing?.lines.pop();
    });
    return result;
  }

  /** For a huge input: multiplies the steps that the course's runner allows each call in this trial. */
  allowMoreSteps(times: number): void {
    host.allowMoreSteps(times);
  }

  /** `// text` */
  comment(text: Code): void {
    if (this.#listing) this.#write(this.#listing, () => `// ${textOf(text)}`);
  }

  /** How `value` is written in this trial: its name if it has one, else a literal. */
  code(value: unknown): string {
    return this.#listing?.input(value) ?? "";
  }

  /** Puts helpers in the counterexample's setup when only hand-written `code` mentions them. */
  uses(...helpers: object[]): void {
    for (const helper of helpers) this.code(helper);
  }

  /** Offers statements that, run after the counterexample, show the fault in a collection. */
  replayWith(code: Code): void {
    if (this.#listing) this.#replay = textOf(code);
  }

  get replay(): string | undefined {
    return this.#replay;
  }

  /** Ends the trial: the law is broken. */
  fail(explanation: Explanation & { message: string }): never {
    throw new Mismatch(explanation);
  }

  #declare<T>(name: string, code: Code, action: () => T): T {
    if (!this.#listing) return action();
    const line = this.#write(this.#listing, code);
    const value = perform(line, action);
    line.variable = this.#listing.declare(name, value);
    return value;
  }

  #write(listing: Listing, code: Code): Line {
    const line = { code: textOf(code) };
    listing.lines.push(line);
    return line;
  }

  #list(args: readonly unknown[]): string {
    return args.map((arg) => this.code(arg)).join(", ");
  }
}

function textOf(code: Code): string {
  return typeof code === "string" ? code : code();
}

function perform<T>(line: Line, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (!Mismatch.explanationOf(thrown)) {
      Object.assign(line, { thrown, note: `throws ${describeThrown(thrown)}` });
    }
    throw thrown;
  }
}
