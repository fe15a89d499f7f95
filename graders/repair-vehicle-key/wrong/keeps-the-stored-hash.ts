// Fails: Equal vehicles have equal hash codes
// Cause: The hash code depends on the plate that
// Cause: Changing the VIN does not change the hash code
import { hashString } from "samekey/collections";

export class Vehicle {
  readonly #hash: number;

  constructor(
    readonly vin: string,
    public plate: string,
  ) {
    this.#hash = hashString(plate);
  }

  reregister(plate: string): void {
    this.plate = plate;
  }

  equals(other: unknown): boolean {
    return other instanceof Vehicle && other.vin === this.vin;
  }

  hashCode(): number {
    return this.#hash;
  }
}
