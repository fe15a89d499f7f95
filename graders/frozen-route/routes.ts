import { inHashSet, observeEquals, sameData, type Samples, type Trial } from "samekey/laws";
import { Route } from "../../exercises/frozen-route/solution.ts";
import { relatedStops } from "./stop-lists.ts";

export const routes: Samples<string[], Route> = {
  related: relatedStops,
  build: (trial, name, stops) => trial.create(name, Route, [...stops]),
};

/** Routes that have been asked for their hash code, which they may remember. */
export const hashedRoutes: Samples<string[], Route> = {
  related: relatedStops,
  build(trial, name, stops) {
    const route = routes.build(trial, name, stops);
    trial.invoke(route, "hashCode");
    return route;
  },
};

export function checkStops(trial: Trial, route: Route, expected: string[]): void {
  const stops = trial.read(route, "stops");
  stops.toSatisfy(Array.isArray, "an array", (actual) => ({
    cause:
      typeof actual === "function"
        ? "`stops` is a method. Make it a field or a getter."
        : undefined,
  }));
  stops.spread().toEqual(expected);
}

/** Requires the route to behave as a fresh one does. Faults that fresh routes have too are left to other laws. */
export function checkUnchanged(trial: Trial, route: Route, stops: string[]): void {
  trial.replayWith(() => inHashSet(`new Route(${trial.code(stops)})`, trial.code(route)));
  const [a, b] = [new Route([...stops]), new Route([...stops])];
  if (Array.isArray(a.stops) && sameData([...a.stops], stops)) checkStops(trial, route, stops);
  const fresh = routes.build(trial, "fresh", stops);
  if (a.equals(b) === true) {
    observeEquals(trial, route, fresh).toBe(true);
    observeEquals(trial, fresh, route).toBe(true);
  }
  if (a.hashCode() === b.hashCode()) {
    const hash = trial.invoke(fresh, "hashCode").value;
    trial.invoke(route, "hashCode").toBe(hash);
  }
}

export function useRoute(trial: Trial, route: Route): void {
  trial.read(route, "stops");
  trial.invoke(route, "hashCode");
  trial.invoke(route, "equals", route);
}
