import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lessonsToReread } from "../assess-mock.ts";
import { endOf, formatClock, minutesOf, timePerQuestion } from "../mock-clock.ts";
import { describeOutcome, formatStart, KIND_NAMES, summariseMock } from "../mock-wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { BugDebrief } from "./bug-debrief.tsx";
import { CodingDebrief } from "./coding-debrief.tsx";
import { ConceptDebrief } from "./concept-debrief.tsx";
import type { MockProps } from "./mock-props.ts";
import { QuestionTitle } from "./question-title.tsx";

const DEBRIEFS = { concept: ConceptDebrief, bug: BugDebrief, coding: CodingDebrief };

export function Debrief(props: MockProps): JSX.Element {
  const { mock } = props;
  const times = timePerQuestion(mock);
  const heading = useRef<HTMLHeadingElement>(null);

  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div class="interview-column">
      <header>
        <p class="eyebrow">
          {minutesOf(mock)}-minute mock · {formatStart(mock)}
        </p>
        <h1 ref={heading} tabIndex={-1} aria-describedby="ending">
          Debrief
        </h1>
        <p class="lede" id="ending">
          {mock.finishedAt === undefined
            ? "Time ran out"
            : `You finished in ${formatClock(endOf(mock) - mock.startedAt)}`}
          . {summariseMock(mock)}.
        </p>
      </header>
      <table class="debrief-table">
        <thead>
          <tr>
            <th scope="col">Question</th>
            <th scope="col">Time</th>
            <th scope="col">Outcome</th>
          </tr>
        </thead>
        <tbody>
          {mock.questions.map((asked, index) => (
            <tr key={index}>
              <th scope="row">
                {index + 1}. {KIND_NAMES[asked.kind]}
              </th>
              <td>{formatClock(times[index]!)}</td>
              <td>{describeOutcome(asked)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {mock.questions.map((asked, index) => {
        const Body = DEBRIEFS[asked.kind];
        const question = { ...props, asked, index };
        return (
          <section key={index} class="debrief-question" aria-labelledby={`question-${index}`}>
            <header>
              <p class="eyebrow">
                Question {index + 1} · {KIND_NAMES[asked.kind]} · {formatClock(times[index]!)}
              </p>
              <h2 id={`question-${index}`}>
                <QuestionTitle {...question} />
              </h2>
            </header>
            <Body {...question} />
          </section>
        );
      })}
      <Rereading {...props} />
      <div>
        <a class="button" href="#">
          Back to interview practice
        </a>
      </div>
    </div>
  );
}

function Rereading({ mock, catalogue }: MockProps): JSX.Element {
  const lessons = lessonsToReread(mock).flatMap(
    (wanted) => catalogue.lessons.find(({ slug }) => slug === wanted) ?? [],
  );
  const unrated = mock.questions.some(({ kind, rating }) => kind === "concept" && !rating);
  return (
    <section class="hw-card hw-stack" aria-labelledby="reread-heading">
      <h2 id="reread-heading">Lessons to reread</h2>
      {lessons.length > 0 && (
        <ul class="hw-rows">
          {lessons.map(({ slug, title }) => (
            <li key={slug}>
              <a href={sitePath(`lessons/${slug}/`)}>{title}</a>
            </li>
          ))}
        </ul>
      )}
      {unrated && <p>Rate each of your answers above to complete this list.</p>}
      {!unrated && lessons.length === 0 && <p>None: no question gave you trouble.</p>}
    </section>
  );
}
