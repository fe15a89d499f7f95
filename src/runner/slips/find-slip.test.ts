import { afterAll, expect, it } from "vitest";
import { buildPayload } from "../../course/build-payload.ts";
import { openSandbox } from "../node/open-sandbox.ts";

const sandbox = await openSandbox(1);
afterAll(() => sandbox.close());
const { suite } = await buildPayload("edge-key");

const EQUALS =
  "other instanceof Edge && this.source === other.source && this.destination === other.destination";
const HASH = "return (this.source * 64 + this.destination) | 0;";

/** An answer with `equals` on line 4 and the body of `hashCode` on line 7. */
const edge = ({ equals = EQUALS, hash = HASH, name = "hashCode" } = {}) => `export class Edge {
  constructor(readonly source: number, readonly destination: number, readonly weight: number) {}
  equals(other: unknown): boolean {
    return ${equals};
  }
  ${name}(): number {
    ${hash}
  }
}`;
const grade = (source, more = {}) =>
  sandbox.grade({ source, suite: { ...suite, ...more }, seed: 1, author: "a" });

it.each([
  ["a fence", `\`\`\`ts\n${edge()}\n\`\`\``, /Markdown fence/, 1],
  [
    "a fence among prose",
    `Here is the code:\n\`\`\`typescript\n${edge()}\n\`\`\`\nDone.`,
    /Markdown fence/,
    2,
  ],
  ["a closing fence alone", `${edge()}\r\n\`\`\`\r\n`, /Markdown fence/, 10],
  [
    "a Java class",
    "public class Edge {\n  private final int source;\n}",
    /This is Java.*export class/,
    1,
  ],
  ["a Java variable", edge({ hash: "int h = 17; return h;" }), /This is Java.*type goes after/, 7],
  ["a Java method", edge({ name: "public int hashCode" }), /This is Java.*type goes after/, 6],
  [
    "a Java loop",
    edge({ hash: "for (int x : [1]) {} return 1;" }),
    /This is Java.*const item of/,
    7,
  ],
  ["a Java cast", edge({ hash: "const e = (Edge) this; return 1;" }), /This is Java.*cast/, 7],
  [
    "a Java pattern",
    edge({ equals: "other instanceof Edge e && true" }),
    /This is Java.*instanceof/,
    4,
  ],
  ["@Override", edge({ name: "@Override\n  hashCode" }), /Java.*Delete `@Override`/, 6],
  ["System.out.println", edge({ hash: `System.out.println(1); ${HASH}` }), /Java.*console\.log/, 7],
  ["Objects.hash", edge({ hash: "return Objects.hash(this.source);" }), /Java.*hashList/, 7],
  [
    "a number's hashCode",
    edge({ hash: "return this.source.hashCode();" }),
    /as it would in Java/,
    7,
  ],
  ["length()", edge({ hash: "const text = 'a'; return text.length();" }), /is a property/, 7],
  [
    "a joiner in a name",
    edge({ equals: EQUALS.replace("other.source", "$&\u200c") }),
    /invisible character \(U\+200C\) on line 4, at column 65/,
    4,
  ],
  ["a zero-width space", edge({ hash: `\u200b${HASH}` }), /invisible character \(U\+200B\)/, 7],
  ["a missing this", edge({ hash: "return source;" }), /`source` needs `this\.`/, 7],
  ["a missing this on a method", edge({ equals: "hashCode() === 1" }), /`this\.hashCode`/, 4],
  [
    "a missing import",
    edge({ hash: "return hashString('a');" }),
    /import \{ hashString \} from "samekey\/collections";/,
    7,
  ],
  ["a method in the wrong case", edge({ name: "hashcode" }), /`hashcode` should be `hashCode`/, 6],
  [
    "a method with a letter missing",
    edge().replace("equals(", "equal("),
    /`equal` should be `equals`/,
    3,
  ],
  [
    "a misspelt call",
    edge({ hash: "return 'a'.charcodeAt(0);" }),
    /`charcodeAt` should be `charCodeAt`/,
    7,
  ],
  ["a pasted test", `${edge()}\nit("works", () => {});`, /A test was pasted/, 10],
  [
    "a pasted test file",
    `import { it } from "vitest";\n${edge()}\nit("works", () => {});`,
    /A test was pasted/,
    1,
  ],
])("names %s, and gives no other cause", async (_, source, message, line) => {
  const report = await grade(source);
  expect(report.message).toMatch(message);
  expect(report.location.line).toBe(line);
  expect(report.help?.path).toBe(/Java/.test(report.message) ? "reference/typescript/" : undefined);
  expect(report.tests.filter(({ cause }) => cause)).toEqual([]);
});

it("does not offer an import that the exercise forbids", async () => {
  const { message } = await grade(edge({ hash: "return hashString('a');" }), { imports: [] });
  expect(message).toMatch(/does not allow/);
});

it("passes a right answer that only looks like a slip", async () => {
  const source = `/*\n\`\`\`ts\n*/\nconst a\u200c = () => System.out.println(1);\n${edge()}`;
  const { verdict, message } = await grade(source);
  expect([verdict, message]).toEqual(["passed", undefined]);
});

it.each([
  [
    "a stranger without the method",
    edge({ equals: "(other as Edge).hashCode() === this.hashCode()" }),
  ],
  ["an invisible character in a string", edge({ hash: 'return "\u200b".length;' })],
  ["a name that is not a member", edge({ hash: "return total;" })],
  ["a change to its own frozen array", edge({ hash: "Object.freeze([1]).push(2); return 1;" })],
  ["a method that is missing, not misspelt", edge({ name: "describe" })],
])("sees no slip in %s", async (_, source) => {
  const { verdict, message } = await grade(source);
  expect([verdict, message]).toEqual(["failed", undefined]);
});

it("leaves a TypeScript syntax error as it is", async () => {
  const { message } = await grade(edge({ hash: "const h: number = (1 + ; return h;" }));
  expect(message).toMatch(/^Syntax error/);
});
