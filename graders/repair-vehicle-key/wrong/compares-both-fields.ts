// Fails: Vehicles are equal exactly when their VINs match
// Cause: Whether two vehicles with one VIN are equal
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
    return other instanceof Vehicle && other.vin === this.vin && other.plate === this.plate;
  }

  hashCode(): number {
    return hashString(this.vin);
  }
}
