import type { SandboxPool } from "../runner/node/sandbox-pool.ts";
import type { ExercisePayload } from "./exercise-payload.ts";
import type { Exercise } from "./exercise-schema.ts";
import type { KnownAnswer } from "./read-answers.ts";

/** What a learner needs to do an exercise away from the site. */
export interface Handout {
  /** Markdown. */
  task: string;
  hints: string[];
  examples: string;
}

/** All that the command needs of the course. A checkout builds it; a package has it ready. */
export interface Course {
  exerciseIds(): string[];
  /** In the order of the course. */
  exercises(): Exercise[];
  payload(id: string): Promise<ExercisePayload>;
  handout(id: string): Handout;
  /** The solution, then the other answers that must pass. */
  rightAnswers(id: string): KnownAnswer[];
  /** Close the pool when done. */
  openSandbox(size?: number): Promise<SandboxPool>;
  /** Writes the site, for serving at `base`, into a folder that is new or empty. */
  writeSite(directory: string, base: string): Promise<void>;
  /** A folder from which to serve the site at `base`. It is ready once `fill` has returned. */
  siteToServe(base: string): Promise<{ directory: string; fill(): void }>;
  /** The path of the declarations of `samekey/collections`. */
  collectionsTypes: string;
  /**
   * The command without the site, by file name: `cli.js` and what it reads. Put in one folder, it
   * runs on Node 24 given the packages in `RUNTIME_DEPENDENCIES`.
   */
  commandFiles(): Promise<Record<string, string>>;
}
