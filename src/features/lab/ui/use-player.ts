import { useEffect, useState } from "preact/hooks";

const STEP_MILLISECONDS = 1_800;

export interface Player {
  position: number;
  last: number;
  isPlaying: boolean;
  /** Moving by hand pauses. */
  goTo(position: number): void;
  move(distance: number): void;
  toggle(): void;
}

export function usePlayer(length: number): Player {
  const last = length - 1;
  const [position, setPosition] = useState(0);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const isPlaying = wantsToPlay && position < last;

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => setPosition(position + 1), STEP_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, position]);

  function pauseAt(choose: (from: number) => number): void {
    setWantsToPlay(false);
    setPosition((from) => Math.max(0, Math.min(last, choose(from))));
  }

  return {
    position,
    last,
    isPlaying,
    goTo: (target) => pauseAt(() => target),
    move: (distance) => pauseAt((from) => from + distance),
    toggle(): void {
      if (position === last) setPosition(0);
      setWantsToPlay(!isPlaying);
    },
  };
}
