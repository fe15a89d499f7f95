import { isPastDue } from "./due-date.ts";
import type { OpenHomework } from "./open-homework.ts";
import type { Standing } from "./standing.ts";

const WARNINGS: [Standing["status"], string][] = [
  ["unanswered", "Not answered"],
  ["failing", "Not passing"],
  ["not-run", "Not run"],
  ["stale", "Changed since the last run"],
];

/** What a student should know before handing in. None of it prevents a download. */
export function submissionWarnings(homework: OpenHomework): string[] {
  const { items, stored } = homework.state;
  const warnings = WARNINGS.flatMap(([status, label]) => {
    const matching = items.filter((item) => homework.standing(item).status === status);
    const titles = matching.map(({ entry }) => entry.title);
    return titles.length > 0 ? [`${label}: ${titles.join("; ")}.`] : [];
  });
  if (isPastDue(homework.assignment)) warnings.push("The due date has passed.");
  if (!stored || items.some(({ draft }) => draft.state.error)) {
    warnings.push(
      "This browser is not saving everything. Download your submission before you leave, and load it to carry on.",
    );
  }
  return warnings;
}
