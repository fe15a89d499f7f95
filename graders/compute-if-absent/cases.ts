/** What the key holds at first, the value passed in, and what the callback returns. */
interface Case {
  old: unknown;
  value: unknown;
  result: unknown;
}

const FALSY = [null, 0, "", false, NaN];
export const cases: Case[] = [undefined, 1, ...FALSY].flatMap((old) =>
  [2, 1, ...FALSY].flatMap((value) =>
    [3, undefined, ...FALSY].map((result) => ({ old, value, result })),
  ),
);
