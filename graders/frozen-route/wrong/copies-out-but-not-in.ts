// Fails: Changing the caller's array does not change the route
// Cause: The route still reads the caller's array
export class Route {
  readonly #stops: string[];

  constructor(stops: string[]) {
    this.#stops = stops;
  }

  get stops(): readonly string[] {
    return [...this.#stops];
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
