import { cloneGraph } from "../../exercises/clone-graph/solution.ts";
import { Room } from "./room.ts";
import type { Plan } from "./plans.ts";

function throwsOnALoop(): boolean {
  const room = new Room("hall");
  room.neighbours.push(room);
  try {
    cloneGraph(room);
    return false;
  } catch {
    return true;
  }
}

export function explainCycle(plan: Plan, passes: (other: Plan) => boolean): string | undefined {
  const forwards: Plan = plan.map(([label, targets], index) => [
    label,
    targets.filter((target) => target > index),
  ]);
  return passes(forwards) && throwsOnALoop()
    ? "Copying goes round a cycle again and again. Record a node's copy before you visit its neighbours."
    : undefined;
}

/** How often the answer copies a node that this many edges lead to. */
function copiesMade(edges: number): number {
  let copies = 0;
  const [hall, loft] = [new Room("hall"), new Room("loft")];
  loft.copyAlone = () => (copies++, new Room("loft"));
  hall.neighbours.push(...Array<Room>(edges).fill(loft));
  cloneGraph(hall);
  return copies;
}

export function explainManyEdges(plan: Plan): string | undefined {
  const edges = plan.flatMap(([, targets]) => targets);
  return edges.length > 100 && copiesMade(5) >= 5
    ? "`copyAlone` is called for every edge that leads to a node. Look for an earlier copy first."
    : undefined;
}
