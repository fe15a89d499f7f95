import { forEachCase, ownNumbers } from "samekey/laws";
import { it } from "vitest";
import {
  chainThroughCopy,
  noCopy,
  noStranger,
  notItself,
  oneWay,
  partOfHash,
  someChains,
  unhashed,
} from "./causes.ts";
import type { Facts, Rules } from "./key-classes.ts";
import { expectAccepted, expectCaught } from "./verdicts.ts";

const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7];
const PAIRS = NUMBERS.flatMap((p) => NUMBERS.filter((q) => q !== p).map((q) => [p, q]));
const RISING_PAIRS = PAIRS.filter(([p, q]) => p < q);

it("Lawful classes are accepted", () => {
  const breaks = "Your test fails on correct code.";
  forEachCase<Rules>(
    [
      [(a, b) => a.n === b.n, (a) => a.n],
      [(a, b) => a.n === b.n, (a) => ~a.n],
      [(a, b) => a.n === b.n, () => 0],
      [(a, b) => a.n === b.n, (a) => (a.n % 2 ? 2 ** 31 - 1 : -(2 ** 31))],
      [(a, b) => a.n % 3 === b.n % 3, (a) => a.n % 3],
      [(a, b) => a.n >> 1 === b.n >> 1, (a) => a.n >> 2],
      [() => true, () => 7],
      // The laws say nothing of other numbers, or of other strangers.
      [(a, b) => a.n === b.n && a.n >= 0 && a.n <= 7, (a) => a.n],
      [(a, b) => a.n === b.n, (a) => a.n, (a, other) => other === a.n || other === `${a.n}`],
    ],
    (rules, trial) => expectAccepted(trial, ...rules),
    { breaks },
  );
  forEachCase(
    RISING_PAIRS,
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      expectAccepted(
        trial,
        (a, b) => (a.n === p ? q : a.n) === (b.n === p ? q : b.n),
        (a) => (a.n === p ? q : a.n),
      );
    },
    { breaks },
  );
});

it("A key that does not equal itself or its copy is caught", () => {
  const breaks = "A key that a search can miss gets past your test.";
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      const text = `make(${p}) equals nothing, not even itself`;
      expectCaught(
        trial,
        { text, numbers: [p] },
        (a, b) => a.n === b.n && a.n !== p,
        (a) => a.n,
      );
    },
    { breaks },
  );
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      const text = `make(${p}) does not equal another make(${p})`;
      expectCaught(
        trial,
        { text, numbers: [p], gap: noCopy(p) },
        (a, b) => (a.n === p ? a === b : a.n === b.n),
        (a) => a.n,
      );
    },
    { breaks },
  );
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      const text = `make(${p}) equals its copies but not itself`;
      expectCaught(
        trial,
        { text, numbers: [p], gap: notItself(p) },
        (a, b) => a.n === b.n && (a.n !== p || a !== b),
        (a) => a.n,
      );
    },
    { breaks },
  );
});

it("An equals that is not symmetric is caught", () => {
  const breaks = "A set whose contents depend on insertion order gets past your test.";
  forEachCase(
    PAIRS,
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      const text = `make(${p}) equals make(${q}), but not the reverse`;
      expectCaught(
        trial,
        { text, numbers: [p, q], gap: oneWay(p, q) },
        (a, b) => a.n === b.n || (a.n === p && b.n === q),
        () => 0,
      );
    },
    { breaks },
  );
  forEachCase(
    NUMBERS.flatMap((p) => [1, -1].map((way) => [p, way])),
    ([p, way], trial) => {
      trial.define("p", p);
      trial.define("way", way);
      const text = `one make(${p}) equals another, but not the reverse`;
      expectCaught(
        trial,
        { text, numbers: [p], gap: oneWay(p, p) },
        (a, b) => a.n === b.n && (a.n !== p || way * a.serial <= way * b.serial),
        () => 0,
      );
    },
    { breaks },
  );
});

it("An equals that is not transitive is caught", () => {
  const breaks = "A test of similarity passes for an equals.";
  const chain = (p: number, q: number, r: number): string =>
    `make(${p}) equals make(${q}), which equals make(${r}), but the first does not equal the last`;
  forEachCase(
    PAIRS.flatMap(([p, q]) => NUMBERS.filter((r) => r > p && r !== q).map((r) => [p, q, r])),
    ([p, q, r], trial) => {
      const links = trial.define("links", [10 * p + q, 10 * q + p, 10 * q + r, 10 * r + q]);
      const fault = { text: chain(p, q, r), numbers: [p, q, r], gap: someChains(p, q, r) };
      expectCaught(
        trial,
        fault,
        (a, b) => a.n === b.n || links.includes(10 * a.n + b.n),
        () => 0,
      );
    },
    { breaks },
  );
  // In a ring, each key equals as many keys as its neighbours do.
  forEachCase(
    [4, 5, 8],
    (size, trial) => {
      trial.define("size", size);
      expectCaught(
        trial,
        { text: chain(0, 1, 2), numbers: [0, 1, 2] },
        (a, b) =>
          a.n === b.n || (a.n < size && b.n < size && [1, size - 1].includes(Math.abs(a.n - b.n))),
        () => 0,
      );
    },
    { breaks },
  );
  // Keys pair off as they meet, so the fault shows in whichever two keys a check makes.
  forEachCase(
    RISING_PAIRS,
    ([p, q], trial) => {
      const links = trial.define("links", [10 * p + q, 10 * q + p]);
      const partners = trial.define("partners", new Map<Facts, Facts>());
      const text = `a make(${p}) equals one make(${q}), but not that key's equal copy`;
      expectCaught(
        trial,
        { text, numbers: [p, q], gap: chainThroughCopy(p, q) },
        (a, b) => {
          if (!links.includes(10 * a.n + b.n)) return a.n === b.n;
          if (!partners.has(a) && !partners.has(b)) partners.set(a, b).set(b, a);
          return partners.get(a) === b;
        },
        () => 0,
      );
    },
    { breaks },
  );
});

it("An equals that accepts a stranger, or throws on one, is caught", () => {
  const cases = [null, undefined, {}].flatMap((stranger) => NUMBERS.map((p) => ({ stranger, p })));
  const errors = ['new TypeError("unreadable")', 'new Error("unreadable")', "undefined"];
  for (const throws of [false, true]) {
    forEachCase(
      cases,
      ({ stranger, p }, trial) => {
        trial.define("p", p);
        const kind = trial.define("kind", Object.prototype.toString.call(stranger));
        trial.define("throws", throws);
        // Anything can be thrown.
        const error = [new TypeError("unreadable"), new Error("unreadable"), undefined][p % 3];
        const thrown = trial.define("thrown", error, errors[p % 3]);
        const code = trial.code(stranger);
        const text = `make(${p}).equals(${code}) ${throws ? "throws" : "is true"}`;
        expectCaught(
          trial,
          { text, numbers: [p], gap: noStranger(p, kind, code), ...(throws && { thrown }) },
          (a, b) => a.n === b.n,
          (a) => a.n,
          (a, other) => {
            if (a.n !== p || Object.prototype.toString.call(other) !== kind) return false;
            if (throws) throw thrown;
            return true;
          },
        );
      },
      { breaks: "Your test does not report a key that fails in a mixed collection." },
    );
  }
});

it("Equal keys with different hash codes are caught", () => {
  const breaks = "A key that a HashSet stores twice gets past your test.";
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      const text = `each make(${p}) has a hash code of its own`;
      expectCaught(
        trial,
        { text, numbers: [p], gap: unhashed(p, p) },
        (a, b) => a.n === b.n,
        (a) => (a.n === p ? a.serial : a.n),
      );
    },
    { breaks },
  );
  forEachCase(
    PAIRS,
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      const text = `make(${p}) and make(${q}) are equal, with different hash codes`;
      expectCaught(
        trial,
        { text, numbers: [p, q], gap: unhashed(p, q) },
        (a, b) => (a.n === p ? q : a.n) === (b.n === p ? q : b.n),
        (a) => (a.n === p ? 0 : a.n + 1),
      );
    },
    { breaks },
  );
  const own = ownNumbers().flatMap((k) => [k | 0, (k + 1) | 0, (k + 2) | 0]);
  forEachCase(
    [-1, 0, 2 ** 30 + 1, 1 - 2 ** 31, ...own].filter((hash) => hash !== 1),
    (hash, trial) => {
      trial.define("hash", hash);
      const text = `make(0) and make(1) are equal, with hash codes 1 and ${hash}`;
      expectCaught(
        trial,
        { text, numbers: [0, 1], gap: partOfHash },
        (a, b) => a.n >> 1 === b.n >> 1,
        (a) => (a.n === 1 ? hash : 1),
      );
    },
    { breaks },
  );
});
