import { readProjectFile } from "../../src/course/read-exercises.ts";
import { readExercisesInOrder } from "../../src/course/read-lessons.ts";
import { expectNoSidewaysScroll, PHONE } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

const exercises = readExercisesInOrder();

// The fixtures fail this on any console error.
test("every exercise page opens, lists its laws and fits a phone @plain", async ({
  page,
  workbench,
}) => {
  test.slow();
  // Starting the compiler is the same on every page, and is tested elsewhere.
  await page.route(/\.wasm$/, () => {});
  await page.setViewportSize(PHONE);
  for (const { id, title, laws } of exercises) {
    await page.goto(`exercises/${id}/`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await expect(workbench.results).toContainText(laws[0]);
    await expectNoSidewaysScroll(page);
  }
});

for (const kind of ["implement", "repair", "break", "test"]) {
  const { id } = exercises.findLast((exercise) => exercise.kind === kind);

  test(`an exercise of the kind "${kind}" can be solved @plain`, async ({ workbench }) => {
    await workbench.open(id);
    expect(await workbench.run()).toBe("failed");
    expect(await workbench.run(readProjectFile(`exercises/${id}/solution.ts`))).toBe("passed");
  });
}

test("the contracts print on one sheet", async ({ page }) => {
  await page.goto("reference/");
  for (const format of ["A4", "Letter"]) {
    const margin = { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" };
    const pdf = (await page.pdf({ format, margin })).toString("latin1");
    expect(pdf.match(/\/Type\s*\/Page\b/g), format).toHaveLength(1);
  }
});
