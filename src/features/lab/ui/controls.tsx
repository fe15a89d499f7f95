import type { JSX } from "preact";
import type { Player } from "./use-player.ts";

const ICONS = {
  "First step": "M5 4v12M15 4l-6 6 6 6",
  Back: "M13 4l-6 6 6 6",
  Play: "M6 4l10 6-10 6z",
  Pause: "M7 4v12M13 4v12",
  Forward: "M7 4l6 6-6 6",
  "Next operation": "M4 4l6 6-6 6M11 4l6 6-6 6",
  "Last step": "M15 4v12M5 4l6 6-6 6",
};

export function Controls(props: { player: Player; nextOperation: number }): JSX.Element {
  const { position, last, isPlaying, goTo, move, toggle } = props.player;
  const [atStart, atEnd] = [position === 0, position === last];
  return (
    <div class="lab-controls">
      <div class="lab-buttons">
        <Control name="First step" isOff={atStart} onPress={() => goTo(0)} />
        <Control name="Back" isOff={atStart} onPress={() => move(-1)} />
        <Control name={isPlaying ? "Pause" : "Play"} onPress={toggle} />
        <Control name="Forward" isOff={atEnd} onPress={() => move(1)} />
        <Control name="Next operation" isOff={atEnd} onPress={() => goTo(props.nextOperation)} />
        <Control name="Last step" isOff={atEnd} onPress={() => goTo(last)} />
      </div>
      <div class="lab-slider">
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={last + 1}
          value={position + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
        <span aria-hidden="true">
          {position + 1} / {last + 1}
        </span>
      </div>
    </div>
  );
}

interface ControlProps {
  name: keyof typeof ICONS;
  isOff?: boolean;
  onPress(): void;
}

/** Never `disabled`, which would drop the focus on reaching either end. */
function Control({ name, isOff, onPress }: ControlProps): JSX.Element {
  const isMain = name === "Forward";
  return (
    <button
      type="button"
      class={isMain ? "button button-primary lab-forward" : "button"}
      aria-label={name}
      title={name}
      aria-disabled={isOff}
      onClick={onPress}
    >
      {isMain && name}
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
    </button>
  );
}
