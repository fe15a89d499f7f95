import { expect, it } from "vitest";
import fixture from "./fixtures/storage-v1.json" with { type: "json" };
import { createHomeworkStore, recordKey } from "./homework-store.ts";

const student = { version: 1, kind: "student", updatedAt: 1, name: "A", id: "01" } as const;

function storeOver(values: Record<string, unknown>) {
  const storage = {
    get length() {
      return Object.keys(values).length;
    },
    key: (index: number) => Object.keys(values)[index],
    getItem: (key: string) => (key in values ? JSON.stringify(values[key]) : null),
    setItem: (key: string, text: string) => void (values[key] = JSON.parse(text)),
  };
  return createHomeworkStore(() => storage as unknown as Storage);
}

it("reads what version 1 stored, and writes it under the same keys", () => {
  const records = storeOver(fixture).readAll();
  expect(records).toEqual(Object.values(fixture));
  const copy = {};
  for (const record of records) expect(storeOver(copy).write(record)).toBe(true);
  expect(copy).toEqual(fixture);
});

it("leaves a newer release's record alone, and carries on in memory", () => {
  const values = { [recordKey(student)]: { version: 2 } };
  const store = storeOver(values);
  expect(store.write(student)).toBe(false);
  expect(store.readAll()).toEqual([student]);
  expect(Object.values(values)).toEqual([{ version: 2 }]);
});
