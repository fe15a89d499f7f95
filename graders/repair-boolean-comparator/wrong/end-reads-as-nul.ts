// Fails: With the same stock, titles are in code unit order
// Cause: Titles that begin alike tie although
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -Infinity : Infinity;
  const length = Math.max(a.title.length, b.title.length);
  for (let i = 0; i < length; i++) {
    const difference = (a.title.charCodeAt(i) || 0) - (b.title.charCodeAt(i) || 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
