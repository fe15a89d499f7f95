import { fc, ownSizes, type Trial } from "samekey/laws";

/** A container that holds its label, and then the containers at the positions in `links`. */
export interface GraphNode {
  kind: "array" | "object" | "map";
  label: number;
  links: number[];
}

/** Containers, and the positions of the two to compare. */
export type Graph = [nodes: GraphNode[], left: number, right: number];

const KINDS = ["array", "object", "map"] as const;

const anyNode = fc.record({
  kind: fc.constantFrom(...KINDS),
  label: fc.nat(1),
  links: fc.array(fc.nat(5), { maxLength: 2 }),
});

/** A graph beside a version with every node doubled, which is equal unless a label is changed. */
const doubledGraphs = fc
  .tuple(fc.array(anyNode, { minLength: 1, maxLength: 3 }), fc.nat(11))
  .map(([nodes, changed]): Graph => {
    const size = nodes.length;
    const original = nodes.map((node) => ({ ...node, links: node.links.map((to) => to % size) }));
    const doubled = [...nodes, ...nodes].map((node, at) => ({
      kind: node.kind,
      label: at + 1 === changed ? 2 : node.label,
      links: node.links.map((to) => size + (to % (2 * size))),
    }));
    return [[...original, ...doubled], 0, size];
  });

/** Two roots in one graph, so that the arguments share containers in any way. */
const sharedGraphs = fc
  .tuple(
    fc.constantFrom(...KINDS),
    fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4)), { minLength: 5, maxLength: 5 }),
  )
  .map(([kind, rows]): Graph => [
    rows.map(([label, ...links], at) => ({ kind, label: at > 1 && label === 4 ? 1 : 0, links })),
    0,
    1,
  ]);

export const graphs = fc.oneof(doubledGraphs, sharedGraphs);

/** The graph without one link of every container, or of one. */
export function* fewerLinks([nodes, left, right]: Graph): Generator<Graph> {
  for (const only of [undefined, ...nodes]) {
    for (const index of [2, 1, 0]) {
      const fewer = nodes.map((node) =>
        (only ?? node) === node && index < node.links.length
          ? { ...node, links: node.links.toSpliced(index, 1) }
          : node,
      );
      if (fewer.some((node, at) => node !== nodes[at])) yield [fewer, left, right];
    }
  }
}

export const graphExamples = KINDS.flatMap((kind): Graph[] => {
  const node = (label: number, ...links: number[]): GraphNode => ({ kind, label, links });
  const ring = (start: number, size: number, last: number): GraphNode[] =>
    Array.from({ length: size }, (_, at) =>
      node(at === size - 1 ? last : 1, start + ((at + 1) % size)),
    );
  return [
    [[node(1, 0), node(1, 1)], 0, 1],
    [[node(1, 0)], 0, 0],
    [[node(1, 0), node(1, 0)], 0, 1],
    [[node(1, 0), ...ring(1, 2, 1)], 0, 1],
    [[node(1, 0), ...ring(1, 2, 2)], 0, 1],
    [[node(1, 0), node(1, 2), node(1)], 0, 1],
    [[node(0, 1, 1), node(1), node(0, 3, 4), node(1), node(1)], 0, 2],
    [[node(0, 1, 1), node(1), node(0, 3, 4), node(1), node(2)], 0, 2],
    // Both containers of the differing pair have been met before, with other partners.
    [[node(0, 1, 2, 1), node(1), node(2), node(0, 4, 5, 5), node(1), node(2)], 0, 3],
    // The second partner differs, and comes first, last or between.
    [[node(0, 1, 1), node(1), node(0, 4, 3), node(1), node(2)], 0, 2],
    [[node(0, 1, 1, 1), node(1), node(0, 3, 4, 3), node(1), node(2)], 0, 2],
    // Both are being compared further up, each with another partner.
    [[node(1, 1), node(2, 0), node(1, 3), node(2, 3)], 0, 2],
    // The arguments hold each other, or the same containers in another order.
    [[node(1, 1), node(1, 0)], 0, 1],
    [[node(0, 1, 2), node(1), node(2), node(0, 2, 1)], 0, 3],
    [[node(1, 0), node(1, 2), ...ring(2, 2, 1)], 0, 1],
    [[...ring(0, 2, 1), ...ring(2, 3, 1)], 0, 2],
  ];
});

/** Builds the containers that the two roots reach, and returns the roots. */
export function buildGraph(trial: Trial, [nodes, left, right]: Graph): [object, object] {
  const reached = new Set([left, right]);
  for (const at of reached) for (const to of nodes[at].links) reached.add(to);

  const built: object[] = [];
  for (const at of reached) {
    const { kind, label } = nodes[at];
    const name = at === left ? "a" : at === right ? "b" : "inner";
    const container = { array: [label], object: { label }, map: new Map([["label", label]]) }[kind];
    built[at] = trial.define(name, container);
  }
  for (const at of reached) {
    const from = built[at];
    nodes[at].links.forEach((to, index) => {
      const [key, target] = ["xyz"[index], built[to]];
      if (Array.isArray(from))
        trial.run(
          () => `${trial.code(from)}.push(${trial.code(target)})`,
          () => from.push(target),
        );
      else if (from instanceof Map)
        trial.run(
          () => `${trial.code(from)}.set("${key}", ${trial.code(target)})`,
          () => from.set(key, target),
        );
      else trial.assign(from as Record<string, object>, key, target);
    });
  }
  return [built[left], built[right]];
}

/** One array for each label, each holding its label and the next, and the last holding the first. */
export function ringOf(labels: string): unknown[] {
  const arrays = [...labels].map((label): unknown[] => [label]);
  arrays.forEach((array, at) => array.push(arrays[(at + 1) % arrays.length]));
  return arrays[0];
}

const xs = (length: number): string => "x".repeat(length);

/** Equal rings with no common factor in their lengths, which meet in more than `pairs` pairs. */
function longWalk(pairs: number): [string, string] {
  const length = Math.ceil(Math.sqrt(pairs));
  return [xs(length), xs(length + 1)];
}

/** Labels of rings that take long to compare: the second pair agrees for nearly two laps. */
export const longRings: [string, string][] = [
  ["x", `${xs(49)}y`],
  [`${xs(48)}y`, `${xs(48)}yx`],
  ["x", xs(50)],
  longWalk(140),
  ...ownSizes(1_100)
    .slice(-1)
    .filter((size) => size > 140)
    .map(longWalk),
];

/** Lists shared arrays by their numbers, 19 to a page. All hold 0, but number `odd` holds 1. */
export function pagesOf(numbers: number[], odd: number, isReversed: boolean): unknown[] {
  const shared: number[][] = [];
  const pageAt = (start: number): unknown[] => {
    const page: unknown[] = numbers
      .slice(start, start + 19)
      .map((n) => (shared[n] ??= [n === odd ? 1 : 0]));
    if (start + 19 < numbers.length) page.push(pageAt(start + 19));
    return isReversed ? page.reverse() : page;
  };
  return pageAt(0);
}

export interface Crowd {
  meetings: [left: number, right: number][];
  odd: number;
  isReversed: boolean;
}

const forty = Array.from({ length: 40 }, (_, index) => index + 1);

/**
 * Forty arrays a side meet in many equal pairs, and then in one that differs. A record that packs
 * two serial numbers into one key takes that pair for an earlier one.
 */
export const crowds = [3, 11, 16, 20, 21, 34].flatMap((odd) => {
  const others = forty.filter((n) => n !== odd);
  const meetings: Crowd["meetings"] = [
    ...forty.map((n): [number, number] => [n, n]),
    ...[...new Set([1, 2, odd - 1])].flatMap((left) =>
      others.map((right): [number, number] => [left, right]),
    ),
    [odd, 2],
  ];
  return [false, true].map((isReversed): Crowd => ({ meetings, odd, isReversed }));
});
