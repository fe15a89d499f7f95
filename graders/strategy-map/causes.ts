import { Key } from "samekey/laws";
import { type Strategy, StrategyMap } from "../../exercises/strategy-map/solution.ts";
import type { Step } from "./model.ts";
import { ById, Identical, IgnoringCase } from "./strategies.ts";

/** Its values are 1, 2, 3 and so on. */
function mapOf(strategy: Strategy<unknown>, ...keys: unknown[]): StrategyMap<unknown, unknown> {
  const map = new StrategyMap<unknown, unknown>(strategy);
  keys.forEach((key, index) => map.put(key, index + 1));
  return map;
}

const loose = (...keys: unknown[]) => mapOf(new IgnoringCase([0]), ...keys);
const strict = (...keys: unknown[]) => mapOf(new Identical(), ...keys);

/** The faults that show whatever the steps. */
export function explainStrategy(): string | undefined {
  if (loose("a").get("a") !== 1 || loose().get("a") !== undefined) return undefined;
  if (loose("a").get("b") === 1 && mapOf(new IgnoringCase([0, 1]), "a").get("b") === undefined) {
    return "Keys with the same hash are taken for one key. `strategy.equals` must decide.";
  }
  if (loose("a").get("A") === undefined) {
    return "Two keys that the strategy calls the same are kept apart. Take both the hash and the equality from the strategy.";
  }
  if (strict("a").get("A") === 1 && strict("a").get("b") === undefined) {
    return "The map ignores case even when its strategy does not.";
  }
}

export function explainOwnEquality(): string | undefined {
  const basic = explainStrategy();
  const stored = new Key("x", 1);
  if (
    !basic &&
    strict(stored).get(new Key("x", 1)) === 1 &&
    strict(stored).get(new Key("y", 1)) === undefined
  ) {
    return "Keys that are equal by their own `equals` are merged, though the strategy tells them apart.";
  }
  return basic;
}

export function explainSharing(): string | undefined {
  const first = loose("a");
  const found = first.get("A");
  if (strict().get("a") === 1) return "A new map already holds the entries of an earlier one.";
  if (found === 1 && first.get("A") === undefined && first.get("a") === 1) {
    return "Making a new map changes the strategy of an earlier one.";
  }
  return explainStrategy();
}

export function explainSteps(steps: Step[]): string | undefined {
  const basic = explainStrategy();
  if (basic) return basic;
  const [operation] = steps[steps.length - 1];
  if (
    operation === "keys" &&
    [...loose("a").keys()].join() === "a" &&
    [...loose("a", "A").keys()].join() === "A"
  ) {
    return "Putting the same key again replaces the stored key as well as its value.";
  }
  if (
    operation === "containsKey" &&
    steps.some(([name, , value]) => name === "put" && value === undefined)
  ) {
    const map = loose("a");
    const before = map.containsKey("a");
    map.put("a", undefined);
    if (before && !map.containsKey("a"))
      return "containsKey misses an entry whose value is `undefined`.";
  }
}

export function explainCost(): string | undefined {
  const strategy = new ById(-1);
  const map = mapOf(strategy, ...Array.from({ length: 100 }, (_, id) => ({ id })));
  strategy.calls = 0;
  map.containsKey({ id: -1 });
  if (strategy.calls >= 100) {
    return "A search for an absent key compares it with every entry. Narrow the search with `strategy.hash`.";
  }
}
