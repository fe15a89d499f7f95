import { satteri } from "@astrojs/markdown-satteri";
import mdx from "@astrojs/mdx";
import preact from "@astrojs/preact";
import { defineConfig } from "astro/config";
import { lazyEditorStyles } from "./src/build/integrations/lazy-editor-styles.ts";
import { offlineCopy } from "./src/build/integrations/offline-copy.ts";
import { searchIndex } from "./src/build/integrations/search-index.ts";
import { courseChecks } from "./src/build/integrations/course-checks.ts";
import { normaliseBase } from "./src/shared/normalise-base.ts";
import { numberHints } from "./src/build/integrations/number-hints.ts";

process.env.ASTRO_TELEMETRY_DISABLED = "1";

export default defineConfig({
  base: normaliseBase(process.env.BASE_PATH),
  trailingSlash: "always",
  devToolbar: { enabled: false },
  integrations: [mdx(), preact(), courseChecks(), searchIndex(), offlineCopy()],
  markdown: {
    processor: satteri({ hastPlugins: [numberHints] }),
    // The colours of both themes are in src/styles/code.css.
    shikiConfig: { theme: "css-variables" },
  },
  vite: {
    plugins: [lazyEditorStyles()],
    worker: { format: "es" },
    // Monaco is one large chunk, loaded on demand. A browser test limits what a lesson loads.
    build: { chunkSizeWarningLimit: 5000 },
  },
});
