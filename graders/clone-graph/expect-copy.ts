import type { Observation, Trial } from "samekey/laws";
import { cloneGraph } from "../../exercises/clone-graph/solution.ts";
import type { Plan } from "./plans.ts";
import { Room } from "./room.ts";

/** Nodes that existed before a call. */
export interface Taken {
  originals: Room[];
  earlier?: Room[];
}

export function clone(start: Room, trial: Trial): Room {
  try {
    return trial.call(cloneGraph, start).as("copy") as Room;
  } catch (thrown) {
    if (!(thrown instanceof RangeError && thrown.message.startsWith("One node"))) throw thrown;
    return trial.fail({ message: thrown.message, breaks: "The caller gets no copy at all." });
  }
}

/** Walks the copy beside the plan, and returns its nodes. Only a step that fails is written down. */
export function expectCopy(
  plan: Plan,
  { originals, earlier = [] }: Taken,
  trial: Trial,
  start = 0,
): Room[] {
  const root = clone(originals[start], trial);
  const copies = new Map<number, { copy: Room; path: string }>();
  const indexOf = new Map<unknown, number>();
  const old = new Set<unknown>([...originals, ...earlier]);
  const arrays = new Set([...originals, ...earlier].map((room) => room.neighbours));
  const show = <T>(path: string, value: T): Observation<T> =>
    trial.step(`${trial.code(root)}${path}`, () => value);

  function explainReuse(copy: Room, index: number): string | undefined {
    if (originals.includes(copy)) return "That is a node of the original, and not a copy.";
    if (earlier.includes(copy))
      return "That node belongs to the result of an earlier call. Keep nothing between calls.";
    const other = indexOf.get(copy);
    return other !== undefined && plan[other][0] === plan[index][0]
      ? "Two different nodes with one label share a copy. Look copies up by identity, as a `Map` does."
      : undefined;
  }

  const queue: [index: number, copy: Room, path: string][] = [[start, root, ""]];
  for (const [index, copy, path] of queue) {
    const [label, targets] = plan[index];
    const known = copies.get(index);
    if (known?.copy === copy) continue;
    if (known) {
      const isSecondCopy =
        copy instanceof Room && copy.label === label && !old.has(copy) && !indexOf.has(copy);
      show(`${path} === ${trial.code(root)}${known.path}`, false).toBe(true, {
        message: `Two paths to n${index} do not lead to one copy.`,
        cause: isSecondCopy
          ? "A node that is reached again is copied again. Remember each copy until the call ends."
          : undefined,
      });
    }
    if (!(copy instanceof Room))
      show(path, copy).toSatisfy(() => false, "a node made by copyAlone");
    if (old.has(copy) || indexOf.has(copy)) {
      const first = copies.get(indexOf.get(copy) ?? -1);
      const twin = first ? `${trial.code(root)}${first.path}` : undefined;
      const cause = explainReuse(copy, index);
      if (twin)
        show(`${path} === ${twin}`, true).toBe(false, {
          message: `n${index} and n${indexOf.get(copy)} have one copy between them.`,
          cause,
        });
      show(path, copy).toSatisfy(() => false, `a new copy of n${index}`, { cause });
    }
    copies.set(index, { copy, path });
    indexOf.set(copy, index);

    const { neighbours } = copy;
    if (copy.label !== label) show(`${path}.label`, copy.label).toBe(label);
    if (!Array.isArray(neighbours) || arrays.has(neighbours)) {
      show(`${path}.neighbours`, neighbours).toSatisfy(
        () => false,
        "an array that no other node has",
      );
    }
    arrays.add(neighbours);
    if (neighbours.length !== targets.length) {
      show(`${path}.neighbours.length`, neighbours.length).toBe(targets.length, (length) => ({
        cause:
          length === new Set(targets).size
            ? "An edge that repeats is copied only once."
            : undefined,
      }));
    }
    targets.forEach((target, at) =>
      queue.push([target, neighbours[at], `${path}.neighbours[${at}]`]),
    );
  }
  return [...copies.values()].map(({ copy }) => copy);
}
