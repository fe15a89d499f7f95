import type { JSX } from "preact";
import type { DeckCard } from "../../cards/deck.ts";
import { sitePath } from "../../../../shared/site-path.ts";

/** The back of a card. The follow-up's answer is folded away, so that it can be tried first. */
export function CardAnswer({
  card,
  unfolded,
}: {
  card: DeckCard;
  unfolded?: boolean;
}): JSX.Element {
  const followUpAnswer = <Prose html={card.followUpAnswerHtml} />;
  return (
    <div class="card-answer">
      <Prose html={card.answerHtml} />
      {/* A search excerpt would show the wrong answer without its label. */}
      <div class="card-aside card-wrong" data-pagefind-ignore>
        <p class="eyebrow">Common wrong answer</p>
        <Prose html={card.wrongHtml} />
      </div>
      <div class="card-aside">
        <p class="eyebrow" data-pagefind-ignore>
          Follow-up
        </p>
        <div class="card-follow-up">
          <Prose html={card.followUpHtml} />
        </div>
        {unfolded ? (
          followUpAnswer
        ) : (
          <details>
            <summary>Answer to the follow-up</summary>
            {followUpAnswer}
          </details>
        )}
      </div>
      <p class="card-note" data-pagefind-ignore>
        Reread: <a href={sitePath(`lessons/${card.lesson}/`)}>{card.lessonTitle}</a>
      </p>
    </div>
  );
}

function Prose({ html }: { html: string }): JSX.Element {
  return <div class="prose prose-compact" dangerouslySetInnerHTML={{ __html: html }} />;
}
