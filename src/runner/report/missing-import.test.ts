import { expect, it } from "vitest";
import * as collections from "../../collections/index.ts";
import { COLLECTIONS_EXPORTS, missingCollectionsImport } from "./missing-import.ts";

const needed = 'import { HashMap } from "samekey/collections";';

it.each([
  ["", needed],
  [needed, ""],
  ["class HashMap {}", ""],
  ['import { type HashMap } from "samekey/collections";', needed],
  ['import type { HashMap } from "samekey/collections";', needed],
  ['import { HashMap as Table } from "samekey/collections";', needed],
])("after %j adds %j", (source, expected) => {
  expect(missingCollectionsImport("new HashMap();", source)).toBe(expected);
});

it("knows every export of the library", () => {
  expect(COLLECTIONS_EXPORTS).toEqual(Object.keys(collections).sort());
});
