import {
  FROM_SERVER,
  isManifest,
  type Manifest,
  MANIFEST_FILE,
  type ManifestFile,
} from "./manifest.ts";
import type { ReleaseStore } from "./release-store.ts";

const PARALLEL_REQUESTS = 6;

export class UnreachableError extends Error {
  constructor(cause: unknown) {
    super("The site could not be reached. Check your connection.", { cause });
  }
}

/** What the server has now. */
export async function fetchManifest(base: string): Promise<Manifest> {
  const { content } = await fetchFromServer(base, MANIFEST_FILE, "latest");
  const manifest: unknown = await new Response(content).json().catch(() => undefined);
  if (!isManifest(manifest)) throw new Error("The site's list of files could not be read.");
  return manifest;
}

/** Stores every file of a release, each checked against its hash. Does not put the release in use. */
export async function downloadRelease(
  store: ReleaseStore,
  { version, files }: Manifest,
  onProgress: (bytes: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const cache = await store.open(version);
  const current = await store.current();
  const failure = new AbortController();
  const stopped = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  const queue = files.values();
  let done = 0;

  async function obtain(file: ManifestFile): Promise<Response> {
    const held = current && (await store.match(current, file.path));
    if (held && (await sha256(await held.clone().arrayBuffer())) === file.sha256) return held;
    const { content, type } = await fetchFromServer(store.base, file.path, version, stopped);
    if ((await sha256(content)) !== file.sha256) {
      throw new Error(
        `/${file.path} is not the file that the site lists. The site may have changed during the download.`,
      );
    }
    return new Response(content, { headers: { "Content-Type": type } });
  }

  async function work(): Promise<void> {
    for (const file of queue) {
      stopped.throwIfAborted();
      const address = store.base + file.path;
      // An interrupted download leaves checked files behind.
      if (!(await cache.match(address))) await cache.put(address, await obtain(file));
      onProgress((done += file.bytes));
    }
  }

  await Promise.all(
    Array.from({ length: PARALLEL_REQUESTS }, () => work().catch((error) => failure.abort(error))),
  );
  stopped.throwIfAborted();
}

async function fetchFromServer(
  base: string,
  path: string,
  version: string,
  signal?: AbortSignal,
): Promise<{ content: ArrayBuffer; type: string }> {
  const unreachable = (cause: unknown): never => {
    throw new UnreachableError(cause);
  };
  const address = `${base}${path}?${FROM_SERVER}=${version}`;
  const response = await fetch(address, { cache: "no-store", signal }).catch(unreachable);
  if (!response.ok) throw new Error(`The site answered ${response.status} for /${path}.`);
  const content = await response.arrayBuffer().catch(unreachable);
  return { content, type: response.headers.get("Content-Type") ?? "" };
}

async function sha256(content: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", content));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
