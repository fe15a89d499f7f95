import { expect, it } from "vitest";
import { buildQuestion } from "./build-question.ts";
import { unwrapOptions, wrapOption } from "./option-markup.ts";

const versions = (typescript, java) => [
  { language: "typescript", source: "", output: typescript },
  { language: "java", source: "", output: java },
];
const options = (...outputs) => outputs.map((output) => ({ output, reasonHtml: "Because." }));

it("marks the option that the named language prints", () => {
  const question = buildQuestion("a/b", versions("0", "1"), options("0", "1"), "java");
  expect(question.prompt).toBe("What does the Java program print?");
  expect(question.options.map(({ isRight }) => isRight)).toEqual([false, true]);
});

it.each([
  [versions("0", "1"), options("0", "1"), undefined, /Add language=/],
  [versions("0", "0"), options("1", "2"), undefined, /no option equals the recorded output, "0"/],
  [versions("0", "0"), options("0", "0"), undefined, /appears twice/],
  [versions("0", "0"), options("0"), undefined, /at least two/],
  [versions("0", "0"), [...options("0"), { output: "1", reasonHtml: " " }], undefined, /reason/],
  [versions("0", "0").slice(0, 1), options("0", "1"), "java", /no "java" version/],
])("refuses a faulty question (%#)", (given, offered, language, message) => {
  expect(() => buildQuestion("a/b", given, offered, language)).toThrow(message);
});

it("carries options through HTML, and refuses anything else", () => {
  const html = wrapOption({ output: String.raw`"<a>"\nb\\n`, reasonHtml: "<p>x\ny</p>" });
  expect(unwrapOptions("a/b", html)).toEqual([
    { output: '"<a>"\nb\\n', reasonHtml: "<p>x\ny</p>" },
  ]);
  expect(() => unwrapOptions("a/b", `${html}<p>Stray</p>`)).toThrow(/Stray/);
});
