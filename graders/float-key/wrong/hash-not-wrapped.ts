// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
import { hashDouble } from "samekey/collections";

export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x === 0 ? 0 : x;
    this.y = y === 0 ? 0 : y;
  }

  equals(other: unknown): boolean {
    return other instanceof Vector && Object.is(this.x, other.x) && Object.is(this.y, other.y);
  }

  hashCode(): number {
    return 31 * hashDouble(this.x) + hashDouble(this.y);
  }
}
