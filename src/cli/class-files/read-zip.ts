import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { FileProblem, MAX_FILE_BYTES } from "../../shared/versioned-file.ts";

const MAX_ENTRIES = 20_000;
const MAX_UNPACKED_BYTES = 2 ** 30;
const FILE_TYPE_MASK = 0o170000;
const SYMBOLIC_LINK = 0o120000;

export const LINK_PROBLEM = "This is a symbolic link, which is not followed.";

/** What a zip and the zips inside it have used of the limits. */
export interface ZipUsage {
  entries: number;
  bytes: number;
}

export interface ZipMember {
  /** Only ever shown: nothing is written under this name. */
  name: string;
  read(): Promise<Buffer>;
}

export function oversizeProblem(bytes: number): FileProblem {
  const size = Math.ceil(bytes / 2 ** 20);
  return new FileProblem(`This file is ${size} MB; the limit is ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

/** The files in a zip. Throws a {@link FileProblem} if the zip as a whole cannot be used. */
export async function* readZip(
  source: { path: Buffer } | { bytes: Buffer },
  usage: ZipUsage,
): AsyncGenerator<ZipMember> {
  const options = { autoClose: false, decodeStrings: false };
  const opening =
    "bytes" in source
      ? yauzl.fromBufferPromise(source.bytes, options)
      : // The path goes straight to fs.open, which takes bytes too.
        yauzl.openPromise(source.path as unknown as string, options);
  const zip = await opening.catch(damaged);
  try {
    for (const entry of await listEntries(zip, usage).catch(damaged)) {
      const name = nameOf(entry);
      if (!name.endsWith("/")) yield { name, read: () => unpack(zip, entry) };
    }
  } finally {
    zip.close();
  }
}

function damaged(cause: unknown): never {
  if (cause instanceof FileProblem) throw cause;
  const detail = (cause as Error).message;
  throw new FileProblem(`This zip is damaged or cut short (${detail}).`, { cause });
}

async function listEntries(zip: yauzl.ZipFile, usage: ZipUsage): Promise<yauzl.Entry[]> {
  if (usage.entries + zip.entryCount > MAX_ENTRIES) {
    throw new FileProblem("This zip has too many entries: the limit is 20,000.");
  }
  const entries: yauzl.Entry[] = [];
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    entries.push(entry);
    // An oversize file is never unpacked, so one student's upload cannot stop the class.
    if (entry.uncompressedSize <= MAX_FILE_BYTES) bytes += entry.uncompressedSize;
  }
  if (usage.bytes + bytes > MAX_UNPACKED_BYTES) {
    throw new FileProblem("This zip is too large: the limit is 1 GB unpacked.");
  }
  usage.entries += entries.length;
  usage.bytes += bytes;
  return entries;
}

/** Many tools write UTF-8 names without the flag that says so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? 0x800 : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function unpack(zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_MASK) === SYMBOLIC_LINK) {
    throw new FileProblem(LINK_PROBLEM);
  }
  if (entry.uncompressedSize > MAX_FILE_BYTES) throw oversizeProblem(entry.uncompressedSize);
  if (entry.isEncrypted()) throw new FileProblem("This file is encrypted. Unzip it first.");
  if (!entry.canDecodeFileData()) {
    throw new FileProblem("This file is compressed by an unsupported method. Unzip it first.");
  }
  // The stream fails as soon as it passes the size that the entry states.
  const bytes = await zip.openReadStreamPromise(entry).then(buffer).catch(damaged);
  if (crc32(bytes) !== entry.crc32) {
    throw new FileProblem("This file is damaged in the zip: its checksum is wrong.");
  }
  return bytes;
}
