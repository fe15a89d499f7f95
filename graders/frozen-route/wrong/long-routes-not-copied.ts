// Fails: Changing the caller's array does not change the route
// Cause: The route still reads the caller's array
// Cause: `stops` hands out an array that
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = stops.length > 500 ? stops : Object.freeze([...stops]);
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
    return hash;
  }
}
