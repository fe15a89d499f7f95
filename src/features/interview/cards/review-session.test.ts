import { expect, it } from "vitest";
import { readCards } from "../../../course/read-questions.ts";
import { readCardStandings } from "./card-standings.ts";
import { createCardsSection } from "./cards-section.ts";
import fixture from "./fixtures/reviews-v1.json" with { type: "json" };
import { formatInterval } from "./format-interval.ts";
import { RATINGS } from "./review.ts";
import { ReviewSession } from "./review-session.ts";
import { createReviewStore } from "./review-store.ts";
import { createSchedule } from "./schedule.ts";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const schedule = await createSchedule();
const cards = Array.from({ length: 30 }, (_, n) => ({ id: `c${n}`, module: n < 25 ? "a" : "b" }));

const over = (values) => () =>
  ({
    length: Object.keys(values).length,
    key: (index) => Object.keys(values)[index],
    getItem: (key) => values[key] ?? null,
    setItem: (key, text) => void (values[key] = text),
  }) as Storage;

const blocked = () => {
  throw new Error("SecurityError");
};

function open(storage = over({}), time = { now: new Date(2026, 5, 1, 12).getTime() }) {
  const store = createReviewStore(storage);
  const session = new ReviewSession({ cards, store, schedule, clock: () => time.now });
  const rate = (rating) => {
    session.reveal();
    session.rate(rating);
  };
  return { session, store, rate, time };
}

it("opens version 1, writes it back unchanged, and still has its cards", () => {
  const reviews = createReviewStore(over(fixture)).read().reviews;
  const copy = {};
  for (const review of reviews) createReviewStore(over(copy)).write(review);
  expect(copy).toEqual(fixture);
  expect([...readCardStandings(createReviewStore(over(fixture)))]).toEqual([
    ["identity-or-equality", { reviews: 2, lapses: 1, lastRating: "good" }],
  ]);
  for (const { cardId } of reviews) expect(readCards().map(({ id }) => id)).toContain(cardId);
});

it.each(RATINGS)("brings a card back exactly when %s said it would", (rating) => {
  const { session, rate, time } = open();
  for (let round = 0; round < 5; round++) {
    const interval = session.intervalAfter(rating);
    rate(rating);
    time.now += interval - 1;
    session.chooseModule("");
    expect(session.state.cardId).toBe("c1");
    time.now += 1;
    session.chooseModule("");
    expect(session.state.cardId).toBe("c0");
  }
});

it("waits longer for a better rating", () => {
  const { session } = open();
  const intervals = RATINGS.map((rating) => formatInterval(session.intervalAfter(rating)));
  expect(intervals).toEqual(["1 minute", "6 minutes", "10 minutes", "8 days"]);
});

it("limits new cards across modules, until asked for more or tomorrow", () => {
  const { session, rate, time } = open();
  for (let n = 0; n < 10; n++) rate("easy");
  session.chooseModule("b");
  expect(session.state).toMatchObject({ cardId: undefined, plan: { heldBack: 5 } });
  session.learnMore();
  expect(session.state.cardId).toBe("c25");
  time.now += DAY;
  session.chooseModule("a");
  expect(session.state.plan.fresh).toHaveLength(10);
});

it("ignores a rating before the answer is shown, and undoes ratings in turn", () => {
  const { session, rate, store } = open();
  session.rate("good");
  expect(store.read().reviews).toEqual([]);
  rate("good");
  rate("good");
  session.undo();
  session.undo();
  expect(session.state).toMatchObject({ cardId: "c0", revealed: true, last: undefined });
  rate("again");
  expect([...readCardStandings(store)]).toEqual([
    ["c0", { reviews: 1, lapses: 1, lastRating: "again" }],
  ]);
});

it("keeps both tabs' ratings, and undoes only its own", () => {
  const storage = over({});
  const [left, right, idle] = [open(storage), open(storage), open(storage)];
  left.rate("good");
  right.time.now -= DAY;
  right.rate("again");
  expect(readCardStandings(left.store).get("c0")?.reviews).toBe(2);
  left.session.undo();
  expect(readCardStandings(left.store).get("c0")?.lastRating).toBe("again");
  idle.session.refresh();
  expect(idle.session.state.cardId).toBe("c1");
});

it("works, and says so, when storage is blocked", () => {
  const { session, rate } = open(blocked);
  expect(session.state.saved).toBe(false);
  rate("good");
  expect(session.state).toMatchObject({ cardId: "c1", saved: false });
});

it("leaves damaged and newer records alone, and exports them", () => {
  const odd = { "samekey:cards:a": "{", "samekey:cards:b": '{"version":2}' };
  const values = { ...odd };
  const { session, rate } = open(over(values));
  rate("good");
  expect(session.state).toMatchObject({ unreadable: 2, saved: true });
  expect(values).toMatchObject(odd);
  expect(createCardsSection(over(values)).readUnreadable()).toHaveLength(2);
});

it("merges histories without repeating or reviving a rating", () => {
  const storage = over({});
  const { session, rate, store } = open(storage);
  const section = createCardsSection(storage);
  rate("good");
  rate("hard");
  const older = section.readAll();
  session.undo();
  expect(section.merge(older)).toEqual([]);
  expect([...readCardStandings(store).keys()]).toEqual(["c0"]);

  const other = createCardsSection(over({}));
  expect(other.merge(older)).toEqual(["2 question cards"]);
  expect(other.merge(section.readAll())).toEqual(["1 question card"]);
  expect(other.readAll()).toEqual(section.readAll());
  expect(() => createCardsSection(blocked).merge(older)).toThrow("not stored");
});
