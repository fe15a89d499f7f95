/** The parts of Pagefind's result that are used here. Addresses do not include the base. */
export interface FoundPage {
  url: string;
  excerpt: string;
  meta: { title?: string };
  sub_results: FoundSection[];
}

interface FoundSection {
  url: string;
  title: string;
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

export interface Hit {
  kind: "Lesson" | "Exercise" | "Card" | "Reference";
  path: string;
  title: string;
  /** The page's title, when the hit is under one of its headings. */
  page?: string;
  /** HTML from Pagefind, with the matches in `<mark>`. */
  excerpt: string;
}

/** Each card has a heading and stands alone, so several may be listed. An exercise is listed once. */
const SECTIONS_LISTED = { Lesson: 2, Exercise: 0, Card: 4, Reference: 2 };

/** The best sections of a page, best first. */
export function toHits({ url, excerpt, meta, sub_results: sections }: FoundPage): Hit[] {
  const kind = kindOf(url);
  const page = meta.title ?? url;
  const hits = sections
    .toSorted((a, b) => score(b) - score(a))
    .slice(0, SECTIONS_LISTED[kind])
    .map(({ url: path, title, excerpt }) =>
      title === page ? { kind, path, title, excerpt } : { kind, path, title, page, excerpt },
    );
  return hits.length > 0 ? hits : [{ kind, path: url, title: page, excerpt }];
}

function score({ weighted_locations: matches }: FoundSection): number {
  return matches.reduce((sum, match) => sum + match.balanced_score, 0);
}

function kindOf(path: string): Hit["kind"] {
  if (path.startsWith("/lessons/")) return "Lesson";
  if (path.startsWith("/exercises/")) return "Exercise";
  return path.startsWith("/interview/cards/") ? "Card" : "Reference";
}
