import { forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { expectCaught, expectAccepted } from "./verdicts.ts";

const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7];
const PAIRS = NUMBERS.flatMap((p) => NUMBERS.filter((q) => q !== p).map((q) => [p, q]));

it("Lawful classes are accepted", () => {
  const breaks = "Your test fails on correct code.";
  const collisions = "Unequal keys may share a hash code.";
  const merged = "Different numbers may give equal keys.";
  forEachCase<(trial: Trial) => void>(
    [
      (trial) =>
        expectAccepted(
          trial,
          undefined,
          (a, b) => a.n === b.n,
          (a) => a.n,
        ),
      (trial) =>
        expectAccepted(
          trial,
          "A hash code may be negative.",
          (a, b) => a.n === b.n,
          (a) => ~a.n,
        ),
      (trial) =>
        expectAccepted(
          trial,
          collisions,
          (a, b) => a.n === b.n,
          () => 0,
        ),
      (trial) =>
        expectAccepted(
          trial,
          merged,
          (a, b) => a.n % 3 === b.n % 3,
          (a) => a.n % 3,
        ),
      (trial) =>
        expectAccepted(
          trial,
          merged,
          (a, b) => a.n >> 1 === b.n >> 1,
          (a) => a.n >> 2,
        ),
      (trial) =>
        expectAccepted(
          trial,
          merged,
          () => true,
          () => 7,
        ),
    ],
    (check, trial) => check(trial),
    { breaks },
  );
  forEachCase(
    PAIRS.filter(([p, q]) => p < q),
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      expectAccepted(
        trial,
        merged,
        (a, b) => (a.n === p ? q : a.n) === (b.n === p ? q : b.n),
        (a) => (a.n === p ? q : a.n),
      );
    },
    { breaks },
  );
});

it("A key that does not equal itself or its copy is caught", () => {
  const breaks = "A key that no set can find gets past your test.";
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      expectCaught(
        trial,
        `make(${p}) equals nothing, not even itself`,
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
      expectCaught(
        trial,
        `make(${p}) does not equal another make(${p})`,
        (a, b) => (a.n === p ? a === b : a.n === b.n),
        (a) => a.n,
      );
    },
    { breaks, cause: "Make two keys from each number, and compare them." },
  );
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      expectCaught(
        trial,
        `make(${p}) equals its copies but not itself`,
        (a, b) => a.n === b.n && (a.n !== p || a !== b),
        (a) => a.n,
      );
    },
    { breaks, cause: "Compare each key with that very object too." },
  );
});

it("An equals that is not symmetric is caught", () => {
  forEachCase(
    PAIRS,
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      expectCaught(
        trial,
        `make(${p}) equals make(${q}), but not the reverse`,
        (a, b) => a.n === b.n || (a.n === p && b.n === q),
        () => 0,
      );
    },
    {
      breaks: "A set whose contents depend on insertion order gets past your test.",
      cause: "Try every pair, both ways round.",
    },
  );
  forEachCase(
    NUMBERS.flatMap((p) => [1, -1].map((way) => [p, way])),
    ([p, way], trial) => {
      trial.define("p", p);
      trial.define("way", way);
      expectCaught(
        trial,
        `one make(${p}) equals another, but not the reverse`,
        (a, b) => a.n === b.n && (a.n !== p || way * a.serial <= way * b.serial),
        () => 0,
      );
    },
    {
      breaks: "A set whose contents depend on insertion order gets past your test.",
      cause: "Two keys from the same number are a pair too. Try them both ways round.",
    },
  );
});

it("An equals that is not transitive is caught", () => {
  forEachCase(
    PAIRS.flatMap(([p, q]) => NUMBERS.filter((r) => r > p && r !== q).map((r) => [p, q, r])),
    ([p, q, r], trial) => {
      const links = trial.define("links", [10 * p + q, 10 * q + p, 10 * q + r, 10 * r + q]);
      expectCaught(
        trial,
        `make(${p}) equals make(${q}), which equals make(${r}), but the first does not equal the last`,
        (a, b) => a.n === b.n || links.includes(10 * a.n + b.n),
        () => 0,
      );
    },
    {
      breaks: "A test of similarity passes for an equals.",
      cause: "Try every triple, with each of the three in the middle.",
    },
  );
});

it("An equals that accepts a stranger, or throws on one, is caught", () => {
  const cases = [null, undefined, {}].flatMap((stranger) => NUMBERS.map((p) => ({ stranger, p })));
  for (const throws of [false, true]) {
    forEachCase(
      cases,
      ({ stranger, p }, trial) => {
        trial.define("p", p);
        const kind = trial.define("kind", Object.prototype.toString.call(stranger));
        trial.define("throws", throws);
        expectCaught(
          trial,
          `make(${p}).equals(${trial.code(stranger)}) ${throws ? "throws" : "is true"}`,
          (a, b) => a.n === b.n,
          (a) => a.n,
          (a, other) => {
            if (a.n !== p || Object.prototype.toString.call(other) !== kind) return false;
            if (throws) throw new TypeError("equals cannot read this value");
            return true;
          },
        );
      },
      {
        breaks: "A key that fails in a mixed collection gets past your test, or crashes it.",
        cause: "Try all three strangers on every key, and turn an exception into `false`.",
      },
    );
  }
});

it("Equal keys with different hash codes are caught", () => {
  const breaks = "A key that a HashSet stores twice gets past your test.";
  forEachCase(
    NUMBERS,
    (p, trial) => {
      trial.define("p", p);
      expectCaught(
        trial,
        `each make(${p}) has a hash code of its own`,
        (a, b) => a.n === b.n,
        (a) => (a.n === p ? a.serial : a.n),
      );
    },
    {
      breaks,
      cause: "One object always agrees with itself. Compare the hash codes of two equal objects.",
    },
  );
  forEachCase(
    PAIRS.filter(([p, q]) => p < q),
    ([p, q], trial) => {
      trial.define("p", p);
      trial.define("q", q);
      expectCaught(
        trial,
        `make(${p}) and make(${q}) are equal, with different hash codes`,
        (a, b) => (a.n === p ? q : a.n) === (b.n === p ? q : b.n),
        (a) => a.n,
      );
    },
    {
      breaks,
      cause: "Compare the hash codes of every equal pair, whatever numbers they came from.",
    },
  );
  forEachCase(
    [-1, 2 ** 30 + 1, 1 - 2 ** 31],
    (hash, trial) => {
      trial.define("hash", hash);
      expectCaught(
        trial,
        `make(0) and make(1) are equal, with hash codes 1 and ${hash}`,
        (a, b) => a.n >> 1 === b.n >> 1,
        (a) => (a.n === 1 ? hash : 1),
      );
    },
    { breaks, cause: "Compare whole hash codes, not their buckets or their absolute values." },
  );
});
