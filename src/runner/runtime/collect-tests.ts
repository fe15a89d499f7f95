import type { TestResult } from "../report/report.ts";

export interface Test extends Pick<TestResult, "name" | "group"> {
  body: () => unknown;
}

export interface TestApi {
  describe(name: string, define: () => void): void;
  it(name: string, body: () => unknown): void;
  test(name: string, body: () => unknown): void;
}

/** Runs `define` with `describe` and `it`, and returns the tests that it declared. */
export function collectTests(group: Test["group"], define: (api: TestApi) => void): Test[] {
  const tests: Test[] = [];
  const it = (name: string, body: () => unknown): void => void tests.push({ name, group, body });
  // A law is known by its own name, so describe only groups tests in the source.
  define({ describe: (_name, defineGroup) => defineGroup(), it, test: it });
  return tests;
}
