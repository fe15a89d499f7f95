import { expect, it } from "vitest";
import { parseAssignment } from "../marking/assignment.ts";
import fixture from "../features/homework/fixtures/assignment-v1.json" with { type: "json" };

const text = JSON.stringify({ ...fixture, title: 'A "}" and a \\' }, null, 2);
const fenced = (json) => "```json\n" + json + "\n```";

it.each([
  ["a Markdown fence", fenced(text)],
  ["words before it", `Here it is:\n${text}`],
  ["words after it", `${text}\nSent from my phone`],
  ["words that hold braces", `See {this}:\n${text}\nand {that}.`],
  ["a second copy", text + text],
])("says that a whole file with %s has other text around it", (_, wrapped) => {
  expect(() => parseAssignment(wrapped)).toThrow(/other text around/);
});

it("says that a file is cut short, wherever the cut is", () => {
  for (let end = text.indexOf("samekey-") + 8; end < text.length; end++) {
    expect(() => parseAssignment(text.slice(0, end))).toThrow(/cut short/);
  }
  expect(() => parseAssignment(fenced(text.slice(0, -20)))).toThrow(/cut short/);
});

it("says that a whole file with a fault inside is damaged", () => {
  const damaged = text.replace(",", ",,");
  expect(() => parseAssignment(damaged)).toThrow(/is damaged/);
  expect(() => parseAssignment(fenced(damaged))).toThrow(/is damaged/);
  expect(() => parseAssignment(text.replace('"title"', '"title'))).toThrow(/is damaged/);
});
