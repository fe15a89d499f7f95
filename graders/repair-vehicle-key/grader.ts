import { HashSet } from "samekey/collections";
import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  fewerItems,
  forAll,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { Vehicle } from "../../exercises/repair-vehicle-key/solution.ts";
import { explainEqualHashes, explainEquality, explainHash, explainSpread } from "./causes.ts";
import {
  type History,
  careers,
  confusedVins,
  histories,
  vehicles,
  pair,
  examples,
  nthVehicle,
} from "./inputs.ts";

const options = { examples, runs: examples.length + 60 };
const overCareers = {
  examples: careers,
  runs: careers.length + 30,
  shrink: shrinkParts<History>({ 2: fewerItems }),
};

it("reregister changes the plate and nothing else", () => {
  forAll(
    histories,
    ([vin, plate, later], trial) => {
      const vehicle = trial.create("vehicle", Vehicle, vin, plate);
      const earlier = trial.create("earlier", Vehicle, vin, plate);
      trial.read(vehicle, "plate").toBe(plate);
      for (const next of later) expectNewPlate(trial, vehicle, next);
      trial.read(vehicle, "vin").toBe(vin);
      trial.read(earlier, "plate").toBe(plate);
      const last = later.at(-1) ?? plate;
      const buyer = trial.create("buyer", Vehicle, vin === "V2" ? "V3" : "V2", "C");
      expectNewPlate(trial, buyer, last);
      trial.read(vehicle, "plate").toBe(last);
    },
    { ...overCareers, breaks: "The fleet's records show the wrong plate or VIN." },
  );
});

it("Vehicles are equal exactly when their VINs match", () => {
  checkEqualsMatches(vehicles, (a, b) => a[0] === b[0], {
    ...options,
    examples: [...examples, ...confusedVins()],
    cause: explainEquality,
  });
  checkCollisionsDiffer(vehicles, nthVehicle);
  checkConsistent(vehicles, { runs: 20 });
});

it("A vehicle is equal to nothing but a Vehicle", () => {
  checkRejectsOthers(vehicles, ([vin, plate]) => ({ vin, plate }));
});

it("Equal vehicles have equal hash codes", () => {
  checkEqualHashes(vehicles, { ...options, cause: explainEqualHashes });
});

it("A set holds each vehicle once, whatever plates it has had", () => {
  forAll(
    histories,
    ([vin, plate, later], trial) => {
      const vehicle = trial.create("vehicle", Vehicle, vin, plate);
      const fleet = trial.define("fleet", new HashSet([vehicle]), "new HashSet([vehicle])");
      trial.replayWith("console.log(fleet.size);");
      for (const next of later) {
        trial.invoke(vehicle, "reregister", next);
        trial.invoke(fleet, "add", vehicle).toBe(false);
      }
      for (const known of new Set([later.at(-1) ?? plate, plate])) {
        trial.invoke(fleet, "add", trial.inline(Vehicle, vin, known)).toBe(false);
      }
    },
    {
      ...overCareers,
      breaks: "The fleet counts one vehicle twice.",
      cause: (history) => explainHash(history, history[2].at(-1) ?? history[1]),
    },
  );
});

it("The hash code is an int32 that spreads vehicles out", () => {
  // Math.abs takes one hash out of range, −2³¹. These reach it by `hashString`, by the same
  // polynomial started from 1 or 17, and by `hashList([vin])`.
  const lowest = ["08B13I2E", "05H4C067", "08Y4KGI9", "08B13I1E"].map((vin) =>
    pair([vin, "A", []], [vin, "A", []]),
  );
  checkHashRange(vehicles, { ...options, examples: [...examples, ...lowest] });
  checkHashSpread(vehicles, {
    inputs: Array.from({ length: 1000 }, (_, index): History => [`V${index}`, "A", []]),
    atLeast: 900,
    cause: explainSpread,
  });
});

function expectNewPlate(trial: Trial, vehicle: Vehicle, plate: string): void {
  const old = vehicle.plate;
  trial.invoke(vehicle, "reregister", plate);
  trial.read(vehicle, "plate").toBe(plate, (actual) => ({
    cause: actual === old ? "`reregister` leaves the old plate in place." : undefined,
  }));
}
