// Fails: Routes are equal exactly when their stops match in order
// Cause: The order of the stops is ignored
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Route &&
      this.stops.length === other.stops.length &&
      this.stops.every((stop) => other.stops.includes(stop))
    );
  }

  hashCode(): number {
    return this.stops.length;
  }
}
