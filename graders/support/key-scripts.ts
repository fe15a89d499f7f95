// Runs of operations on a few keys, for collections that are checked beside a model.
import {
  fc,
  fewerItems,
  forAll,
  INT32_MAX,
  INT32_MIN,
  int32s,
  isInt32,
  type Key,
  type Observation,
  once,
  ownNumbers,
  probe,
  Trial,
} from "samekey/laws";
import { parseSteps, type Step, walk, withNewObjects, withOneObjectEach } from "./script-steps.ts";
import { idOf, isReused, ScriptKeys } from "./twin-keys.ts";

/** A known fault, and a small scenario that shows whether an answer has it. */
export interface Mistake<Operation> {
  /** It can explain only a script that has one of these operations. */
  after?: Operation[];
  /** It can explain only a script in which two of these operations are about one id. */
  twice?: Operation[];
  /** `key` makes the object for a name, as in a script. */
  shows(key: (name: string) => Key): boolean;
  cause: string;
}

/** `finds` stores one object in a new collection, and says whether asking with the other finds it. */
export function comparesByIdentity(finds: (stored: Key, asked: Key) => boolean): Mistake<never> {
  return {
    shows: (key) => finds(key("a1"), key("a1")) && !finds(key("b1"), key("b2")),
    cause:
      "An equal copy is treated differently from the object that was stored. `Set`, `Map` and `===` compare objects by identity.",
  };
}

export interface Stage {
  trial: Trial;
  keys: ScriptKeys;
  /** One of the law's `settings`, such as a capacity. */
  setting: number;
}

/** A collection beside its model. */
export interface Subject<Operation> {
  /** Makes an instance, and returns what performs and checks one step on it. */
  start(stage: Stage): (step: Step<Operation>) => void;
  mistakes: Mistake<Operation>[];
}

interface ScriptLaw<Operation> {
  operations: Operation[];
  /** Runs that every seed tries, such as "put a b; get a": as written, and with one object for each id. */
  examples: string[];
  /** Whether unequal keys may share a hash code, which is then any int32. */
  colliding?: boolean;
  settings?: number[];
  /** How many generated runs to try. */
  walks?: number;
}

interface Script<Operation> {
  steps: Step<Operation>[];
  hashes: number[];
  setting: number;
}

function play<T>(subject: Subject<T>, { steps, hashes, setting }: Script<T>, trial: Trial): void {
  const stage = { trial, keys: new ScriptKeys(trial, hashes), setting };
  const instances = [subject.start(stage)];
  for (const step of steps) (instances[step.instance] ??= subject.start(stage))(step);
}

function* smaller<T>(script: Script<T>): Generator<Script<T>> {
  for (const steps of fewerItems(script.steps, 1)) yield { ...script, steps };
  if (script.steps.some(({ first, second }) => isReused(first) || isReused(second)))
    yield { ...script, steps: withNewObjects(script.steps) };
}

/** Lists of hash codes at the edges of int32, and around the answer's own numbers. */
export function awkwardHashes(): number[][] {
  const own = ownNumbers().filter(isInt32);
  return [[0], [-1, INT32_MIN, INT32_MAX], [INT32_MIN], ...own.map((k) => [k, k, -k | 0])];
}

/** Blames the hash codes only if the law holds with others. */
export function hashCause(
  hashes: number[],
  passesWith: (hashes: number[]) => boolean,
): string | undefined {
  if (hashes.length === 0 || !passesWith([])) return undefined;
  // The same ids collide, but on ordinary numbers.
  const ordinary = hashes.map((hash) => 5 + hashes.indexOf(hash));
  return passesWith(ordinary)
    ? "The result depends on which numbers the hash codes are: the same steps work with small positive ones."
    : "The same steps work when no hash code is shared. Unequal objects can share one, and must still be treated as different.";
}

function couldExplain<T>({ after, twice }: Mistake<T>, steps: Step<T>[]): boolean {
  const idsOf = (operations: T[]): string[] =>
    steps.filter(({ operation }) => operations.includes(operation)).map(({ first }) => idOf(first));
  if (after && idsOf(after).length === 0) return false;
  return !twice || new Set(idsOf(twice)).size < idsOf(twice).length;
}

function diagnose<T>(
  { mistakes }: Subject<T>,
  script: Script<T>,
  passes: (other: Script<T>) => boolean,
): string | undefined {
  const { steps } = script;
  const known = mistakes.find(
    (mistake) =>
      couldExplain(mistake, steps) &&
      probe(() => {
        const keys = new ScriptKeys(new Trial());
        return mistake.shows((name) => keys.named(name));
      }),
  );
  if (known) return known.cause;
  const ofHashes = hashCause(script.hashes, (hashes) => passes({ ...script, hashes }));
  if (ofHashes) return ofHashes;
  if (passes({ ...script, steps: withNewObjects(steps) }))
    return "Passing the very same object again changes the result: these steps work with a new, equal object each time.";
  return undefined;
}

export function checkScripts<Operation extends string>(
  subject: Subject<Operation>,
  { operations, examples, colliding, settings = [0], walks = 8 }: ScriptLaw<NoInfer<Operation>>,
): void {
  const written = examples.map((text) => parseSteps<Operation>(text));
  const fixed = [...written, ...written.map(withOneObjectEach)].flatMap((steps) =>
    (colliding ? awkwardHashes() : [[]]).flatMap((hashes) =>
      settings.map((setting) => ({ steps, hashes, setting })),
    ),
  );
  const scripts = fc.record({
    steps: fc.noShrink(fc.noBias(fc.integer())).map((seed) => walk(seed, operations, 1)),
    hashes: colliding
      ? fc.array(int32s(), { minLength: 1, maxLength: 3 })
      : fc.constant<number[]>([]),
    setting: fc.constantFrom(...settings),
  });
  forAll<Script<Operation>>(scripts, (script, trial) => play(subject, script, trial), {
    examples: fixed,
    runs: fixed.length + walks,
    shrink: smaller,
    cause: (script, passes) => diagnose(subject, script, passes),
  });
}

/** Requires that two instances, given the same key objects in turn, each behave as they do alone. */
export function checkSideBySide<Operation extends string>(
  subject: Subject<Operation>,
  operations: NoInfer<Operation>[],
  setting = 0,
): void {
  const worksAlone = (script: Script<Operation>, instance: number): boolean | undefined =>
    probe(() => {
      const steps = script.steps.filter((step) => step.instance === instance);
      play(subject, { ...script, steps }, new Trial());
      return true;
    });
  const scripts = fc
    .noShrink(fc.noBias(fc.integer()))
    .map((seed): Script<Operation> => ({ steps: walk(seed, operations, 2), hashes: [], setting }));
  forAll(
    scripts,
    (script, trial) => {
      try {
        play(subject, script, trial);
      } catch (thrown) {
        // A fault that one instance shows alone belongs to another law.
        if (worksAlone(script, 0) && worksAlone(script, 1)) throw thrown;
      }
    },
    {
      runs: 8,
      shrink: smaller,
      cause: "Each instance passes its own steps alone, so the two share some state.",
    },
  );
}

/** Requires that making a second collection neither shares nor clears the first one's state. */
export function checkOwnState<T>(
  create: (trial: Trial, name: string) => T,
  fill: (trial: Trial, collection: T, keys: ScriptKeys) => void,
  count: (trial: Trial, collection: T) => Observation<number>,
): void {
  const sharingCause = (): string | undefined => {
    const unseen = new Trial();
    const [first, second] = [create(unseen, "first"), create(unseen, "second")];
    const before = count(unseen, second).value;
    fill(unseen, first, new ScriptKeys(unseen));
    return count(unseen, second).value > before
      ? "Adding to one instance adds to another too. Keep the state in fields that are not static."
      : undefined;
  };
  once(
    (trial) => {
      const first = create(trial, "first");
      fill(trial, first, new ScriptKeys(trial));
      const before = count(trial, first).value;
      const second = create(trial, "second");
      count(trial, second).toBe(0, { breaks: "A new instance does not report that it is empty." });
      count(trial, first).toBe(before);
    },
    { breaks: "Making one instance changes another.", cause: sharingCause },
  );
}
