import * as z from "zod/mini";
import { counted, type Section } from "../../storage/section.ts";
import { mergeMocks } from "./merge-mocks.ts";
import { mockSchema, type Mock } from "./mock-record.ts";
import { createMockStore, type MockStore } from "./mock-store.ts";

/** Mock interviews in the progress file. Their code travels with the rest of the saved work. */
export function createMockSection(store: MockStore = createMockStore()): Section<Mock[]> {
  return {
    name: "mocks",
    schema: z.array(mockSchema),
    readAll: () => store.readAll(),
    readUnreadable: () => store.readUnreadable(),
    merge(imported) {
      let changed = 0;
      for (const theirs of imported) {
        const ours = store.read(theirs.id);
        const merged = ours ? mergeMocks(ours, theirs) : theirs;
        if (ours && asText(ours) === asText(merged) && store.isSaving()) continue;
        if (!store.write(merged)) {
          throw new Error(
            "A mock interview could not be stored. This browser's storage is full or blocked, or holds a copy of it that this version cannot read.",
          );
        }
        changed++;
      }
      return counted(changed, "mock interview");
    },
  };
}

/** Parsing puts the fields in the schema's order. */
function asText(mock: Mock): string {
  return JSON.stringify(mockSchema.parse(mock));
}
