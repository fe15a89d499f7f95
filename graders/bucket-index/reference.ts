export const remainder = (hash: number, capacity: number): number =>
  hash - Math.floor(hash / capacity) * capacity;
