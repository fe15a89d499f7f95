// Fails: Each family has enough different fingerprints
// Cause: Sets with the same XOR collide
export function fingerprint(members: readonly number[]): number {
  return members.reduce((print, member) => afterAdding(print, member), 0);
}

export function afterAdding(print: number, member: number): number {
  return print ^ member;
}

export function afterRemoving(print: number, member: number): number {
  return print ^ member;
}
