// Runs the lessons' examples and writes what each prints beside it: npm run record -- [filter]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  EXAMPLES_FOLDER,
  listOrphans,
  listPrograms,
} from "../src/course/examples/example-files.ts";
import { messageOf } from "../src/shared/message-of.ts";
import { runPrograms } from "./examples/run-programs.ts";
import { findJdkForTests } from "./find-jdk.ts";

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

try {
  const filters = process.argv.length > 2 ? process.argv.slice(2) : [""];
  const files = [...new Set(filters.flatMap((filter) => listPrograms(filter)))];
  for (const filter of filters) {
    if (listPrograms(filter).length === 0) complain(`No example's path contains "${filter}".`);
    for (const orphan of listOrphans(filter)) complain(`${orphan} has no program. Delete it.`);
  }
  const needsJdk = files.some((file) => file.endsWith(".java"));
  const jdk = needsJdk ? findJdkForTests("the Java examples") : undefined;

  for (const [file, outcome] of await runPrograms(files, jdk)) {
    if ("error" in outcome) {
      complain(`${file} was not recorded. ${outcome.error}`);
    } else {
      writeFileSync(join(EXAMPLES_FOLDER, `${file}.out`), outcome.output);
      console.log(`${file}\n${outcome.output.replace(/^(?=.)/gm, "    ")}`);
    }
  }
} catch (error) {
  complain(messageOf(error));
}
