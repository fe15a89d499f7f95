import { HashSet } from "samekey/collections";
import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  fc,
  forAll,
} from "samekey/laws";
import { it } from "vitest";
import { Vehicle } from "../../exercises/repair-vehicle-key/solution.ts";
import { type History, codes, histories, vehicles, pair, examples, nthVehicle } from "./inputs.ts";

const options = { examples, runs: 100 };

it("reregister changes the plate and nothing else", () => {
  forAll(
    histories,
    ([vin, plate, later], trial) => {
      const vehicle = trial.create("vehicle", Vehicle, vin, plate);
      const earlier = trial.create("earlier", Vehicle, vin, plate);
      trial.read(vehicle, "plate").toBe(plate);
      for (const next of later) {
        trial.invoke(vehicle, "reregister", next);
        trial.read(vehicle, "plate").toBe(next);
      }
      trial.read(vehicle, "vin").toBe(vin);
      trial.read(earlier, "plate").toBe(plate);
    },
    {
      runs: 40,
      examples: [["V1", "A", ["B", "A"]]],
      breaks: "The fleet's records show the wrong plate or VIN.",
    },
  );
});

it("Vehicles are equal exactly when their VINs match", () => {
  checkEqualsMatches(vehicles, (a, b) => a[0] === b[0], {
    ...options,
    cause: ([a, b]) =>
      a[0] === b[0]
        ? "equals depends on something besides the VIN. A plate can change."
        : "Compare the whole VIN, and nothing else. A plate can pass to another vehicle.",
  });
  checkCollisionsDiffer(vehicles, nthVehicle);
  checkConsistent(vehicles, { runs: 20 });
});

it("A vehicle is equal to nothing but a Vehicle", () => {
  checkRejectsOthers(vehicles, ([vin, plate]) => ({ vin, plate }));
});

it("Equal vehicles have equal hash codes", () => {
  checkEqualHashes(vehicles, {
    ...options,
    cause:
      "hashCode must read only the VIN. A hash code stored from the first plate still depends on a plate.",
  });
});

it("A set holds each vehicle once, whatever plates it has had", () => {
  forAll(
    fc.tuple(codes, codes, codes),
    ([vin, plate, next], trial) => {
      const vehicle = trial.create("vehicle", Vehicle, vin, plate);
      const fleet = trial.define("fleet", new HashSet([vehicle]), "new HashSet([vehicle])");
      trial.invoke(vehicle, "reregister", next);
      trial.replayWith("console.log(fleet.size);");
      trial
        .invoke(fleet, "add", vehicle)
        .toBe(false, { cause: "The hash code changed with the plate." });
      for (const known of [next, plate]) {
        trial.invoke(fleet, "add", trial.inline(Vehicle, vin, known)).toBe(false);
      }
    },
    {
      runs: 50,
      examples: [["V1", "A", "B"]],
      breaks: "The fleet counts one vehicle twice.",
      cause: "equals or hashCode depends on a plate, past or present.",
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
    cause: "Hash every character of the VIN, as `hashString` does.",
  });
});
