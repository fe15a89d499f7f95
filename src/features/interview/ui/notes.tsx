import type { JSX } from "preact";
import type { QuestionProps } from "./mock-props.ts";

export function Notes(props: QuestionProps & { label: string }): JSX.Element {
  const { book, mock, asked, index, label } = props;
  return (
    <div class="hw-field">
      <label for="notes">{label}</label>
      <textarea
        id="notes"
        class="mock-notes"
        rows={asked.kind === "concept" ? 7 : 3}
        value={asked.notes?.text ?? ""}
        onInput={({ currentTarget }) =>
          book.answer(mock.id, index, { notes: { text: currentTarget.value, at: Date.now() } })
        }
      />
    </div>
  );
}
