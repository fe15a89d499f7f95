// The sandbox's locale is en-US, in which the letters a to z are in dictionary order.
export function compareVersions(a: string, b: string): number {
  const left = a.split(".");
  const right = b.split(".");
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = compareSegments(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function compareSegments(a: string, b: string): number {
  const x = parseSegment(a);
  const y = parseSegment(b);
  return compare(x.number, y.number) || x.letters.localeCompare(y.letters);
}

function parseSegment(segment: string) {
  const digits = segment.replace(/[a-z]+$/, "");
  // A number holds only about 16 digits exactly.
  return { number: BigInt(digits), letters: segment.slice(digits.length) };
}

function compare<T extends bigint | string>(x: T, y: T): number {
  if (x < y) return -1;
  return x > y ? 1 : 0;
}
