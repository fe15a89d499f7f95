// Fails: With the same stock, titles are in code unit order
// Cause: Titles that begin alike tie although
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  const [x, y] = [a, b].map(({ title }) => title.slice(0, 500));
  return Number(x > y) - Number(x < y);
}
