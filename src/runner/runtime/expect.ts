import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  type ExpectStatic,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";

/** Where the bundle keeps what `@vitest/expect` would put on the global object. */
declare const expectGlobals: Record<symbol, unknown>;

/** Vitest's own `expect`, put together without the rest of Vitest. */
function createExpect(): ExpectStatic {
  for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
  chai.config.truncateThreshold = 200;

  const expect = ((value: unknown, message?: string) =>
    chai.expect(value, message)) as unknown as ExpectStatic;
  Object.assign(expect, chai.expect, expectGlobals[ASYMMETRIC_MATCHERS_OBJECT], {
    getState: () => getState(expect),
  });
  expectGlobals[GLOBAL_EXPECT] = expect;
  setState({ assertionCalls: 0 }, expect);
  return expect;
}

export const expect = createExpect();

export function isAssertionError(thrown: unknown): thrown is Error {
  return thrown instanceof chai.AssertionError;
}
