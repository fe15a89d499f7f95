// Fails: The hash code is an int32 that spreads vehicles out
// Cause: Changing the VIN does not change the hash code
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
    return hashString("Vehicle");
  }
}
