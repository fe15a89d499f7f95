// Fails: Any int32 is a hash code
// Cause: These steps work with a positive hash code
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Link<K, V> {
  key: K;
  value: V;
  next?: Link<K, V>;
}

export class ChainedMap<K extends Hashable, V> {
  size = 0;
  private heads: (Link<K, V> | undefined)[] = [];

  private find(key: K) {
    let link = this.heads[key.hashCode() % 4096];
    while (link && !link.key.equals(key)) link = link.next;
    return link;
  }

  put(key: K, value: V) {
    const previous = this.get(key);
    if (this.containsKey(key)) this.find(key)!.value = value;
    else {
      this.heads[key.hashCode() % 4096] = { key, value, next: this.heads[key.hashCode() % 4096] };
      this.size++;
    }
    return previous;
  }

  get = (key: K) => this.find(key)?.value;
  containsKey = (key: K) => Boolean(this.find(key));

  remove(key: K) {
    let before: Link<K, V> | undefined;
    for (let link = this.heads[key.hashCode() % 4096]; link; before = link, link = link.next) {
      if (!link.key.equals(key)) continue;
      if (before) before.next = link.next;
      else this.heads[key.hashCode() % 4096] = link.next;
      this.size--;
      return link.value;
    }
    return undefined;
  }

  *keys() {
    for (let link of this.heads.values()) for (; link; link = link.next) yield link.key;
  }
}
