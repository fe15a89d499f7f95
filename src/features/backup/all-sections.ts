import { homeworkSection } from "../homework/homework-section.ts";
import { cardsSection } from "../interview/cards/cards-section.ts";
import { createMockSection } from "../interview/mock-section.ts";
import { lastPlace } from "../progress/last-place.ts";
import { placement } from "../progress/placement.ts";
import type { Section } from "../../storage/section.ts";
import { createWorkSection } from "../../storage/work-section.ts";

/** Every store that holds a learner's work. */
export function allSections(): Section[] {
  return [
    createWorkSection(),
    homeworkSection,
    cardsSection,
    createMockSection(),
    placement.section,
    lastPlace.section,
  ];
}
