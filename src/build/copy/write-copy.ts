import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { normaliseText } from "../../shared/normalise-text.ts";
import { UsageError } from "../../shared/usage-error.ts";
import { writeOfflineManifest } from "../site/write-manifest.ts";
import { stampFile } from "../site/build-stamp.ts";
import { listFiles } from "../../shared/node/list-files.ts";
import { type Trace, withholdSolutions } from "./withhold-solutions.ts";

/** Marks a folder as a copy, and lists the files that the next copy may replace. */
const MANIFEST = ".samekey-copy";
const SWAP_FOLDER = ".samekey-swap";

const topLevel = (file: string): string => file.split("/")[0] ?? file;

/** Puts the site that `writeSite` makes into `out`, whole or not at all. */
export async function writeCopy(
  out: string,
  withheldIds: string[],
  writeSite: (directory: string) => Promise<void>,
): Promise<Trace[]> {
  replaceableEntries(out);
  // Away from `out`, which may be served already: the solutions are in the site at first.
  const site = mkdtempSync(join(tmpdir(), "samekey-site-"));
  try {
    await writeSite(site);
    // With the stamp, a copy would pass for a complete build.
    rmSync(join(site, stampFile), { force: true });
    const traces = withholdSolutions(site, withheldIds);
    writeOfflineManifest(site);
    writeFileSync(join(site, MANIFEST), [MANIFEST, ...listFiles(site)].join("\n"));
    install(site, out);
    return traces;
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}

/** The top-level entries of an earlier copy. Others, such as .git and CNAME, are the owner's. */
function replaceableEntries(out: string): string[] {
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory())
    throw new UsageError(`${out} is a file. Give a new or empty folder.`);
  const entries = readdirSync(out).filter((name) => name !== SWAP_FOLDER);
  if (entries.length === 0) return [];
  if (!entries.includes(MANIFEST)) {
    throw new UsageError(
      `${out} is not empty and is not an earlier copy of the site, so it was left alone. Give a new or empty folder.`,
    );
  }
  const written = new Set(normaliseText(readFileSync(join(out, MANIFEST), "utf8")).split("\n"));
  const ours = new Set([...written].map(topLevel));
  const added = listFiles(out).find(
    (file) => ours.has(topLevel(file)) && !written.has(file) && !file.endsWith("/.DS_Store"),
  );
  if (added) throw wouldBeLost(join(out, added));
  return entries.filter((name) => ours.has(name));
}

function wouldBeLost(path: string): UsageError {
  return new UsageError(
    `${path} is not part of the earlier copy and would be lost. Move it first.`,
  );
}

function install(site: string, out: string): void {
  const previous = replaceableEntries(out);
  const next = readdirSync(site);
  const clash = next.find((name) => existsSync(join(out, name)) && !previous.includes(name));
  if (clash) throw wouldBeLost(join(out, clash));

  const created = mkdirSync(out, { recursive: true });
  const swap = join(out, SWAP_FOLDER);
  const moves: (readonly [from: string, to: string])[] = [
    ...previous.map((name) => [join(out, name), join(swap, "old", name)] as const),
    ...next.map((name) => [join(swap, "new", name), join(out, name)] as const),
  ];
  let done = 0;
  try {
    rmSync(swap, { recursive: true, force: true });
    mkdirSync(join(swap, "old"), { recursive: true });
    cpSync(site, join(swap, "new"), { recursive: true });
    for (const [from, to] of moves) {
      renameSync(from, to);
      done++;
    }
  } catch (error) {
    for (const [from, to] of moves.slice(0, done).reverse()) renameSync(to, from);
    rmSync(created ?? swap, { recursive: true, force: true });
    throw error;
  }
  rmSync(swap, { recursive: true });
}
