import { expect, it } from "vitest";
import { dropImports } from "./drop-imports.ts";

it("drops imports of one line and of several, and nothing else", () => {
  const body = 'const important = "import x from \'y\'";\n\nit("imports", () => {});';
  const imports =
    'import { it } from "vitest";\nimport {\n  a,\n  type B,\n} from "./solution.ts";';
  expect(dropImports(`${imports}\n\n${body}\n`)).toBe(body);
});
