import { readCards } from "../../../course/read-questions.ts";
import { loadCourse } from "../../../course/load-course.ts";
import type { Deck } from "./deck.ts";
import { renderCard } from "./render-card.ts";

export async function loadDeck(): Promise<Deck> {
  const { modules, lessons } = await loadCourse();
  return {
    modules: modules.map(({ id, title, blurb }) => ({ id, title, blurb })),
    cards: readCards().map((card) => ({
      ...renderCard(card),
      module: card.module,
      lessonTitle: lessons.find(({ slug }) => slug === card.lesson)!.title,
    })),
  };
}
