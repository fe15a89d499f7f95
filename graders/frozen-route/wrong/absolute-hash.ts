// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Route &&
      this.stops.length === other.stops.length &&
      this.stops.every((stop, i) => stop === other.stops[i])
    );
  }

  hashCode(): number {
    let hash = 1;
    for (const stop of this.stops) {
      for (let i = 0; i < stop.length; i++) hash = (Math.imul(31, hash) + stop.charCodeAt(i)) | 0;
      hash = (Math.imul(31, hash) + stop.length) | 0;
    }
    return Math.abs(hash);
  }
}
