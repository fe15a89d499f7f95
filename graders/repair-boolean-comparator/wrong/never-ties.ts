// Fails: Books that match in both fields tie
// Cause: A book does not tie with its own copy
export interface Book {
  readonly title: string;
  readonly inStock: boolean;
}

export function compareBooks(a: Book, b: Book): number {
  if (a.inStock !== b.inStock) return a.inStock ? -1 : 1;
  return a.title > b.title ? 1 : -1;
}
