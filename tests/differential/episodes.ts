import fc from "fast-check";
import type { CollectionKind } from "../../src/collections/tracing.ts";
import { equalsRules, hashRules, orderRules, show, type Rules } from "./keys.ts";
import { needsNumber, operations } from "./operations.ts";

/** One operation on the first or second collection of an episode. Key and value are tokens. */
export interface Command {
  name: string;
  target: number;
  key: string;
  value: string;
}

/** Two fresh collections of one kind, and what is done to them. */
export interface Episode {
  kind: CollectionKind;
  rules: Rules;
  capacity: number | undefined;
  /** Whether the keys keep the contracts of equals and hashCode, and never change. */
  lawful: boolean;
  commands: Command[];
}

type Below = (limit: number) => number;

const COMMANDS_PER_EPISODE = 150;
const KINDS = ["HashMap", "HashSet", "TreeMap", "TreeSet"] as const;
const DOUBLES = [NaN, -0, 0.1, -1.5, 2 ** 31, 2 ** 53, 5e-324, Infinity, -Infinity];
const STRINGS = [
  "",
  "Aa",
  "BB",
  "AaBB",
  "BBAa",
  "é",
  "😀",
  "\uffee",
  "__proto__",
  "polygenelubricants",
];
const INTS = [0, -1, 2 ** 31 - 1, -(2 ** 31), 65_536];

const primitives: ((n: number) => unknown)[] = [
  (n) => INTS[n] ?? Math.imul(n, 0x0101_0110),
  (n) => DOUBLES[n] ?? (n + 0.25) * (n % 2 ? 1 : -1.1e-3),
  (n) => STRINGS[n] ?? `key${n}`,
  (n) => BigInt.asIntN(64, BigInt(n) * 0x7fed_cba9_8765_4321n),
  (n) => n % 2 === 0,
];

/** Episodes that are the same for the same seed. */
export function generateEpisodes(seed: number, count: number): Episode[] {
  const numbers = fc.sample(fc.noBias(fc.nat()), {
    seed,
    numRuns: count * (COMMANDS_PER_EPISODE * 9 + 20),
  });
  const below: Below = (limit) => numbers.pop()! % limit;
  return Array.from({ length: count }, (_, index) => generateEpisode(KINDS[index % 4]!, below));
}

/** The lines that Driver.java reads for an episode. */
export function toScript({ kind, rules, capacity, commands }: Episode): string[] {
  return [
    `new ${kind} ${rules.hash} ${rules.equals} ${rules.order} ${show(capacity)}`,
    ...commands.map(({ name, target, key, value }) => `${name} ${target} ${key} ${value}`),
  ];
}

function generateEpisode(kind: CollectionKind, below: Below): Episode {
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)]!;
  const nameIn = <T extends object>(table: T): keyof T => pick(Object.keys(table)) as keyof T;

  const sorted = kind.startsWith("Tree");
  const family = pick(["key", "key", "key", "key", "primitive", sorted ? "key" : "list"]);
  const rules: Rules = {
    hash: nameIn(hashRules),
    equals: below(2) ? "good" : nameIn(equalsRules),
    order: family === "key" && below(6) ? nameIn(orderRules) : "natural",
  };
  const mutates = below(3) === 0;
  const keyCount = pick([8, 24, 60, 200]);
  const primitive = pick(primitives);
  const keyToken = (n: number): string => {
    if (family === "primitive") return show((sorted ? primitive : pick(primitives))(n));
    return `${family === "key" ? "k" : "a"}${n}`;
  };

  const inserts = kind.endsWith("Set")
    ? ["add"]
    : ["put", "putIfAbsent", "computeIfAbsent", "compute", "merge"];
  const others = [...Object.keys(operations[kind]), "copy", "equals", "hashCode"];
  // Half of the episodes never empty a collection, so that it grows through several resizes.
  const keepsGrowing = below(2) === 0;
  const names = others.filter((name) => !keepsGrowing || !/clear|copy|retainAll/.test(name));

  const commands = Array.from({ length: COMMANDS_PER_EPISODE }, (): Command => {
    const roll = below(20);
    const name =
      roll < 9
        ? pick(inserts)
        : roll === 9 && mutates
          ? "mutate"
          : roll === 10
            ? "remove"
            : pick(names);
    return {
      name,
      target: below(name === "copy" ? 2 : 5) === 0 ? 1 : 0,
      key: below(40) === 0 ? "null" : keyToken(below(keyCount)),
      value: below(10) === 0 && !needsNumber.test(name) ? "null" : `i${below(9)}`,
    };
  });
  const lawful = !mutates && rules.equals === "good" && rules.hash !== "per-object";
  const capacity = below(2) ? undefined : pick([0, 1, 2, 3, 5, 8, 17, 64]);
  return { kind, rules, capacity, lawful, commands };
}
