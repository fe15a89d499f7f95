import { withDefinition } from "samekey/laws";

export let equalsCalls = 0;

export class Item {
  readonly #id: number;

  constructor(id: number) {
    this.#id = id;
    Object.freeze(this);
  }

  equals(other: unknown): boolean {
    equalsCalls++;
    return other instanceof Item && other.#id === this.#id;
  }
}
withDefinition(
  Item,
  `class Item {
  constructor(readonly id: number) {}
  equals(other: unknown): boolean {
    return other instanceof Item && other.id === this.id;
  }
}`,
);
