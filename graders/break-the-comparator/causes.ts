import { compareLabels } from "./compare-labels.ts";
import { POWERS } from "./labels.ts";

export function explainBadLabels(labels: unknown): string | undefined {
  if (!Array.isArray(labels) || labels.length !== 2) return undefined;
  for (const label of labels as unknown[]) {
    if (typeof label !== "string") return "A label must be a string, even if it is all digits.";
    if (label.startsWith("0")) return `A label may not begin with 0, and "${label}" does.`;
    if (label.length > 12)
      return `A label has at most 12 characters, and one here has ${label.length}.`;
    const other = /[^0-9a-z]/u.exec(label)?.[0];
    if (other)
      return `A label holds only digits and the letters a to z, not ${JSON.stringify(other)}.`;
  }
  return undefined;
}

const isNumber = (label: string): boolean => /^[0-9]+$/.test(label);

export function explainNoCycle(a: string, b: string, c: string): string | undefined {
  if (new Set([a, b, c]).size < 3)
    return "A label ties with itself. A cycle needs three different labels.";
  const numbers = [a, b, c].filter(isNumber).length;
  if (numbers === 3)
    return "All three are numbers, and order by value has no cycles. Give one a letter.";
  if (numbers === 1)
    return "With only one number, every pair is compared as text, which has no cycles.";
  if (compareLabels(b, a) < 0 && compareLabels(c, b) < 0 && compareLabels(a, c) < 0) {
    return "This cycle runs backwards. Swap your two labels.";
  }
  const [number, text] = isNumber(b) ? [b, c] : [c, b];
  const isLarger = Number(number) > Number(a);
  if (isLarger !== number > a) {
    return `The label with a letter must lie between the two numbers as text, and "${text}" does not.`;
  }
  return isLarger && POWERS.includes(a)
    ? `As text, a power of ten is before every larger number. Try a smaller number that is after ${a} as text.`
    : `The two numbers are in the same order by value as they are as text. A cycle needs those orders to disagree.`;
}
