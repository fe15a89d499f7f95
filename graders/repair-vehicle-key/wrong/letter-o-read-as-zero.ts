// Fails: Vehicles are equal exactly when their VINs match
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
    return other instanceof Vehicle && other.vin.replace(/O/g, "0") === this.vin.replace(/O/g, "0");
  }

  hashCode(): number {
    return hashString(this.vin.replace(/O/g, "0"));
  }
}
