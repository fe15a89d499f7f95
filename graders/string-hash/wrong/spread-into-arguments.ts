// Fails: Long text hashes as it does in Java
export function stringHash(text: string): number {
  const units: string[] = [];
  units.push(...text.split(""));
  return units.reduce((hash, unit) => (31 * hash + unit.charCodeAt(0)) | 0, 0);
}
