import type { Trial } from "samekey/laws";
import { cloneGraph } from "../../exercises/clone-graph/solution.ts";
import { Room } from "./room.ts";
import type { Plan } from "./plans.ts";

/** Walks the copy beside the plan, and returns its nodes. None may be one of `taken`. */
export function expectCopy(plan: Plan, start: Room, taken: Room[], trial: Trial): Room[] {
  const copies = new Map<number, Room>();
  const used = new Set<unknown>(taken.flatMap((room) => [room, room.neighbours]));
  function visit(index: number, result: ReturnType<typeof trial.step<unknown>>): void {
    if (copies.has(index)) {
      result.toBe(copies.get(index), {
        message: `Two paths to n${index} do not lead to one copy.`,
      });
      return;
    }
    result.toSatisfy((room) => room instanceof Room, "a node made by copyAlone");
    result.toSatisfy(
      (room) => !used.has(room),
      `a new copy of n${index}`,
      (room) => ({
        cause: taken.includes(room as Room)
          ? "That node existed before this call."
          : "That is the copy of another node. A table that goes by label, `equals` or `hashCode` merges them.",
      }),
    );
    const copy = result.as(`copy${index}`) as Room;
    const [label, targets] = plan[index];
    copies.set(index, copy);
    used.add(copy);
    trial.read(copy, "label").toBe(label);
    trial
      .read(copy, "neighbours")
      .toSatisfy(
        (list) => Array.isArray(list) && list.length === targets.length && !used.has(list),
        `a new array of length ${targets.length}`,
      );
    used.add(copy.neighbours);
    targets.forEach((target, at) =>
      visit(
        target,
        trial.step(
          () => `${trial.code(copy)}.neighbours[${at}]`,
          () => copy.neighbours[at],
        ),
      ),
    );
  }
  visit(0, trial.call(cloneGraph, start));
  return [...copies.values()];
}
