import { toFragment } from "../share-link.ts";
import { sitePath } from "../../../shared/site-path.ts";

/** The playground's address with this program in it. Rejects if the program is too large. */
export async function labLink(source: string): Promise<string> {
  return sitePath("lab/") + (await toFragment(source));
}
