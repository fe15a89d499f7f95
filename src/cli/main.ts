import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { messageOf } from "../shared/message-of.ts";
import { autogradeCommand } from "./autograde-command.ts";
import { checkCommand } from "./check-command.ts";
import { gradeCommand } from "./grade-command.ts";
import { gradescopeCommand } from "./gradescope-command.ts";
import { listCommand } from "./list-command.ts";
import { serveCommand } from "./serve-command.ts";
import { siteCommand } from "./site-command.ts";
import { startCommand } from "./start-command.ts";
import { printable } from "../shared/terminal-text.ts";
import { UsageError } from "../shared/usage-error.ts";

const program = new Command("samekey")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Add --help for usage.")
  .exitOverride();

for (const command of [
  serveCommand,
  listCommand,
  startCommand,
  checkCommand,
  gradeCommand,
  siteCommand,
  gradescopeCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}
program.addCommand(autogradeCommand.copyInheritedSettings(program), { hidden: true });

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit(1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(printable(`samekey: ${messageOf(error)}`));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
