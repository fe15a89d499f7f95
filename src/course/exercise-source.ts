const sources = import.meta.glob<string>("/exercises/*/{examples.test,solution}.ts", {
  query: "?raw",
  import: "default",
});

/** The text of one of an exercise's files. For use at build time only. */
export async function readExerciseSource(
  id: string,
  file: "examples.test.ts" | "solution.ts",
): Promise<string> {
  const load = sources[`/exercises/${id}/${file}`];
  if (!load) throw new Error(`exercises/${id}/${file} is missing. Every exercise needs one.`);
  return load();
}
