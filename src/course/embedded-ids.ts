/** The ids of a lesson's `<Exercise>` or `<Lab>` tags, in order, however they are quoted. */
export function embeddedIds(lesson: string, tag: "Exercise" | "Lab"): string[] {
  return lesson.match(new RegExp(`(?<=<${tag}\\s+id=\\{?["'])[^"']+`, "g")) ?? [];
}
