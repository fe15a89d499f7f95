// Fails: The result is a number, never NaN
// Cause: NaN comes from Infinity − Infinity
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  return Number(a.title) - Number(b.title);
}
