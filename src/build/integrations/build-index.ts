import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import * as pagefind from "pagefind";
import { PLACEHOLDER_BASE } from "../site/placeholder-base.ts";

/** Controls and labels that repeat from page to page. */
const INTERFACE_TEXT = [
  "button",
  "img",
  "nav",
  "svg",
  "astro-island",
  "samekey-lab",
  ".eyebrow",
  ".no-print",
  ".visually-hidden",
  ".example-heading",
  ".example-label",
  ".predict-prompt",
  ".predict-verdict",
  ".cause .links",
];

const PAGEFIND_INTERFACE = /^pagefind-(.*ui|highlight|worker)\./;

/** Indexes what is marked `data-pagefind-body` in a built site, into its `pagefind/` folder. */
export async function buildSearchIndex(site: string): Promise<void> {
  try {
    const { index } = succeeded(
      await pagefind.createIndex({
        excludeSelectors: INTERFACE_TEXT,
        // Otherwise === and >>> would be dropped as punctuation.
        includeCharacters: "=>",
        forceLanguage: "en",
      }),
    );
    succeeded(await index!.addDirectory({ path: site }));
    for (const { path, content } of succeeded(await index!.getFiles()).files) {
      if (PAGEFIND_INTERFACE.test(path)) continue;
      if (/\.pf_\w+$/.test(path) && gunzipSync(content).includes(PLACEHOLDER_BASE)) {
        throw new Error(`The search index holds the base path in ${path}, so it cannot be moved.`);
      }
      const file = join(site, "pagefind", path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  } finally {
    await pagefind.close();
  }
}

function succeeded<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join("; ")}`);
  return response;
}
