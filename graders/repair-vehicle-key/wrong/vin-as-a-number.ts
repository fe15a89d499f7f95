// Fails: Vehicles are equal exactly when their VINs match
// Cause: These two VINs are taken for one
import { hashString } from "samekey/collections";

export class Vehicle {
  readonly #id: bigint;

  constructor(
    readonly vin: string,
    public plate: string,
  ) {
    this.#id = [...vin].reduce((id, digit) => id * 36n + BigInt(parseInt(digit, 36)), 0n);
  }

  reregister(plate: string): void {
    this.plate = plate;
  }

  equals(other: unknown): boolean {
    return other instanceof Vehicle && other.#id === this.#id;
  }

  hashCode(): number {
    return hashString(this.#id.toString());
  }
}
