// Fails: Each family has enough different fingerprints
// Cause: The high bits of a member never reach
const mix = (x: number): number =>
  Math.imul(Math.imul(x, 0x9e3779b1) ^ 0x5bd1e995, Math.imul(x, 0x85ebca6b) | 1);

export function fingerprint(members: readonly number[]): number {
  return members.reduce((print, member) => afterAdding(print, member), 0);
}

export function afterAdding(print: number, member: number): number {
  return (print + mix(member)) | 0;
}

export function afterRemoving(print: number, member: number): number {
  return (print - mix(member)) | 0;
}
