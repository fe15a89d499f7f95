// Fails: Order does not count
// Cause: The results differ only in their lowest bits
function mix(x: number): number {
  x = (x + 0x9e3779b9) | 0;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) * 1000003;
}

export function fingerprint(members: readonly number[]): number {
  return members.reduce((s, m) => s + mix(m), 0) | 0;
}

export function afterAdding(print: number, member: number): number {
  return (print + mix(member)) | 0;
}

export function afterRemoving(print: number, member: number): number {
  return (print - mix(member)) | 0;
}
