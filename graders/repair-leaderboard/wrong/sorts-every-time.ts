// Fails: A round takes few comparisons
// Cause: One `top(3)` makes a comparison for
export interface Player {
  name: string;
  score: number;
}

type Compare = (a: Player, b: Player) => number;

export class Leaderboard {
  #scores = new Map<string, number>();
  constructor(readonly compare: Compare) {}
  addPoints(name: string, points: number): void {
    this.#scores.set(name, (this.#scores.get(name) ?? 0) + points);
  }
  remove(name: string): boolean {
    return this.#scores.delete(name);
  }
  top(count: number): Player[] {
    return Array.from(this.#scores, ([name, score]) => ({ name, score }))
      .sort(this.compare)
      .slice(0, count);
  }
}
