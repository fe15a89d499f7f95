// Fails: Routes are equal exactly when their stops match in order
// Cause: Lists are confused when they join into the same text
import { hashString } from "samekey/collections";

export class Route {
  readonly #stops: string[];

  constructor(stops: string[]) {
    this.#stops = [...stops];
  }

  get stops(): string[] {
    return [...this.#stops];
  }

  #text(): string {
    return this.#stops.join("__SEP__");
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Route &&
      other.#stops.length === this.#stops.length &&
      other.#text() === this.#text()
    );
  }

  hashCode(): number {
    return hashString(this.#text());
  }
}
