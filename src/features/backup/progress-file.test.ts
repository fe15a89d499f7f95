import { openDB } from "idb";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createHomeworkStore, readRecords } from "../homework/homework-store.ts";
import { FileProblem, MAX_FILE_BYTES } from "../../shared/versioned-file.ts";
import { allSections } from "./all-sections.ts";
import { exportProgress } from "./export-progress.ts";
import fixture from "./fixtures/export-v1.json" with { type: "json" };
import places from "../progress/fixtures/places-v1.json" with { type: "json" };
import work from "../../storage/fixtures/work-v1.json" with { type: "json" };
import { importProgress } from "./import-progress.ts";
import { lastPlace } from "../progress/last-place.ts";
import { newBrowser } from "../../storage/new-browser.test-support.ts";
import { OpenDraft } from "../../storage/open-draft.ts";
import { placement } from "../progress/placement.ts";
import { createWorkStore } from "../../storage/work-store.ts";

const key = { scope: "practice", exerciseId: "edge-key" };
const text = JSON.stringify(fixture);
const load = (content) => importProgress(new Blob([content]), allSections());
const save = (maxBytes?) => exportProgress(allSections(), new Date(0), maxBytes);
const exported = async () => JSON.parse((await save()).files[0].text);
const withSections = (sections) => JSON.stringify({ ...fixture, sections });
const open = () => OpenDraft.open({ key, starter: "starter" });
const shelf = (record) => record.shelved.map(({ source }) => source);

let items;
beforeEach(() => void (items = newBrowser()));
afterEach(() => void vi.unstubAllGlobals());

describe("import", () => {
  it("opens version 1, says what it merged, and finds nothing new the second time", async () => {
    const { merged, ...problems } = await load(text);
    expect(merged.slice(0, 5)).toEqual([
      "1 draft",
      "1 pass",
      "2 attempts",
      "2 earlier versions",
      "1 assignment",
    ]);
    expect(problems).toEqual({ failures: [], notUnderstood: [] });
    const first = await exported();
    const expected = JSON.parse(text.replace('"conflict"', '"imported"'));
    expect(first.sections).toMatchObject(expected.sections);
    expect((await load(text)).merged).toEqual([]);
    expect(await exported()).toEqual(first);
  });

  it("opens a version 1 placement and last place", () => {
    for (const [name, value] of Object.entries(places)) items.set(name, JSON.stringify(value));
    expect([placement.read(), lastPlace.read()]).toEqual(Object.values(places));
  });

  it.each([
    ["a BOM", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("reads %s", async (_, bytes) => {
    await load(bytes);
    expect((await createWorkStore().read(key)).attempts).toEqual(work.record.attempts);
  });

  it.each([
    ["cut short", text.slice(0, 300), /cut short/],
    ["foreign", '{"name":"x"}', /something other than Same Key/],
    ["an assignment", '{"format":"samekey-assignment"}', /an assignment file, not a progress/],
    ["newer", JSON.stringify({ ...fixture, version: 2 }), /from a newer Same Key/],
    ["too large", text.padEnd(MAX_FILE_BYTES + 1), /limit of 16 MB/],
    ["damaged at its end", withSections({ ...fixture.sections, "last-place": 7 }), /last-place/],
    ["dated beyond any date", text.replace("1797724500000", "1e300"), /attempts\.0\.at/],
  ])("refuses a file that is %s, and changes nothing", async (_, content, message) => {
    const before = await exported();
    const error = await load(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileProblem);
    expect(error.message).toMatch(message);
    expect(await exported()).toEqual(before);
  });

  it("names what it does not know, and keeps unknown fields of a record", async () => {
    const sections = { work: [{ ...work.record, stars: 3 }], notes: [] };
    const file = { ...fixture, sections, extra: 1, unreadable: { work: [{}] } };
    expect((await load(JSON.stringify(file))).notUnderstood).toEqual([
      "the section “notes”",
      "the field “extra”",
      "unreadable “work” records (1)",
    ]);
    expect((await exported()).sections.work[0].stars).toBe(3);
  });

  it("is not undone by an older edit left in the journal", async () => {
    const edit = { ...work.journal.edit, writer: "9", updatedAt: 5, source: "stale" };
    items.set(work.journal.name.replace("1-2-3", "9"), JSON.stringify(edit));
    await load(text);
    const { state } = await open();
    expect(state.source).toBe("// the draft\n");
    expect(shelf(state.work)).toContain("stale");
  });

  it("has a tab that was already open offer the choice", async () => {
    const tab = await open();
    await load(text);
    tab.edit("typed afterwards");
    await tab.save();
    const stored = await createWorkStore().read(key);
    expect(stored.shelved.at(-1)).toMatchObject({ source: "// the draft\n", reason: "conflict" });
    expect(stored.pass).toEqual(work.record.pass);
  });

  it("keeps both editions of an instructor's form", async () => {
    const older = fixture.sections.homework.at(-1);
    createHomeworkStore().write({
      ...older,
      updatedAt: 2e12,
      form: { ...older.form, title: "New" },
    });
    await load(text);
    expect((await load(text)).merged).toEqual([]);
    const forms = readRecords(createHomeworkStore(), "authored");
    expect(forms.map(({ form }) => form.title)).toEqual(["New", "Week 3"]);
  });

  it("says so when storage is full, and stores the rest", async () => {
    localStorage.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
    const { merged, failures } = await load(text);
    expect(merged).toContain("1 draft");
    expect(failures[0]).toMatch(/4 of 4 homework records could not be stored/);
  });
});

describe("export", () => {
  it("includes an edit that only the journal has, even with IndexedDB blocked", async () => {
    items.set(work.journal.name, JSON.stringify(work.journal.edit));
    vi.stubGlobal("indexedDB", undefined);
    const { files, warnings } = await save();
    expect(JSON.parse(files[0].text).sections.work[0].draft.source).toBe(work.journal.edit.source);
    expect(warnings).toEqual([expect.stringMatching(/“work” records may be missing/)]);
  });

  it("carries records that it cannot read, in a file that still imports", async () => {
    await load(text);
    const future = { ...key, exerciseId: "fnv1a", version: 2, code: "precious" };
    await (await openDB("samekey")).put("work", future);
    items.set("samekey:homework:x", "{broken");
    const file = await exported();
    expect(file.unreadable).toEqual({
      work: [future],
      homework: [{ name: "samekey:homework:x", text: "{broken" }],
    });
    expect((await load(JSON.stringify(file))).notUnderstood).toHaveLength(2);
  });

  it("brings back any text, control characters and lone surrogates included", async () => {
    const source = "\u0085\u007f\0\ud800é🔑".repeat(500);
    await createWorkStore().update(key, () => ({
      ...work.record,
      draft: { ...work.record.draft, source },
    }));
    const { files } = await save();
    newBrowser();
    await load(files[0].text);
    expect((await open()).state.source).toBe(source);
  });

  it("divides work that is over the limit into files that merge back, in any order", async () => {
    await load(text);
    const shelved = [..."abcdef"].map((letter, at) => ({
      source: letter.repeat(900),
      reason: "reset",
      at,
    }));
    const before = await createWorkStore().update(key, (record) => ({ ...record, shelved }));
    const { files, warnings } = await save(2000);
    expect(warnings).toEqual([]);
    newBrowser();
    for (const file of files.toReversed()) {
      expect(Buffer.byteLength(file.text)).toBeLessThanOrEqual(2000);
      await load(file.text);
    }
    const after = await createWorkStore().read(key);
    expect({ ...after, shelved: after.shelved.toSorted((a, b) => a.at - b.at) }).toEqual(before);
  });

  it("sets apart a text that no file could hold", async () => {
    const draft = { ...work.record.draft, source: "x".repeat(3000) };
    await createWorkStore().update(key, () => ({ ...work.record, draft }));
    const { files, warnings } = await save(2000);
    expect(files.filter((file) => file.text.length > 2000)).toEqual([
      { name: expect.stringContaining("too-large"), text: expect.stringContaining(draft.source) },
    ]);
    expect(warnings).toHaveLength(1);
  });
});
