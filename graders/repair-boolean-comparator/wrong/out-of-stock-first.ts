// Fails: A book in stock comes first
// Cause: A book that is out of stock is put first
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return Number(a.inStock) - Number(b.inStock);
  if (a.title < b.title) return -1;
  return a.title > b.title ? 1 : 0;
}
