// Fails: With the same stock, titles are in code unit order
// Cause: Titles that begin alike tie although
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  return (a.title.charCodeAt(0) || 0) - (b.title.charCodeAt(0) || 0);
}
