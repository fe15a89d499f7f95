import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import type { InputFile } from "../../marking/host.ts";
import { explainFileError } from "../../shared/node/explain-file-error.ts";
import { UsageError } from "../../shared/usage-error.ts";
import { FileProblem } from "../../shared/versioned-file.ts";
import { readBoundedFile, SPECIAL_FILE_PROBLEM } from "./read-file.ts";
import { LINK_PROBLEM, readZip, type ZipUsage } from "./read-zip.ts";
import { isOutputName, readRunRecord, RECORD_NAME, STAGING_PREFIX } from "./run-record.ts";

const MAX_ZIP_DEPTH = 3;
const SYSTEM_FOLDER = /(^|\/)(__MACOSX|\.git|node_modules)(\/|$)/;
const DOCUMENT = /\.(docx|xlsx|pptx|od[tsp]|pages|numbers|jar|epub)$/i;

/** Every file in a folder, a zip or a single file, one at a time. `ignored` holds real paths. */
export async function* walkInput(input: string, ignored: Set<string>): AsyncGenerator<InputFile> {
  try {
    const location = realpathSync(input, "buffer");
    const stats = statSync(location);
    if (stats.isDirectory()) yield* walkFolder(location, "", ignored);
    else if (!stats.isFile()) throw new FileProblem(SPECIAL_FILE_PROBLEM);
    else if (startsAsZip(location)) yield* walkZip({ path: location }, "", unused(), 1);
    else if (/\.(zip|7z|rar|tar|t?gz)$/i.test(input)) {
      throw new FileProblem("This is not a zip archive. Download it again, or unpack it first.");
    } else yield* walkFile(location, basename(input));
  } catch (cause) {
    throw new UsageError(`${input}: ${explainFileError(cause)}`, { cause });
  }
}

function unused(): ZipUsage {
  return { entries: 0, bytes: 0 };
}

function isZip(bytes: Buffer): boolean {
  return ["PK\x03\x04", "PK\x05\x06", "PK\x07\x08"].includes(bytes.toString("latin1", 0, 4));
}

function startsAsZip(location: Buffer): boolean {
  const start = Buffer.alloc(4);
  const descriptor = openSync(location, "r");
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return isZip(start);
}

/** Locations are bytes, so that a name in a legacy encoding can still be opened. */
async function* walkFolder(
  folder: Buffer,
  prefix: string,
  ignored: Set<string>,
): AsyncGenerator<InputFile> {
  const written = Object.keys(readRunRecord(folder.toString())?.files ?? {}).filter(isOutputName);
  if (written.length > 0) {
    for (const name of [RECORD_NAME, ...written]) ignored.add(join(folder.toString(), name));
  }
  const entries = readdirSync(folder, { withFileTypes: true, encoding: "buffer" });
  for (const entry of entries.sort((a, b) => Buffer.compare(a.name, b.name))) {
    const name = entry.name.toString(isUtf8(entry.name) ? "utf8" : "latin1");
    const location = Buffer.concat([folder, Buffer.from(sep), entry.name]);
    const path = prefix + name;
    if (SYSTEM_FOLDER.test(name) || name.startsWith(STAGING_PREFIX)) continue;
    if (ignored.has(location.toString())) continue;
    try {
      if (entry.isDirectory()) yield* walkFolder(location, `${path}/`, ignored);
      else if (entry.isFile()) yield* walkFile(location, path);
      else yield { path, problem: entry.isSymbolicLink() ? LINK_PROBLEM : SPECIAL_FILE_PROBLEM };
    } catch (error) {
      yield { path, problem: explainFileError(error) };
    }
  }
}

async function* walkFile(location: Buffer, path: string): AsyncGenerator<InputFile> {
  try {
    if (!DOCUMENT.test(path) && startsAsZip(location)) {
      yield* walkZip({ path: location }, `${path}/`, unused(), 1);
    } else yield { path, bytes: readBoundedFile(location) };
  } catch (error) {
    yield { path, problem: explainFileError(error) };
  }
}

async function* walkZip(
  source: { path: Buffer } | { bytes: Buffer },
  prefix: string,
  usage: ZipUsage,
  depth: number,
): AsyncGenerator<InputFile> {
  let isEmpty = true;
  for await (const member of readZip(source, usage)) {
    const { name } = member;
    if (SYSTEM_FOLDER.test(name)) continue;
    isEmpty = false;
    const path = prefix + name;
    try {
      const bytes = await member.read();
      if (!isZip(bytes) || DOCUMENT.test(name)) yield { path, bytes };
      else if (depth >= MAX_ZIP_DEPTH) yield { path, problem: "This zip is nested too deeply." };
      // Each upload has limits of its own, so that one cannot use up another's.
      else yield* walkZip({ bytes }, `${path}/`, depth === 1 ? unused() : usage, depth + 1);
    } catch (error) {
      yield { path, problem: explainFileError(error) };
    }
  }
  if (isEmpty) throw new FileProblem("This zip holds no files.");
}
