import { HashRing } from "../../exercises/consistent-hash-ring/solution.ts";
import { labels, type Script } from "./scripts.ts";

interface Lookup {
  script: Script;
  positionOf: (text: string) => number;
  /** The positions of each server that should be on the ring. */
  servers: Map<string, number[]>;
  key: string;
  expected: string | undefined;
  actual: string | undefined;
}

function ringOf(hash: (text: string) => number, replicas: number, ...servers: string[]): HashRing {
  const ring = new HashRing(hash, replicas);
  for (const server of servers) ring.add(server);
  return ring;
}

/** The server that gets a key when everything is at one position. */
const winner = (...servers: string[]) => ringOf(() => 0, 1, ...servers).serverFor("x");

/** The server for a key at `position`, with "a" at 10 and "b" at 20. */
const serverAt = (position: number) =>
  ringOf(
    (text) => (text === "x" ? position : text.startsWith("a") ? 10 : 20),
    1,
    "a",
    "b",
  ).serverFor("x");

export function explainLookup(lookup: Lookup): string | undefined {
  const { script, positionOf, servers, key, expected, actual } = lookup;
  if (expected === undefined || serverAt(5) !== "a" || serverAt(15) !== "b") return undefined;
  const from = positionOf(key);
  const points = [...servers.values()].flat();

  if (actual === undefined) {
    if (key === "" && ringOf(() => 0, 1, "a").serverFor("") === undefined && winner("a") === "a") {
      return "The empty key gets no server, though other keys do.";
    }
    if (expected === "" && winner("") === undefined && winner("a") === "a") {
      return "A server whose name is empty is taken for no server.";
    }
    if (points.every((point) => point < from) && serverAt(25) === undefined) {
      return "A key past the highest point gets no server. Wrap round to the lowest point.";
    }
  }
  if (points.includes(from) && serverAt(10) === "b") {
    return "A key that lands exactly on a point goes past it.";
  }

  const hashed = new Set<string>();
  const alone = () =>
    ringOf((text) => (hashed.add(text), positionOf(text)), script.replicas, expected);
  const isServedAlone = alone().serverFor(key) === expected;
  const skipped = labels(expected, script.replicas).find((label) => !hashed.has(label));
  if (skipped !== undefined)
    return `Adding a server never hashes its point ${JSON.stringify(skipped)}.`;

  for (const [method, other] of script.steps) {
    if (method !== "remove" || other === expected || !isServedAlone) continue;
    const ring = alone();
    ring.remove(other);
    if (ring.serverFor(key) !== undefined) continue;
    return `Removing one server takes away the points of another: ${JSON.stringify(expected)} goes with ${JSON.stringify(other)}.`;
  }

  const isShared = servers
    .get(actual ?? expected)
    ?.some((point) => servers.get(expected)?.includes(point));
  return isShared && actual !== undefined ? explainTie(expected, actual) : undefined;
}

function explainTie(first: string, other: string): string | undefined {
  const [inOrder, reversed] = [winner(first, other), winner(other, first)];
  if (inOrder === first && reversed === other) {
    return "A shared position goes to the server that was added first. It must go to the first name.";
  }
  if (inOrder === other && reversed === first) {
    return "A shared position goes to the server that was added last. It must go to the first name.";
  }
  if (inOrder !== other || reversed !== other) return undefined;
  return `Names at a shared position are in the wrong order: ${JSON.stringify(other)} is put before ${JSON.stringify(first)}. Compare the bare names with \`<\`.`;
}

export function explainScript(
  script: Script,
  passes: (other: Script) => boolean,
): string | undefined {
  const last = script.steps.length - 1;
  const steps = script.steps.filter(([method], index) => method !== "serverFor" || index === last);
  if (steps.length <= last && passes({ ...script, steps })) {
    return "An earlier lookup changes the answer. The last lookup is right without it.";
  }
  const sorted = [...new Set([0, ...script.positions.map(([, position]) => position)])].sort(
    (a, b) => a - b,
  );
  const positions = script.positions.map(([text, position]): [string, number] => [
    text,
    2 * (sorted.indexOf(position) - sorted.indexOf(0)),
  ]);
  if (sorted[sorted.length - 1] - sorted[0] >= 2 ** 31 && passes({ ...script, positions })) {
    return "These positions are at least 2³¹ apart. The same steps work with small positions in the same order.";
  }
}
