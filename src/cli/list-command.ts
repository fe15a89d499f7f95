import { Command } from "commander";
import { course } from "../build/package/checkout-course.ts";

export const listCommand = new Command("list")
  .description("list the exercises, in the order of the course")
  .option("--json", "print an array of {id, title, kind, lesson}")
  .action(list);

function list({ json }: { json?: boolean }): void {
  const rows = course.exercises().map(({ id, title, kind, lesson }) => ({
    id,
    title,
    kind,
    lesson,
  }));
  if (json) return console.log(JSON.stringify(rows, null, 2));
  const width = Math.max(...rows.map(({ id }) => id.length));
  for (const { id, kind, title } of rows)
    console.log(`${id.padEnd(width)}  ${kind.padEnd(9)}  ${title}`);
}
