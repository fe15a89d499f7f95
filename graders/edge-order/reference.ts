import type { Edge } from "./inputs.ts";

export type Field = keyof Edge;

export const FIELDS: Field[] = ["weight", "source", "destination"];

export const decidingField = (a: Edge, b: Edge): Field | undefined =>
  FIELDS.find((field) => a[field] !== b[field]);

export function expectedOrder(a: Edge, b: Edge): number {
  const field = decidingField(a, b);
  if (!field) return 0;
  return a[field] < b[field] ? -1 : 1;
}
