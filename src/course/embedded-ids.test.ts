import { expect, it } from "vitest";
import { embeddedIds } from "./embedded-ids.ts";

it("finds the ids of one kind of tag, in any quotes", () => {
  const lesson = `<Exercise id="a" /> <Lab id="x/y" /> <Exercise\n  id='b' /> <Exercise id={"c"} />`;
  expect(embeddedIds(lesson, "Exercise")).toEqual(["a", "b", "c"]);
  expect(embeddedIds(lesson, "Lab")).toEqual(["x/y"]);
});
