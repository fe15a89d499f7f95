import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { readExample } from "../../course/examples/example-files.ts";
import type { SandboxPool } from "../../runner/node/sandbox-pool.ts";
import { type Recording, recordProgram } from "./record-program.ts";

/** An open pool keeps the build alive, so it closes once it has been idle for this long. */
const IDLE_MILLISECONDS = 2_000;

const recordings = new Map<string, Promise<Recording>>();
let pool: Promise<SandboxPool> | undefined;
let users = 0;
let idleTimer: NodeJS.Timeout | undefined;

/** Traces an example at build time. Throws, naming the file, if there is nothing to watch. */
export async function recordExample(id: string, folder?: string): Promise<Recording> {
  const file = `content/examples/${id}.ts`;
  const source = readExample(id, folder).find(({ language }) => language === "typescript")?.source;
  if (source === undefined) throw new Error(`The lab "${id}" needs ${file}.`);
  if (!recordings.has(source)) recordings.set(source, recordInSharedPool(source));
  const recording = await recordings.get(source)!;
  if (recording.problem) throw new Error(`${file} cannot be traced. ${recording.problem}`);
  if (recording.snapshots.length === 0) {
    throw new Error(`${file} makes no trace. It must use a map or set from samekey/collections.`);
  }
  return recording;
}

async function recordInSharedPool(source: string): Promise<Recording> {
  clearTimeout(idleTimer);
  users++;
  const sandbox = await (pool ??= openSandbox(1));
  try {
    return await recordProgram(source, (request) => sandbox.grade({ ...request, author: "lab" }));
  } finally {
    if (--users === 0) {
      idleTimer = setTimeout(() => {
        pool = undefined;
        sandbox.close();
      }, IDLE_MILLISECONDS);
    }
  }
}
