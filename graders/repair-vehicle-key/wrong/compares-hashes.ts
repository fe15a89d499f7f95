// Fails: Vehicles are equal exactly when their VINs match
// Cause: equals takes two values with one hash code
// Cause: These two VINs are taken for one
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
    return other instanceof Vehicle && other.hashCode() === this.hashCode();
  }

  hashCode(): number {
    return hashString(this.vin);
  }
}
