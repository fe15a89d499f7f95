import fc from "fast-check";
import { openDB } from "idb";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { SHELF_SIZE } from "./apply-edit.ts";
import fixture from "./fixtures/work-v1.json" with { type: "json" };
import { newBrowser } from "./new-browser.test-support.ts";
import { OpenDraft } from "./open-draft.ts";
import { StorageError } from "./storage-error.ts";
import { createWorkStore } from "./work-store.ts";

const key = { scope: "practice", exerciseId: "edge-key" };
const open = (options = {}) => OpenDraft.open({ key, starter: "starter", ...options });
const shelf = (draft) => draft.state.work.shelved.map(({ reason, source }) => [reason, source]);
const run = (verdict, seed = 1) => ({
  source: "answer",
  revision: "r1",
  at: 5,
  report: { verdict, seed, tests: [], output: "" },
});
const refuse = (name) => () => {
  throw new DOMException("refused", name);
};
const blocked = async () => Promise.reject(new StorageError("blocked"));

async function saved(source, options) {
  const draft = await open(options);
  draft.edit(source);
  await draft.save();
  return draft;
}

async function plant(record) {
  await createWorkStore().read(key);
  const database = await openDB("samekey");
  await database.put("work", record);
  return () => database.get("work", ["practice", "edge-key"]);
}

beforeEach(() => {
  newBrowser();
  // With timers held, a draft that is dropped without save() behaves like a closed tab.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("saving", () => {
  it("saves by itself after typing, and empties the journal", async () => {
    const draft = await open();
    draft.edit("mine");
    vi.runOnlyPendingTimers();
    await vi.waitFor(() => expect(draft.state.unsaved).toBe(false));
    expect((await createWorkStore().read(key)).draft.source).toBe("mine");
    expect(localStorage.length).toBe(0);
  });

  it("keeps scopes apart", async () => {
    await saved("practice");
    expect((await open({ key: { ...key, scope: "homework:1" } })).state.source).toBe("starter");
  });

  it.each(["", "x".repeat(2_000_000), "\ud800"])("keeps unusual text %#", async (source) => {
    await saved(source);
    expect((await open()).state.source).toBe(source);
  });

  it("recovers a keystroke made just before the tab closed", async () => {
    (await saved("one")).edit("one two");
    const reopened = await open();
    expect(reopened.state.source).toBe("one two");
    expect(shelf(reopened)).toEqual([]);
    expect(localStorage.length).toBe(0);
  });

  it("keeps an edit made while a save is under way", async () => {
    const real = createWorkStore();
    const update = vi.fn(real.update).mockImplementationOnce((...args) => {
      draft.edit("two");
      return real.update(...args);
    });
    const draft = await open({ store: { ...real, update } });
    draft.edit("one");
    await draft.save();
    expect(draft.state.unsaved).toBe(true);
    expect((await open()).state).toMatchObject({ source: "two", work: { shelved: [] } });
  });
});

describe("reset", () => {
  it("can be undone after the tab closes at once", async () => {
    (await saved("mine")).reset();
    const reopened = await open();
    expect(reopened.state.source).toBe("starter");
    reopened.restore(reopened.state.work.shelved.at(-1));
    expect((await open()).state.source).toBe("mine");
  });

  it("keeps the newest texts when the shelf is full", async () => {
    const draft = await open();
    for (let count = 0; count <= SHELF_SIZE; count++) {
      draft.edit(`text ${count}`);
      draft.reset();
    }
    expect(shelf(draft)).toHaveLength(SHELF_SIZE);
    expect(shelf(draft).at(-1)).toEqual(["reset", `text ${SHELF_SIZE}`]);
  });
});

describe("two tabs", () => {
  async function conflict() {
    const second = await open();
    await saved("first");
    second.edit("second");
    await second.save();
    return second;
  }

  it("keeps both texts, across a reload", async () => {
    expect(shelf(await conflict())).toEqual([["conflict", "first"]]);
    expect(shelf(await open())).toEqual([["conflict", "first"]]);
  });

  it.each([
    ["restore", "first", "second"],
    ["decline", "second", "first"],
  ])("%s settles the conflict and keeps the loser", async (choice, winner, loser) => {
    const draft = await conflict();
    draft[choice](draft.state.work.shelved[0]);
    await draft.save();
    const reopened = await open();
    expect(reopened.state.source).toBe(winner);
    expect(shelf(reopened)).toContainEqual(["replaced", loser]);
    expect(shelf(reopened).map(([reason]) => reason)).not.toContain("conflict");
  });

  it("sees no conflict when a tab that only looked replays the other's journal", async () => {
    const typing = await open();
    typing.edit("one");
    await (await open()).recordRun(run("failed"));
    typing.edit("one two");
    await typing.save();
    expect((await open()).state).toMatchObject({ source: "one two", work: { shelved: [] } });
  });

  it("keeps each tab's last text, however their edits and saves interleave", async () => {
    const steps = fc.array(fc.tuple(fc.nat(2), fc.boolean()), { minLength: 1, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(steps, async (edits) => {
        newBrowser();
        const tabs = [await open(), await open(), await open()];
        for (const [index, [tab, save]] of edits.entries()) {
          tabs[tab].edit(`text ${index}`);
          if (save) await tabs[tab].save();
        }
        const { source, work } = (await open()).state;
        const typed = tabs.map((tab) => tab.state.source).filter((text) => text !== "starter");
        expect([source, ...work.shelved.map((text) => text.source)].sort()).toEqual(typed.sort());
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe("storage that fails", () => {
  it("shows the saved draft when a slow load ends", async () => {
    await saved("precious");
    const real = createWorkStore();
    const gate = Promise.withResolvers();
    const opening = open({
      store: { ...real, read: () => gate.promise.then(() => real.read(key)) },
    });
    vi.runOnlyPendingTimers();
    const draft = await opening;
    expect(draft.state).toMatchObject({ source: "starter", error: { problem: "slow" } });
    gate.resolve();
    await vi.waitFor(() =>
      expect(draft.state).toMatchObject({ source: "precious", error: undefined }),
    );
  });

  it("does not save the starter over a draft that failed to load", async () => {
    await saved("precious");
    const real = createWorkStore();
    const draft = await open({
      store: { ...real, read: vi.fn(real.read).mockImplementationOnce(blocked) },
    });
    expect(draft.state.source).toBe("starter");
    await draft.recordRun(run("failed"));
    expect(draft.state.source).toBe("precious");
  });

  it("keeps a draft that failed to load when the learner types over the starter", async () => {
    await saved("precious");
    const draft = await saved("new", { store: { ...createWorkStore(), read: blocked } });
    expect(shelf(draft)).toEqual([["conflict", "precious"]]);
  });

  it("reports full storage, and catches up when there is room", async () => {
    const put = vi
      .spyOn(IDBObjectStore.prototype, "put")
      .mockImplementation(refuse("QuotaExceededError"));
    localStorage.setItem = refuse("QuotaExceededError");
    const draft = await saved("mine");
    await draft.recordRun(run("passed"));
    expect(draft.state).toMatchObject({ error: { problem: "full" }, atRisk: true });
    put.mockRestore();
    await draft.save();
    expect(draft.state).toMatchObject({ error: undefined, atRisk: false });
    expect((await open()).state).toMatchObject({ source: "mine", work: { pass: { at: 5 } } });
  });

  it("falls back on the journal where IndexedDB is blocked", async () => {
    indexedDB.open = refuse("SecurityError");
    await saved("one");
    await saved("two");
    expect((await open()).state).toMatchObject({ source: "two", error: { problem: "blocked" } });
    expect(localStorage.length).toBe(1);
  });

  it.each([
    ["newer-version", { ...key, version: 2, text: "from the future" }],
    ["damaged", { ...key, version: 1, draft: 7 }],
  ])("reports a %s record and leaves it untouched", async (problem, record) => {
    const readRaw = await plant(record);
    expect((await saved("mine")).state.error.problem).toBe(problem);
    expect(await readRaw()).toEqual(record);
  });

  it("lets a newer release upgrade the database, and then reports it", async () => {
    const draft = await saved("one");
    await openDB("samekey", 2);
    draft.edit("two");
    await draft.save();
    expect(draft.state.error.problem).toBe("newer-version");
  });
});

describe("runs", () => {
  it("keeps a failing seed until a pass, and a pass for good", async () => {
    const after = async (...args) => {
      await (await open()).recordRun(run(...args));
      return (await open()).state.work;
    };
    expect((await after("failed", 0)).failingSeed).toBe(0);
    expect((await after("compile-error", 8)).failingSeed).toBe(0);
    expect((await after("passed", 9)).failingSeed).toBeUndefined();
    expect((await after("timeout")).pass).toEqual({ source: "answer", revision: "r1", at: 5 });
  });
});

describe("the stored format", () => {
  it("opens version 1", async () => {
    await plant(fixture.record);
    expect((await open()).state).toMatchObject({ source: "// the draft\n", work: fixture.record });
    localStorage.setItem(fixture.journal.name, JSON.stringify(fixture.journal.edit));
    expect((await open()).state.source).toBe("// the last keystroke\n");
  });

  it("keeps fields that a later release added", async () => {
    const readRaw = await plant({ ...fixture.record, notes: [1] });
    await saved("mine");
    expect(await readRaw()).toMatchObject({ notes: [1], draft: { source: "mine" } });
  });
});
