import type { Handout } from "../course/course.ts";
import type { Exercise } from "../course/exercise-schema.ts";

export const ANSWER_NAME = "answer.ts";

export interface FolderContents {
  exercise: Exercise;
  handout: Handout;
  starter: string;
  /** Where the editor finds the types of `samekey/collections`. */
  collectionsTypes: string;
}

/** The files for doing an exercise in one's own editor, by name. */
export function exerciseFolder(contents: FolderContents): Record<string, string> {
  const { exercise, handout, starter, collectionsTypes } = contents;
  const examples = handout.examples.replace('"./solution.ts"', `"./${ANSWER_NAME}"`);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "esnext",
    module: "preserve",
    allowImportingTsExtensions: true,
    paths: { "samekey/collections": [collectionsTypes] },
  };
  const sections = [
    `# ${exercise.title}`,
    // Links to lessons are relative to a site, which a folder is not.
    handout.task.replace(/\[([^\]]+)\]\(\/[^)]*\)/g, "$1"),
    `Write your answer in \`${ANSWER_NAME}\`. This grades it each time you save:`,
    `\`\`\`sh\nsamekey check ${exercise.id} ${ANSWER_NAME} --watch\n\`\`\``,
    "## The laws that are checked",
    exercise.laws.map((law) => `- ${law}`).join("\n"),
    "## Example tests",
    `\`\`\`ts\n${examples}\`\`\``,
    "## Hints",
    ...handout.hints.map(
      (hint, index) => `<details><summary>Hint ${index + 1}</summary>\n\n${hint}\n\n</details>`,
    ),
  ];
  return {
    [ANSWER_NAME]: starter,
    "README.md": `${sections.join("\n\n")}\n`,
    "tsconfig.json": `${JSON.stringify({ compilerOptions, files: [ANSWER_NAME] }, null, 2)}\n`,
  };
}
