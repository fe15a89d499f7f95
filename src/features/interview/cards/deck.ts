import type { CardQuestion } from "./questions.ts";

export interface DeckCard extends CardQuestion {
  module: string;
  lessonTitle: string;
}

export interface Deck {
  modules: { id: string; title: string; blurb: string }[];
  /** In course order. */
  cards: DeckCard[];
}
