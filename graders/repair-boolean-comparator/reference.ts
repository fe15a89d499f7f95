import type { Book } from "./inputs.ts";

export const decidingField = (a: Book, b: Book): keyof Book | undefined =>
  (["inStock", "title"] as const).find((field) => a[field] !== b[field]);

export function referenceOrder(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  return Number(a.title > b.title) - Number(a.title < b.title);
}
