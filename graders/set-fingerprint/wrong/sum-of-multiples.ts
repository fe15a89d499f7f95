// Fails: Each family has enough different fingerprints
// Cause: Sets with the same sum collide
export function fingerprint(members: readonly number[]): number {
  return members.reduce((print, member) => afterAdding(print, member), 0);
}

export function afterAdding(print: number, member: number): number {
  return (print + Math.imul(member, 0x9e3779b1)) | 0;
}

export function afterRemoving(print: number, member: number): number {
  return (print - Math.imul(member, 0x9e3779b1)) | 0;
}
