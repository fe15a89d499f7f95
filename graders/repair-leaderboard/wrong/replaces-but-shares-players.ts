// Fails: Changing a result does not change the board
// Cause: `top` hands out player objects that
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
    let player = this.#byName.get(name) ?? { name, score: 0 };
    this.#ranking.remove(player);
    player = { name, score: player.score + points };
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
      leaders.push(player);
    }
    return leaders;
  }
}
