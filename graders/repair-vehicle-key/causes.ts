import { Trial, type Triple } from "samekey/laws";
import { type History, pair, vehicles } from "./inputs.ts";

type Passes = (other: Triple<History>) => boolean;

const withPlate = (vin: string, plate: string): History => [vin, plate, []];
const build = (history: History) => vehicles.build(new Trial(), "vehicle", history);

export function explainEquality([[a], [b]]: Triple<History>, passes: Passes): string | undefined {
  if (a === b) {
    return passes(pair(withPlate(a, "A"), withPlate(a, "A")))
      ? "Whether two vehicles with one VIN are equal depends on their plates. A plate can change."
      : undefined;
  }
  if (passes(pair(withPlate(a, "X7"), withPlate(b, "Y8")))) {
    return "Plates can make vehicles with different VINs equal. A plate can pass to another vehicle.";
  }
  return passes(pair(withPlate("A", "A"), withPlate("BCD", "A")))
    ? "These two VINs are taken for one, though others are told apart. Compare the VINs themselves, with `===`."
    : undefined;
}

/** Looks at the hash codes of one vehicle with different plates. */
export function explainHash([vin, plate, later]: History, otherPlate: string): string | undefined {
  const hash = build(withPlate(vin, plate)).hashCode();
  if (hash !== build(withPlate(vin, plate)).hashCode()) {
    return "Even two vehicles built from the same VIN and plate get different hash codes.";
  }
  if (
    hash !== build([vin, plate, later]).hashCode() ||
    hash !== build([vin, plate, [otherPlate]]).hashCode()
  ) {
    return "The hash code changes on `reregister`. Work it out from the VIN alone.";
  }
  return hash !== build(withPlate(vin, otherPlate)).hashCode()
    ? "The hash code depends on the plate that a vehicle was built with. Work it out from the VIN alone."
    : undefined;
}

export function explainEqualHashes([a, b]: Triple<History>): string | undefined {
  return a[0] === b[0]
    ? explainHash(a, b[1])
    : "`equals` accepts vehicles with different VINs. Mend that first.";
}

export function explainSpread(): string | undefined {
  const hashes = ["V0", "V1", "V25", "V999", "A"].map((vin) =>
    build(withPlate(vin, "A")).hashCode(),
  );
  return new Set(hashes).size === 1 ? "Changing the VIN does not change the hash code." : undefined;
}
