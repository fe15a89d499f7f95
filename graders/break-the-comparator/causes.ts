import { compareLabels } from "./compare-labels.ts";
import { POWERS } from "./labels.ts";

export function explainNoCycle(a: string, b: string, c: string): string | undefined {
  if (new Set([a, b, c]).size < 3)
    return "A label ties with itself. A cycle needs three different labels.";
  const numbers = [a, b, c].filter((label) => /^[0-9]+$/.test(label)).length;
  if (numbers === 3)
    return "All three are numbers, and order by value has no cycles. Give one a letter.";
  if (numbers === 1)
    return "With only one number, every pair is compared as text, which has no cycles.";
  if (compareLabels(b, a) < 0 && compareLabels(c, b) < 0 && compareLabels(a, c) < 0) {
    return "This cycle runs backwards. Swap your two labels.";
  }
  return POWERS.includes(a)
    ? `As text, ${a} is before every larger number. Try a smaller number that is after it as text.`
    : undefined;
}
