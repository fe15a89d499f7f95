import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { moveExercise, parsePoints } from "../assignment-form.ts";
import type { FormProps } from "./form-props.ts";

export function ChosenExercises({ form, catalogue, onChange }: FormProps): JSX.Element {
  const { exercises } = form;
  const list = useRef<HTMLOListElement>(null);
  const pressed = useRef<HTMLElement>();

  // Moving or removing a row drops the focus, and with it a keyboard user's place.
  useLayoutEffect(() => {
    if (pressed.current) (pressed.current.isConnected ? pressed.current : list.current)?.focus();
    pressed.current = undefined;
  });

  const button = (symbol: string, label: string, next: FormProps["form"]): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-label={label}
      title={label}
      aria-disabled={next === form}
      onClick={({ currentTarget }) => {
        pressed.current = currentTarget;
        onChange(next);
      }}
    >
      {symbol}
    </button>
  );

  return (
    <ol class="hw-rows teach-chosen" aria-label="Chosen exercises" tabIndex={-1} ref={list}>
      {exercises.map((exercise, index) => {
        const title = catalogue.find(({ id }) => id === exercise.id)?.title ?? exercise.id;
        return (
          <li key={exercise.id}>
            <span>
              {index + 1}. {title}
            </span>
            <label class="hw-muted">
              <input
                class="hw-input"
                inputMode="decimal"
                aria-label={`Points for ${title}`}
                aria-invalid={parsePoints(exercise.points) === undefined}
                value={exercise.points}
                onInput={({ currentTarget: { value: points } }) =>
                  onChange({ ...form, exercises: exercises.with(index, { ...exercise, points }) })
                }
              />{" "}
              points
            </label>
            {button("↑", `Move ${title} up`, moveExercise(form, index, index - 1))}
            {button("↓", `Move ${title} down`, moveExercise(form, index, index + 1))}
            {button("×", `Remove ${title}`, { ...form, exercises: exercises.toSpliced(index, 1) })}
          </li>
        );
      })}
    </ol>
  );
}
