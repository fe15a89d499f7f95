// Fails: top lists each player once, in order
// Cause: A name collides with a property
import { TreeSet } from "samekey/collections";

export interface Player {
  name: string;
  score: number;
}
export class Leaderboard {
  readonly #byName = {} as Record<string, Player>;
  readonly #ranking: TreeSet<Player>;
  constructor(compare: (a: Player, b: Player) => number) {
    this.#ranking = new TreeSet(compare);
  }
  addPoints(name: string, points: number): void {
    const player = this.#byName[name] ?? { name, score: 0 };
    this.#ranking.remove(player);
    player.score += points;
    this.#ranking.add(player);
    this.#byName[name] = player;
  }
  remove(name: string): boolean {
    const player = this.#byName[name];
    if (player === undefined) return false;
    delete this.#byName[name];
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
