import { strToU8, zlibSync } from "fflate";
import { fromBase64Url, toBase64Url } from "../../shared/base64url.ts";
import { parseAssignment, type Assignment } from "../../marking/assignment.ts";
import { FileProblem } from "../../shared/versioned-file.ts";

// Links live on in course pages, so version 1 is permanent:
// `#assignment=1.` and then the assignment file, compressed by zlib, in base64url.
const VERSION = 1;
/** Far more than the whole course needs, and little enough to inflate safely. */
const MAX_CHARACTERS = 16_000;

const DAMAGED = "This link is damaged, and may have been cut short. Ask for it again.";

export function toAssignmentFragment(assignment: Assignment): string {
  // Mail programs leave a final - or _ out of a link. Trailing space changes the ending.
  for (let json = JSON.stringify(assignment); ; json += " ") {
    const data = toBase64Url(zlibSync(strToU8(json)));
    if (!/[-_]$/.test(data)) return `#assignment=${VERSION}.${data}`;
  }
}

/** Reads a whole link, or only its fragment. Rejects with a {@link FileProblem}. */
export async function parseAssignmentLink(link: string): Promise<Assignment> {
  const unwrapped = link.replace(/\s|%20/g, "");
  const [, version, data = ""] =
    /(?:#|%23)assignment(?:=|%3D)(\d+)\.([\w-]*)/i.exec(unwrapped) ?? [];
  if (Number(version) > VERSION) {
    throw new FileProblem(
      "This link was made by a newer Same Key than this site runs. Open it on the site that made it.",
    );
  }
  if (Number(version) !== VERSION) throw new FileProblem(DAMAGED);
  if (data.length > MAX_CHARACTERS) throw new FileProblem("This link is too long to open.");
  const text = await inflate(data).catch((cause: unknown) => {
    throw new FileProblem(DAMAGED, { cause });
  });
  return parseAssignment(text);
}

/** Unlike fflate's, the platform's inflater verifies the checksum. */
async function inflate(data: string): Promise<string> {
  const bytes = fromBase64Url(data);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).text();
}
