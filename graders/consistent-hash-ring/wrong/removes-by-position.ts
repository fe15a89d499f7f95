// Fails: A shared position goes to the first name, and no point is lost
// Cause: Removing one server takes away the points of another
import { comparing, TreeSet } from "samekey/collections";

interface Point {
  position: number;
  server: string;
}

const ringOrder = comparing((point: Point) => point.position).thenComparing(
  (point) => point.server,
);

export class HashRing {
  readonly #points = new TreeSet<Point>(ringOrder);

  constructor(
    private readonly hash: (text: string) => number,
    private readonly replicas: number,
  ) {}

  add(server: string): void {
    for (const point of this.#pointsOf(server)) this.#points.add(point);
  }

  remove(server: string): void {
    for (const point of this.#pointsOf(server))
      this.#points.removeIf((other) => other.position === point.position);
  }

  serverFor(key: string): string | undefined {
    const next = this.#points.ceiling({ position: this.hash(key), server: "" });
    return (next ?? this.#points.first())?.server;
  }

  #pointsOf(server: string): Point[] {
    return Array.from({ length: this.replicas }, (_, i) => ({
      position: this.hash(`${server}#${i}`),
      server,
    }));
  }
}
