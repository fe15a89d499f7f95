import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { buildSearchIndex } from "./build-index.ts";

export function searchIndex(): AstroIntegration {
  return {
    name: "search-index",
    hooks: { "astro:build:done": ({ dir }) => buildSearchIndex(fileURLToPath(dir)) },
  };
}
