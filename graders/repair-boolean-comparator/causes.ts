import type { Triple } from "samekey/laws";
import { compareBooks } from "../../exercises/repair-boolean-comparator/solution.ts";
import type { Book } from "./inputs.ts";
import { decidingField } from "./reference.ts";

export function diagnose([a, b]: Triple<Book>): string | undefined {
  const forwards = compareBooks({ ...a }, { ...b });
  const backwards = compareBooks({ ...b }, { ...a });
  if ((forwards === 0) !== (backwards === 0)) {
    return 'One direction returns 0, which means "tied". A yes-or-no test cannot tell "before" from "tied".';
  }
  const field = decidingField(a, b);
  if (!field || compareBooks({ ...a }, { ...a }) !== 0)
    return "A book must tie with itself. `x > y ? 1 : -1` never returns 0.";
  if (field === "inStock")
    return "Look at the stock before the title. The result is negative when only `a` is in stock.";
  const byLocale = Math.sign(a.title.localeCompare(b.title));
  return Math.sign(forwards) === byLocale && forwards !== 0
    ? "`localeCompare`, or ignoring case, gives another order. Compare the titles with `<` and `>`."
    : undefined;
}
