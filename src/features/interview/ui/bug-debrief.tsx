import type { JSX } from "preact";
import { LANGUAGE_NAMES } from "../mock-wording.ts";
import type { QuestionProps } from "./mock-props.ts";
import { OwnNotes, OwnRating } from "./own-answer.tsx";
import { SiteHtml } from "./site-html.tsx";

export function BugDebrief(props: QuestionProps): JSX.Element {
  const { id, pick, shown } = props.asked;
  const bug = props.questions.bugs.find((each) => each.id === id);
  if (!bug) return <OwnNotes {...props} />;
  const language = pick?.language ?? shown?.language ?? "typescript";
  const faulty = bug.faultyLines[language];
  return (
    <>
      <SiteHtml html={bug.promptHtml} />
      <div class="astro-code mock-lines">
        {bug.code[language].map((html, position) => (
          <div
            key={position}
            class="mock-line"
            data-faulty={faulty.includes(position + 1) ? "" : undefined}
          >
            <span>{position + 1}</span> <code dangerouslySetInnerHTML={{ __html: html }} />
          </div>
        ))}
      </div>
      <p>
        <strong>
          {pick
            ? `You chose line ${pick.line}, which is ${pick.right ? "right" : "not the fault"}.`
            : "You chose no line."}
        </strong>{" "}
        In the {LANGUAGE_NAMES[language]}, the fault is on {faulty.length === 1 ? "line" : "lines"}{" "}
        {new Intl.ListFormat("en-GB").format(faulty.map(String))}.
      </p>
      <OwnNotes {...props} />
      <h3>Model answer</h3>
      <SiteHtml html={bug.answerHtml} />
      <OwnRating {...props} />
    </>
  );
}
