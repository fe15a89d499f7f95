import type { JSX } from "preact";

/** Prose that the site's own build wrote. Never pass it anything from a learner or a file. */
export function SiteHtml({ html }: { html: string }): JSX.Element {
  return <div class="prose prose-compact mock-prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
