/** Smaller inputs to try in place of a failing one, boldest first. Each must be one that the law allows. */
export type Shrinker<Input> = (input: Input) => Iterable<Input>;

/** The list or string without one run of its items: halves first, single items last. */
export function* fewerItems<List extends readonly unknown[] | string>(
  list: List,
  minLength = 0,
): Generator<List> {
  const items = [...list];
  for (let run = Math.ceil(items.length / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    if (items.length - run < minLength) continue;
    for (let end = items.length; end > 0; end -= run) {
      const fewer = [...items.slice(0, Math.max(0, end - run)), ...items.slice(end)];
      yield (typeof list === "string" ? fewer.join("") : fewer) as unknown as List;
    }
  }
}

/** Shrinks the named parts of a record or a tuple, one at a time: `shrinkParts({ steps: fewerItems })`. */
export function shrinkParts<Input extends object>(shrinkers: {
  [Part in Input extends readonly unknown[] ? keyof Input & `${number}` : keyof Input]?: Shrinker<
    Input[Part & keyof Input]
  >;
}): Shrinker<Input> {
  const entries = Object.entries(shrinkers) as [keyof Input, Shrinker<Input[keyof Input]>][];
  return function* (input) {
    for (const [part, shrink] of entries) {
      for (const smaller of shrink(input[part])) {
        const copy = (Array.isArray(input) ? [...input] : { ...input }) as Input;
        copy[part] = smaller;
        yield copy;
      }
    }
  };
}
