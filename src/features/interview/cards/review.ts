import { z } from "zod";

export const RATINGS = ["again", "hard", "good", "easy"] as const;

export type Rating = (typeof RATINGS)[number];

const LATEST_TIME = Date.UTC(9999, 0);

/**
 * One rating of one card. Schedules are worked out from these and never stored, so two histories
 * merge by union. The object is loose so that a later release may add optional fields.
 */
export const reviewSchema = z.looseObject({
  version: z.literal(1),
  cardId: z.string().min(1),
  /** Milliseconds since 1970. With `cardId`, it identifies the review. */
  at: z.int().min(1).max(LATEST_TIME),
  rating: z.enum(RATINGS),
  /** An undone review is kept, so that importing an older file cannot bring it back. */
  undone: z.boolean(),
});

export type Review = z.infer<typeof reviewSchema>;

/** The reviews that count for each card, oldest first. */
export function historiesOf(reviews: readonly Review[]): Map<string, Review[]> {
  const histories = new Map<string, Review[]>();
  for (const review of reviews.filter(({ undone }) => !undone).sort((a, b) => a.at - b.at)) {
    histories.set(review.cardId, [...(histories.get(review.cardId) ?? []), review]);
  }
  return histories;
}
