import { Temporal } from "temporal-polyfill";
import type { Assignment } from "../../marking/assignment.ts";

/** A due date as its author types it. An empty `date` means that there is none. */
export interface WallClock {
  date: string;
  time: string;
  timeZone: string;
  /** Which is meant when the clocks go back and the time happens twice. */
  occurrence: "earlier" | "later";
}

export interface ResolvedDue {
  /** An ISO time with its offset. */
  due?: string;
  problem?: string;
  /** The offsets of a time that happens twice. */
  repeated?: { earlier: string; later: string };
}

export const END_OF_DAY = "23:59";

export function localTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function resolveDue({ date, time, timeZone, occurrence }: WallClock): ResolvedDue {
  if (date === "") return {};
  if (time === "") return { problem: "Give the due date a time." };
  if (!isTimeZone(timeZone)) return { problem: `This browser knows no time zone "${timeZone}".` };
  const plain = /^[2-9]\d{3}-/.test(date) ? parsePlain(`${date}T${time}`) : undefined;
  if (!plain) return { problem: "The due date must be a real date, with a four-digit year." };

  const earlier = plain.toZonedDateTime(timeZone, { disambiguation: "earlier" });
  const later = plain.toZonedDateTime(timeZone, { disambiguation: "later" });
  if (!later.toPlainDateTime().equals(plain)) {
    return {
      problem: `The clocks in ${timeZone} go forward on ${date}, and skip ${time}. Choose another time.`,
    };
  }
  return {
    due: { earlier, later }[occurrence].toString({ timeZoneName: "never" }),
    repeated: earlier.equals(later) ? undefined : { earlier: earlier.offset, later: later.offset },
  };
}

/** Milliseconds since the epoch. A time written with no offset is in the assignment's zone. */
export function dueInstant(assignment: Assignment): number | undefined {
  const { due } = assignment;
  if (!due) return undefined;
  if (/:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)$/i.test(due)) return Date.parse(due);
  const plain = parsePlain(due.length === 10 ? `${due}T${END_OF_DAY}` : due);
  return plain?.toZonedDateTime(zoneOf(assignment)).epochMilliseconds ?? Date.parse(due);
}

export function toWallClock(assignment: Assignment): WallClock {
  const timeZone = zoneOf(assignment);
  const instant = dueInstant(assignment);
  if (instant === undefined) return { date: "", time: END_OF_DAY, timeZone, occurrence: "earlier" };
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZone);
  const first = zoned.toPlainDateTime().toZonedDateTime(timeZone, { disambiguation: "earlier" });
  return {
    date: zoned.toPlainDate().toString(),
    time: zoned.toPlainTime().toString({ smallestUnit: zoned.second ? "second" : "minute" }),
    timeZone,
    occurrence: first.equals(zoned) ? "earlier" : "later",
  };
}

/** The due date in the reader's zone, and in the instructor's if that is another. */
export function describeDue(
  assignment: Assignment,
  readersZone: string = localTimeZone(),
): { yours: string; instructors?: string } | undefined {
  const instant = dueInstant(assignment);
  if (instant === undefined) return undefined;
  const inZone = (timeZone: string): string => {
    const format = new Intl.DateTimeFormat("en-GB", {
      dateStyle: "full",
      timeStyle: "short",
      timeZone,
    });
    return `${format.format(instant)} (${timeZone.replaceAll("_", " ")})`;
  };
  const zone = zoneOf(assignment, readersZone);
  return {
    yours: inZone(readersZone),
    instructors: zone === readersZone ? undefined : inZone(zone),
  };
}

export function isPastDue(assignment: Assignment, now: number = Date.now()): boolean {
  return now > (dueInstant(assignment) ?? Infinity);
}

function zoneOf({ timeZone }: Assignment, fallback: string = localTimeZone()): string {
  return timeZone && isTimeZone(timeZone) ? timeZone : fallback;
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
}

function parsePlain(text: string): Temporal.PlainDateTime | undefined {
  try {
    return Temporal.PlainDateTime.from(text);
  } catch {
    return undefined;
  }
}
