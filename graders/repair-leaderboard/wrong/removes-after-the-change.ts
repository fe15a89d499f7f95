// Fails: top lists each player once, in order
// Cause: A player is listed twice after
import { TreeSet } from "samekey/collections";

export interface Player {
  name: string;
  score: number;
}

type Compare = (a: Player, b: Player) => number;

export class Leaderboard {
  readonly #byName = new Map<string, Player>();
  readonly #ranking: TreeSet<Player>;

  constructor(compare: Compare) {
    this.#ranking = new TreeSet(compare);
  }

  addPoints(name: string, points: number): void {
    const player = this.#byName.get(name) ?? { name, score: 0 };
    player.score += points;
    this.#ranking.remove(player);
    this.#ranking.add(player);
    this.#byName.set(name, player);
  }

  remove(name: string): boolean {
    const player = this.#byName.get(name);
    if (player === undefined) return false;
    this.#byName.delete(name);
    return this.#ranking.remove(player);
  }

  top(count: number): Player[] {
    const leaders: Player[] = [];
    for (const player of this.#ranking) {
      if (leaders.length === count) break;
      leaders.push({ ...player });
    }
    return leaders;
  }
}
