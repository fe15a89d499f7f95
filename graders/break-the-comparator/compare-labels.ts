export function compareLabels(a: string, b: string): number {
  const digits = /^[0-9]+$/;
  if (digits.test(a) && digits.test(b)) return Number(a) - Number(b);
  return a < b ? -1 : a > b ? 1 : 0;
}
