import { render } from "preact";
import type { Deck } from "../../cards/deck.ts";
import { ReviewSession } from "../../cards/review-session.ts";
import { createReviewStore, REVIEW_PREFIX } from "../../cards/review-store.ts";
import { createSchedule } from "../../cards/schedule.ts";
import { CardReview } from "./card-review.tsx";

const REFRESH_MILLISECONDS = 20_000;

export async function mountReview(host: HTMLElement): Promise<void> {
  const deck = JSON.parse(host.dataset.deck!) as Deck;
  const wanted = new URLSearchParams(location.search).get("module");
  const session = new ReviewSession({
    cards: deck.cards,
    store: createReviewStore(),
    schedule: await createSchedule(),
    module: deck.modules.find(({ id }) => id === wanted)?.id,
  });

  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(REVIEW_PREFIX)) session.refresh();
  });
  addEventListener("pageshow", () => session.refresh());
  setInterval(() => session.refresh(), REFRESH_MILLISECONDS);

  host.replaceChildren();
  render(<CardReview deck={deck} session={session} />, host);
}
