import { expect, it } from "vitest";
import { reviewPin } from "./review-pin.ts";

const HOUR = 3_600_000;

it("keeps a tab's release until the tab has been missing for an hour", () => {
  expect(reviewPin({ version: "a" }, true, 99 * HOUR)).toEqual({ version: "a" });
  const missing = reviewPin({ version: "a" }, false, HOUR);
  expect(reviewPin(missing, false, 2 * HOUR)).toEqual({ version: "a", missingSince: HOUR });
  expect(reviewPin(missing, false, 2 * HOUR + 1)).toBeUndefined();
  expect(reviewPin(missing, true, 9 * HOUR)).toEqual({ version: "a" });
});
