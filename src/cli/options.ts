import { InvalidArgumentError, Option } from "commander";
import { course } from "../build/package/checkout-course.ts";
import { MAX_SEED } from "../runner/seed.ts";
import { UsageError } from "../shared/usage-error.ts";

export function seedOption(description: string): Option {
  return new Option("--seed <number>", description).argParser((text) => {
    if (/^-?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_SEED) return Number(text);
    throw new InvalidArgumentError(`A seed is a whole number, at most ${MAX_SEED}.`);
  });
}

export function requireExerciseId(id: string): void {
  const ids = course.exerciseIds();
  if (ids.includes(id)) return;
  const words = id
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => word.length > 2);
  const similar = ids.filter((known) => words.some((word) => known.includes(word))).slice(0, 4);
  const suggestion = similar.length > 0 ? ` Similar ids: ${similar.join(", ")}.` : "";
  throw new UsageError(`There is no exercise "${id}".${suggestion} "samekey list" shows them all.`);
}
