import { readExercisesInOrder } from "../../src/course/read-lessons.ts";
import { expectAccessible, openEveryDisclosure } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

// The lab, homework, teaching, interview, card, progress and search specs check their own pages,
// once there is work on them.
for (const path of [
  "./",
  "lessons/",
  "lessons/the-hash-contract/",
  "exercises/",
  "reference/",
  "misbehaving/",
  "placement/",
  "nowhere/",
]) {
  test(`${path} is accessible`, async ({ page, allowConsoleError }) => {
    allowConsoleError(/404.*nowhere/);
    await page.goto(path);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await openEveryDisclosure(page);
    await expectAccessible(page);
  });
}

test("an exercise is accessible", async ({ page, workbench }) => {
  await workbench.open();
  await expect(workbench.lines).toContainText("Edge");
  await openEveryDisclosure(page);
  await expectAccessible(page);
});

test("an interview problem is accessible @plain", async ({ page, workbench }) => {
  await workbench.open(readExercisesInOrder().find(({ interview }) => interview).id);
  await openEveryDisclosure(page);
  await expectAccessible(page);
});
