// Fails: hashCode is called at most three times per token
// Cause: A token is hashed again for each window
export interface Token {
  equals(other: unknown): boolean;
  hashCode(): number;
}

const BASE = 0x01000193;

function append(hash: number, code: number): number {
  return (Math.imul(hash, BASE) + code) | 0;
}

export function findAll(text: readonly Token[], pattern: readonly Token[]): number[] {
  const codes = text.map((token) => token.hashCode());
  const wanted = pattern.map((token) => token.hashCode());
  const target = wanted.reduce(append, 0);
  const weight = wanted.reduce((power) => Math.imul(power, BASE), 1);

  const matches: number[] = [];
  let hash = 0;
  for (const [end, code] of codes.entries()) {
    const start = end - pattern.length + 1;
    hash = append(hash, code);
    if (start > 0) hash = (hash - Math.imul(codes[start - 1], weight)) | 0;
    if (start < 0 || hash !== target) continue;
    if (!wanted.every((other, i) => other === text[start + i].hashCode())) continue;
    if (pattern.every((token, i) => token.equals(text[start + i]))) matches.push(start);
  }
  return matches;
}
