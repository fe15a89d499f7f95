// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
import { hashDouble } from "samekey/collections";

const same = (a: number, b: number): boolean => [a].includes(b);
const hashCoordinate = (n: number): number => hashDouble(n === 0 ? 0 : n);

export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Vector && same(this.x, other.x) && same(this.y, other.y);
  }

  hashCode(): number {
    return Math.abs((Math.imul(31, hashCoordinate(this.x)) + hashCoordinate(this.y)) | 0);
  }
}
