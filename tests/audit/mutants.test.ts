import { expect, it } from "vitest";
import { mutantsOf } from "./mutants.ts";

async function sourcesOf(source: string): Promise<string[]> {
  return (await mutantsOf(source)).map((mutant) => mutant.source);
}

it.for([
  ["x = a && b && c;", "x = (a || b) && c;"],
  ["x = 31;", "x = (32);"],
  ["x = a-0;", "x = a-(-1);"],
  ["x = 5n;", "x = (4n);"],
  ["x = a | 0;", "x = (a);"],
  ["x = a + b | 0;", "x = ((a + b) >>> 0);"],
  ["x = a >>> 0;", "x = (a | 0);"],
  ["x = Math.imul(a ^ b, c);", "x = ((a ^ b) * c);"],
  ["x = a ^ b;", "x = (a | b);"],
  ["x = a >>> b;", "x = (a >> b);"],
  ["x = a ?? b;", "x = (a || b);"],
  ["x = !a.equals(b);", "x = !(a === b);"],
  ["if (a) b++; c();", "if (a) ; c();"],
  ["x = [...a];", "x = (a);"],
  ["x = a.toSorted(f);", "x = (a.sort(f));"],
])("mutates %s to %s", async ([source, mutant]) => {
  expect(await sourcesOf(source)).toContain(mutant);
});

it("leaves types alone", async () => {
  expect(await sourcesOf("type Sign = -1 | 0 | 1;")).toEqual([]);
});

it("makes a change once, when both mutators know it", async () => {
  expect((await sourcesOf("x = a.slice();")).toSorted()).toEqual([";", "x = a;"]);
  expect(await sourcesOf("f();")).toHaveLength(1);
});
