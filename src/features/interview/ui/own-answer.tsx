import type { JSX } from "preact";
import { RATING_NAMES } from "../mock-wording.ts";
import { Choice } from "./choice.tsx";
import type { QuestionProps } from "./mock-props.ts";

export function OwnNotes({ asked }: QuestionProps): JSX.Element | null {
  if (!asked.notes?.text.trim()) return null;
  return (
    <>
      <h3>Your notes</h3>
      <p class="debrief-notes">{asked.notes.text}</p>
    </>
  );
}

export function OwnRating({ book, mock, asked, index }: QuestionProps): JSX.Element {
  return (
    <Choice
      legend={`How was your answer to question ${index + 1}?`}
      names={RATING_NAMES}
      value={asked.rating?.value}
      onChoose={(value) => book.answer(mock.id, index, { rating: { value, at: Date.now() } })}
    />
  );
}
