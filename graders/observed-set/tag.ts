import type { Watcher } from "../../exercises/observed-set/solution.ts";

/** An item that announces its changes. Ids 0 and 1 share a hash code, as do 2 and 3, and so on. */
export class Tag {
  /** Calls to `equals` and `hashCode`, on all tags. */
  static calls = 0;
  watchers: Watcher[] = [];
  constructor(public id: number) {}
  watch(watcher: Watcher): () => void {
    const own = {
      beforeChange: () => watcher.beforeChange(),
      afterChange: () => watcher.afterChange(),
    };
    this.watchers = [...this.watchers, own];
    return () => {
      this.watchers = this.watchers.filter((other) => other !== own);
    };
  }
  changeTo(id: number): void {
    const told = this.watchers;
    for (const watcher of told) watcher.beforeChange();
    this.id = id;
    for (const watcher of told) watcher.afterChange();
  }
  equals(other: unknown): boolean {
    Tag.calls++;
    return other instanceof Tag && other.id === this.id;
  }
  hashCode(): number {
    Tag.calls++;
    return Math.floor(this.id / 2) | 0;
  }
}
