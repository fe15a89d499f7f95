import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readExercisesInOrder } from "../../course/read-lessons.ts";
import { AssignmentEditor } from "./assignment-editor.ts";
import { buildAssignment, parsePoints } from "./assignment-form.ts";
import { parseAssignment } from "../../marking/assignment.ts";
import { createHomeworkStore } from "../homework/homework-store.ts";

const catalogue = readExercisesInOrder().map((each) => ({ ...each, module: "", lessonTitle: "" }));
const readyMade = readdirSync("content/assignments").map((name) =>
  parseAssignment(readFileSync(`content/assignments/${name}`, "utf8")),
);

function openEditor() {
  const blocked = () => {
    throw new Error("Blocked");
  };
  return new AssignmentEditor(createHomeworkStore(blocked), catalogue, readyMade);
}

it.each(readyMade)("the ready-made $title is valid, and gets a new id each time", (ready) => {
  const [first, second] = [openEditor(), openEditor()].map((editor) => {
    editor.load(ready);
    return buildAssignment(editor.state.form, catalogue).assignment;
  });
  expect(first).toEqual({ ...ready, id: expect.any(String) });
  expect(new Set([ready.id, first?.id, second?.id]).size).toBe(3);
});

it("keeps both editions when an older file is loaded, with its id and unknown fields", () => {
  const editor = openEditor();
  const file = { ...readyMade[0]!, id: "mine", course: "CS 201" };
  editor.load(file);
  editor.edit({ ...editor.state.form, title: "Edited" });
  editor.load(file);
  editor.load(file);
  expect(buildAssignment(editor.state.form, catalogue).assignment).toEqual(file);
  expect(editor.others().map(({ form }) => [form.id, form.title])).toEqual([["mine", "Edited"]]);
});

it("reads points as people type them", () => {
  expect(["0", " 2.5 ", "2,25", ".5"].map(parsePoints)).toEqual([0, 2.5, 2.25, 0.5]);
  for (const text of ["", "-1", "1,000", "1e3", "1000001"])
    expect(parsePoints(text)).toBeUndefined();
});
