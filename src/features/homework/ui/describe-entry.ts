import type { CatalogueEntry } from "../catalogue.ts";
import { difficultyLabels, kindLabels } from "../../../course/exercise-labels.ts";

export function describeEntry({ kind, difficulty, minutes }: CatalogueEntry): string {
  return `${kindLabels[kind]} · ${difficultyLabels[difficulty]} · ${minutes} min`;
}
