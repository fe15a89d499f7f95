import { ownSizes } from "samekey/laws";
import { fnv1a } from "../../exercises/fnv1a/solution.ts";
import { BASIS, PRIME, expectedHash } from "./reference.ts";

type Hash = (bytes: number[]) => number;

const folding =
  (step: (hash: number, byte: number) => number): Hash =>
  (bytes) =>
    bytes.reduce(step, BASIS) >>> 0;

const ROUNDED = "The product passed 2⁵³ and lost its low bits. Multiply with Math.imul.";

const SUSPECTS: [hash: Hash, cause: string][] = [
  [
    (bytes) => Math.abs(expectedHash(bytes) | 0),
    "The sign is dropped, which changes the bits. `>>> 0` reads the same bits as unsigned.",
  ],
  [
    folding((hash, byte) => Math.imul(hash, PRIME) ^ byte),
    "This is FNV-1, which multiplies first. FNV-1a does the XOR first.",
  ],
  [folding((hash, byte) => (hash ^ byte) * PRIME), ROUNDED],
  [folding((hash, byte) => ((hash ^ byte) >>> 0) * PRIME), ROUNDED],
  [
    (bytes) => bytes.reduce((hash, byte) => (hash ^ byte) * PRIME, BASIS),
    "The product is never cut to 32 bits. Multiply with Math.imul, and end with `>>> 0`.",
  ],
  [
    (bytes) => expectedHash(bytes.filter((byte) => byte !== 0)),
    "Zero bytes are skipped, but they are data like any other.",
  ],
  [
    (bytes) => expectedHash(bytes.slice(0, [...bytes, 0].indexOf(0))),
    "Hashing stops at the first zero byte, which is data like any other.",
  ],
  [
    (bytes) => expectedHash(bytes.map((byte) => (byte << 24) >> 24)),
    "A byte above 127 was read as negative. Bytes run from 0 to 255.",
  ],
  [
    (bytes) => expectedHash(bytes.map((byte) => (byte > 127 ? 0xfffd : byte))),
    "The bytes were decoded as text. Hash them as they are.",
  ],
  [(bytes) => expectedHash(bytes.toReversed()), "The bytes are taken in reverse."],
  [
    (bytes) => bytes.reduce((hash, byte) => Math.imul(hash ^ byte, PRIME) || BASIS, BASIS) >>> 0,
    "A hash that reaches 0 is replaced by the offset basis, but 0 is a hash like any other.",
  ],
];

/** Mistakes can agree on one input, so a suspect must predict this one too. */
const WITNESS = [107, 0, 101, 121, 115];
/** Longer input is slow to try against every suspect. */
const LONGEST_SUSPECTED = 2_000;

export function explainWrongHash(input: Iterable<number>, actual: number): string | undefined {
  if (typeof actual !== "number") return "The hash must be a number.";
  const bytes = new Uint8Array(input);
  if (actual === (expectedHash(bytes) | 0))
    return "The bits are right, but the result is signed. End with `>>> 0`.";
  const cap = ownSizes(bytes.length - 1).find(
    (size) => expectedHash(bytes.subarray(0, size)) === actual,
  );
  if (cap !== undefined && bytes[cap] !== 0)
    return `The hash stops short of the end: only the first ${cap} bytes count.`;
  if (bytes.length > LONGEST_SUSPECTED) return undefined;
  const witnessed = fnv1a(new Uint8Array(WITNESS));
  return SUSPECTS.find(([hash]) => hash([...bytes]) === actual && hash(WITNESS) === witnessed)?.[1];
}

export function explainView(whole: Uint8Array, actual: number): string | undefined {
  return actual === fnv1a(whole.slice())
    ? "This is the hash of the whole buffer, not of the part that the view covers. Read `bytes` itself."
    : undefined;
}

export function explainStale(earlier: number | undefined, actual: number): string | undefined {
  return actual === earlier
    ? "This is the hash from the earlier call, though the bytes are different."
    : undefined;
}

export function explainChange(before: Uint8Array): string | undefined {
  const after = before.slice();
  fnv1a(after);
  const sample = Uint8Array.of(1, 3, 2);
  fnv1a(sample);
  return sample.join() === "2,3,1" && after.join() === before.toReversed().join()
    ? "The bytes are left in reverse order. `reverse` works in place."
    : undefined;
}
