import type { Triple } from "samekey/laws";
import { compareBooks } from "../../exercises/repair-boolean-comparator/solution.ts";
import { agreedSign } from "../support/comparators.ts";
import type { Book } from "./inputs.ts";
import { decidingField, referenceOrder } from "./reference.ts";

const book = (title: string, inStock = true): Book => ({ title, inStock });
const order = (a: Book, b: Book): number | undefined => agreedSign(compareBooks, a, b);

export function diagnose([a, b]: Triple<Book>): string | undefined {
  const results = [compareBooks({ ...a }, { ...b }), compareBooks({ ...b }, { ...a })];
  const field = decidingField(a, b);
  if (field && results.includes(0) && results.some((result) => result > 0)) {
    return 'One direction returns 0, which means "tied", and the other says "after". "Before" needs a negative number.';
  }
  if (!field) {
    return order(book("a"), book("a")) === 0 && order(book("a", false), book("a", false)) === 0
      ? undefined
      : "A book does not tie with its own copy. When both fields match, return 0.";
  }
  return field === "inStock" ? explainStock(a, b) : explainTitles(a, b);
}

function explainStock(a: Book, b: Book): string | undefined {
  const alone = order(book(a.title), book(a.title, false));
  if (alone === 1 && order(a, b) === -referenceOrder(a, b)) {
    return "A book that is out of stock is put first. Return a negative number when only `a` is in stock.";
  }
  if (alone === 0) return "Books that differ only in their stock tie.";
  return alone === -1 && order(a, b) !== referenceOrder(a, b)
    ? "The titles change the result although the stock differs. Look at them only after a tie."
    : undefined;
}

function explainTitles(a: Book, b: Book): string | undefined {
  const titles = (x: string, y: string): number | undefined =>
    order(book(x, a.inStock), book(y, a.inStock));
  const actual = order(a, b);
  if (titles("a", "b") !== -1 || actual === referenceOrder(a, b)) return undefined;
  if (titles("Z", "a") === 1 && actual === Math.sign(a.title.localeCompare(b.title))) {
    return 'The titles are in dictionary order, with "a" before "Z". `<` and `>` compare code units.';
  }
  return actual === 0 && a.title[0] === b.title[0]
    ? "Titles that begin alike tie although they differ later. `<` and `>` compare the whole of both."
    : undefined;
}
