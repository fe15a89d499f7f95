import { historiesOf, type Rating } from "./review.ts";
import { createReviewStore, type ReviewStore } from "./review-store.ts";

export interface CardStanding {
  reviews: number;
  /** How many of them were rated Again. */
  lapses: number;
  lastRating: Rating;
}

/** How the learner has done on each card that they have rated, by its id. Never throws. */
export function readCardStandings(
  store: ReviewStore = createReviewStore(),
): Map<string, CardStanding> {
  return new Map(
    [...historiesOf(store.read().reviews)].map(([cardId, history]) => [
      cardId,
      {
        reviews: history.length,
        lapses: history.filter(({ rating }) => rating === "again").length,
        lastRating: history.at(-1)!.rating,
      },
    ]),
  );
}
