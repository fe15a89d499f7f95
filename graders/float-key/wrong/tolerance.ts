// Fails: Vectors are equal exactly when their coordinates are the same
// Cause: Numbers that are very close are taken
// Cause: equals accepts vectors with different coordinates
import { hashDouble } from "samekey/collections";

export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x === 0 ? 0 : x;
    this.y = y === 0 ? 0 : y;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Vector &&
      (Object.is(this.x, other.x) || Math.abs(this.x - other.x) < Number.EPSILON) &&
      Object.is(this.y, other.y)
    );
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
