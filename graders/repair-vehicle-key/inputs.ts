import {
  fc,
  oneOf,
  related,
  replacingField,
  type Samples,
  scramble,
  type Triple,
} from "samekey/laws";
import { Vehicle } from "../../exercises/repair-vehicle-key/solution.ts";

export type History = [vin: string, plate: string, laterPlates: string[]];

export const codes = oneOf(
  fc.constantFrom("A", "B", "1", "01", "AP", "B1"),
  fc.string({ unit: fc.constantFrom(..."ABEZ019"), minLength: 1, maxLength: 17, size: "max" }),
);
const laterPlates = fc.array(codes, { maxLength: 2 });
export const histories = fc.tuple(codes, codes, laterPlates);

export const vehicles: Samples<History, Vehicle> = {
  related: related<History>(
    histories,
    replacingField(0, codes),
    replacingField(1, codes),
    replacingField(2, laterPlates),
  ),
  build(trial, name, [vin, plate, later]) {
    const vehicle = trial.create(name, Vehicle, vin, plate);
    for (const next of later) trial.invoke(vehicle, "reregister", next);
    return vehicle;
  },
};

export const pair = (a: History, b: History): Triple<History> => [a, b, a];
const longVin = "Z".repeat(17);
export const examples = [
  pair(["V1", "A", []], ["V1", "B", []]),
  pair(["V1", "A", []], ["V2", "A", []]),
  pair(["V1", "A", ["B"]], ["V1", "B", []]),
  pair(["V1", "A", ["B"]], ["V1", "A", []]),
  pair(["V1", "A", ["B"]], ["V2", "B", []]),
  pair(["1", "A", []], ["01", "A", []]),
  ...Array.from({ length: 17 }, (_, at) =>
    pair([`${longVin.slice(0, at)}1${longVin.slice(at + 1)}`, "A", []], [longVin, "A", []]),
  ),
];

export function nthVehicle(index: number): History {
  const vin = index < 36 * 36 ? index.toString(36) : `VIN${(scramble(index) >>> 0).toString(36)}`;
  return [vin.toUpperCase(), "A", []];
}
