import { sitePath } from "../../shared/site-path.ts";
import { downloadRelease, fetchManifest } from "./download-release.ts";
import { totalBytes, WORKER_FILE } from "./manifest.ts";
import { ReleaseStore } from "./release-store.ts";

export const store = new ReleaseStore(new URL(sitePath(), location.href).href);

interface SaveOptions {
  onProgress?(fraction: number): void;
  signal?: AbortSignal;
  /** The release that this tab shows, if known. The tab may then use that copy without a reload. */
  tabVersion?: string;
}

export function isSupported(): boolean {
  return "serviceWorker" in navigator && "caches" in window && "locks" in navigator;
}

export async function hasCopy(): Promise<boolean> {
  return Boolean((await store.current()) && (await ownRegistration())?.active);
}

/** Downloads the server's release, and puts it in use once it is whole. */
export function saveCopy(options: SaveOptions): Promise<void> {
  return navigator.locks.request(store.name, { signal: options.signal }, async () => {
    try {
      const version = await download(options);
      await startWorker(version === options.tabVersion ? version : undefined);
      await store.makeCurrent(version);
    } catch (error) {
      if (await store.current()) await store.discardUnused();
      else await erase();
      throw error;
    }
  });
}

/** Brings an existing copy up to date, and deletes the releases that no tab uses any more. */
export function updateCopy(): Promise<void> {
  return navigator.locks.request(store.name, async () => {
    if (!(await store.current())) return;
    try {
      await store.makeCurrent(await download({}));
    } finally {
      await store.discardUnused();
    }
  });
}

export function removeCopy(): Promise<void> {
  return navigator.locks.request(store.name, erase);
}

export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === "QuotaExceededError") return "This device has too little free storage.";
  if (error.name === "SecurityError") return "This browser's settings block offline storage.";
  return error.message;
}

async function download({ onProgress, signal }: SaveOptions): Promise<string> {
  const manifest = await fetchManifest(store.base);
  if (manifest.version !== (await store.current())) {
    await store.discardUnused(manifest.version);
    const total = totalBytes(manifest);
    await downloadRelease(store, manifest, (bytes) => onProgress?.(bytes / total), signal);
  }
  return manifest.version;
}

async function erase(): Promise<void> {
  await (await ownRegistration())?.unregister();
  await store.clear();
}

/** The browser may offer the registration of another copy of the site, higher up the same origin. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(store.base);
  return registration?.scope === store.base ? registration : undefined;
}

async function startWorker(tabVersion: string | undefined): Promise<void> {
  const { active, waiting, installing } = await navigator.serviceWorker.register(
    store.base + WORKER_FILE,
  );
  const worker = (installing ?? waiting ?? active)!;
  while (worker.state !== "activated") {
    if (worker.state === "redundant") throw new Error("The offline worker did not start.");
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(tabVersion, [port2]);
  await new Promise((resolve) => (port1.onmessage = resolve));
}
