// Fails: A key belongs to the next point round the ring
// Cause: These positions are at least 2³¹ apart
import { TreeSet } from "samekey/collections";

interface Point {
  position: number;
  server: string;
}

const ringOrder = (a, b) =>
  (a.position - b.position) | 0 || (a.server < b.server ? -1 : +(a.server > b.server));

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
    for (const point of this.#pointsOf(server)) this.#points.remove(point);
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
