import { expect, it } from "vitest";
import { arrangeCourse } from "./arrange-course.ts";

const lesson = (id, number, body = "") => ({ id, body, data: { title: id, number, summary: id } });
const ids = (items) => items.map((item) => item.id);

it("orders lessons by number, and leaves out empty modules", () => {
  const course = arrangeCourse([lesson("hashing/a", 10), lesson("equality/b", 2)], []);
  expect(ids(course.lessons)).toEqual(["equality/b", "hashing/a"]);
  expect(ids(course.modules)).toEqual(["equality", "hashing"]);
});

it("orders exercises as their lesson does", () => {
  const course = arrangeCourse(
    [lesson("hashing/one", 1, '<Exercise id="z" />\n<Exercise id="m" />')],
    [{ id: "a", lesson: "other" }, ...["b", "m", "z"].map((id) => ({ id, lesson: "one" }))],
  );
  expect(ids(course.exercises)).toEqual(["z", "m", "b"]);
});

it.each([
  [[lesson("hashes/a", 1)], "content/lessons/hashes/a.mdx is in no module"],
  [[lesson("hashing/a", 1), lesson("hashing/b", 1)], "both have the number 1"],
  [[lesson("hashing/a", 1), lesson("equality/a", 2)], "both have the slug a"],
])("tells an author what is wrong (%#)", (lessons, message) => {
  expect(() => arrangeCourse(lessons, [])).toThrow(message);
});
