// Fails: With the same stock, titles are in code unit order
// Cause: The titles are in dictionary order
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  return a.title.localeCompare(b.title);
}
