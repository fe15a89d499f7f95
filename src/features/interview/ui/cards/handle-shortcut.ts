import { RATINGS } from "../../cards/review.ts";
import type { ReviewSession } from "../../cards/review-session.ts";

/** Handles a key that was pressed with the focus inside the card. */
export function handleShortcut(event: KeyboardEvent, session: ReviewSession): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const { cardId, revealed } = session.state;
  const rating = RATINGS.find((_, index) => event.key === String(index + 1));
  const onControl = (event.target as Element).closest("a, button, summary");
  if (rating && revealed) session.rate(rating);
  else if (event.key.toLowerCase() === "u") session.undo();
  else if ([" ", "Enter"].includes(event.key) && cardId && !revealed && !onControl)
    session.reveal();
  else return;
  event.preventDefault();
}
