// Fails: A set holds each vehicle once, whatever plates it has had
// Cause: The hash code changes on `reregister`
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
    return hashString(this.vin + this.plate);
  }
}
