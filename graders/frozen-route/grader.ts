import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkRejectsOthers,
  forAll,
  forEachCase,
  sameData,
  scramble,
} from "samekey/laws";
import { it } from "vitest";
import { Route } from "../../exercises/frozen-route/solution.ts";
import {
  explainEquality,
  joinedAlike,
  nearMisses,
  pair,
  stopLists,
  typicalStops,
} from "./stop-lists.ts";
import { likelySeparators } from "./separators.ts";
import { stopsHashingToLowest } from "./lowest-hash.ts";
import { routes, checkStops, checkUnchanged, useRoute } from "./routes.ts";
import { scenarios } from "./scenarios.ts";

const twins = typicalStops.map((stops) => pair(stops, stops));
const lostKey = "A route that changes inside a map can no longer be found there.";

it("stops lists the stops in order", () => {
  forAll(
    stopLists,
    (stops, trial) => checkStops(trial, routes.build(trial, "route", stops), stops),
    {
      examples: typicalStops,
      breaks: "Code that reads the route sees a journey that nobody asked for.",
      cause:
        "Keep every stop as it was given: do not sort, tidy, drop repeats, or join and split them.",
    },
  );
});

it("Routes are equal exactly when their stops match in order", () => {
  const examples = [
    ...nearMisses,
    ...twins,
    ...joinedAlike(
      likelySeparators((stops) => new Route(stops)),
      (a, b) => new Route(a).equals(new Route(b)),
    ),
  ];
  checkEqualsMatches(routes, sameData, {
    examples,
    runs: examples.length + 300,
    cause: explainEquality,
  });
  checkCollisionsDiffer(routes, (index) => [
    ["Aa", "BB"][index] ?? `${scramble(index).toString(36)} ${scramble(~index).toString(36)}`,
  ]);
});

it("A route is equal to nothing but a Route", () => {
  const examples = [pair([], []), pair(["a"], ["a"])];
  checkRejectsOthers(routes, (stops) => ({ stops }), { examples });
  checkRejectsOthers(routes, (stops) => stops, { examples });
});

it("Equal routes have equal hash codes", () => {
  checkEqualHashes(routes, {
    examples: twins,
    cause: ([a, b]) =>
      sameData(a, b)
        ? "hashCode depends on something besides the stops, such as chance or a counter."
        : "equals accepts routes with different stops. Mend that first.",
  });
});

it("The hash code is an int32", () => {
  checkHashRange(routes, { examples: twins });
  const examples = stopsHashingToLowest((stops) => new Route(stops).hashCode()).map((stops) =>
    pair(stops, stops),
  );
  checkHashRange(routes, { examples, runs: examples.length });
});

it("Changing the caller's array does not change the route", () => {
  forEachCase(
    scenarios,
    ({ isUsed, stops, change }, trial) => {
      const given = trial.define("stops", [...stops]);
      const route = trial.create("route", Route, given);
      if (isUsed) useRoute(trial, route);
      // An array that refuses the change is for the law about the caller's array to report.
      trial.attempt(() => trial.run(change.code("stops"), () => change.apply(given)));
      checkUnchanged(trial, route, stops);
    },
    {
      breaks: lostKey,
      cause:
        "The route still reads the caller's array. Copy it in the constructor, and use only the copy.",
    },
  );
});

it("Changing what stops returned does not change the route", () => {
  forEachCase(
    scenarios,
    ({ isUsed, stops, change }, trial) => {
      const route = routes.build(trial, "route", stops);
      if (isUsed) useRoute(trial, route);
      trial.attempt(() =>
        trial.run(change.code("route.stops"), () => change.apply(route.stops as string[])),
      );
      checkUnchanged(trial, route, stops);
    },
    {
      breaks: lostKey,
      cause:
        "`stops` hands out an array that the route goes on using. Freeze it, or return a new copy each time: neither `readonly` nor Object.seal protects its items.",
    },
  );
});

it("The caller's array is left unchanged and writable", () => {
  forEachCase(
    [["a"], ["b", "a"], ...typicalStops],
    (stops, trial) => {
      const given = trial.define("stops", [...stops]);
      trial.preserving([given], () => useRoute(trial, trial.create("route", Route, given)));
      const locked = {
        message: "The caller's array can no longer be changed.",
        cause:
          "Object.freeze and Object.seal lock the very array that they are given. Copy it first.",
      };
      trial.step("Object.isExtensible(stops)", () => Object.isExtensible(given)).toBe(true, locked);
      for (const index of [...given.keys(), given.length]) {
        trial
          .step(`Reflect.set(stops, ${index}, "x")`, () => Reflect.set(given, index, "x"))
          .toBe(true, locked);
      }
    },
    { breaks: "The code that built the route fails when it next uses its own array." },
  );
});

it("equals and hashCode change nothing", () => {
  checkConsistent(routes, { examples: twins });
  forEachCase(
    typicalStops,
    (stops, trial) => {
      const route = routes.build(trial, "route", stops);
      const other = routes.build(trial, "other", stops);
      trial.invoke(route, "hashCode");
      trial.invoke(route, "equals", other);
      checkUnchanged(trial, route, stops);
      checkUnchanged(trial, other, stops);
    },
    {
      breaks: lostKey,
      cause: "A method changes the stops. `sort`, `reverse` and `shift` all work in place.",
    },
  );
});
