import { withDefinition } from "samekey/laws";
import type { keepsContract } from "../../exercises/write-equals-laws/solution.ts";

/** What a rule may know of a key: its number, and a serial that no other key of its class has. */
export interface Facts {
  n: number;
  serial: number;
}
type Make = Parameters<typeof keepsContract>[0];

export type Rules = Parameters<typeof keysWith>;

export function keysWith(
  equals: (a: Facts, b: Facts) => boolean,
  hash: (a: Facts) => number,
  stranger: (a: Facts, other: unknown) => boolean = () => false,
): Make {
  let made = 0;
  class Key {
    readonly #facts: Facts;
    constructor(n: number) {
      this.#facts = { n, serial: made++ };
    }
    equals(other: unknown): boolean {
      return other instanceof Key
        ? equals(this.#facts, other.#facts)
        : stranger(this.#facts, other);
    }
    hashCode(): number {
      return hash(this.#facts);
    }
  }
  return (n) => new Key(n);
}
withDefinition(
  keysWith,
  `type Facts = { n: number; serial: number };
function keysWith(
  equals: (a: Facts, b: Facts) => boolean,
  hash: (a: Facts) => number,
  stranger = (a: Facts, other: unknown): boolean => false,
) {
  let made = 0;
  class Key {
    constructor(readonly n: number, readonly serial = made++) {}
    equals(other: unknown): boolean {
      return other instanceof Key ? equals(this, other) : stranger(this, other);
    }
    hashCode(): number {
      return hash(this);
    }
  }
  return (n: number) => new Key(n);
}`,
);
