import { sameData, type Triple } from "samekey/laws";
import { Route } from "../../exercises/frozen-route/solution.ts";
import { SEPARATORS } from "../support/separators.ts";

type Stops = string[];

function confuses(a: Stops, b: Stops): boolean {
  const [first, second] = [new Route([...a]), new Route([...b])];
  return first.equals(second) || second.equals(first);
}

export function explainStops(stops: Stops): string | undefined {
  const listed = (given: Stops): Stops => [...new Route([...given]).stops];
  const actual = listed(stops);
  if (sameData(actual, stops)) return undefined;
  if (sameData(actual, stops.toSorted())) return "The stops come back sorted. Keep their order.";
  return sameData(actual, [...new Set(stops)]) && listed(["a", "a"]).length === 1
    ? "A stop that repeats is listed only once."
    : undefined;
}

export function explainEquality([a, b]: Triple<Stops>): string | undefined {
  if (sameData(a, b)) {
    const route = new Route(["a"]);
    return route.equals(route) && !confuses(["a"], ["a"])
      ? "A route equals itself, but not another with the same stops. Compare the stops one by one."
      : undefined;
  }
  if (confuses(["a"], ["b"])) return undefined;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (shorter.every((stop, index) => stop === longer[index]) && confuses(["a"], ["a", "b"])) {
    return "A route is taken for a longer one that it begins. Compare the lengths too.";
  }
  if (sameData(a.toSorted(), b.toSorted()) && confuses(["a", "b", "c"], ["c", "a", "b"])) {
    return "The order of the stops is ignored. Compare them position by position.";
  }
  const separator = SEPARATORS.find(
    (text) => a.join(text) === b.join(text) && confuses([`x${text}y`, "z"], ["x", `y${text}z`]),
  );
  return separator === undefined
    ? undefined
    : `Lists are confused when they join into the same text, here with ${JSON.stringify(separator)} between the stops. Compare the stops one by one.`;
}

export function explainEqualHashes([a, b]: Triple<Stops>): string {
  return sameData(a, b)
    ? "Two routes built from the same stops get different hash codes. Work it out from the stops alone."
    : "`equals` accepts routes with different stops. Mend that first.";
}

export function explainUse(stops: Stops): string | undefined {
  const route = new Route([...stops]);
  const before = [...route.stops];
  route.hashCode();
  if (!sameData([...route.stops], before)) return "Calling `hashCode` changes the route's stops.";
  route.equals(new Route([...stops]));
  return sameData([...route.stops], before)
    ? undefined
    : "Calling `equals` changes the route's stops.";
}
