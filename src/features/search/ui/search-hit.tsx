import type { ComponentChild, JSX } from "preact";
import type { Hit } from "../to-hits.ts";
import { sitePath } from "../../../shared/site-path.ts";

interface Props {
  id: string;
  hit: Hit;
  isActive: boolean;
}

export function SearchHit({ id, hit, isActive }: Props): JSX.Element {
  return (
    <a id={id} role="option" aria-selected={isActive} tabIndex={-1} href={sitePath(hit.path)}>
      <span class="search-place">
        <b>{hit.kind}</b> {hit.page && `· ${hit.page}`}
      </span>
      <strong>{hit.title}</strong>
      <span class="search-excerpt">{textAndMarks(hit.excerpt)}</span>
    </a>
  );
}

function textAndMarks(html: string): ComponentChild[] {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  return [...body.childNodes].map(({ nodeName, textContent }) =>
    nodeName === "MARK" ? <mark>{textContent}</mark> : textContent,
  );
}
