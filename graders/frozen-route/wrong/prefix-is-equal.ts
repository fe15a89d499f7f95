// Fails: Routes are equal exactly when their stops match in order
// Cause: A route is taken for a longer one
// Cause: `equals` accepts routes with different stops
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  equals(other: unknown): boolean {
    return other instanceof Route && this.stops.every((stop, i) => stop === other.stops[i]);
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
