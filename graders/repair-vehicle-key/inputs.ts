import {
  fc,
  oneOf,
  ownSizes,
  ownStrings,
  probe,
  related,
  replacingField,
  type Samples,
  scramble,
  type Triple,
} from "samekey/laws";
import { Vehicle } from "../../exercises/repair-vehicle-key/solution.ts";

export type History = [vin: string, plate: string, laterPlates: string[]];

const ownCodes = ownStrings().filter((text) => /^[A-Z\d]{1,17}$/.test(text));
export const codes = oneOf(
  fc.constantFrom("A", "B", "1", "01", "AP", "B1", ...ownCodes),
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

/** Plates that come back, match the VIN, are the answer's own, or outnumber a limit. */
export const careers: History[] = [
  ["V1", "A", ["B"]],
  ["V1", "A", ["B", "A", "A"]],
  ["V1", "V1", ["0", "V1", "Z".repeat(17)]],
  ...ownCodes.map((code): History => [code, code, ["A", code]]),
  ...[20, ...ownSizes(1100)].map((length): History => [
    "V1",
    "A",
    Array.from({ length }, (_, index) => `P${index}`),
  ]),
];

/** VINs that are one when read as numbers, sorted, trimmed or cleared of lookalike letters. */
const confusable = [
  ...new Set([
    ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789",
    ...["00", "01", "10", "1E1", "0XA", "AA", "AB", "BA", "A0", "0A", "AP", "B1"],
    ...[..."01OIQ"].flatMap((last) => ["9".repeat(16) + last, last + "9".repeat(16)]),
    "9".repeat(16),
    ...ownCodes.flatMap((code) => [code, `${code}A`.slice(-17), `A${code}`.slice(0, 17)]),
  ]),
];

/** The first two of those VINs that the answer takes for one, if any. */
export function confusedVins(): Triple<History>[] {
  const found = probe(() => {
    const fleet = confusable.map((vin) => new Vehicle(vin, "A"));
    for (const [index, vehicle] of fleet.entries()) {
      const twin = fleet.findIndex((other) => other === vehicle || vehicle.equals(other));
      if (twin < index) return pair([confusable[twin], "A", []], [confusable[index], "A", []]);
    }
    return undefined;
  });
  return found ? [found] : [];
}

export const pair = (a: History, b: History): Triple<History> => [a, b, a];
const longVin = "Z".repeat(17);
export const examples = [
  pair(["V1", "A", []], ["V1", "B", []]),
  pair(["V1", "A", []], ["V2", "A", []]),
  pair(["V1", "A", ["B"]], ["V1", "B", []]),
  pair(["V1", "A", ["B"]], ["V1", "A", []]),
  pair(["V1", "A", ["B"]], ["V2", "B", []]),
  pair(["1", "A", []], ["01", "A", []]),
  pair(["A", "BC", []], ["AB", "C", []]),
  pair(["A", "B", []], ["B", "A", []]),
  ...careers.map((career) => pair(career, [career[0], "C", []])),
  ...Array.from({ length: 17 }, (_, at) =>
    pair([`${longVin.slice(0, at)}1${longVin.slice(at + 1)}`, "A", []], [longVin, "A", []]),
  ),
];

export function nthVehicle(index: number): History {
  const vin = index < 36 * 36 ? index.toString(36) : `VIN${(scramble(index) >>> 0).toString(36)}`;
  return [vin.toUpperCase(), "A", []];
}
