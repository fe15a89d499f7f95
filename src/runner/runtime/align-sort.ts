type Compare = (a: unknown, b: unknown) => number;

/**
 * V8 asks `compare(later, earlier) < 0` and SpiderMonkey asks `compare(earlier, later) > 0`, so a
 * faulty comparator such as `(a, b) => a > b ? 1 : 0` sorts in Firefox alone. This makes every
 * engine ask V8's question, which changes nothing for a lawful comparator.
 */
export function alignSort(): void {
  let asksLaterFirst = false;
  ["earlier", "later"].sort((first) => {
    asksLaterFirst = first === "later";
    return 0;
  });
  if (asksLaterFirst) return;

  for (const name of ["sort", "toSorted"] as const) {
    const nativeSort = Array.prototype[name];
    Array.prototype[name] = {
      [name](this: unknown[], compare?: Compare): unknown[] {
        const mirrored: Compare | undefined =
          typeof compare === "function" ? (a, b) => -compare(b, a) : compare;
        return nativeSort.call(this, mirrored);
      },
    }[name]!;
  }
}
