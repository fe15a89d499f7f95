import type { JSX } from "preact";
import { lawsBroken } from "../assess-mock.ts";
import { formatClock } from "../mock-clock.ts";
import { VERDICT_NAMES } from "../mock-wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { CodeBlock } from "../../../components/code-block.tsx";
import { fetchPart, fetchSolution } from "../../../course/fetch-exercise.ts";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";
import type { QuestionProps } from "./mock-props.ts";
import { openCode } from "./open-code.ts";
import { OwnNotes } from "./own-answer.tsx";

export function CodingDebrief(props: QuestionProps): JSX.Element {
  const { mock, asked } = props;
  const laws = [...lawsBroken(asked)];
  return (
    <>
      <h3>Your runs</h3>
      {asked.runs.length === 0 ? (
        <p>No run reached a verdict before the end.</p>
      ) : (
        <ol>
          {asked.runs.map(({ at, verdict }) => (
            <li key={at}>
              {VERDICT_NAMES[verdict]} at {formatClock(at - mock.startedAt)}
            </li>
          ))}
        </ol>
      )}
      {laws.length > 0 && (
        <>
          <h3>Laws broken along the way</h3>
          <ul>
            {laws.map(([law, runs]) => (
              <li key={law}>
                {law} ({runs} {runs === 1 ? "run" : "runs"})
              </li>
            ))}
          </ul>
        </>
      )}
      <OwnCode {...props} />
      <OwnNotes {...props} />
      {props.catalogue.problems.some(({ id }) => id === asked.id) && (
        <>
          <h3>Model answer</h3>
          <Fetched what="The model answer" load={() => fetchSolution(asked.id)} />
          <h3>Follow-ups</h3>
          <Fetched what="The follow-ups" load={() => fetchPart(asked.id, "follow-ups")} />
          <p>
            <a href={sitePath(`exercises/${asked.id}/`)}>
              Try this problem with hints and no clock
            </a>
          </p>
        </>
      )}
    </>
  );
}

function OwnCode({ mock, asked }: QuestionProps): JSX.Element {
  const loaded = useLoaded(() => openCode(mock, asked.id));
  if (loaded.status === "loading") return <p>Loading your code…</p>;
  if (loaded.status === "failed") return <LoadFailure what="Your code" {...loaded} />;
  const { source, work, error } = loaded.value.draft.state;
  if (!work.draft) return <p>{error?.message ?? "You did not change the starter code."}</p>;
  return (
    <div class="workbench">
      <CodeBlock label="Your code" code={source} />
      {work.pass && work.pass.source !== source && (
        <CodeBlock label="Your code that passed" code={work.pass.source} />
      )}
      {work.shelved.map((earlier) => (
        <details key={earlier.source}>
          <summary>A version that you reset, replaced or wrote in another tab</summary>
          <CodeBlock label="Your other version" code={earlier.source} />
        </details>
      ))}
    </div>
  );
}

function Fetched(props: { what: string; load(): Promise<string | undefined> }): JSX.Element {
  const loaded = useLoaded(props.load);
  if (loaded.status === "loading") return <p>Loading…</p>;
  if (loaded.status === "failed") return <LoadFailure what={props.what} {...loaded} />;
  if (loaded.value === undefined) return <p>{props.what} was left out of this copy of the site.</p>;
  // The site's own build wrote this HTML; none of it comes from a learner.
  return <div dangerouslySetInnerHTML={{ __html: loaded.value }} />;
}
