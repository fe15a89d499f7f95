import type { Review } from "./review.ts";
import type { Schedule } from "./schedule.ts";

export const NEW_CARDS_A_DAY = 10;

export interface Plan {
  /** Ids of the cards that are due, longest overdue first. */
  due: string[];
  /** Ids of the new cards that fit in today's limit, in course order. */
  fresh: string[];
  /** How many more new cards the limit holds back. */
  heldBack: number;
  /** The cards that are not due yet, soonest first. */
  later: { id: string; dueAt: number }[];
}

export interface PlanRequest {
  cardIds: readonly string[];
  histories: ReadonlyMap<string, Review[]>;
  schedule: Schedule;
  now: number;
  /** Counts the cards first rated today in every module, not only among `cardIds`. */
  newLimit: number;
}

export function planReview({ cardIds, histories, schedule, now, newLimit }: PlanRequest): Plan {
  const unseen = cardIds.filter((id) => !histories.has(id));
  const fresh = unseen.slice(0, Math.max(0, newLimit - countStartedToday(histories, now)));
  const seen = cardIds
    .filter((id) => histories.has(id))
    .map((id) => ({ id, dueAt: schedule(histories.get(id)!) }))
    .sort((a, b) => a.dueAt - b.dueAt);
  return {
    due: seen.filter(({ dueAt }) => dueAt <= now).map(({ id }) => id),
    fresh,
    heldBack: unseen.length - fresh.length,
    later: seen.filter(({ dueAt }) => dueAt > now),
  };
}

export function countStartedToday(histories: ReadonlyMap<string, Review[]>, now: number): number {
  return [...histories.values()].filter(([first]) => first && isSameDay(first.at, now)).length;
}

/** By the learner's own calendar. */
export function isSameDay(a: number, b: number): boolean {
  return new Date(a).toDateString() === new Date(b).toDateString();
}
