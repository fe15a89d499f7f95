import { expect, it } from "vitest";
import type { Assignment } from "../../marking/assignment.ts";
import { dueInstant, isPastDue, resolveDue, toWallClock } from "./due-date.ts";

it.each([
  ["2027-07-01", "17:00", "America/New_York", "earlier", "2027-07-01T17:00:00-04:00"],
  ["2027-11-07", "01:30", "America/New_York", "earlier", "2027-11-07T01:30:00-04:00"],
  ["2027-11-07", "01:30", "America/New_York", "later", "2027-11-07T01:30:00-05:00"],
  ["2027-04-04", "01:45", "Australia/Lord_Howe", "later", "2027-04-04T01:45:00+10:30"],
  ["2027-01-01", "23:59:59", "Asia/Kathmandu", "earlier", "2027-01-01T23:59:59+05:45"],
] as const)("%s %s in %s (%s) is %s, and reads back", (date, time, timeZone, occurrence, due) => {
  const clock = { date, time, timeZone, occurrence };
  expect(resolveDue(clock).due).toBe(due);
  expect(toWallClock({ due, timeZone } as Assignment)).toEqual(clock);
});

it.each([
  ["2027-03-14", "02:30", "America/New_York", "skip 02:30"],
  ["2027-02-30", "12:00", "UTC", "real date"],
  ["0027-02-01", "12:00", "UTC", "four-digit year"],
  ["2027-02-01", "", "UTC", "a time"],
  ["2027-02-01", "12:00", "Mars/Olympus", "no time zone"],
])("refuses %s %s in %s", (date, time, timeZone, cause) => {
  expect(resolveDue({ date, time, timeZone, occurrence: "earlier" })).toEqual({
    problem: expect.stringContaining(cause),
  });
});

it("reads a bare date as the end of that day in the assignment's zone", () => {
  const assignment = { due: "2027-03-01", timeZone: "Asia/Tokyo" } as Assignment;
  const instant = Date.parse("2027-03-01T14:59:00Z");
  expect(dueInstant(assignment)).toBe(instant);
  expect([instant, instant + 1].map((now) => isPastDue(assignment, now))).toEqual([false, true]);
});
