// Fails: A vehicle is equal to nothing but a Vehicle
// Cause: Having the right fields does not make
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
    return (other as Vehicle | undefined)?.vin === this.vin;
  }

  hashCode(): number {
    return hashString(this.vin);
  }
}
