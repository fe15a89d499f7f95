import { z } from "zod";
import { counted, type Section } from "../../../storage/section.ts";
import { type Review, reviewSchema } from "./review.ts";
import { createReviewStore, reviewKey } from "./review-store.ts";

export function createCardsSection(storage?: () => Storage): Section<Review[]> {
  return {
    name: "cards",
    schema: z.array(reviewSchema),
    readAll: () => createReviewStore(storage).read().reviews,
    readUnreadable: () => createReviewStore(storage).read().unreadable,
    merge(imported) {
      const store = createReviewStore(storage);
      const known = new Map(store.read().reviews.map((review) => [reviewKey(review), review]));
      const changed = new Set<string>();
      for (const review of imported) {
        const existing = known.get(reviewKey(review));
        // Being undone is the only change that a review can have.
        if (existing && (existing.undone || !review.undone)) continue;
        if (!store.write(review)) {
          throw new Error(
            "Some card ratings were not stored. This browser's storage is full or blocked, " +
              "or holds a record of them that this version cannot read.",
          );
        }
        known.set(reviewKey(review), review);
        changed.add(review.cardId);
      }
      return counted(changed.size, "question card");
    },
  };
}

export const cardsSection = createCardsSection();
