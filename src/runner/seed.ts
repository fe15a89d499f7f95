export const MAX_SEED = 2 ** 31 - 1;

export function freshSeed(): number {
  return Math.floor(Math.random() * MAX_SEED);
}
