import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { UploadReader } from "../../marking/host.ts";
import type { Submission } from "../../marking/submission.ts";
import { walkInput } from "./walk-input.ts";

/** Reads a folder, a zip or one file. `ignored` holds real paths; submissions wait in `scratch`. */
export function uploadsOnDisk(input: string, ignored: Set<string>, scratch: string): UploadReader {
  let count = 0;
  return {
    name: input,
    files: () => walkInput(input, ignored),
    setAside(submission) {
      const path = join(scratch, `${count++}.json`);
      writeFileSync(path, JSON.stringify(submission));
      return () => JSON.parse(readFileSync(path, "utf8")) as Submission;
    },
  };
}
