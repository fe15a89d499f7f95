// Fails: A vector is equal to nothing but a Vector
// Cause: Having the right fields does not make
import { hashDouble } from "samekey/collections";

export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x === 0 ? 0 : x;
    this.y = y === 0 ? 0 : y;
  }

  equals(other: any): boolean {
    return other != null && Object.is(this.x, other.x) && Object.is(this.y, other.y);
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
