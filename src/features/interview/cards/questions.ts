/** The shape of `<base>interview/questions.json`. Every `…Html` field is rendered at build time. */
export interface Questions {
  cards: CardQuestion[];
  bugs: BugQuestion[];
}

export interface CardQuestion {
  /** Permanent: review state is stored under it. */
  id: string;
  /** The slug of the lesson that teaches the answer. */
  lesson: string;
  /** Inline HTML, so that it fits in a heading. The other fields are paragraphs. */
  questionHtml: string;
  answerHtml: string;
  followUpHtml: string;
  followUpAnswerHtml: string;
  /** The common wrong answer, and why it is wrong. */
  wrongHtml: string;
}

export type BugLanguage = "typescript" | "java";

export interface BugQuestion {
  id: string;
  lesson: string;
  /** Plain text. It names the symptom, never the fault. */
  title: string;
  /** What the code should do, and what it printed when it was run. */
  promptHtml: string;
  /** One string of highlighted HTML for each line. */
  code: Record<BugLanguage, string[]>;
  /** Line numbers, counted from 1. Pointing at any one of them is right. */
  faultyLines: Record<BugLanguage, number[]>;
  answerHtml: string;
}

/** Where the questions are served, relative to the site's base. */
export const QUESTIONS_PATH = "interview/questions.json";
