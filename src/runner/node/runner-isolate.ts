import ivm from "isolated-vm";
import { LIMITS } from "../limits.ts";
import type { Job, RunnerMessage } from "../protocol.ts";

/** A context with the runner loaded and its built-ins frozen. */
interface Realm {
  start: ivm.Reference;
  advance: ivm.Reference;
  release(): void;
}

/**
 * A heap with a memory limit, in which each author's answers get a context of their own. Contexts
 * share compiled code and nothing else.
 */
export class RunnerIsolate {
  readonly #isolate: ivm.Isolate;
  readonly #script: ivm.Script;
  readonly #send = new ivm.Callback((message: RunnerMessage) => this.#listener(message), {
    ignored: true,
  });
  #listener: (message: RunnerMessage) => void = () => {};
  #realm: Realm | undefined;
  #author: string | undefined;

  constructor(runnerScript: string, onCatastrophicError: () => void) {
    this.#isolate = new ivm.Isolate({ memoryLimit: LIMITS.memoryMegabytes, onCatastrophicError });
    this.#script = this.#isolate.compileScriptSync(runnerScript, { filename: "runner.js" });
  }

  /** Makes sure that the next job runs where no other author's code has been. */
  prepareFor(author: string | undefined): void {
    if (author === undefined || author !== this.#author) this.#dropRealm();
    this.#realm ??= this.#createRealm();
    this.#author = author;
  }

  /** Resolves to false if the isolate ran out of memory, after which it is of no further use. */
  async run(job: Job, onMessage: (message: RunnerMessage) => void): Promise<boolean> {
    const { start, advance } = (this.#realm ??= this.#createRealm());
    const reusability = Promise.withResolvers<boolean>();
    this.#listener = (message) => {
      onMessage(message);
      if (message.type === "finished") reusability.resolve(message.isReusable === true);
    };
    await this.#call(start, [job]);
    while (await this.#call(advance, []));
    if (this.#isolate.isDisposed) return false;
    if (!(await reusability.promise)) this.#dropRealm();
    return true;
  }

  /** An answer's unhandled rejection surfaces here as an error. */
  #call(method: ivm.Reference, args: unknown[]): Promise<unknown> {
    return method.apply(undefined, args, { arguments: { copy: true } }).catch(() => {
      if (this.#isolate.isDisposed) return false;
      this.#listener({ type: "unhandled-rejection" });
      return true;
    });
  }

  #createRealm(): Realm {
    const context = this.#isolate.createContextSync();
    const entry = this.#script.runSync(context, { reference: true });
    const runner = context.evalClosureSync(
      "return $0.createRunner($1);",
      [entry.derefInto(), this.#send],
      { result: { reference: true } },
    );
    const start = runner.getSync("start", { reference: true });
    const advance = runner.getSync("advance", { reference: true });
    const handles = [start, advance, runner, entry, context];
    return { start, advance, release: () => handles.forEach((handle) => handle.release()) };
  }

  #dropRealm(): void {
    this.#realm?.release();
    this.#realm = undefined;
  }
}
