import { readFileSync } from "node:fs";

export const starter = readFileSync(
  new URL("../../exercises/edge-key/starter.ts", import.meta.url),
  "utf8",
);

/** An answer to edge-key whose hashCode has the given body, on line 7. */
export function edgeWithHash(body: string): string {
  return `export class Edge {
  constructor(readonly source: number, readonly destination: number, readonly weight: number) {}
  equals(other: unknown): boolean {
    return other instanceof Edge && other.source === this.source && other.destination === this.destination;
  }
  hashCode(): number {
    ${body}
  }
}
`;
}

export const correct = edgeWithHash("return (Math.imul(31, this.source) + this.destination) | 0;");
export const weightInHash = edgeWithHash(
  "return (Math.imul(31, this.source) + this.destination + this.weight) | 0;",
);
export const endlessLoop = edgeWithHash("while (true) {}");
/** The meter cannot see inside `eval`, so only the time limit or Stop ends this. */
export const unmeteredLoop = edgeWithHash('return eval("while (true) {}");');
