import { Key, sameData, type Trial } from "samekey/laws";
import { get, put, remove, type Slot } from "../../exercises/open-addressing/solution.ts";
import { MutableKey } from "../support/mutable-key.ts";
import { type Mistake, type Operation, perform, type Scene, type Step, tableFor } from "./model.ts";

class LoggedKey extends Key {
  static comparisons: unknown[][] = [];

  override equals(other: unknown): boolean {
    LoggedKey.comparisons.push([this, other]);
    return super.equals(other);
  }
}

/** Builds the scene's table. `take` performs a step on it, and says what the model did. */
export function stage(scene: Scene, trial: Trial, Class = Key, mistake?: Mistake) {
  const hashOf = (id: number): number => scene.hashes[id % scene.hashes.length];
  const keys = new Map<string, Key>();
  const keyFor = (id: number, copy: number): Key => {
    const isUsed = scene.steps.some((step) => step[1] === id && step[3] === copy);
    const key =
      keys.get(`${id} ${copy}`) ??
      (isUsed ? trial.create("key", Class, id, hashOf(id)) : trial.inline(Class, id, hashOf(id)));
    keys.set(`${id} ${copy}`, key);
    return key;
  };
  const cells = tableFor(scene);
  const stored = cells.map((cell) => (cell && cell !== "deleted" ? keyFor(cell.id, 0) : undefined));
  const toSlots = (): Slot<unknown>[] =>
    cells.map((cell, index) =>
      cell && cell !== "deleted" ? { key: stored[index] as Key, value: cell.value } : cell,
    );
  const slots = trial.define("slots", toSlots());

  function take(step: Step) {
    const [operation, id, value, copy] = step;
    const key = keyFor(id, copy);
    const before = toSlots();
    const { result, reached } = perform(cells, scene.hashes, step, mistake);
    cells.forEach((cell, index) => {
      stored[index] = cell && cell !== "deleted" ? (stored[index] ?? key) : undefined;
    });
    const observed =
      operation === "put"
        ? trial.call(put, slots, key, value)
        : trial.call<[typeof slots, Key], unknown>(operation === "get" ? get : remove, slots, key);
    const after = toSlots();
    const agrees = Object.is(observed.value, result) && sameData(slots, after);
    return { observed, result, reached, key, before, after, agrees };
  }
  return { slots, take };
}

export function checkOperation(operation: Operation, scene: Scene, trial: Trial): void {
  const { slots, take } = stage(scene, trial);
  for (const step of scene.steps) {
    const { observed, result, after, agrees } = take(step);
    if (agrees) continue;
    // A fault in another function is for that function's law to report.
    if (step[0] !== operation) return;
    observed.toBe(result, { breaks: "The caller is misled about what the table holds." });
    trial
      .step("slots", () => slots)
      .toEqual(after, { message: `The slots are wrong after ${operation}.` });
  }
}

/** The caller may reuse a key that it never stored, and may refill its own array. */
export function checkReuse(trial: Trial): void {
  const entry = (id: number) => ({ key: trial.inline(MutableKey, id), value: id });
  const slots = trial.define<Slot<number>[]>("slots", [entry(0), null, entry(4)]);
  const sought = trial.create("sought", MutableKey, 0);
  trial.call(get, slots, sought).toBe(0);
  trial.assign(sought, "id", 4);
  trial.call(get, slots, sought).toBe(4);
  const shorter = trial.define<Slot<number>[]>("shorter", [entry(4), null]);
  trial.call(get, shorter, sought).toBe(4);
  trial.run("shorter.fill(null)", () => shorter.fill(null));
  trial.call(get, shorter, sought).toBe(undefined);
}

export function checkComparisons(scene: Scene, trial: Trial): void {
  trial.uses(Key);
  const { take } = stage(scene, trial, LoggedKey);
  for (const step of scene.steps) {
    LoggedKey.comparisons = [];
    const { key, before, reached, agrees } = take(step);
    // A search that goes wrong breaks another law.
    if (!agrees) return;
    const compared = LoggedKey.comparisons.map(([a, b]) =>
      before.findIndex(
        (slot) => slot !== null && slot !== "deleted" && slot.key === (a === key ? b : a),
      ),
    );
    const strays = compared.filter((index) => !reached.includes(index));
    if (strays.length === 0 && new Set(compared).size === compared.length) continue;
    const list = (indexes: number[]): string =>
      `[${indexes.map((index) => (index < 0 ? "no entry" : index)).join(", ")}]`;
    trial.fail({
      message: `${step[0]} called equals on slots ${list(compared)}. Its search reaches the entries in slots ${list(reached)}.`,
      cause:
        strays.length === 0
          ? "The key is compared with one entry more than once."
          : strays.includes(-1)
            ? undefined
            : "The key is compared with an entry that its search does not reach. A search starts at the key's own slot, and ends at `null` or an equal key.",
    });
  }
}
