import { fc, type Trial } from "samekey/laws";
import { Room } from "./room.ts";

/** A label for each node and the numbers of its neighbours. Node 0 is the start. */
export type Plan = [label: string, neighbours: number[]][];

export const numbered = (...lists: number[][]): Plan =>
  lists.map((list, index) => [`room ${index}`, list]);

export function plans(shape: "forward" | "any", labels?: string[]): fc.Arbitrary<Plan> {
  const node = fc.tuple(fc.nat(9), fc.array(fc.nat(6), { maxLength: 3 }));
  return fc
    .array(node, { minLength: 1, maxLength: 7 })
    .map((nodes) =>
      nodes.map(([pick, targets], index) => [
        labels?.[pick % labels.length] ?? `room ${index}`,
        targets
          .map((target) => target % nodes.length)
          .filter((target) => shape === "any" || target > index),
      ]),
    );
}

export function buildRooms(plan: Plan, trial: Trial): Room[] {
  const rooms = plan.map(([label], index) => trial.create(`n${index}`, Room, label));
  plan.forEach(([, targets], index) => {
    const next = targets.map((target) => rooms[target]);
    if (next.length > 0)
      trial.run(
        () => `n${index}.neighbours.push(${next.map((room) => trial.code(room)).join(", ")})`,
        () => rooms[index].neighbours.push(...next),
      );
  });
  return rooms;
}
