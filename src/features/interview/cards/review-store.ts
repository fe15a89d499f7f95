import { attempt, keysWithPrefix, storeUnlessUnreadable } from "../../../storage/local-storage.ts";
import { type Review, reviewSchema } from "./review.ts";

export const REVIEW_PREFIX = "samekey:cards:";

interface StoredText {
  key: string;
  text: string | null;
}

export interface StoredReviews {
  reviews: Review[];
  /** The records that are damaged or from a newer release. They are left untouched. */
  unreadable: StoredText[];
  /** False if storage is blocked, or has refused a review. */
  saved: boolean;
}

/** Neither method throws. */
export interface ReviewStore {
  read(): StoredReviews;
  /** Returns whether it was stored. If not, it lasts as long as this object. */
  write(review: Review): boolean;
}

export function createReviewStore(storage: () => Storage = () => localStorage): ReviewStore {
  const unstored = new Map<string, Review>();

  function readStored(): StoredText[] | undefined {
    try {
      return keysWithPrefix(storage(), REVIEW_PREFIX)
        .filter((key) => !unstored.has(key))
        .map((key) => ({ key, text: storage().getItem(key) }));
    } catch {
      return undefined;
    }
  }

  return {
    read() {
      const records = readStored();
      const reviews: Review[] = [];
      const unreadable: StoredText[] = [];
      for (const record of records ?? []) {
        const review = parseReview(record.text);
        if (review) reviews.push(review);
        else unreadable.push(record);
      }
      reviews.push(...unstored.values());
      return { reviews, unreadable, saved: records !== undefined && unstored.size === 0 };
    },
    write(review) {
      unstored.set(reviewKey(review), review);
      // Earlier refusals are tried again, in case there is room now.
      for (const [key, waiting] of unstored) {
        if (storeUnlessUnreadable(storage, key, waiting, parseReview)) unstored.delete(key);
      }
      return !unstored.has(reviewKey(review));
    },
  };
}

/** Each review has a key of its own, so that two tabs do not undo each other's writes. */
export function reviewKey({ cardId, at }: Review): string {
  return REVIEW_PREFIX + JSON.stringify([cardId, at]);
}

function parseReview(text: string | null): Review | undefined {
  return attempt(() => reviewSchema.parse(JSON.parse(text ?? "")));
}
