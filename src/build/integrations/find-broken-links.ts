export interface BrokenLink {
  /** The path of the page that holds it. */
  page: string;
  href: string;
}

const ORIGIN = "https://site.invalid";

/**
 * Checks every link within a built site. `files` maps each address, base included, to the page's
 * HTML, or to undefined for any other file.
 */
export function findBrokenLinks(files: Map<string, string | undefined>): BrokenLink[] {
  function leadsSomewhere(href: string, page: string): boolean {
    const url = new URL(href.replaceAll("&amp;", "&"), ORIGIN + page);
    if (url.origin !== ORIGIN) return true;
    if (!files.has(url.pathname)) return false;
    // A fragment such as #program=… carries data, and names no element.
    if (url.hash === "" || url.hash.includes("=")) return true;
    return (
      files.get(url.pathname)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`) ?? false
    );
  }

  return [...files].flatMap(([page, html = ""]) =>
    [...new Set(html.match(/(?<=<a\s(?:[^>]*\s)?href=")[^"]*/g))]
      .filter((href) => !leadsSomewhere(href, page))
      .map((href) => ({ page, href })),
  );
}
