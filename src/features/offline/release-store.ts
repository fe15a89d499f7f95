import { type Pin, reviewPin } from "./review-pin.ts";

/**
 * One site's offline copy in Cache Storage: a cache for each release, and one that records which
 * release is current and which each tab was opened on. Pages and the worker share it.
 */
export class ReleaseStore {
  /** The site's full address, ending in a slash. */
  readonly base: string;
  /** Starts the name of each of this site's caches, and of no other site's. */
  readonly name: string;

  constructor(base: string) {
    this.base = base;
    this.name = `samekey-offline ${new URL(base).pathname} `;
  }

  /** The release that new tabs get. It is always whole. */
  current(): Promise<string | undefined> {
    return this.#read("current");
  }

  makeCurrent(version: string): Promise<void> {
    return this.#write("current", version);
  }

  async releaseOf(tab: string): Promise<string | undefined> {
    return (await this.#read<Pin>(`tabs/${tab}`))?.version;
  }

  pin(tab: string, version: string): Promise<void> {
    return this.#write(`tabs/${tab}`, { version });
  }

  /** Every release that has a cache, whole or not. */
  async versions(): Promise<string[]> {
    const prefix = this.#cacheOf("");
    const names = await caches.keys();
    return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  }

  open(version: string): Promise<Cache> {
    return caches.open(this.#cacheOf(version));
  }

  match(version: string, path: string): Promise<Response | undefined> {
    return caches.match(this.base + path, { cacheName: this.#cacheOf(version) });
  }

  /** Deletes the releases that are not current, not a tab's, and not `spared`. */
  async discardUnused(spared?: string): Promise<void> {
    const pins = [...(await this.#pins()).values()];
    const kept = [spared, await this.current(), ...pins.map(({ version }) => version)];
    for (const version of await this.versions()) {
      if (!kept.includes(version)) await caches.delete(this.#cacheOf(version));
    }
  }

  async forgetClosedTabs(openTabs: string[], now: number): Promise<void> {
    for (const [tab, pin] of await this.#pins()) {
      const next = reviewPin(pin, openTabs.includes(tab), now);
      if (!next) await (await caches.open(this.#records)).delete(`${this.base}tabs/${tab}`);
      else if (next !== pin) await this.#write(`tabs/${tab}`, next);
    }
  }

  async clear(): Promise<void> {
    await caches.delete(this.#records);
    await this.discardUnused();
  }

  get #records(): string {
    return `${this.name}records`;
  }

  #cacheOf(version: string): string {
    return `${this.name}release ${version}`;
  }

  async #pins(): Promise<Map<string, Pin>> {
    const pins = new Map<string, Pin>();
    if (!(await caches.has(this.#records))) return pins;
    for (const { url } of await (await caches.open(this.#records)).keys()) {
      const [, tab] = url.slice(this.base.length).split("tabs/");
      const pin = tab && (await this.#read<Pin>(`tabs/${tab}`));
      if (pin) pins.set(tab, pin);
    }
    return pins;
  }

  async #read<T>(key: string): Promise<T | undefined> {
    return (await caches.match(this.base + key, { cacheName: this.#records }))?.json();
  }

  async #write(key: string, value: unknown): Promise<void> {
    await (await caches.open(this.#records)).put(this.base + key, Response.json(value));
  }
}
