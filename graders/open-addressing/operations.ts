import { forAll, Key, Trial } from "samekey/laws";
import { get, put, remove } from "../../exercises/open-addressing/solution.ts";
import {
  examples,
  limitReads,
  type Operation,
  perform,
  type Scene,
  scenes,
  tableFor,
} from "./model.ts";

export function stageOperation(operation: Operation, scene: Scene, trial: Trial) {
  const keyFor = (id: number): Key => trial.inline(Key, id, scene.hashes[id % scene.hashes.length]);
  const model = tableFor(scene);
  const stored = new Map<number, Key>();
  const toSlots = () =>
    model.map((cell) => {
      if (cell === null || cell === "deleted") return cell;
      return { key: stored.get(cell.id) as Key, value: cell.value };
    });
  for (const cell of model) if (cell && cell !== "deleted") stored.set(cell.id, keyFor(cell.id));

  const raw = toSlots();
  const slots = trial.define("slots", limitReads(raw), () =>
    raw.includes(null) ? trial.code(raw) : `${trial.code(limitReads)}(${trial.code(raw)})`,
  );
  const key = trial.create("key", Key, scene.id, scene.hashes[scene.id % scene.hashes.length]);
  if (!stored.has(scene.id)) stored.set(scene.id, key);
  const expected = perform(model, scene.hashes, operation, scene.id, scene.value);
  const call = () =>
    operation === "put"
      ? trial.call(put, slots, key, scene.value)
      : trial.call<[typeof slots, Key], unknown>(operation === "get" ? get : remove, slots, key);
  return { call, raw, expected, after: toSlots() };
}

export function checkOperation(operation: Operation, breaks: string, cause: string): void {
  forAll(
    scenes,
    (scene, trial) => {
      const { call, raw, expected, after } = stageOperation(operation, scene, trial);
      call().toBe(expected.result);
      trial
        .step("slots", () => raw)
        .toEqual(after, { message: `The slots are wrong after ${operation}.` });
    },
    {
      examples,
      runs: examples.length + 50,
      breaks,
      cause: ({ hashes, id }) =>
        hashes[id % hashes.length] < 0
          ? `The hash code is negative: -1 starts at the last slot, whatever the length. ${cause}`
          : cause,
    },
  );
}
