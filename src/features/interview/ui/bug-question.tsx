import type { JSX } from "preact";
import { LANGUAGE_NAMES } from "../mock-wording.ts";
import { rememberedLanguage } from "../../../components/language-choice.ts";
import { Choice } from "./choice.tsx";
import type { QuestionProps } from "./mock-props.ts";
import { Notes } from "./notes.tsx";
import { SiteHtml } from "./site-html.tsx";

export function BugQuestion(props: QuestionProps): JSX.Element | null {
  const { book, mock, asked, index, questions } = props;
  const bug = questions.bugs.find(({ id }) => id === asked.id);
  if (!bug) return null;
  const { pick, shown } = asked;
  const language = shown?.language ?? pick?.language ?? rememberedLanguage() ?? "typescript";

  function choose(line: number): void {
    const right = bug!.faultyLines[language].includes(line);
    book.answer(mock.id, index, { pick: { language, line, right, at: Date.now() } });
  }

  return (
    <>
      <SiteHtml html={bug.promptHtml} />
      <Choice
        legend="Language"
        names={LANGUAGE_NAMES}
        value={language}
        onChoose={(language) =>
          book.answer(mock.id, index, { shown: { language, at: Date.now() } })
        }
      />
      <fieldset class="mock-fieldset" key={language}>
        <legend>Choose the faulty line</legend>
        <div class="astro-code mock-lines">
          {bug.code[language].map((html, position) => {
            const line = position + 1;
            if (html.replace(/<[^>]*>/g, "").trim() === "") return <br key={line} />;
            return (
              <label key={line} class="mock-line">
                <input
                  type="radio"
                  name="line"
                  checked={pick?.language === language && pick.line === line}
                  onChange={() => choose(line)}
                />
                <span>
                  <span class="visually-hidden">Line </span>
                  {line}
                </span>{" "}
                <code dangerouslySetInnerHTML={{ __html: html }} />
              </label>
            );
          })}
        </div>
        <p class="hw-muted">
          {pick
            ? `Your answer: line ${pick.line} of the ${LANGUAGE_NAMES[pick.language]}.`
            : "Select a line, or move through them with the arrow keys."}
        </p>
      </fieldset>
      <Notes {...props} label="Why is it wrong, and how would you fix it?" />
    </>
  );
}
