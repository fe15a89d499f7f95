import { existsSync } from "node:fs";
import { findBrowser } from "../../scripts/find-browser.ts";
import { installBrowser } from "../../scripts/install-browser.ts";
import { runCommand } from "../../scripts/run-command.ts";
import { findFirefox } from "./find-firefox.ts";

/** Runs before the tests: installs each browser that is missing, or fails. */
export async function setup(): Promise<void> {
  if (!findFirefox() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    console.log("No Firefox was found, so Debian's will be installed.");
    const quiet = { DEBIAN_FRONTEND: "noninteractive" };
    await runCommand("apt-get", ["update"], quiet);
    await runCommand("apt-get", ["install", "-y", "--no-install-recommends", "firefox-esr"], quiet);
  }
  if (!findFirefox()) {
    throw new Error(
      "These tests need Firefox. Install it, and set FIREFOX_PATH if it is not on your PATH.",
    );
  }
  if (!findBrowser()) await installBrowser();
}
