import { fc } from "samekey/laws";

type Operation = "add" | "contains" | "remove";
export type Step = [operation: Operation, id: number];

export const stepsOn = (operation: Operation, ...ids: number[]): Step[] =>
  ids.map((id) => [operation, id]);
export const scripts = (...operations: Operation[]): fc.Arbitrary<Step[]> =>
  fc.array(fc.tuple(fc.constantFrom(...operations), fc.nat(5)), { maxLength: 20, size: "max" });
