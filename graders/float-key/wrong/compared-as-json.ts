// Fails: Vectors are equal exactly when their coordinates are the same
// Cause: NaN is taken for another number
// Cause: equals accepts vectors with different coordinates
// Cause: 0 and -0 get different hash codes
import { hashDouble } from "samekey/collections";

export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Vector && JSON.stringify(this) === JSON.stringify(other);
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
