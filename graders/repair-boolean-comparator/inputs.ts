import { fc, plainValues, related, replacingField, strings, type Triple } from "samekey/laws";
import { compareBooks } from "../../exercises/repair-boolean-comparator/solution.ts";
import { hardTextPairs } from "../support/comparators.ts";

export interface Book {
  title: string;
  inStock: boolean;
}

const TITLE_PAIRS = hardTextPairs().flatMap(([x, y]) => [
  [x, y],
  [x, x],
  [y, y],
]);

export const examples = TITLE_PAIRS.flatMap(([x, y]) =>
  [true, false].flatMap((first) =>
    [true, false].map((second): Triple<Book> => {
      const a = { title: x, inStock: first };
      return [a, { title: y, inStock: second }, a];
    }),
  ),
);
examples.push([
  { title: "a", inStock: true },
  { inStock: true, title: "a" },
  { title: "a", inStock: true },
]);

export const ordering = {
  compare: compareBooks,
  ...plainValues(
    related<Book>(
      fc.tuple(strings(), fc.boolean()).map(([title, inStock]) => ({ title, inStock })),
      replacingField<Book, "title">("title", strings()),
      fc.constant((book: Book) => ({ ...book, inStock: !book.inStock })),
    ),
  ),
};
