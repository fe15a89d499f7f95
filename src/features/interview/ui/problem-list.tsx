import type { JSX } from "preact";
import type { Problem } from "../interview-catalogue.ts";
import type { WorkRecord } from "../../../storage/work-record.ts";
import { difficultyLabels } from "../../../course/exercise-labels.ts";
import { sitePath } from "../../../shared/site-path.ts";

interface Props {
  problems: Problem[];
  work: WorkRecord[];
}

export function ProblemList({ problems, work }: Props): JSX.Element {
  const passed = problems.filter(({ id }) => work.some((one) => one.exerciseId === id && one.pass));
  return (
    <section aria-labelledby="problems-heading">
      <h2 id="problems-heading">Problems</h2>
      <p>
        With hints and no clock. You have passed {passed.length} of {problems.length}.
      </p>
      <ul class="hw-rows">
        {problems.map((problem) => (
          <li key={problem.id}>
            <div class="hw-spread">
              <a href={sitePath(`exercises/${problem.id}/`)}>{problem.title}</a>
              <span class="hw-muted">
                {passed.includes(problem) && <strong class="interview-passed">Passed · </strong>}
                {difficultyLabels[problem.difficulty]} · {problem.minutes} min
              </span>
            </div>
            <p class="interview-summary">{problem.summary}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
