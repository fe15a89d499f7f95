interface Timer {
  due: number;
  callback: () => void;
  repeatEvery?: number;
}

/** Timers that fire in order without waiting, so that async tests are quick and repeatable. */
class VirtualTimers {
  readonly #timers = new Map<number, Timer>();
  #now = 0;
  #lastId = 0;

  get now(): number {
    return this.#now;
  }

  add(callback: () => void, milliseconds: unknown, repeats = false): number {
    const delay = Math.max(repeats ? 1 : 0, Number(milliseconds) || 0);
    const repeatEvery = repeats ? delay : undefined;
    this.#timers.set(++this.#lastId, { due: this.#now + delay, callback, repeatEvery });
    return this.#lastId;
  }

  cancel(id: number): void {
    this.#timers.delete(id);
  }

  clear(): void {
    this.#timers.clear();
    this.#now = 0;
  }

  /** Runs the earliest timer. Returns false if there is none. */
  fireNext(): boolean {
    let next: [number, Timer] | undefined;
    for (const entry of this.#timers) if (!next || entry[1].due < next[1].due) next = entry;
    if (!next) return false;
    const [id, timer] = next;
    this.#now = timer.due;
    if (timer.repeatEvery === undefined) this.#timers.delete(id);
    else timer.due += timer.repeatEvery;
    const { callback } = timer;
    callback();
    return true;
  }
}

export const timers = new VirtualTimers();

const schedule =
  (repeats: boolean) =>
  (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number =>
    timers.add(() => callback(...args), delay, repeats);

export const TIMER_GLOBALS = {
  performance: { now: (): number => timers.now },
  setTimeout: schedule(false),
  setInterval: schedule(true),
  clearTimeout: (id: number): void => timers.cancel(id),
  clearInterval: (id: number): void => timers.cancel(id),
};
