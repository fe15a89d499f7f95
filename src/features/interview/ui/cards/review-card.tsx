import type { JSX } from "preact";
import type { DeckCard } from "../../cards/deck.ts";
import { formatInterval } from "../../cards/format-interval.ts";
import { RATINGS } from "../../cards/review.ts";
import type { ReviewSession } from "../../cards/review-session.ts";
import { CardAnswer } from "./card-answer.tsx";
import { RATING_LABELS } from "./rating-labels.ts";

interface Props {
  card: DeckCard;
  session: ReviewSession;
}

export function ReviewCard({ card, session }: Props): JSX.Element {
  return (
    <>
      <h2
        class="card-question"
        tabIndex={-1}
        dangerouslySetInnerHTML={{ __html: card.questionHtml }}
      />
      {session.state.revealed ? (
        <>
          <div role="group" aria-label="Answer" tabIndex={-1} data-answer>
            <CardAnswer card={card} />
          </div>
          <fieldset class="card-ratings">
            <legend>How well did you recall it? Choose Again if you missed the main point.</legend>
            {RATINGS.map((rating, index) => (
              <button
                key={rating}
                type="button"
                class="button"
                aria-keyshortcuts={String(index + 1)}
                onClick={() => session.rate(rating)}
              >
                <span>
                  {RATING_LABELS[rating]} <kbd aria-hidden="true">{index + 1}</kbd>
                </span>{" "}
                <small>{formatInterval(session.intervalAfter(rating))}</small>
              </button>
            ))}
          </fieldset>
        </>
      ) : (
        <>
          <p class="card-note">Answer aloud first, in about 30 seconds.</p>
          <button type="button" class="button button-primary" onClick={() => session.reveal()}>
            Show the answer
          </button>
        </>
      )}
    </>
  );
}
