import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkRejectsOthers,
  fewerItems,
  forAll,
  forEachCase,
  sameData,
  scramble,
} from "samekey/laws";
import { it } from "vitest";
import { Route } from "../../exercises/frozen-route/solution.ts";
import { explainEqualHashes, explainEquality, explainStops, explainUse } from "./causes.ts";
import {
  joinedAlike,
  nearMisses,
  pair,
  smallerPairs,
  stopLists,
  typicalStops,
} from "./stop-lists.ts";
import { likelySeparators } from "./separators.ts";
import { stopsWithExtremeHashes } from "./lowest-hash.ts";
import { routes, hashedRoutes, checkStops, checkUnchanged, useRoute } from "./routes.ts";
import { blamingTheChange, scenarios } from "./scenarios.ts";

const twins = typicalStops.map((stops) => pair(stops, stops));
const overTwins = { examples: twins, runs: twins.length + 15, shrink: smallerPairs };
const lostKey = "A route that changes inside a map can no longer be found there.";

it("stops lists the stops in order", () => {
  forAll(
    stopLists,
    (stops, trial) => checkStops(trial, routes.build(trial, "route", stops), stops),
    {
      examples: typicalStops,
      runs: typicalStops.length + 40,
      shrink: fewerItems,
      breaks: "Code that reads the route sees a journey that nobody asked for.",
      cause: explainStops,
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
    runs: examples.length + 50,
    shrink: smallerPairs,
    cause: explainEquality,
  });
  checkEqualsMatches(hashedRoutes, sameData, {
    examples: [pair(["Aa"], ["BB"]), ...nearMisses],
    runs: nearMisses.length + 1,
    shrink: smallerPairs,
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
  checkEqualHashes(routes, { ...overTwins, cause: explainEqualHashes });
});

it("The hash code is an int32", () => {
  checkHashRange(routes, overTwins);
  const examples = stopsWithExtremeHashes((stops) => new Route(stops).hashCode()).map((stops) =>
    pair(stops, stops),
  );
  checkHashRange(routes, { examples, runs: examples.length + 1 });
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
      ...blamingTheChange(
        "The route still reads the caller's array. Copy it in the constructor, and use only the copy.",
      ),
    },
  );
  forEachCase(
    [["a"], []],
    (stops, trial) => {
      const given = trial.define("stops", [...stops]);
      trial.create("first", Route, given);
      if (!Object.isExtensible(given)) return;
      trial.run('stops.push("b")', () => given.push("b"));
      checkUnchanged(trial, trial.create("second", Route, given), [...stops, "b"]);
    },
    { breaks: "A route built from a reused array is not the route that was asked for." },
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
      ...blamingTheChange(
        "`stops` hands out an array that the route goes on using, and that can be changed. Freeze it, or return a new copy each time.",
      ),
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
        cause: "The caller's own array has been locked. Copy it first, and freeze only the copy.",
      };
      trial.step("Object.isExtensible(stops)", () => Object.isExtensible(given)).toBe(true, locked);
      for (const index of [...given.keys(), given.length]) {
        trial
          .step(`Reflect.set(stops, ${index}, "x")`, () => Reflect.set(given, index, "x"))
          .toBe(true, locked);
      }
    },
    {
      shrink: fewerItems,
      breaks: "The code that built the route can no longer rely on its own array.",
    },
  );
});

it("equals and hashCode change nothing", () => {
  checkConsistent(routes, overTwins);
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
      shrink: fewerItems,
      cause: explainUse,
    },
  );
});
