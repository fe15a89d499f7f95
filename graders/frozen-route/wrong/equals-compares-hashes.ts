// Fails: Routes are equal exactly when their stops match in order
// Cause: equals takes two values with one hash code
export class Route {
  readonly stops: readonly string[];

  constructor(stops: string[]) {
    this.stops = Object.freeze([...stops]);
  }

  equals(other: unknown): boolean {
    return other instanceof Route && this.hashCode() === other.hashCode();
  }

  hashCode(): number {
    return [...JSON.stringify(this.stops)].reduce(
      (hash, character) => Math.imul(hash ^ character.codePointAt(0)!, 16777619),
      7,
    );
  }
}
