import fs from "node:fs";
import { join } from "node:path";
import type { OutputWriter } from "../../marking/host.ts";
import { OUTPUTS } from "../../marking/outputs.ts";
import { UsageError } from "../../shared/usage-error.ts";
import {
  FEEDBACK_FOLDER,
  isOutputName,
  readRunRecord,
  RECORD_NAME,
  sha256,
  STAGING_PREFIX,
} from "./run-record.ts";

const MAX_NAME_CHARACTERS = 50;

function lookAt(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}

/** Equal for names that a case-insensitive or normalising file system takes as one. */
function nameKey(name: string): string {
  return name.normalize("NFKC").toUpperCase().toLowerCase();
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Gathers a run's files out of sight, and puts them in place only when all are complete. */
export class OutputFolder implements OutputWriter {
  readonly path: string;
  /** Removed with everything in it when the run ends. */
  readonly scratch: string;
  readonly #wasCreated: boolean;
  readonly #owned: Map<string, string>;
  readonly #written = new Map<string, string>();
  readonly #takenNames = new Set<string>();

  /** Throws if writing `names` would replace a file that the command did not write. */
  constructor(path: string, names: string[]) {
    if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new UsageError(`${path} is a file. Give --out a folder.`);
    }
    this.#wasCreated = fs.mkdirSync(path, { recursive: true }) !== undefined;
    this.path = fs.realpathSync(path);
    const earlier = readRunRecord(this.path);
    const recorded = Object.entries(earlier?.files ?? {});
    this.#owned = new Map(recorded.filter(([name]) => isOutputName(name)));

    const feedback = lookAt(this.#at(FEEDBACK_FOLDER));
    const inTheWay = [...names, ...(earlier ? [] : [RECORD_NAME])].filter(
      (name) => !this.#owned.has(name) && lookAt(this.#at(name)),
    );
    if (feedback && !feedback.isDirectory()) inTheWay.push(FEEDBACK_FOLDER);
    if (inTheWay.length > 0) {
      throw new UsageError(
        `${path} already holds ${inTheWay.join(", ")}, which this command has no record of writing. Move that away, or choose another --out.`,
      );
    }
    for (const name of feedback ? fs.readdirSync(this.#at(FEEDBACK_FOLDER)) : []) {
      if (!this.#owned.has(`${FEEDBACK_FOLDER}/${name}`)) this.#takenNames.add(nameKey(name));
    }

    this.#removeAbandonedScratch();
    this.scratch = fs.mkdtempSync(this.#at(`${STAGING_PREFIX}${process.pid}-`));
    fs.mkdirSync(join(this.scratch, FEEDBACK_FOLDER));
  }

  /** A name made from `label` that is safe on any file system, and is no other file's. */
  feedbackName(label: string): string {
    const words = label.normalize("NFC").match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
    let stem = [...words.join("-")].slice(0, MAX_NAME_CHARACTERS).join("");
    if (/^(con|prn|aux|nul|com.|lpt.|)$/i.test(stem)) stem = `student${stem && "-"}${stem}`;
    let name = `${stem}.txt`;
    for (let n = 2; this.#takenNames.has(nameKey(name)); n++) name = `${stem}_${n}.txt`;
    this.#takenNames.add(nameKey(name));
    return `${FEEDBACK_FOLDER}/${name}`;
  }

  write(name: string, content: string | Uint8Array): void {
    fs.writeFileSync(this.#staged(name), content, { flush: name.endsWith(".csv") });
    this.#written.set(name, sha256(content));
  }

  /** Synchronous, so that no signal is handled half-way. Returns notices for the instructor. */
  publish(assignment: string, seed: number): string[] {
    const record = (files: [string, string][]): void => {
      const sorted = Object.fromEntries(
        files.toSorted(([a], [b]) => Number(a > b) - Number(a < b)),
      );
      const data = { format: "samekey-run", version: 1, assignment, seed, files: sorted };
      fs.writeFileSync(this.#staged(RECORD_NAME), `${JSON.stringify(data, null, 2)}\n`);
      fs.renameSync(this.#staged(RECORD_NAME), this.#at(RECORD_NAME));
    };
    const names = new Set([...this.#owned.keys(), ...this.#written.keys()]);
    const notices = [...names].flatMap((name) => this.#keepIfEdited(name));
    // Both runs' files are on record while they change places, in case the machine stops.
    record([...this.#written, ...this.#owned]);
    for (const name of this.#owned.keys()) {
      if (!this.#written.has(name)) fs.rmSync(this.#at(name), { force: true });
    }
    fs.mkdirSync(this.#at(FEEDBACK_FOLDER), { recursive: true });
    const isGrades = (name: string): number => Number(name === OUTPUTS.grades);
    for (const name of [...this.#written.keys()].sort((a, b) => isGrades(a) - isGrades(b))) {
      fs.renameSync(this.#staged(name), this.#at(name));
    }
    record([...this.#written]);
    return notices;
  }

  close(): void {
    fs.rmSync(this.scratch, { recursive: true, force: true });
    if (this.#wasCreated && fs.readdirSync(this.path).length === 0) fs.rmdirSync(this.path);
  }

  #keepIfEdited(name: string): string[] {
    const stats = lookAt(this.#at(name));
    if (!stats) return [];
    const hash = stats.isFile() && sha256(fs.readFileSync(this.#at(name)));
    if (hash === this.#owned.get(name) || hash === this.#written.get(name)) return [];
    for (let n = 1; ; n++) {
      const kept = name.replace(/\.\w+$/, `.edited-${n}$&`);
      if (lookAt(this.#at(kept))) continue;
      fs.renameSync(this.#at(name), this.#at(kept));
      return [`${name} had been edited since the last run. That version is now ${kept}.`];
    }
  }

  #removeAbandonedScratch(): void {
    for (const name of fs.readdirSync(this.path)) {
      const pid = name.startsWith(STAGING_PREFIX) && parseInt(name.slice(STAGING_PREFIX.length));
      if (pid && !isRunning(pid)) fs.rmSync(this.#at(name), { recursive: true, force: true });
    }
  }

  #at(name: string): string {
    return join(this.path, name);
  }

  #staged(name: string): string {
    return join(this.scratch, name);
  }
}
