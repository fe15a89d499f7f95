// Fails: Vectors are equal exactly when their coordinates are the same
// Cause: equals tells 0 from -0
import { hashDouble } from "samekey/collections";

export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Vector && Object.is(this.x, other.x) && Object.is(this.y, other.y);
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
