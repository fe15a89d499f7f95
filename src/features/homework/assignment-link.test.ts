import { expect, it } from "vitest";
import { parseAssignmentLink, toAssignmentFragment } from "./assignment-link.ts";
import { parseAssignment } from "../../marking/assignment.ts";
import fixture from "./fixtures/link-v1.json" with { type: "json" };

const { fragment } = fixture;
const assignment = parseAssignment(JSON.stringify(fixture.assignment));

it("opens a version 1 link, even when wrapped or followed by punctuation", async () => {
  const wrapped = `${fragment.slice(0, 50)}\n ${fragment.slice(50)}`;
  for (const link of [fragment, `https://example.org/homework/${fragment}).`, wrapped]) {
    expect(await parseAssignmentLink(link)).toEqual(assignment);
  }
});

it("refuses a link cut short anywhere, or with any one character changed", async () => {
  for (let index = 0; index < fragment.length; index++) {
    await expect(parseAssignmentLink(fragment.slice(0, index))).rejects.toThrow("damaged");
    const changed = [...fragment].with(index, fragment[index] === "Q" ? "g" : "Q").join("");
    // A few bits are padding, and change nothing.
    expect(await parseAssignmentLink(changed).catch(() => assignment)).toEqual(assignment);
  }
});

it("makes links that read back and end in a letter or digit", async () => {
  for (let week = 0; week < 300; week++) {
    const each = { ...assignment, title: `Week ${week} ${"é".repeat(week % 7)}` };
    expect(toAssignmentFragment(each)).toMatch(/[a-z0-9]$/i);
    expect(await parseAssignmentLink(toAssignmentFragment(each))).toEqual(each);
  }
});
