export const MANIFEST_FILE = "offline.json";
export const WORKER_FILE = "offline-worker.js";
/** A request with this in its query goes to the server, past any offline copy. */
export const FROM_SERVER = "from-server";
/** Not a file: the worker answers it with the release of the tab that asks. */
export const TAB_RELEASE = "offline-release";

export interface ManifestFile {
  /** Relative to the base, as it is requested: a page ends in a slash. */
  path: string;
  bytes: number;
  sha256: string;
}

/** Copies already on learners' devices read this to update themselves: only add to it. */
export interface Manifest {
  version: string;
  files: ManifestFile[];
}

export function totalBytes({ files }: Manifest): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

export function isManifest(value: unknown): value is Manifest {
  const { version, files } = (value ?? {}) as Partial<Manifest>;
  return (
    typeof version === "string" &&
    Array.isArray(files) &&
    files.length > 0 &&
    files.every((file) => typeof file?.path === "string" && typeof file.bytes === "number")
  );
}
