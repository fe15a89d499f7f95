// Fails: Each map has its own entries
// Cause: A new map already holds the entries
// Cause: The result depends on chance, the clock, or state left over
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Link<K, V> {
  key: K;
  value: V;
  next?: Link<K, V>;
}

const heads = new Map<number, any>();

export class ChainedMap<K extends Hashable, V> {
  size = 0;

  private find(key: K) {
    let link = heads.get(key.hashCode());
    while (link && !link.key.equals(key)) link = link.next;
    return link;
  }

  put(key: K, value: V) {
    const previous = this.get(key);
    if (this.containsKey(key)) this.find(key)!.value = value;
    else {
      heads.set(key.hashCode(), { key, value, next: heads.get(key.hashCode()) });
      this.size++;
    }
    return previous;
  }

  get = (key: K) => this.find(key)?.value;
  containsKey = (key: K) => Boolean(this.find(key));

  remove(key: K) {
    let before: Link<K, V> | undefined;
    for (let link = heads.get(key.hashCode()); link; before = link, link = link.next) {
      if (!link.key.equals(key)) continue;
      if (before) before.next = link.next;
      else heads.set(key.hashCode(), link.next);
      this.size--;
      return link.value;
    }
    return undefined;
  }

  *keys() {
    for (let link of heads.values()) for (; link; link = link.next) yield link.key;
  }
}
