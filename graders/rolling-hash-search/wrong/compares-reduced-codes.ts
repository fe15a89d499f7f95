// Fails: equals is kept for windows whose hash codes match
// Cause: These hash codes pass for the pattern's
export interface Token {
  equals(other: unknown): boolean;
  hashCode(): number;
}

const MOD = 67_108_859;
const BASE = 40_503_187;

export function findAll(text: readonly Token[], pattern: readonly Token[]): number[] {
  const code = (token: Token) => ((token.hashCode() % MOD) + MOD) % MOD;
  const codes = text.map(code);
  const wanted = pattern.map(code);
  const m = wanted.length;
  const target = wanted.reduce((hash, next) => (hash * BASE + next) % MOD, 0);
  const power = wanted.reduce((product) => (product * BASE) % MOD, 1);
  const found: number[] = [];
  let hash = 0;
  for (let end = 0; end < codes.length; end++) {
    hash = (hash * BASE + codes[end]) % MOD;
    if (end >= m) hash = (hash + MOD - ((codes[end - m] * power) % MOD)) % MOD;
    const start = end - m + 1;
    if (start < 0 || hash !== target) continue;
    if (!wanted.every((value, i) => value === codes[start + i])) continue;
    if (pattern.every((token, i) => token.equals(text[start + i]))) found.push(start);
  }
  return found;
}
