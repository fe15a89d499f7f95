// Fails: afterAdding gives the fingerprint of the larger set
function mix(value: number): number {
  let h = (value + 0x9e3779b9) | 0;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

const PRIME = 2_147_483_647;
const share = (member: number) => (mix(member) >>> 0) % PRIME;

export function fingerprint(members: readonly number[]): number {
  return members.reduce((sum, member) => (sum + share(member)) % PRIME, 0);
}

export function afterAdding(print: number, member: number): number {
  const sum = print + share(member);
  return sum > PRIME ? sum - PRIME : sum;
}

export function afterRemoving(print: number, member: number): number {
  const rest = print - share(member);
  return rest < 0 ? rest + PRIME : rest;
}
