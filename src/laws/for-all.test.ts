import { afterEach, describe, expect, it } from "vitest";
import { host } from "./host.ts";
import * as laws from "./index.ts";

const { fc, fewerItems, forAll, forEachCase, once } = laws;
fc.configureGlobal({ seed: 1 });

function findingOf(check) {
  try {
    check();
  } catch (error) {
    if (error instanceof laws.LawViolation) return error.finding;
    throw error;
  }
  return undefined;
}

const sum = (list) => list.reduce((total, item) => total + Math.abs(item), 0);
const sumsRightly = (list, trial) =>
  void trial.call(sum, list).toBe(list.reduce((a, b) => a + b, 0));
const LONG = Array.from({ length: 300 }, (_, index) => (index === 170 ? -1 : index));

describe("a fixed example", () => {
  it("shrinks by the law's own rule", () => {
    const { counterexample } = findingOf(() =>
      forEachCase([LONG], sumsRightly, { shrink: fewerItems }),
    );
    expect(counterexample).toBe("sum([-1]); // 1, expected -1");
  });

  it("gives way to a shorter generated input", () => {
    const lists = fc.array(fc.integer()).map((list) => [...list]);
    const { counterexample } = findingOf(() => forAll(lists, sumsRightly, { examples: [LONG] }));
    expect(counterexample).toBe("sum([-1]); // 1, expected -1");
  });

  it("loses only whole characters, and never goes below its least length", () => {
    expect([...fewerItems("a😀")]).toEqual(["a", "😀"]);
    expect([...fewerItems([1, 2, 3], 2)]).toEqual([
      [1, 2],
      [1, 3],
      [2, 3],
    ]);
    expect([...laws.shrinkParts({ 1: fewerItems })([[1], [2]])]).toEqual([[[1], []]]);
  });
});

describe("a failure", () => {
  it("shows what a named value holds", () => {
    const finding = findingOf(() =>
      once((trial) => {
        const calls = trial.define("calls", []);
        calls.push([2, 1]);
        trial.step("calls", () => calls).toEqual([[1, 2]]);
      }),
    );
    expect(finding.counterexample).toContain("calls; // [[2, 1]], expected [[1, 2]]");
  });

  it("shows where two long lists differ", () => {
    const check = (trial) => void trial.step("list", () => LONG).toEqual(LONG.map(Math.abs));
    expect(findingOf(() => once(check)).message).toContain("at index 170: -1, expected 1");
  });

  it("lets a cause try the law on other inputs", async () => {
    const cause = (list, passes) => `${passes(list.map(Math.abs))} ${passes([-5])}`;
    expect(findingOf(() => forEachCase([[-1]], sumsRightly, { cause })).cause).toBe("true false");
    const later = laws.forAllAsync(fc.constant([-1]), async (...args) => sumsRightly(...args), {
      cause: async (_, passes) => `${await passes([1])} ${await passes([-5])}`,
    });
    await expect(later).rejects.toThrow("Likely cause: true false");
  });

  it("does not give the law's words for an exception", () => {
    const check = (trial) => void trial.unlisted("JSON.parse('')", () => JSON.parse(""));
    expect(findingOf(() => once(check, { breaks: "Wrong", cause: "Wrong" }))).toMatchObject({
      counterexample: expect.stringMatching(/^JSON.parse\(''\); \/\/ throws SyntaxError/),
      breaks: "The caller gets no result.",
      cause: undefined,
    });
  });

  it.each([
    [(name) => name in {}, /^A name collides .*`toString`/],
    [(name) => name.length > 5, /^none$/],
  ])("blames an inherited name only if another name works: %s", (isKnown, cause) => {
    const check = (name, trial) => void trial.call(isKnown, name).toBe(false);
    expect(findingOf(() => forEachCase(["a", "toString"], check)).cause ?? "none").toMatch(cause);
  });
});

describe("an answer's own constants", () => {
  const none = host.literals;
  afterEach(() => void (host.literals = none));

  const packs = ([a, b]) => a[0] * 1_000_003 + a[2] === b[0] * 1_000_003 + b[2] && a[0] !== b[0];
  it.each([
    ["relatedInt32s", laws.relatedInt32s(3), packs],
    ["int32s", laws.int32s(), (n) => n === 1_000_004],
    ["numbers", laws.numbers(), (n) => n === 1_000_003],
    ["strings", laws.strings(), (text) => text === "a<|>a"],
    ["mapValues", laws.mapValues(), (value) => value === "<|>"],
  ])("reach a law through %s", (_, generator, isFaulty) => {
    const check = ([value], trial) => void trial.call(isFaulty, value).toBe(false);
    const law = () =>
      forAll(
        generator.map((value) => [value]),
        check,
      );
    expect(findingOf(law)).toBeUndefined();
    host.literals = { numbers: [31, 1_000_003], strings: ["<|>"] };
    expect(findingOf(law)).toBeDefined();
  });

  it("never take a generator out of its range", () => {
    host.literals = { numbers: [0.5, 2 ** 31, -(2 ** 31), 2 ** 32 - 5, 1e21], strings: [] };
    const inputs = fc.tuple(laws.int32s(), laws.relatedInt32s(2));
    forAll(inputs, (input) => void expect(input.flat(2).every(laws.isInt32)).toBe(true));
    expect(laws.ownSizes(2 ** 31 + 1)).toEqual([2 ** 31, 2 ** 31 + 1]);
  });
});

it.each([
  [(x) => Math.abs((Math.imul(x, 0x9e3779b1) + 17) | 0), 2 ** 31],
  [(x) => Math.imul(x ^ 0x811c9dc5, 16_777_619), -(2 ** 31)],
  [(x) => Math.imul(x, 12) + 8, 0],
])("solves %s for an extreme hash", (hash, extreme) => {
  expect(laws.inputsWithExtremeHashes(hash).map(hash)).toContain(extreme);
});

describe("checkGrowth", () => {
  function grow(cost, options) {
    let steps = 0;
    return laws.checkGrowth((size) => () => (steps += cost(size)), {
      steps: () => steps,
      ...options,
    });
  }

  it("accepts n log n, and returns the steps at each size", () => {
    expect(grow((n) => n * Math.log2(n), { sizes: [256, 1_024] })).toEqual([
      { size: 256, steps: 2_048 },
      { size: 1_024, steps: 10_240 },
    ]);
  });

  it("refuses a square, and lists the steps", () => {
    const { message, counterexample } = findingOf(() => grow((n) => n * n));
    expect(message).toContain("n^2.0");
    expect(counterexample).toContain("At size 500: 250000 steps");
  });

  it("refuses to pass with nothing to measure", () => {
    expect(() => laws.checkGrowth(() => () => {})).toThrow(/`steps` function/);
    expect(() => grow((n) => n * n, { sizes: [100] })).toThrow(/two sizes/);
  });
});
