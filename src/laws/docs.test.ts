import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import * as laws from "./index.ts";

const page = readFileSync(new URL("../../docs/laws.md", import.meta.url), "utf8");
const [contracts, growth, ownLaw] = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(
  (match) => match[1],
);

function run(example) {
  laws.fc.configureGlobal({ seed: 1 });
  const { code } = transformSync(example, { loader: "ts", format: "cjs" });
  new Function("require", code)(() => laws);
}

it.for([
  [contracts, " && other.column === this.column", ""],
  [growth, "comparisons++", "comparisons += size"],
  [ownLaw, ".toLowerCase()", ".slice(1)"],
])(
  "example %$ of the manual passes, and fails once its code is broken",
  ([example, sound, broken]) => {
    expect(() => run(example)).not.toThrow();
    expect(() => run(example.replace(sound, broken))).toThrow(laws.LawViolation);
  },
);
