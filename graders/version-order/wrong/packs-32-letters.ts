// Fails: After equal numbers, letters are in dictionary order
// Cause: Letters that begin alike tie although
const PLACES = 32;

function rank(letters: string): bigint {
  let value = 0n;
  for (let i = 0; i < PLACES; i++) {
    value = value * 27n + BigInt(i < letters.length ? letters.charCodeAt(i) - 96 : 0);
  }
  return value;
}

function parse(segment: string) {
  const [, digits, letters] = /^(\d+)([a-z]*)$/.exec(segment)!;
  return { number: BigInt(digits), letters: rank(letters) };
}

export function compareVersions(a: string, b: string): number {
  const left = a.split(".").map(parse);
  const right = b.split(".").map(parse);
  for (const [i, x] of left.entries()) {
    const y = right[i];
    if (y === undefined) break;
    if (x.number !== y.number) return x.number < y.number ? -1 : 1;
    if (x.letters !== y.letters) return x.letters < y.letters ? -1 : 1;
  }
  return left.length - right.length;
}
