// Fails: Vectors are equal exactly when their coordinates are the same
// Cause: NaN is taken for another number
import { hashDouble } from "samekey/collections";

export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = Number.isNaN(x) ? -987654.321 : x + 0;
    this.y = Number.isNaN(y) ? -987654.321 : y + 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Vector && Object.is(this.x, other.x) && Object.is(this.y, other.y);
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
