import type { JSX } from "preact";
import type { QuestionProps } from "./mock-props.ts";

export function QuestionTitle({ asked, questions, catalogue }: QuestionProps): JSX.Element {
  const isAsked = ({ id }: { id: string }): boolean => id === asked.id;
  const card = asked.kind === "concept" && questions.cards.find(isAsked);
  if (card) return <span dangerouslySetInnerHTML={{ __html: card.questionHtml }} />;
  const titled = { concept: [], bug: questions.bugs, coding: catalogue.problems }[asked.kind];
  return <>{titled.find(isAsked)?.title ?? `“${asked.id}” is no longer on this site`}</>;
}
