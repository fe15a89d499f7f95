import type { JSX } from "preact";
import type { HomeworkItem, OpenHomework } from "../open-homework.ts";
import { sumMarks } from "../../../marking/score.ts";
import type { Standing } from "../standing.ts";
import { count, formatPoints } from "../../../shared/wording.ts";

const LABELS: Record<Standing["status"], string> = {
  unanswered: "Not answered",
  "not-run": "Not run",
  stale: "Stale: run it again",
  failing: "Not passing",
  passed: "Passed",
};

interface Props {
  homework: OpenHomework;
  current: HomeworkItem;
  onChoose(id: string): void;
}

export function StandingList({ homework, current, onChoose }: Props): JSX.Element {
  const rows = homework.state.items.map((item) => ({ ...item, ...homework.standing(item) }));
  const earned = formatPoints(sumMarks(rows.map(({ mark }) => mark)));
  const possible = count(sumMarks(rows.map(({ points }) => points)), "point");
  return (
    <section class="hw-card hw-stack" aria-labelledby="standing-heading">
      <div class="hw-spread">
        <h2 id="standing-heading">Your standing</h2>
        <strong>
          {earned} of {possible}
          {rows.some(({ status }) => status === "stale") && " (stale)"}
        </strong>
      </div>
      <ol class="homework-standing">
        {rows.map(({ entry, points, status, mark }, index) => (
          <li key={entry.id}>
            <button
              type="button"
              aria-current={entry === current.entry}
              onClick={() => onChoose(entry.id)}
            >
              <span>
                {index + 1}. {entry.title}
              </span>{" "}
              <span data-standing={status}>{LABELS[status]}</span>{" "}
              <span>
                {formatPoints(mark)} / {formatPoints(points)}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <p class="hw-muted">
        These marks come from your last runs here, with partial credit for each law that holds. Your
        instructor grades your code again, perhaps with more tests, and that mark decides.
      </p>
    </section>
  );
}
