// Fails: Equal vectors have equal hash codes
// Cause: NaN has many bit patterns
function hashBits(value: number): number {
  const [low, high] = new Int32Array(new Float64Array([value]).buffer);
  return low ^ high;
}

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
    return (Math.imul(31, hashBits(this.x)) + hashBits(this.y)) | 0;
  }
}
