import { expect, it } from "vitest";
import { registerWrittenHelpers } from "./written-helpers.ts";

const SHAPE = "interface Shape {\n  size: number;\n}";
const BOX = "class Box {\n  readonly #shape: Shape;\n\n  size = 1;\n}";
const TWICE = "const twice = (n: number): number =>\n  2 * n;";

it("finds classes and functions as they were written, with the types that they use", () => {
  const source = `export ${SHAPE}\n\n/** A box. */\nexport ${BOX}\n${TWICE}\nconst LIMIT = 3;
const text = \`\nclass Quoted {\n}\n\`;\nfunction over(a: string): void;\n`;
  let helpers;
  const run = new Function("require", "Box", "twice", registerWrittenHelpers(source));
  run(() => (list) => (helpers = list), Map, Set);
  expect(helpers).toEqual([
    [Map, `${SHAPE}\n\n${BOX}`],
    [Set, TWICE],
  ]);
});
