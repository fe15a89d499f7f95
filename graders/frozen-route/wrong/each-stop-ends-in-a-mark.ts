// Fails: Routes are equal exactly when their stops match in order
// Cause: `equals` accepts routes with different stops
// Cause: Lists are confused when they join into the same text
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Route &&
      this.stops.length === other.stops.length &&
      this.stops.reduce((text, stop) => `${text}${stop}|#|`, "") ===
        other.stops.reduce((text, stop) => `${text}${stop}|#|`, "")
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
