// Fails: afterAdding gives the fingerprint of the larger set
// Cause: afterAdding and afterRemoving undo each other
function mix(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

export function fingerprint(members: readonly number[]): number {
  return mix(members.reduce((print, member) => afterAdding(print, member), 0));
}

export function afterAdding(print: number, member: number): number {
  return (print + mix(member)) | 0;
}

export function afterRemoving(print: number, member: number): number {
  return (print - mix(member)) | 0;
}
