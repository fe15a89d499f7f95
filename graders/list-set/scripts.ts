import { fc } from "samekey/laws";

export type Operation = "add" | "contains" | "remove" | "size" | "values";
/**
 * Steps with the same id and copy use the very same object, and a step with no copy makes a new one.
 * The probe is one object that is never added, and so is the caller's to change.
 */
export type Step = [operation: Operation, id: number, copy?: number | "probe"];

export const stepsOn = (operation: Operation, ...ids: number[]): Step[] =>
  ids.map((id) => [operation, id]);

export function scripts(...operations: Operation[]): fc.Arbitrary<Step[]> {
  const step = fc
    .tuple(
      fc.constantFrom(...operations),
      fc.nat(4),
      fc.constantFrom<Step[2]>(undefined, 0, 1, "probe"),
    )
    .map(([operation, id, copy]): Step =>
      operation === "add" && copy === "probe" ? [operation, id] : [operation, id, copy],
    );
  return fc.array(step, { maxLength: 30, size: "max" });
}

/** Uses one object before and after a change that is made through an equal one. */
export const aroundChanges: Step[][] = (["add", "contains", "remove"] as const).flatMap(
  (operation) =>
    (["add", "remove"] as const).flatMap((change) =>
      [[], stepsOn("add", 0), [["add", 0, 0] satisfies Step]].map((start): Step[] => [
        ...start,
        [operation, 0, 0],
        [change, 0],
        [operation, 0, 0],
        ["contains", 0],
        ["size", 0],
      ]),
    ),
);
