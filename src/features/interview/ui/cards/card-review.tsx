import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Deck } from "../../cards/deck.ts";
import type { ReviewSession } from "../../cards/review-session.ts";
import { plural } from "../../../../shared/plural.ts";
import { handleShortcut } from "./handle-shortcut.ts";
import { RATING_LABELS } from "./rating-labels.ts";
import { ReviewCard } from "./review-card.tsx";
import { ReviewDone } from "./review-done.tsx";

interface Props {
  deck: Deck;
  session: ReviewSession;
}

export function CardReview({ deck, session }: Props): JSX.Element {
  const [{ module, plan, cardId, revealed, last, saved, unreadable }, setState] = useState(
    session.state,
  );
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => session.subscribe(() => setState(session.state)), [session]);

  // Each step removes the control that had the focus, so the focus moves to what replaced it.
  const hadFocus = panel.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (!hadFocus) return;
    const target = panel.current?.querySelector<HTMLElement>(revealed ? "[data-answer]" : "h2");
    target?.focus({ preventScroll: true });
    panel.current?.querySelector("h2")?.scrollIntoView({ block: revealed ? "start" : "nearest" });
  }, [cardId, revealed, last]);

  function chooseModule(id: string): void {
    session.chooseModule(id);
    history.replaceState(null, "", location.pathname + (id && `?module=${id}`));
  }

  const card = deck.cards.find(({ id }) => id === cardId);
  return (
    <>
      <div role="alert">
        {!saved && (
          <p class="card-warning">
            This browser’s storage is blocked or full. You can go on reviewing, but new ratings will
            be lost when you leave this page.
          </p>
        )}
        {unreadable > 0 && (
          <p class="card-warning">
            This page cannot read {plural(unreadable, "saved rating")}, because of damage or a newer
            version of the site. Nothing has been deleted, but some cards may come up early.
          </p>
        )}
      </div>
      <div class="card-toolbar">
        <div>
          <label for="card-module">Module</label>
          <select
            id="card-module"
            value={module}
            onChange={(event) => chooseModule(event.currentTarget.value)}
          >
            <option value="">All modules</option>
            {deck.modules.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </div>
        <p role="status">
          {plan.due.length} due, {plan.fresh.length} new
        </p>
      </div>
      <section
        ref={panel}
        class="card-panel"
        aria-label="Card"
        tabIndex={-1}
        onKeyDown={(event) => handleShortcut(event, session)}
      >
        {card ? (
          <ReviewCard key={card.id} card={card} session={session} />
        ) : (
          <ReviewDone session={session} />
        )}
        {last && (
          <p class="card-undo">
            You rated the last card {RATING_LABELS[last.rating]}.
            <button
              type="button"
              class="button"
              aria-keyshortcuts="U"
              onClick={() => session.undo()}
            >
              Undo
            </button>
          </p>
        )}
      </section>
      <p class="card-note card-keys">
        With the focus in the card, <kbd>Space</kbd> shows the answer, <kbd>1</kbd> to <kbd>4</kbd>{" "}
        rate it, and <kbd>U</kbd> undoes a rating.
      </p>
    </>
  );
}
