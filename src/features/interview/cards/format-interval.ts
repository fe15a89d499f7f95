import { plural } from "../../../shared/plural.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30.4 * DAY;

/** A wait in round words, such as "10 minutes" or "3 days". */
export function formatInterval(milliseconds: number): string {
  const count = (unit: number): number => Math.max(1, Math.round(milliseconds / unit));
  if (count(MINUTE) < 60) return plural(count(MINUTE), "minute");
  if (count(HOUR) < 24) return plural(count(HOUR), "hour");
  if (count(DAY) < 60) return plural(count(DAY), "day");
  return plural(count(MONTH), "month");
}
