// Fails: Equal vectors have equal hash codes
// Cause: 0 and -0 get different hash codes
import { hashDouble } from "samekey/collections";

export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Vector && [this.x].includes(other.x) && [this.y].includes(other.y);
  }

  hashCode(): number {
    return (Math.imul(31, hashDouble(this.x)) + hashDouble(this.y)) | 0;
  }
}
