import { plural } from "../../shared/plural.ts";
import type { Mock } from "./mock-record.ts";

export const MINUTE = 60_000;
const WARNING_MINUTES = [1, 5, 10];

export function endOf({ deadline, finishedAt = deadline }: Mock): number {
  return Math.min(deadline, finishedAt);
}

export function isRunning(mock: Mock, now: number): boolean {
  return mock.finishedAt === undefined && now < mock.deadline;
}

export function minutesOf({ startedAt, deadline }: Mock): number {
  return Math.round((deadline - startedAt) / MINUTE);
}

export function currentIndex({ moves }: Mock): number {
  return moves.at(-1)?.to ?? 0;
}

/** How long each question was open, in milliseconds. The clock runs while the page is closed. */
export function timePerQuestion(mock: Mock): number[] {
  const end = endOf(mock);
  const stays = [{ to: 0, at: mock.startedAt }, ...mock.moves];
  const spent = mock.questions.map(() => 0);
  stays.forEach(({ to, at }, index) => {
    spent[to]! += Math.max(0, Math.min(stays[index + 1]?.at ?? end, end) - at);
  });
  return spent;
}

/** What a screen reader is told. It changes three times in a mock. */
export function timeWarning(millisecondsLeft: number): string {
  const minutes = WARNING_MINUTES.find((each) => millisecondsLeft < each * MINUTE);
  return minutes ? `Less than ${plural(minutes, "minute")} left.` : "";
}

/** "4:05" */
export function formatClock(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
