import type { AstroUserConfig } from "astro";

type VitePlugin = NonNullable<NonNullable<AstroUserConfig["vite"]>["plugins"]>[number];

const LAZY = /\/(node_modules\/monaco-editor|src\/components\/(editor|workbench))\/[^?]*\.css$/;
const PREFIX = "\0lazy-style:";
const SUFFIX = ".js";

/**
 * Astro links the CSS of a dynamic import into every page that could make it, so each lesson would
 * wait for Monaco's 180 kB. This Vite plugin ships the editor's styles inside its scripts instead.
 */
export function lazyEditorStyles(): VitePlugin {
  return {
    name: "lazy-editor-styles",
    enforce: "pre",
    async resolveId(source, importer) {
      if (!source.endsWith(".css")) return null;
      const resolved = await this.resolve(source, importer);
      return resolved && LAZY.test(resolved.id) ? PREFIX + resolved.id + SUFFIX : null;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const file = id.slice(PREFIX.length, -SUFFIX.length);
      return `import css from ${JSON.stringify(`${file}?inline`)};
        if (typeof document !== "undefined") {
          document.head.appendChild(document.createElement("style")).textContent = css;
        }`;
    },
  };
}
