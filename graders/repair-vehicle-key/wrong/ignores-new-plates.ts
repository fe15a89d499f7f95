// Fails: reregister changes the plate and nothing else
// Cause: `reregister` leaves the old plate in place
import { hashString } from "samekey/collections";

export class Vehicle {
  constructor(
    readonly vin: string,
    public plate: string,
  ) {}

  reregister(plate: string): void {
    this.plate ??= plate;
  }

  equals(other: unknown): boolean {
    return other instanceof Vehicle && other.vin === this.vin;
  }

  hashCode(): number {
    return hashString(this.vin);
  }
}
