import { describe, expect, it } from "vitest";
import type { Report } from "../../runner/report/report.ts";
import { lawsBroken, lessonsToReread, weakTopicsInMocks } from "./assess-mock.ts";
import { combineWeakness } from "./combine-weakness.ts";
import fixture from "./fixtures/mock-v1.json" with { type: "json" };
import { MockBook } from "./mock-book.ts";
import { currentIndex, MINUTE, timePerQuestion, timeWarning } from "./mock-clock.ts";
import { mockSchema } from "./mock-record.ts";
import { createMockSection } from "./mock-section.ts";
import { createMockStore } from "./mock-store.ts";

const KEY = "samekey:mock:first-1";
const first = mockSchema.parse(fixture[KEY]);

function storageWith(records: Record<string, unknown> = {}) {
  const texts = new Map(Object.entries(records).map(([key, one]) => [key, JSON.stringify(one)]));
  const storage = {
    get length() {
      return texts.size;
    },
    key: (index: number) => [...texts.keys()][index] ?? null,
    getItem: (key: string) => texts.get(key) ?? null,
    setItem: (key: string, text: string) => void texts.set(key, text),
  };
  return () => storage as Storage;
}

function blocked(): Storage {
  throw new DOMException("Denied", "SecurityError");
}

const one = (id: string) => [{ id, lesson: id, minutes: 10 }];
const draw = {
  length: 20,
  seed: 1,
  bank: { cards: one("card"), bugs: one("bug"), problems: one("problem") },
  weakness: new Map(),
} as const;
const failure: Report = {
  verdict: "failed",
  seed: 1,
  output: "",
  tests: [
    { name: "broken", group: "law", status: "failed" },
    { name: "held", group: "law", status: "passed" },
    { name: "example", group: "example", status: "failed" },
  ],
};

describe("a version 1 mock", () => {
  it("opens, and gives its debrief", () => {
    const mocks = createMockStore(storageWith(fixture)).readAll();
    expect(mocks).toEqual([fixture[KEY]]);
    expect(timePerQuestion(mocks[0]!)).toEqual([90_000, 120_000, 690_000]);
    expect(lessonsToReread(mocks[0]!)).toEqual(["comparators", "canonical-keys"]);
  });

  it.each([{ version: 2 }, { moves: [{ to: 3, at: 0 }] }, { questions: [] }, { deadline: "x" }])(
    "is left untouched when it has %j",
    (changes) => {
      const record = { ...first, ...changes };
      const store = createMockStore(storageWith({ [KEY]: record }));
      expect(store.readAll()).toEqual([]);
      expect(store.write(first)).toBe(false);
      expect(store.readUnreadable()).toEqual([{ key: KEY, value: JSON.stringify(record) }]);
    },
  );
});

describe("MockBook", () => {
  it("shares one mock between two tabs, and keeps the answers of both", () => {
    const storage = storageWith();
    const a = new MockBook(createMockStore(storage), () => 5);
    const b = new MockBook(createMockStore(storage), () => 6);
    const { id } = a.start(draw);
    expect(b.start({ ...draw, seed: 2 }).id).toBe(id);
    a.answer(id, 0, { notes: { text: "from a", at: 5 } });
    a.moveTo(id, 1);
    b.answer(id, 1, { notes: { text: "from b", at: 6 } });
    expect(b.running!.questions.map(({ notes }) => notes?.text)).toEqual([
      "from a",
      "from b",
      undefined,
    ]);
    expect(currentIndex(b.running!)).toBe(1);
  });

  it("ends at the deadline, after which it takes notes but no run or move", () => {
    let now = 0;
    const book = new MockBook(createMockStore(storageWith()), () => now);
    const { id } = book.start(draw);
    now = MINUTE;
    book.moveTo(id, 2);
    book.recordRun(id, 2, failure);
    now = 20 * MINUTE;
    expect(book.running).toBeUndefined();
    book.recordRun(id, 2, failure);
    book.moveTo(id, 1);
    book.answer(id, 2, { notes: { text: "last word", at: now } });
    const mock = book.state.mocks[0]!;
    expect(timePerQuestion(mock)).toEqual([MINUTE, 0, 19 * MINUTE]);
    expect([...lawsBroken(mock.questions[2]!)]).toEqual([["broken", 1]]);
    expect(mock.questions[2]!.notes?.text).toBe("last word");
    expect([...weakTopicsInMocks([mock])]).toEqual([["problem", 1]]);
  });

  it("works in memory when storage is blocked, and says so from the start", () => {
    const book = new MockBook(createMockStore(blocked), () => 5);
    expect(book.state.saving).toBe(false);
    book.finish(book.start(draw).id);
    expect(book.state).toMatchObject({ saving: false, mocks: [{ finishedAt: 5 }] });
  });
});

describe("importing mocks", () => {
  it("adds a mock once", () => {
    const section = createMockSection(createMockStore(storageWith()));
    expect(section.merge([first])).toEqual(["1 mock interview"]);
    expect(section.merge([first])).toEqual([]);
    expect(section.readAll()).toEqual([first]);
  });

  it("takes the newer of each answer, and does not reopen a finished mock", () => {
    const store = createMockStore(storageWith(fixture));
    const theirs = structuredClone(first);
    theirs.finishedAt = undefined;
    theirs.questions[0]!.notes = { text: "older", at: 1 };
    theirs.questions[0]!.rating = { value: "missed", at: 1900000000000 };
    theirs.questions[2]!.runs.pop();
    createMockSection(store).merge([theirs]);
    const expected = structuredClone(first);
    expected.questions[0]!.rating = theirs.questions[0]!.rating;
    expect(store.readAll()).toEqual([expected]);
  });

  it("says when it cannot store one", () => {
    expect(() => createMockSection(createMockStore(blocked)).merge([first])).toThrow("blocked");
  });
});

it("takes a topic's weakness from forgotten cards, and from its latest mock", () => {
  const later = structuredClone(first);
  later.questions[1]!.pick!.right = true;
  const weakness = combineWeakness({
    work: [],
    exercises: [],
    cards: one("card"),
    standings: new Map([["card", { reviews: 4, lapses: 1, lastRating: "good" }]]),
    mocks: [later, first],
  });
  expect(Object.fromEntries(weakness)).toEqual({
    card: 0.25,
    comparators: 0,
    "canonical-keys": 0.5,
    "the-hash-contract": 0,
  });
});

it("announces the time three times", () => {
  const said = Array.from({ length: 1200 }, (_, second) => timeWarning((1200 - second) * 1000));
  expect([...new Set(said)]).toEqual([
    "",
    "Less than 10 minutes left.",
    "Less than 5 minutes left.",
    "Less than 1 minute left.",
  ]);
});
