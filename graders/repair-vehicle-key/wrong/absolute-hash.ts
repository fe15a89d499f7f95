// Fails: The hash code is an int32 that spreads vehicles out
// Cause: JavaScript's numbers do not wrap at 32 bits
import { hashString } from "samekey/collections";

export class Vehicle {
  constructor(
    readonly vin: string,
    public plate: string,
  ) {}

  reregister(plate: string): void {
    this.plate = plate;
  }

  equals(other: unknown): boolean {
    return other instanceof Vehicle && other.vin === this.vin;
  }

  hashCode(): number {
    return Math.abs(hashString(this.vin));
  }
}
