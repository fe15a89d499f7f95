import { DefaultScheduler, type Grade, Rating as Grades } from "ts-fsrs";
import type { Rating, Review } from "./review.ts";

const GRADES: Record<Rating, Grade> = {
  again: Grades.Again,
  hard: Grades.Hard,
  good: Grades.Good,
  easy: Grades.Easy,
};

/** When a card falls due, given one or more ratings, oldest first. */
export type Schedule = (history: readonly Pick<Review, "at" | "rating">[]) => number;

export async function createSchedule(): Promise<Schedule> {
  // FSRS-7 would put a card off for 54 days after one Easy, which is past most interviews.
  // Without fuzz, one history always gives one date, and a button's interval is exact.
  const scheduler = await DefaultScheduler({
    version: "FSRS-6",
    enableFuzz: false,
    maximumInterval: 365,
  });
  return (history) => {
    let card = scheduler.newCard({ now: new Date(history[0]!.at) });
    for (const { at, rating } of history) {
      card = scheduler.review({ card, grade: GRADES[rating], now: new Date(at) }).card;
    }
    return card.dueAt.getTime();
  };
}
