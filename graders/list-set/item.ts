import { withDefinition } from "samekey/laws";

export let equalsCalls = 0;

export class Item {
  #id: number;

  constructor(id: number) {
    this.#id = id;
    Object.freeze(this);
  }

  become(id: number): void {
    this.#id = id;
  }

  equals(other: unknown): boolean {
    equalsCalls++;
    return other instanceof Item && other.#id === this.#id;
  }
}
withDefinition(
  Item,
  `class Item {
  constructor(private id: number) {}
  become(id: number): void {
    this.id = id;
  }
  equals(other: unknown): boolean {
    return other instanceof Item && other.id === this.id;
  }
}`,
);
