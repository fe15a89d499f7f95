import { markdownToHtml } from "satteri";
import type { CardSource } from "../../../course/question-schemas.ts";
import type { CardQuestion } from "./questions.ts";

export function renderMarkdown(markdown: string): string {
  return markdownToHtml(markdown, { features: { smartPunctuation: true } }).html.trim();
}

export function renderCard(card: CardSource): CardQuestion {
  return {
    id: card.id,
    lesson: card.lesson,
    questionHtml: renderMarkdown(card.question).replace(/^<p>|<\/p>$/g, ""),
    answerHtml: renderMarkdown(card.answer),
    followUpHtml: renderMarkdown(card.followUp),
    followUpAnswerHtml: renderMarkdown(card.followUpAnswer),
    wrongHtml: renderMarkdown(`“${card.wrongAnswer}”\n\n${card.whyWrong}`),
  };
}
