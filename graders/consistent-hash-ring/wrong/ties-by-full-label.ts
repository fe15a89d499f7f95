// Fails: A shared position goes to the first name, and no point is lost
// Cause: Names at a shared position are in the wrong order
interface RingPoint {
  readonly server: string;
  readonly label: string;
  readonly position: number;
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export class HashRing {
  private points: RingPoint[] = [];

  constructor(
    private readonly hash: (text: string) => number,
    private readonly replicas: number,
  ) {}

  add(server: string): void {
    if (this.points.some((point) => point.server === server)) return;
    for (let i = 0; i < this.replicas; i++) {
      const label = server + "#" + i;
      this.points.push({ server, label, position: this.hash(label) });
    }
    this.points.sort((a, b) => a.position - b.position || byText(a.label, b.label));
  }

  remove(server: string): void {
    this.points = this.points.filter((point) => point.server !== server);
  }

  serverFor(key: string): string | undefined {
    const position = this.hash(key);
    return (this.points.find((point) => point.position >= position) ?? this.points[0])?.server;
  }
}
