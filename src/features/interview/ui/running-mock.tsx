import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { currentIndex, minutesOf } from "../mock-clock.ts";
import { KIND_NAMES } from "../mock-wording.ts";
import { BugQuestion } from "./bug-question.tsx";
import { Clock } from "./clock.tsx";
import { CodingQuestion } from "./coding-question.tsx";
import { FinishButton } from "./finish-button.tsx";
import type { MockProps } from "./mock-props.ts";
import { Notes } from "./notes.tsx";
import { QuestionTitle } from "./question-title.tsx";

export function RunningMock(props: MockProps): JSX.Element {
  const { book, mock } = props;
  const index = currentIndex(mock);
  const asked = mock.questions[index]!;
  const question = { ...props, asked, index };
  const heading = useRef<HTMLHeadingElement>(null);

  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [index]);

  return (
    <div class="mock">
      <div class="mock-bar">
        <h1>{minutesOf(mock)}-minute mock</h1>
        <nav aria-label="Questions">
          {mock.questions.map(({ kind }, to) => (
            <button
              key={to}
              type="button"
              class={to === index ? "button button-primary" : "button"}
              aria-current={to === index ? "step" : undefined}
              onClick={() => book.moveTo(mock.id, to)}
            >
              {to + 1} <span>{KIND_NAMES[kind]}</span>
            </button>
          ))}
        </nav>
        <Clock deadline={mock.deadline} onZero={() => book.refresh()} />
        <FinishButton onFinish={() => book.finish(mock.id)} />
      </div>
      <section key={index} class="mock-question" data-kind={asked.kind} aria-labelledby="question">
        <header>
          <p class="eyebrow">
            Question {index + 1} of {mock.questions.length} · {KIND_NAMES[asked.kind]}
          </p>
          <h2 id="question" ref={heading} tabIndex={-1}>
            <QuestionTitle {...question} />
          </h2>
        </header>
        {asked.kind === "concept" && <Notes {...question} label="Answer aloud, or type notes" />}
        {asked.kind === "bug" && <BugQuestion {...question} />}
        {asked.kind === "coding" && <CodingQuestion {...question} />}
        <div class="hw-actions">
          {index > 0 && (
            <button type="button" class="button" onClick={() => book.moveTo(mock.id, index - 1)}>
              Previous question
            </button>
          )}
          {index + 1 < mock.questions.length ? (
            <button type="button" class="button" onClick={() => book.moveTo(mock.id, index + 1)}>
              Next question
            </button>
          ) : (
            <FinishButton onFinish={() => book.finish(mock.id)} />
          )}
        </div>
      </section>
    </div>
  );
}
