// The service worker. It is the same for every release, and only reads what a page has downloaded.
import { FROM_SERVER, TAB_RELEASE } from "./manifest.ts";
import { ReleaseStore } from "./release-store.ts";
import type { FetchEvent, WorkerScope } from "./worker-types.ts";

declare const self: WorkerScope;

const store = new ReleaseStore(self.registration.scope);

self.addEventListener("install", () => void self.skipWaiting());

// The tab that downloaded the copy asks to use it without a reload.
self.addEventListener("message", (event) => {
  const pinned = event.data ? store.pin(event.source.id, event.data) : Promise.resolve();
  event.waitUntil(
    pinned.then(() => self.clients.claim()).finally(() => event.ports[0]?.postMessage("done")),
  );
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== "GET" || !url.href.startsWith(store.base)) return;
  if (url.searchParams.has(FROM_SERVER)) return;
  const path = (url.origin + url.pathname)
    .slice(store.base.length)
    .replace(/(^|\/)index\.html$/, "$1");
  const stored = request.mode === "navigate" ? findPage(event, path) : findFile(event, path);
  event.respondWith(stored.catch(() => undefined).then((found) => found ?? fetch(request)));
});

async function findPage(event: FetchEvent, path: string): Promise<Response | undefined> {
  const version = await store.current();
  if (!version) return undefined;
  const page = await store.match(version, path);
  if (page) {
    await store.pin(event.resultingClientId, version);
    event.waitUntil(forgetClosedTabs());
    return page;
  }
  const withSlash = `${store.base}${path}/${new URL(event.request.url).search}`;
  return (await store.match(version, `${path}/`)) && Response.redirect(withSlash);
}

async function findFile(event: FetchEvent, path: string): Promise<Response | undefined> {
  // These are named for their contents, so any release will do.
  // Web workers, which have no pin, ask for nothing else.
  if (path.startsWith("_astro/")) {
    for (const version of await store.versions()) {
      const file = await store.match(version, path);
      if (file) return file;
    }
    return undefined;
  }
  const version = await store.releaseOf(event.clientId);
  if (path === TAB_RELEASE) return new Response(version ?? "");
  return version ? store.match(version, path) : undefined;
}

async function forgetClosedTabs(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  await store.forgetClosedTabs(
    tabs.map(({ id }) => id),
    Date.now(),
  );
}
