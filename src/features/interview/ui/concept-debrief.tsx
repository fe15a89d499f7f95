import type { JSX } from "preact";
import type { QuestionProps } from "./mock-props.ts";
import { OwnNotes, OwnRating } from "./own-answer.tsx";
import { SiteHtml } from "./site-html.tsx";

export function ConceptDebrief(props: QuestionProps): JSX.Element {
  const card = props.questions.cards.find(({ id }) => id === props.asked.id);
  return (
    <>
      <OwnNotes {...props} />
      {card && (
        <>
          <h3>Model answer</h3>
          <SiteHtml html={card.answerHtml} />
          <h3>The common wrong answer</h3>
          <SiteHtml html={card.wrongHtml} />
          <h3>Follow-up</h3>
          <SiteHtml html={card.followUpHtml} />
          <details class="disclosure">
            <summary>Answer to the follow-up</summary>
            <SiteHtml html={card.followUpAnswerHtml} />
          </details>
        </>
      )}
      <OwnRating {...props} />
    </>
  );
}
