import { expect, it, onTestFinished } from "vitest";
import { readProjectFile } from "../../src/course/read-exercises.ts";
import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import { PROGRAM_SUITE } from "../../src/runner/program-suite.ts";

it("the primer's class runs, and hashes as its Java twin does", async () => {
  const [, code] = /```ts\n(.*?)```/s.exec(readProjectFile("content/reference/typescript.mdx"));
  const sandbox = await openSandbox(1);
  onTestFinished(() => sandbox.close());
  const source = `${code} console.log(new Seat("A", 2).equals(new Seat("A", 2)), new Seat("A", 2).hashCode());`;
  const { output } = await sandbox.grade({ source, suite: PROGRAM_SUITE, seed: 1 });
  expect(output).toBe(`true ${31 * 65 + 2}\n`);
});
