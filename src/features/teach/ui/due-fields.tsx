import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { resolveDue, type WallClock } from "../../homework/due-date.ts";

interface Props {
  due: WallClock;
  onChange(due: WallClock): void;
}

export function DueFields({ due, onChange }: Props): JSX.Element {
  const { repeated } = resolveDue(due);
  const zones = useMemo(
    () =>
      [...new Set([due.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])]
        .sort()
        .map((zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll("_", " ")}
          </option>
        )),
    [due.timeZone],
  );
  const bind = (field: keyof WallClock): { value: string; onInput(event: Event): void } => ({
    value: due[field],
    onInput: (event) =>
      onChange({ ...due, [field]: (event.currentTarget as HTMLInputElement).value }),
  });

  return (
    <>
      <div class="hw-fields">
        <label class="hw-field">
          Due date (optional)
          <input type="date" max="9999-12-31" {...bind("date")} />
        </label>
        <label class="hw-field">
          Due time
          <input type="time" {...bind("time")} />
        </label>
        <label class="hw-field teach-zone">
          Time zone
          <select {...bind("timeZone")}>{zones}</select>
        </label>
      </div>
      {repeated && (
        <label class="hw-field hw-notice hw-warning">
          The clocks go back, so {due.time} happens twice. Which do you mean?
          <select {...bind("occurrence")}>
            <option value="earlier">The first (UTC{repeated.earlier})</option>
            <option value="later">The second (UTC{repeated.later})</option>
          </select>
        </label>
      )}
    </>
  );
}
