// Fails: top lists each player once, in order
// Cause: The result is right if `top` is not called
import { TreeSet } from "samekey/collections";

export interface Player {
  name: string;
  score: number;
}

type Compare = (a: Player, b: Player) => number;

export class Leaderboard {
  readonly #byName = new Map<string, Player>();
  readonly #ranking: TreeSet<Player>;
  #order: Player[] | undefined;

  constructor(compare: Compare) {
    this.#ranking = new TreeSet(compare);
  }

  addPoints(name: string, points: number): void {
    const old = this.#byName.get(name);
    if (old) this.#ranking.remove(old);
    const player = Object.freeze({ name, score: (old?.score ?? 0) + points });
    this.#ranking.add(player);
    this.#byName.set(name, player);
    if (points !== 0) this.#order = undefined;
  }

  remove(name: string): boolean {
    const player = this.#byName.get(name);
    if (player === undefined) return false;
    this.#byName.delete(name);
    this.#order = undefined;
    return this.#ranking.remove(player);
  }

  top(count: number): Player[] {
    this.#order ??= [...this.#ranking];
    return this.#order.slice(0, count);
  }
}
