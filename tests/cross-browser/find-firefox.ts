import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["firefox-esr", "firefox", "firefox.exe"];

/** The path of an installed Firefox, if there is one. */
export function findFirefox(environment: NodeJS.ProcessEnv = process.env): string | undefined {
  const chosen = environment.FIREFOX_PATH;
  if (chosen) {
    if (isFile(chosen)) return chosen;
    throw new Error(`FIREFOX_PATH is ${chosen}, which is not a file. Correct it or unset it.`);
  }
  return (environment.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)))
    .find(isFile);
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
