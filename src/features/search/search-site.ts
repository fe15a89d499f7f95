import { sitePath } from "../../shared/site-path.ts";
import { type FoundPage, type Hit, toHits } from "./to-hits.ts";

interface Pagefind {
  init(): Promise<void>;
  search(query: string): Promise<{ results: Result[] }>;
}

interface Result {
  id: string;
  data(): Promise<FoundPage>;
}

export interface Found {
  hits: Hit[];
  /** Whether further pages match. */
  hasMore: boolean;
}

let loaded: Promise<{ pagefind: Pagefind; entry: string }> | undefined;
let failures = 0;

/** Searches the best `pages` pages. Rejects with a message for the learner. */
export async function searchSite(query: string, pages: number): Promise<Found> {
  try {
    const { pagefind, entry } = await (loaded ??= load());
    const results = await phraseFirst(pagefind, query);
    // Pagefind finds nothing, without complaint, when a part of its index has gone.
    if (results.length === 0 && (await fetchEntry()) !== entry) throw new Error("Index replaced");
    const found = await Promise.all(results.slice(0, pages).map((result) => result.data()));
    return { hits: found.flatMap(toHits), hasMore: results.length > pages };
  } catch (cause) {
    loaded = undefined;
    failures++;
    throw new Error("The search index did not load. Check your connection and reload the page.", {
      cause,
    });
  }
}

/** A pasted error message should find the page that quotes it, before pages that share its words. */
async function phraseFirst(pagefind: Pagefind, query: string): Promise<Result[]> {
  const { results } = await pagefind.search(query);
  if (query.split(/\s+/).length < 3 || query.includes('"')) return results;
  const { results: exact } = await pagefind.search(`"${query}"`);
  return [...exact, ...results.filter(({ id }) => !exact.some((each) => each.id === id))];
}

async function load(): Promise<{ pagefind: Pagefind; entry: string }> {
  const basePath = sitePath("pagefind/");
  // A browser remembers that an import failed, so each attempt has its own address.
  const address = `${basePath}pagefind.js?attempt=${failures}`;
  const [module, entry] = await Promise.all([import(/* @vite-ignore */ address), fetchEntry()]);
  // Without a worker, every request is the tab's own, and gets the tab's offline release.
  const pagefind: Pagefind = module.createInstance({ basePath, baseUrl: "/", noWorker: true });
  await pagefind.init();
  return { pagefind, entry };
}

async function fetchEntry(): Promise<string> {
  const response = await fetch(sitePath("pagefind/pagefind-entry.json"), { cache: "no-cache" });
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response.text();
}
