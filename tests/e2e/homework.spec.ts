import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { samekey } from "../../src/cli/run-samekey.test-support.ts";
import { toAssignmentFragment } from "../../src/features/homework/assignment-link.ts";
import { expectAccessible, openEveryDisclosure, PHONE } from "./accessibility.ts";
import { holdDeadlines } from "./deadline.ts";
import { correct, weightInHash } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";
import { WorkbenchPage } from "./workbench-page.ts";

const read = (path: string) => readFileSync(path, "utf8");
const { fragment, assignment } = JSON.parse(read("src/features/homework/fixtures/link-v1.json"));
const link = `homework/${fragment}`;
const submission = {
  format: "samekey-submission",
  version: 1,
  assignment: assignment.id,
  student: { name: "Student One", id: "0042" },
  answers: { "edge-key": correct },
};

const standing = (page: Page) => page.getByRole("region", { name: "Your standing" });
const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();
const shown = (page: Page, name: string) =>
  page.getByRole("figure", { name }).locator("pre").innerText();
const upload = (page: Page, label: string, content: string | Buffer) =>
  page.getByLabel(label).setInputFiles({
    name: "work.json",
    mimeType: "application/json",
    buffer: Buffer.from(content),
  });

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return { name: file.suggestedFilename(), text: read(await file.path()) };
}

async function handIn(page: Page) {
  await page.getByLabel("Your name").fill("Student One");
  await page.getByLabel("Student id").fill("0042");
  return download(page, "Download submission");
}

test("an assignment goes from the form, through a student, into the gradebook @subpath", async ({
  page,
  browser,
}, testInfo) => {
  await page.goto("teach/");
  for (const id of ["bucket-index", "edge-key", "point-equals"]) {
    await page.getByRole("searchbox").fill(id);
    await page.getByRole("checkbox").check();
  }
  await page.getByLabel("Title").fill("Hashing 1");
  // The same date whether the browser puts the day or the month first.
  await page.getByLabel("Due date").pressSequentially("03032099");
  await page.getByLabel("Due time").fill("17:00");
  await page.getByLabel("Time zone").selectOption("America/New_York");
  await page.getByLabel("Points for An edge as a key").fill("12");
  await press(page, "Move An edge as a key up");
  await expect(page.getByLabel("Move An edge as a key up")).toBeFocused();
  await expect(page.getByText("3 exercises · 32 points · about 20 min")).toBeVisible();
  const assignmentFile = await download(page, "Download the assignment file");
  expect(JSON.parse(assignmentFile.text)).toMatchObject({
    due: "2099-03-03T17:00:00-05:00",
    timeZone: "America/New_York",
  });

  const context = await browser.newContext({ timezoneId: "Asia/Tokyo" });
  await holdDeadlines(context);
  const student = await context.newPage();
  const workbench = new WorkbenchPage(student);
  await student.goto(await shown(page, "Link for students"));
  await expect(student.getByText(/4 March 2099 at 0?7:00 \(Asia\/Tokyo\)/)).toBeVisible();
  await expect(student.getByText(/3 March 2099 at 17:00 \(America\/New York\)/)).toBeVisible();
  // This answer keeps five of the six laws, so it earns 10 of 12 points.
  expect(await workbench.run(read("graders/edge-key/wrong/duck-typed.ts"))).toBe("failed");
  await press(student, /^Next:/);
  await expect(student.locator(".task-pane")).toContainText("bucketIndex");
  expect(await workbench.run(read("exercises/bucket-index/solution.ts"))).toBe("passed");
  await expect(standing(student)).toContainText("20 of 32 points");
  await expect(student.getByLabel("Before you hand in")).toContainText("Not answered");
  const handedIn = await handIn(student);
  await context.close();

  const folder = testInfo.outputPath("class");
  mkdirSync(folder);
  writeFileSync(join(folder, assignmentFile.name), assignmentFile.text);
  writeFileSync(
    join(folder, "submissions.zip"),
    zipSync({ [`onestudent_4021_998877_${handedIn.name}`]: Buffer.from(handedIn.text) }),
  );
  const gradebook = (mark: string) => [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Hashing 1 (5512)", "Quiz (5513)"],
    ["Points Possible", "", "", "", "", "32", "5"],
    ["One, Student", "4021", "0042", "sone", "A", mark, "4"],
  ];
  writeFileSync(
    join(folder, "gradebook.csv"),
    gradebook("")
      .map((row) => `"${row.join('","')}"\n`)
      .join(""),
  );
  const command = await shown(page, "fill in a Canvas or Moodle gradebook");
  const [name, ...rest] = command.replace("npm run -s samekey -- ", "").split(" ");
  const finished = await samekey(
    name!,
    ...rest.map((word) => (word.startsWith("--") ? word : join(folder, word))),
  );
  expect(finished.status, finished.stdout + finished.stderr).toBe(0);
  const filled = readdirSync(join(folder, "marks")).find((file) => file.includes("gradebook"));
  expect(parse(read(join(folder, "marks", filled!)), { bom: true })).toEqual(gradebook("20"));
});

test("the form keeps its id through edits and reloads, and loses no assignment", async ({
  page,
}) => {
  const file = async () => JSON.parse((await download(page, "Download the assignment file")).text);
  await page.goto("teach/");
  await press(page, /^Comparators/);
  const first = await file();
  await page.getByLabel("Time zone").selectOption("Europe/London");
  await page.getByLabel("Due date").fill("2027-03-28");
  await page.getByLabel("Due time").fill("01:30");
  await expect(page.getByText("skip 01:30")).toBeVisible();
  await page.getByLabel("Due date").fill("2027-10-31");
  await page.getByLabel("happens twice").selectOption("later");
  await page.reload();
  const edited = await file();
  expect(edited).toEqual({ ...first, due: "2027-10-31T01:30:00+00:00", timeZone: "Europe/London" });
  const editedLink = await shown(page, "Link for students");

  await press(page, /^Comparators/);
  expect((await file()).id).not.toBe(first.id);
  await press(page, "Start a new assignment");
  await expect(page.getByText("Earlier assignments (2)")).toBeVisible();
  await page.getByText("Load a file or link to edit").click();
  await page.getByLabel("Link to edit").fill(editedLink);
  await press(page, "Load the link");
  await expect(page.getByLabel("Due date")).toHaveValue("2027-10-31");
  expect(await file()).toEqual(edited);
  await upload(page, "Load an assignment file", JSON.stringify(assignment));
  await expect(page.getByLabel("Title")).toHaveValue(assignment.title);
  expect(await file()).toEqual(assignment);
});

test("a version 1 link opens, and its work is kept apart from practice", async ({
  page,
  workbench,
}) => {
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(assignment.title);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
  expect(await workbench.run(correct)).toBe("passed");
  await expect(page.getByRole("button", { name: /solution/ })).toHaveCount(0);
  await expect(page.locator('main a[href*="/exercises/"]')).toHaveCount(0);
  await page.getByLabel("Student id").fill("007");
  await workbench.reload();
  await expect(standing(page)).toContainText("Passed 12 / 12");
  await expect(page.getByLabel("Student id")).toHaveValue("007");
  await workbench.setCode(weightInHash);
  await expect(standing(page)).toContainText("12 of 14.5 points (stale)");
  await workbench.open("edge-key");
  expect(await workbench.code()).toContain("return 0;");
  await page.goto("homework/");
  await page.getByRole("link", { name: assignment.title }).click();
  expect(await workbench.code()).toBe(weightInHash);
});

test("a link that cannot be used says why", async ({ page }) => {
  const unknown = { ...assignment, exercises: [{ id: "nowhere", points: 1 }] };
  for (const [hash, cause] of [
    [fragment.slice(0, -9), "damaged"],
    [fragment.replace("=1.", "=2."), "newer Same Key"],
    [toAssignmentFragment(unknown), 'no exercise called "nowhere"'],
  ]) {
    await page.goto(`homework/${hash}`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
});

test("loading keeps both versions, and a bad file changes nothing @plain", async ({
  page,
  workbench,
}) => {
  await page.goto(link);
  await workbench.setCode(weightInHash);
  const text = JSON.stringify(submission);
  for (const [content, cause] of [
    [JSON.stringify({ ...submission, assignment: "other" }), "another assignment"],
    [text.slice(0, -20), "cut short"],
    ['{"name":"x"}', "other than Same Key"],
    [JSON.stringify({ ...submission, version: 2 }), "newer Same Key"],
    [text.padEnd(2 ** 24 + 1), "16 MB"],
  ]) {
    await upload(page, "Load a submission", content!);
    await expect(page.locator("form").getByRole("alert")).toContainText(cause!);
  }
  expect(await workbench.code()).toBe(weightInHash);
  await expect(page.getByLabel("Your name")).toHaveValue("");

  await upload(page, "Load a submission", Buffer.from(`\uFEFF${text}`, "utf16le"));
  await expect(page.getByText("had different code here")).toBeVisible();
  await workbench.reload();
  expect(await workbench.code()).toBe(correct);
  await page.getByText("Earlier versions (1)").click();
  await press(page, "Restore this version");
  expect(await workbench.code()).toBe(weightInHash);
});

test("with storage blocked the submission has the latest text, and carries on elsewhere @plain", async ({
  page,
  context,
  workbench,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await page.goto(link);
  await workbench.setCode(correct);
  await press(page, /^Next:/);
  await workbench.setCode("// half done");
  await expect(page.getByText("not saving everything")).toBeVisible();
  const { text } = await handIn(page);
  expect(JSON.parse(text).answers).toEqual({ "edge-key": correct, "bucket-index": "// half done" });

  const elsewhere = await context.newPage();
  await elsewhere.goto("homework/");
  await upload(elsewhere, "Load an assignment or submission file", text);
  await expect(elsewhere.getByLabel("Student id")).toHaveValue("0042");
  await elsewhere.reload();
  expect(await new WorkbenchPage(elsewhere).code()).toBe(correct);
});

test("with storage full the submission has the latest text, not the last saved @plain", async ({
  page,
  workbench,
}) => {
  await page.goto(link);
  await workbench.setCode(weightInHash);
  await workbench.saved();
  await page.evaluate(() => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await workbench.setCode(correct);
  await expect(workbench.alerts).toContainText("storage is full");
  expect(JSON.parse((await handIn(page)).text)).toMatchObject(submission);
});

test("the submission has what another tab wrote @plain", async ({ page, context, workbench }) => {
  await page.goto(link);
  await workbench.setCode(weightInHash);
  await workbench.saved();
  const other = await context.newPage();
  await other.goto(link);
  await new WorkbenchPage(other).setCode(correct);
  expect(JSON.parse((await handIn(page)).text).answers).toEqual({ "edge-key": correct });
});

test("both pages are accessible", async ({ page, workbench }) => {
  async function check() {
    await openEveryDisclosure(page);
    await expectAccessible(page);
  }
  await page.setViewportSize(PHONE);
  await page.goto("teach/");
  await press(page, /^Mutable keys/);
  await press(page, /^Comparators/);
  await check();
  await page.goto(link);
  await workbench.run(weightInHash);
  await check();
  await page.getByRole("link", { name: "All homework" }).click();
  await expect(page.getByText("Opened in this browser")).toBeVisible();
  await check();
});
