// Fails: Routes are equal exactly when their stops match in order
// Cause: Lists are confused when they join into the same text
import { hashString } from "samekey/collections";

export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  toString(): string {
    return `${this.stops.length} stops: ${this.stops.join(" -> ")}`;
  }

  equals(other: unknown): boolean {
    return other instanceof Route && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashString(this.toString());
  }
}
