// Fails: Swapping the books flips the sign
// Cause: One direction returns 0, which means
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return Number(b.inStock);
  if (a.title < b.title) return -1;
  return a.title > b.title ? 1 : 0;
}
