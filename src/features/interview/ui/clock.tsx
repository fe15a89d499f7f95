import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatClock, timeWarning } from "../mock-clock.ts";

export function Clock({ deadline, onZero }: { deadline: number; onZero(): void }): JSX.Element {
  const [left, setLeft] = useState(deadline - Date.now());

  useEffect(() => {
    // Ticks are never counted: a hidden tab or a sleeping computer misses some.
    const timer = setInterval(() => {
      setLeft(deadline - Date.now());
      if (Date.now() >= deadline) onZero();
    }, 250);
    return () => clearInterval(timer);
  }, [deadline]);

  const warning = timeWarning(left);
  return (
    <p class="mock-clock" data-low={left < 60_000 ? "" : undefined}>
      <span role="timer" aria-label="Time left">
        {formatClock(left)}
      </span>{" "}
      <small>left</small>
      <span class="visually-hidden" role="status">
        {warning}
      </span>
    </p>
  );
}
