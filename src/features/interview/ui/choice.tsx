import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<Value extends string> {
  legend: string;
  names: Record<Value, string>;
  value: Value | undefined;
  onChoose(value: Value): void;
}

export function Choice<Value extends string>(props: Props<Value>): JSX.Element {
  const group = useId();
  return (
    <fieldset class="mock-fieldset">
      <legend>{props.legend}</legend>
      <div class="hw-actions">
        {(Object.keys(props.names) as Value[]).map((value) => (
          <label key={value} class="button">
            <input
              type="radio"
              name={group}
              checked={value === props.value}
              onChange={() => props.onChoose(value)}
            />
            {props.names[value]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
