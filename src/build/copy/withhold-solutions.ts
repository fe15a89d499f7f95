import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../shared/node/list-files.ts";

/** Served in a solution's place: hosts answer for a missing file in many ways, all of them noisy. */
const NOTICE =
  '<p role="status">The solution to this exercise was left out of this copy of the site.</p>\n';

const TEXT_FILE = /\.(html|js|json|map|md|svg|ts|txt|xml)$/;
/** A shorter run of letters and digits can turn up elsewhere by chance. */
const MIN_PASSAGE = 60;

export interface Trace {
  id: string;
  file: string;
}

/**
 * Removes solutions and their explanations from a built site. Returns the other files that still
 * hold the whole code, or a whole paragraph, of one of them.
 */
export function withholdSolutions(site: string, ids: string[]): Trace[] {
  if (ids.length === 0) return [];
  const withheld = ids.map((id) => {
    const folder = join(site, "exercises", id, "solution");
    if (!existsSync(join(folder, "index.html"))) {
      throw new Error(`The solution to ${id} is not where it should be, so it cannot be left out.`);
    }
    const passages = passagesOf(readFileSync(join(folder, "index.html"), "utf8"));
    rmSync(folder, { recursive: true });
    mkdirSync(folder);
    writeFileSync(join(folder, "index.html"), NOTICE);
    return { id, passages };
  });

  return listFiles(site)
    .filter((file) => TEXT_FILE.test(file))
    .flatMap((file) => {
      const content = readFileSync(join(site, file), "utf8");
      const text = lettersAndDigits(file.endsWith(".html") ? withoutMarkup(content) : content);
      return withheld
        .filter(({ passages }) => passages.some((passage) => text.includes(passage)))
        .map(({ id }) => ({ id, file }));
    });
}

function passagesOf(html: string): string[] {
  return (html.match(/<(pre|p|li)\b.*?<\/\1>/gs) ?? [])
    .map((element) => lettersAndDigits(withoutMarkup(element)))
    .filter((passage) => passage.length >= MIN_PASSAGE);
}

function withoutMarkup(html: string): string {
  return html.replace(/<[^>]*>|&#?\w+;/g, "");
}

/** What is left of a text whichever way it was quoted, wrapped or highlighted. */
function lettersAndDigits(text: string): string {
  return text.replace(/\\+[nrt]|[^a-z\d]/gi, "");
}
