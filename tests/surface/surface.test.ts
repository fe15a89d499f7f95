// What has been released keeps working. Add to released.json with each release; never remove from it.
import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { readExercise } from "../../src/course/read-exercises.ts";
import { PROJECT_ROOT } from "../../src/shared/node/project-root.ts";
import { exportsOf, usageOf } from "./read-surface.ts";
import released from "./released.json" with { type: "json" };

const missing = (wanted, present) => wanted.filter((name) => !present.includes(name));

it.each(Object.entries(released.libraries))("samekey/%s keeps its exports", (library, names) => {
  expect(manifest.exports[`./${library}`]).toBe(`./lib/${library}/index.js`);
  expect(missing(names, exportsOf(PROJECT_ROOT, library))).toEqual([]);
});

it.each(Object.entries(released.commands))("samekey %s keeps its usage", (command, usage) => {
  expect(missing(usage, usageOf(PROJECT_ROOT, command))).toEqual([]);
});

it("keeps every exercise, and asks an answer for the same exports", () => {
  const present = Object.keys(released.exercises).map((id) => [id, readExercise(id).exports]);
  expect(Object.fromEntries(present)).toEqual(released.exercises);
});
