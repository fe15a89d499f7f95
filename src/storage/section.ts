import type { $ZodType } from "zod/v4/core";
import { plural } from "../shared/plural.ts";

/** How a store joins the progress file. List it in `all-sections.ts`. */
export interface Section<Data = unknown> {
  /** Its key in the file. Files refer to it, so it never changes. */
  name: string;
  /** Checked before anything is written. Objects are loose, so that unknown fields survive. */
  schema: $ZodType<Data>;
  /** Everything in the store that this release can read, as JSON that the schema accepts. */
  readAll(): Data | Promise<Data>;
  /** The stored records that this release cannot read, as they are. The export carries them. */
  readUnreadable?(): unknown[] | Promise<unknown[]>;
  /**
   * Adds imported data to the store. It never discards newer work, and a second merge of the same
   * data changes nothing. Returns a phrase for each kind of change, such as "3 question cards", and
   * none if nothing changed. Throws an error that names the cause if something could not be stored.
   */
  merge(data: Data): string[] | Promise<string[]>;
  /**
   * Divides data that is too large for one file into parts that merge back into it, or returns
   * undefined if it cannot. Without this, a list is cut in the middle.
   */
  halve?(this: void, data: Data): Data[] | undefined;
}

/** A merge's phrase for `count` changes: `counted(2, "card")` is `["2 cards"]`, and 0 gives `[]`. */
export function counted(count: number, one: string, many: string = `${one}s`): string[] {
  return count === 0 ? [] : [plural(count, one, many)];
}
