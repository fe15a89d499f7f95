import { inputsWithExtremeHashes, ownNumbers } from "samekey/laws";

const ZERO = "0".charCodeAt(0);

/** A name whose polynomial in `base` is `offset` more than that of a row of zeros. */
function nameAt(offset: number, base: number): string {
  let name = "";
  for (let weight = 1; weight < 2 ** 32; weight *= base) {
    name = String.fromCharCode(ZERO + (Math.floor((offset >>> 0) / weight) % base)) + name;
  }
  return name;
}

/** Routes that hash to 0 and −2³¹ under a polynomial in 31 or in one of the answer's own numbers. */
export function stopsWithExtremeHashes(hashOf: (stops: string[]) => number): string[][] {
  const bases = new Set([
    31,
    ...ownNumbers().filter((k) => Number.isInteger(k) && k > 2 && k < 0xd000),
  ]);
  return [...bases].flatMap((base) =>
    inputsWithExtremeHashes((offset) => hashOf([nameAt(offset, base)])).map((offset) => [
      nameAt(offset, base),
    ]),
  );
}
