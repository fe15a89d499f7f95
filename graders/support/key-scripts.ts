// Runs of operations on a few keys, for collections that are checked beside a model.
import {
  fc,
  forAll,
  inHashSet,
  INT32_MAX,
  INT32_MIN,
  int32s,
  Key,
  type Observation,
  once,
  type Trial,
} from "samekey/laws";

export type Step<Operation> = [operation: Operation, first: string, second: string];

export interface Advice {
  breaks: string;
  cause?: string;
}

interface ScriptLaw<Operation> extends Advice {
  operations: Operation[];
  /** Runs that every seed tries, such as "put a b; get a". */
  examples: string[];
  /** Whether unequal keys may share a hash code, which is then any int32. */
  colliding?: boolean;
}

const IDS = [..."abcde"];

/** Makes a new object for each use of an id, and remembers which id it stands for. */
export class ScriptKeys {
  readonly #ids = new Map<unknown, string>();
  readonly #trial: Trial;
  readonly #hashes: number[];

  constructor(trial: Trial, hashes: number[]) {
    this.#trial = trial;
    this.#hashes = hashes;
  }

  hashOf(id: string): number {
    return this.#hashes[IDS.indexOf(id) % this.#hashes.length];
  }

  /** A key with a constant of its own, for when it matters which object comes back. */
  named(id: string): Key {
    return this.#remember(id, this.#trial.create(id, Key, id, this.hashOf(id)));
  }

  inline(id: string): Key {
    return this.#remember(id, this.#trial.inline(Key, id, this.hashOf(id)));
  }

  /** Requires any key with this id, or `undefined` if there is no id. */
  expectOne(result: Observation<unknown>, id: string | undefined): void {
    if (id === undefined) result.toBe(undefined);
    else result.toSatisfy((key) => this.#ids.get(key) === id, `a key equal to "${id}"`);
  }

  /** Requires an array with one key for each of these ids, in any order. */
  expectAll(result: Observation<Key[]>, ids: string[]): Key[] {
    const matches = (keys: Key[]): boolean =>
      Array.isArray(keys) &&
      keys.length === ids.length &&
      ids.every((id) => keys.some((key) => this.#ids.get(key) === id));
    return result.toSatisfy(
      matches,
      ids.length > 0 ? `an array with one Key for each of ${JSON.stringify(ids)}` : "[]",
    );
  }

  /** Offers to show in the lab what a hash set does with two keys of this id. */
  replayEqualPair(id: string): void {
    this.#trial.uses(Key);
    const key = `new Key("${id}", ${this.hashOf(id)})`;
    this.#trial.replayWith(inHashSet(key, key));
  }

  #remember(id: string, key: Key): Key {
    this.#ids.set(key, id);
    return key;
  }
}

export function checkScripts<Operation extends string>(
  play: (steps: Step<Operation>[], keys: ScriptKeys, trial: Trial) => void,
  { operations, examples, colliding, ...advice }: ScriptLaw<NoInfer<Operation>>,
): void {
  const apart = [1, 2, 3, 4, 5];
  const id = fc.constantFrom(...IDS);
  const scripts = fc.record({
    steps: fc.array(fc.tuple(fc.constantFrom<Operation[]>(...operations), id, id), {
      maxLength: 30,
      size: "max",
    }),
    hashes: colliding ? fc.array(int32s(), { minLength: 1, maxLength: 3 }) : fc.constant(apart),
  });
  const parse = (text: string): Step<Operation>[] =>
    text.split("; ").map((step) => {
      const [operation, first = "a", second = "a"] = step.split(" ");
      return [operation as Operation, first, second];
    });
  const hashLists = colliding ? [[0], [-1, INT32_MIN, INT32_MAX]] : [apart];
  const aimed = hashLists.flatMap((hashes) =>
    examples.map((text) => ({ steps: parse(text), hashes })),
  );
  forAll(scripts, ({ steps, hashes }, trial) => play(steps, new ScriptKeys(trial, hashes), trial), {
    ...advice,
    examples: aimed,
    runs: aimed.length + 30,
  });
}

/** Requires that making a second collection neither shares nor clears the first one's state. */
export function checkOwnState<T>(
  create: (trial: Trial, name: string) => T,
  fill: (trial: Trial, collection: T) => void,
  count: (trial: Trial, collection: T) => Observation<number>,
): void {
  once(
    (trial) => {
      const first = create(trial, "first");
      fill(trial, first);
      const before = count(trial, first).value;
      const second = create(trial, "second");
      count(trial, second).toBe(0);
      count(trial, first).toBe(before);
    },
    {
      breaks: "Using one instance changes another.",
      cause: "Keep the state in fields that are not static, and start them empty.",
    },
  );
}
