import { readBugs, readCards } from "../../course/read-questions.ts";
import { renderBug } from "../../features/interview/cards/render-bug.ts";
import { renderCard } from "../../features/interview/cards/render-card.ts";
import type { Questions } from "../../features/interview/cards/questions.ts";

export async function GET(): Promise<Response> {
  const questions: Questions = {
    cards: readCards().map(renderCard),
    bugs: await Promise.all(readBugs().map((bug) => renderBug(bug))),
  };
  return Response.json(questions);
}
