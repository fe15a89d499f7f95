import type { JSX } from "preact";
import { lastPlace } from "../last-place.ts";
import { nextStep } from "../next-step.ts";
import type { Outline } from "../outline.ts";
import { placement } from "../placement.ts";
import { summariseWork } from "../summarise-work.ts";
import type { WorkRecord } from "../../../storage/work-record.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { BrokenLaws } from "./broken-laws.tsx";
import { ModuleList } from "./module-list.tsx";

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

interface Props {
  outline: Outline;
  records: WorkRecord[];
  problem?: string;
}

export function Overview({ outline, records, problem }: Props): JSX.Element {
  const summary = summariseWork(records, outline);
  const placed = placement.read();
  const step = nextStep(outline, summary, placed, lastPlace.read());
  return (
    <>
      {problem && (
        <p class="progress-notice progress-warning" role="alert">
          {problem}
        </p>
      )}
      <section class="progress-next" aria-labelledby="next-step">
        <h2 id="next-step" class="eyebrow">
          Next step
        </h2>
        <a class="progress-step" href={sitePath(step.path)}>
          {step.title}
        </a>
        <p>
          {step.reason}{" "}
          {!placed && summary.passed.size === 0 && (
            <>
              If you know some of this already,{" "}
              <a href={sitePath("placement/")}>take the placement check</a>.
            </>
          )}
        </p>
      </section>
      <ModuleList outline={outline} summary={summary} />
      <BrokenLaws outline={outline} laws={summary.brokenLaws} />
      {summary.inProgress.length > 0 && (
        <section aria-labelledby="in-progress">
          <h2 id="in-progress">In progress</h2>
          <ul class="progress-rows">
            {summary.inProgress.map(({ id, title, updatedAt }) => (
              <li key={id} class="progress-spread">
                <a href={sitePath(`exercises/${id}/`)}>{title}</a>
                <span class="progress-muted">{DATE.format(updatedAt)}</span>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
