import {
  ArrayList,
  ConcurrentModificationError,
  HashMap,
  HashSet,
  TreeMap,
  TreeSet,
} from "../../src/collections/index.ts";
import type { Command, Episode } from "./episodes.ts";
import { Key, show, World } from "./keys.ts";
import { operations, type Operation } from "./operations.ts";

interface Collection extends Iterable<unknown> {
  size: number;
  equals(other: unknown): boolean;
  hashCode(): number;
}

const classes = { HashMap, HashSet, TreeMap, TreeSet };

/** Starts an episode. The function runs one command and gives the line that Driver.java should. */
export function startEpisode({ kind, rules, capacity }: Episode): (command: Command) => string {
  const world = new World(rules);
  const Class = classes[kind] as new (source: unknown) => Collection;
  const argument = kind.startsWith("Tree") ? world.makeComparator() : capacity;
  const collections = [new Class(argument), new Class(argument)];

  function run({ name, target, ...tokens }: Command): unknown {
    const [self, other] = [collections[target]!, collections[1 - target]!];
    const [key, value] = [world.parse(tokens.key), world.parse(tokens.value) as number];
    if (name === "equals") return self.equals(other);
    if (name === "hashCode") return self.hashCode();
    if (name === "copy") {
      collections[target] = new Class(other);
    } else if (name === "mutate") {
      if (key instanceof Key) key.value = value;
      if (key instanceof ArrayList) key.add(value);
    } else {
      return (operations[kind][name] as unknown as Operation<Collection>)(self, key, value, other);
    }
    return undefined;
  }

  return (command) => {
    world.calls = "";
    let result: string;
    try {
      result = show(run(command));
    } catch (error) {
      if (!(error instanceof TypeError || error instanceof ConcurrentModificationError))
        throw error;
      result = error.name;
    }
    const collection = collections[command.target]!;
    return `${result}|${collection.size}|${Array.from(collection, show).join(" ")}|${world.calls}`;
  };
}
