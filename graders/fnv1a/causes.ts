import { PRIME, fold, expectedHash } from "./reference.ts";

export function explainWrongHash(bytes: number[], actual: number): string | undefined {
  if (typeof actual !== "number") return "The hash must be a number.";
  if (actual < 0) return "`^`, `&`, `| 0` and Math.imul give signed results. End with `>>> 0`.";
  if (actual >= 2 ** 32)
    return "The result has more than 32 bits. Multiply with Math.imul, and end with `>>> 0`.";
  if (actual === 2 ** 32 - expectedHash(bytes))
    return "Math.abs changes the bits. `>>> 0` reads the same bits as unsigned.";
  if (bytes.length === 0) return "With no bytes, the hash is the offset basis, 2166136261.";
  const rounded = "The product passed 2⁵³ and lost its low bits. Multiply with Math.imul.";
  const suspects: [hash: number, cause: string][] = [
    [
      fold(bytes, (hash, byte) => Math.imul(hash, PRIME) ^ byte),
      "This is FNV-1, which multiplies first. FNV-1a does the XOR first.",
    ],
    [fold(bytes, (hash, byte) => (hash ^ byte) * PRIME), rounded],
    [fold(bytes, (hash, byte) => ((hash ^ byte) >>> 0) * PRIME), rounded],
    [
      expectedHash(bytes.filter((byte) => byte !== 0)),
      "A zero byte is falsy, but it is data like any other.",
    ],
    [
      expectedHash(bytes.map((byte) => (byte << 24) >> 24)),
      "A byte above 127 was read as negative. Bytes run from 0 to 255.",
    ],
    [
      expectedHash(bytes.map((byte) => (byte > 127 ? 0xfffd : byte))),
      "The bytes were decoded as text. Hash them as they are.",
    ],
    [expectedHash(bytes.toReversed()), "The bytes are taken in reverse."],
  ];
  return suspects.find(([hash]) => hash === actual)?.[1];
}
