import { toCode } from "samekey/laws";
import { type Case, PLAIN } from "./cases.ts";

/** Blames a falsy value only if the law holds with an ordinary one in its place. */
export function falsyValue(input: Case, passes: (other: Case) => boolean): string | undefined {
  const { old, result } = input;
  if (old === 0 && result === 0 && !Object.is(old, result)) {
    return passes({ ...input, old: PLAIN.old })
      ? "A change between 0 and -0 is lost. They are `===`, but they are different values."
      : undefined;
  }
  for (const part of ["old", "value", "result"] as const) {
    const odd = input[part];
    if (odd !== undefined && !odd && passes({ ...input, [part]: PLAIN[part] }))
      return `The call goes wrong with \`${toCode(odd)}\`, and works with ${toCode(PLAIN[part])} in its place. Only \`undefined\` means absent.`;
  }
  return undefined;
}

export function storedUndefined(entries: [string, unknown][]): string | undefined {
  return entries.some(([, value]) => value === undefined)
    ? "The call stores `undefined` in the table. A key with no value must have no entry."
    : undefined;
}

export function swappedArguments(calls: unknown[][], expected: unknown[][]): string | undefined {
  const [[first, second], [old, value]] = [calls[0], expected[0]];
  return calls.length === 1 &&
    expected[0].length === 2 &&
    old !== value &&
    first === value &&
    second === old
    ? "`combine` gets its arguments in the wrong order. The old value comes first."
    : undefined;
}

export function repeatedSearch(searches: string[], key: string): string | undefined {
  return searches.filter((each) => each === key).length > 1
    ? "The key is located more than once. Keep the place, and use it for both reading and writing."
    : undefined;
}
