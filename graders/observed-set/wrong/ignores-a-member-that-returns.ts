// Fails: A member that becomes equal to another leaves
import { HashMap } from "samekey/collections";

export interface Watcher {
  beforeChange(): void;
  afterChange(): void;
}

export interface Observable {
  equals(other: unknown): boolean;
  hashCode(): number;
  watch(watcher: Watcher): () => void;
}

export class ObservedSet<T extends Observable> {
  readonly #stops = new HashMap<T, () => void>();
  readonly #departed = new WeakSet<T>();

  get size(): number {
    return this.#stops.size;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    const stop: () => void = item.watch({
      beforeChange: () => {
        if (this.#departed.has(item)) return;
        this.#stops.remove(item);
      },
      afterChange: () => {
        if (this.#departed.has(item)) return;
        if (this.contains(item)) {
          this.#departed.add(item);
          stop();
        } else {
          this.#stops.put(item, stop);
        }
      },
    });
    this.#stops.put(item, stop);
    return true;
  }

  remove(item: T): boolean {
    const stop = this.#stops.get(item);
    if (!stop) return false;
    this.#stops.remove(item);
    stop();
    return true;
  }

  contains(item: T): boolean {
    return this.#stops.containsKey(item);
  }

  values(): Iterable<T> {
    return [...this.#stops.keys()];
  }
}
