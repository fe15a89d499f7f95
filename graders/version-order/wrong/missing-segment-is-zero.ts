// Fails: A version comes before a longer one that it begins
// Cause: A missing segment is treated as a 0
export function compareVersions(a: string, b: string): number {
  const left = a.split(".");
  const right = b.split(".");
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const order = compareSegments(left[i] ?? "0", right[i] ?? "0");
    if (order !== 0) return order;
  }
  return 0;
}

function compareSegments(a: string, b: string): number {
  const x = parseSegment(a);
  const y = parseSegment(b);
  return compare(x.number, y.number) || compare(x.letters, y.letters);
}

function parseSegment(segment: string) {
  const digits = segment.replace(/[a-z]+$/, "");
  return { number: BigInt(digits), letters: segment.slice(digits.length) };
}

function compare<T extends bigint | string>(x: T, y: T): number {
  if (x < y) return -1;
  return x > y ? 1 : 0;
}
