/** A node that is equal to any other with its label. */
export class Room {
  readonly neighbours: Room[] = [];
  #copies = 0;
  constructor(readonly label: string) {}
  copyAlone(): Room {
    if (++this.#copies > 100) throw new RangeError("One node was copied over 100 times.");
    return new Room(this.label);
  }
  equals(other: unknown): boolean {
    return other instanceof Room && other.label === this.label;
  }
  hashCode(): number {
    return this.label.length;
  }
}
