import { keepsContract } from "../../exercises/write-equals-laws/solution.ts";
import { type Facts, keysWith, type Rules } from "./key-classes.ts";

const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7];
const byNumber = (a: Facts, b: Facts): boolean => a.n === b.n;
const accepts = (...rules: Rules): boolean => keepsContract(keysWith(...rules)) === true;

/** What the answer did with a class. */
interface Log {
  made: number[];
  pairs: [Facts, Facts][];
  strangers: [Facts, unknown][];
  hashed: Facts[];
}

/** Finds what the answer left undone, if that is why it missed a fault. */
export type Gap = (log: Log) => string | undefined;

function watch(...[equals, hash, stranger]: Rules): Log {
  const log: Log = { made: [], pairs: [], strangers: [], hashed: [] };
  const make = keysWith(
    (a, b) => (log.pairs.push([a, b]), equals(a, b)),
    (a) => (log.hashed.push(a), hash(a)),
    (a, other) => (log.strangers.push([a, other]), stranger?.(a, other) ?? false),
  );
  keepsContract((n) => (log.made.push(n), make(n)));
  return log;
}

/** Why a class with a fault in `numbers` was accepted. */
export function explainMiss(
  numbers: number[],
  gap: Gap | undefined,
  rules: Rules,
): string | undefined {
  const log = watch(...rules);
  const unmade = numbers.find((n) => !log.made.includes(n));
  return unmade === undefined ? gap?.(log) : `Your check never makes a key for ${unmade}.`;
}

const asks = ({ pairs }: Log, p: number, q: number): boolean =>
  pairs.some(([a, b]) => a.n === p && b.n === q && a !== b);

export const noCopy =
  (p: number): Gap =>
  (log) =>
    asks(log, p, p)
      ? undefined
      : `Your check never compares two keys made from the same number, ${p}.`;

export const notItself =
  (p: number): Gap =>
  ({ pairs }) =>
    pairs.some(([a, b]) => a.n === p && a === b)
      ? undefined
      : `Your check never asks whether a key equals that very object, for make(${p}).`;

export const oneWay =
  (p: number, q: number): Gap =>
  (log) => {
    if (p === q && !asks(log, p, p)) return noCopy(p)(log);
    const asked = log.pairs.filter(([a, b]) => a.n === p && b.n === q && a !== b);
    if (!asked.some(([a, b]) => log.pairs.some(([c, d]) => c === b && d === a)))
      return `Your check never asks a pair both ways round, for make(${p}) and ${p === q ? "its copy" : `make(${q})`}.`;
    return "Your check gets two different answers from this pair, one each way round, and still accepts the class.";
  };

export const noStranger =
  (p: number, kind: string, code: string): Gap =>
  ({ strangers }) =>
    strangers.some(([a, other]) => a.n === p && Object.prototype.toString.call(other) === kind)
      ? undefined
      : `Your check leaves out a stranger: it never asks make(${p}) about ${code}.`;

export const unhashed =
  (p: number, q: number): Gap =>
  ({ hashed }) =>
    hashed.some((a) => a.n === p && hashed.some((b) => b.n === q && b !== a))
      ? undefined
      : `Your check never reads the hash codes of both of these keys: make(${p}) and ${p === q ? "its copy" : `make(${q})`}.`;

export const partOfHash: Gap = () =>
  accepts(
    (a, b) => a.n >> 1 === b.n >> 1,
    (a) => (a.n === 1 ? 2 : 1),
  )
    ? undefined
    : "Your check tells hash code 1 from 2, but not from this one. Compare whole hash codes with `===`.";

/** Whether a chain from `p` through `q` to `r` is caught. */
const catchesChain = (p: number, q: number, r: number): boolean =>
  !accepts(
    (a, b) =>
      a.n === b.n ||
      [
        [a.n, b.n],
        [b.n, a.n],
      ].some(([x, y]) => x === q && (y === p || y === r)),
    () => 0,
  );

export const someChains =
  (p: number, q: number, r: number): Gap =>
  () => {
    const others = [
      [q, p, r],
      [p, r, q],
    ];
    if (
      others.some(([x, y, z]) => catchesChain(x, y, z)) &&
      accepts(
        () => true,
        () => 0,
      )
    )
      return "Your check catches a chain of these three numbers only with another of them in the middle. Try each in the middle.";
    return undefined;
  };

export const chainThroughCopy =
  (p: number, q: number): Gap =>
  () =>
    catchesChain(
      p,
      q,
      NUMBERS.find((n) => n !== p && n !== q)!,
    ) &&
    accepts(
      () => true,
      () => 0,
    )
      ? "Your check catches a chain of three different numbers, but not one through two keys of the same number. Put the copies in your triples too."
      : undefined;

/** Why a lawful class was rejected, by which simpler classes are accepted. */
export function explainRejection([equals, hash, stranger]: Rules): string | undefined {
  if (!accepts(byNumber, (a) => a.n)) return undefined;
  if (stranger && accepts(equals, hash))
    return "Your check tries values other than `null`, `undefined` and `{}`. The laws say nothing about those.";
  const outside = watch(equals, hash).made.find((n) => !NUMBERS.includes(n));
  if (
    outside !== undefined &&
    accepts(
      (a, b) => (NUMBERS.includes(a.n) && NUMBERS.includes(b.n) ? equals(a, b) : a.n === b.n),
      hash,
    )
  )
    return `Your check calls make with a number outside 0 to 7: ${outside}.`;

  const keys = NUMBERS.map((n) => ({ n, serial: n }));
  const group = (a: Facts): number => keys.find((b) => equals(a, b))?.n ?? a.n;
  if (!accepts(equals, group)) {
    return keys.some((a) => group(a) !== a.n)
      ? "Your check rejects a class in which different numbers give equal keys. That is lawful."
      : undefined;
  }
  if (
    keys.some((a) => keys.some((b) => !equals(a, b) && hash(a) === hash(b))) &&
    !accepts(byNumber, () => hash(keys[0])) &&
    accepts(byNumber, (a) => hash(keys[0]) ^ a.n)
  )
    return "Your check rejects unequal keys that share a hash code. That is lawful.";
  return keys.some((a) => hash(a) < 0) && accepts(equals, (a) => hash(a) & 0x7fffffff)
    ? "Your check rejects a negative hash code. That is lawful."
    : undefined;
}
