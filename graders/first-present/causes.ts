import { toCode } from "samekey/laws";
import { firstPresent } from "../../exercises/first-present/solution.ts";
import { CountingMap } from "../support/counting-map.ts";
import { type Settings, winnerOf } from "./inputs.ts";

/** What the answer does with a layer that holds `value`, above `below` more that hold "below". */
function ask(value: unknown, below = 0) {
  const layers = [value, ...Array<string>(below).fill("below")].map(
    (each) => new CountingMap([["a", each]]),
  );
  const last = layers[below];
  let calls = 0;
  const result = firstPresent(layers, "a", () => (calls++, "fallback"));
  return { result, calls, searchesOfLast: last.searches };
}

/** Whether the winning entry is overlooked because of what it holds. */
export function overlookedValue({ held }: Settings): string | undefined {
  if (winnerOf(held) < 0 || ask(1).result !== 1) return undefined;
  const [value] = held[winnerOf(held)];
  const { result } = ask(value);
  if (typeof value === "function" && result === value())
    return "A stored function is called, and its result is returned in its place.";
  if (result !== "fallback") return undefined;
  return `An entry is treated as missing when it holds \`${toCode(value)}\`. Only \`containsKey\` tells whether an entry exists.`;
}

export function searchesOn(input: Settings): string | undefined {
  const { result, searchesOfLast } = ask(1, 1);
  return result === 1 && searchesOfLast > 0
    ? "Later layers are searched even when the first has the key. Stop at the first that has it."
    : overlookedValue(input);
}

export function needlessFallback(input: Settings): string | undefined {
  if (winnerOf(input.held) < 0) return undefined;
  const { result, calls } = ask(1);
  return result === 1 && calls > 0
    ? "`fallback` is called even when a layer's value is returned. Call it only after every layer has been found to lack the key."
    : overlookedValue(input);
}
