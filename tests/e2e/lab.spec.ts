import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { readProjectFile } from "../../src/course/read-exercises.ts";
import { readLessons } from "../../src/course/read-lessons.ts";
import { expectAccessible, PHONE } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

const button = (within, name) => within.getByRole("button", { name, exact: true });
const linkTo = (source) => `lab/#program=${deflateSync(source).toString("base64url")}`;
const lessonWithLab = readLessons().find(({ path }) => readProjectFile(path).includes("<Lab "));

/** Presses the right arrow from the first step to the last, and returns what was said. */
async function stepThrough(within) {
  const slider = within.getByRole("slider");
  const total = Number(await slider.getAttribute("max"));
  const sentences = [];
  for (let step = 1; step <= total; step++) {
    await expect(slider).toHaveValue(String(step));
    sentences.push(await within.locator(".lab-sentence").textContent());
    await button(within, "Forward").press("ArrowRight");
  }
  return sentences.join("\n");
}

for (const [title, name, said] of [
  [
    "A key that changes",
    "changed-member",
    /gives 30814.*29853.*stranded.*returns false.*returns true; the size is 2/s,
  ],
  [
    "Six edges become five",
    "six-edges",
    /compare\(BD:2, AC:2\) gives 0.*AC:2 stays.*ends with 5 entries/s,
  ],
  [
    "A list lost in a set",
    "lost-list",
    /has become \[1, 2, 3\].*\[1, 2\]\.equals\(\[1, 2, 3\]\) gives false/s,
  ],
]) {
  test(`${title}: a live run steps to what the JDK printed @subpath @plain`, async ({ page }) => {
    await page.goto("lab/");
    await button(page, title).click();
    await expect(button(page, title)).toHaveAttribute("aria-pressed", "true");
    await button(page, "Last step").click();
    await button(page, "Run").click();
    await expect(page.getByRole("slider")).toHaveValue("1");
    expect(await stepThrough(page)).toMatch(said);
    const java = readFileSync(`content/examples/lab/${name}.java.out`, "utf8");
    await expect(page.locator(".lab-console pre")).toHaveText(java);
  });
}

test("the controls play, skip and go back @plain", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await page.goto("lab/");
  await button(page, "Next operation").click();
  await button(page, "Next operation").click();
  await expect(page.locator(".lab-source [aria-current]")).toContainText("members.contains");
  await page.getByText("The drawing as text").click();
  await expect(
    page.getByText("Bucket 14: Member(0, 2, 3), stored hash 30814, stranded."),
  ).toBeVisible();
  await button(page, "First step").click();
  // With the clock stopped, playing cannot reach the end before Pause is pressed.
  await page.clock.pauseAt(3_600_000);
  await button(page, "Play").click();
  await expect(async () => {
    await page.clock.runFor(1000);
    expect(await page.getByRole("slider").inputValue()).not.toBe("1");
  }).toPass();
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
});

test("a link is shown as text and not run, and the draft outlives links and presets", async ({
  page,
  workbench,
}) => {
  await page.goto("lab/");
  await workbench.setCode("// mine");
  await workbench.saved();
  await button(page, "Copy link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto(linkTo('console.log("<b>bold</b>");'));
  await expect(page.getByText("has not been run")).toBeVisible();
  await expect(page.locator(".lab-viewer")).toHaveCount(0);
  await button(page, "Run").click();
  await expect(page.locator(".lab-console pre")).toHaveText("<b>bold</b>");
  await button(page, "Rotations").click();
  await expect(workbench.lines).toContainText("TreeSet");
  await workbench.reload();
  expect(await workbench.code()).toBe("// mine");

  await button(page, "Rotations").click();
  await expect(workbench.lines).toContainText("TreeSet");
  await workbench.setCode("// other");
  await page.getByText("Earlier versions (1)").click();
  await expect(page.locator(".workbench-earlier pre")).toHaveText("// mine");
  await page.goto(copied);
  await expect(workbench.lines).toContainText("mine");
});

test("a bad link says what is wrong @plain", async ({ page, workbench }) => {
  await page.goto(linkTo("console.log(1);").slice(0, -4));
  await expect(workbench.alerts.filter({ hasText: "damaged" })).toBeVisible();
  await page.goto(linkTo(Buffer.alloc(2 ** 25)));
  await expect(workbench.alerts.filter({ hasText: "too large" })).toBeVisible();
});

test("an endless run can be stopped @plain", async ({ page }) => {
  await page.goto(linkTo("for (;;);"));
  await button(page, "Run").click();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
});

test("a failure is replayed on the learner's own class @plain", async ({ page, workbench }) => {
  await workbench.open("edge-key");
  const source = readFileSync("graders/edge-key/wrong/weight-in-hash.ts", "utf8");
  expect(await workbench.run(source)).toBe("failed");
  const watch = button(page, "Watch it in the lab").first();
  await watch.click();
  const dialog = page.getByRole("dialog");
  expect(await stepThrough(dialog)).toMatch(/Edge.*hashCode\(\) gives.*contains returns false/s);
  await expectAccessible(page, "dialog");
  await page.keyboard.press("Escape");
  await expect(watch).toBeFocused();
});

test("a lesson's lab loads its trace when asked, and no compiler @subpath", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`lessons/${lessonWithLab.slug}/`);
  const lab = page.locator("samekey-lab").first();
  await expect(lab.getByRole("img")).toBeVisible();
  expect(requests.join()).not.toMatch(/traces|viewer[^,]*\.js/);
  await button(lab, "Step through").click();
  await expect(button(lab, "Forward")).toBeFocused();
  expect(await stepThrough(lab)).toContain("The program ends");
  expect(requests.join()).not.toMatch(/monaco|\.wasm|runner\.js/);
  await lab.getByRole("link", { name: "Edit in the lab" }).click();
  await expect(page.getByText("has not been run")).toBeVisible();
});

test("the lab is accessible", async ({ page, workbench }) => {
  await page.setViewportSize(PHONE);
  await page.goto("lab/");
  await expect(workbench.editor).toBeAttached();
  for (const title of ["A key that changes", "Never returning 0"]) {
    await button(page, title).click();
    await expect(button(page, title)).toHaveAttribute("aria-pressed", "true");
    await button(page, "Last step").click();
    await expectAccessible(page);
  }
});
