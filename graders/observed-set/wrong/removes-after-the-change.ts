// Fails: A member is found by its new value
// Cause: A member that changes is counted twice
import { HashMap } from "samekey/collections";

export interface Watcher {
  beforeChange(): void;
  afterChange(): void;
}

export interface Observable {
  equals(other: unknown): boolean;
  hashCode(): number;
  /** Returns a function that stops this watching. */
  watch(watcher: Watcher): () => void;
}

export class ObservedSet<T extends Observable> {
  readonly #members = new HashMap<T, () => void>();

  get size(): number {
    return this.#members.size;
  }

  add(item: T): boolean {
    if (this.#members.containsKey(item)) return false;
    const stop = item.watch({
      beforeChange: () => {},
      afterChange: () => {
        this.#members.remove(item);
        if (this.#members.containsKey(item)) stop();
        else this.#members.put(item, stop);
      },
    });
    this.#members.put(item, stop);
    return true;
  }

  remove(item: T): boolean {
    const stop = this.#members.remove(item);
    stop?.();
    return stop !== undefined;
  }

  contains(item: T): boolean {
    return this.#members.containsKey(item);
  }

  values(): Iterable<T> {
    return this.#members.keys();
  }
}
