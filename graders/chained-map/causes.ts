import { countKeyCalls, Key, type MapScript, scramble } from "samekey/laws";
import { ChainedMap } from "../../exercises/chained-map/solution.ts";

const key = (id: number): Key => new Key(id, 0);
const spreadKey = (id: number): Key => new Key(id, scramble(id));

/** Its values are 1, 2, 3 and so on. */
function mapOf(...keys: Key[]): ChainedMap<Key, unknown> {
  const map = new ChainedMap<Key, unknown>();
  keys.forEach((each, index) => map.put(each, index + 1));
  return map;
}

export function explainSharing(): string | undefined {
  const witness = new Key("witness", 0);
  const first = mapOf(witness);
  const found = first.get(witness);
  const second = mapOf();
  if (second.get(witness) === 1) return "A new map already holds the entries of an earlier one.";
  if (found === 1 && first.get(witness) === undefined)
    return "Making a new map empties an earlier one.";
}

export function explainScript(
  script: MapScript,
  passes: (other: MapScript) => boolean,
): string | undefined {
  const { steps, hashes } = script;
  const shared = explainSharing();
  const stored = key(0);
  if (shared || mapOf(stored).get(stored) !== 1) return shared;
  if (mapOf(stored).get(key(0)) === undefined) {
    return "A key is found only by the very object that was put. Compare keys with `equals`.";
  }
  const [{ id }] = steps;
  const isOneKey = steps.every((step) => step.id === id);
  const passesWith = (hash: number): boolean => passes({ steps, hashes: [hash] });
  if (isOneKey && hashes[id % hashes.length] < 0 && passesWith(3) && !passesWith(-3)) {
    return "These steps work with a positive hash code, and fail with a negative one. Note that `%` keeps the sign.";
  }
  if (!isOneKey && mapOf(key(0)).get(key(1)) === 1) {
    return "A key is taken for an unequal one with the same hash code. Only `equals` identifies a key.";
  }
  if (passes({ hashes, steps: steps.map((step) => ({ ...step, copy: undefined })) })) {
    return "A key object that was used before gets an out-of-date answer. The same steps work with a new, equal key each time.";
  }
  const { operation } = steps[steps.length - 1];
  const removes = steps.some((step) => step.operation === "remove");
  if (operation === "size") return explainSize(removes);
  if (operation === "keys") return explainRepeats() ?? explainReplacedKey();
  if (operation === "containsKey" && steps.some(({ value }) => value === undefined)) {
    const map = mapOf(stored);
    const wasFound = map.containsKey(stored);
    map.put(stored, undefined);
    if (wasFound && !map.containsKey(stored)) {
      return "An entry that holds `undefined` is taken for a missing one. Test whether the entry exists, not what it holds.";
    }
  }
  if (removes && !isOneKey && [0, 1, 2].some(removalLosesAnother)) {
    return "Removing one key also loses another key with the same hash code.";
  }
}

function removalLosesAnother(removed: number): boolean {
  const map = mapOf(key(0), key(1), key(2));
  const others = [0, 1, 2].filter((id) => id !== removed);
  const holdsOthers = (): boolean => others.every((id) => map.get(key(id)) === id + 1);
  return holdsOthers() && (map.remove(key(removed)), !holdsOthers());
}

function explainSize(removes: boolean): string | undefined {
  const map = mapOf(key(0));
  if (map.size !== 1) return undefined;
  if (!removes)
    return mapOf(key(0), key(0)).size === 2 ? "Replacing a value adds one to the size." : undefined;
  map.remove(key(1));
  if (map.size < 1) return "Removing an absent key lowers the size.";
  map.remove(key(0));
  if (map.size === 1 && !map.containsKey(key(0)))
    return "Removing an entry does not lower the size.";
}

function explainRepeats(): string | undefined {
  const only = key(0);
  const listed = [...mapOf(only).keys()];
  if (listed.length > 1 && listed.every((each) => each === only)) {
    return `keys() lists the only key of a map ${listed.length} times. Check that each bucket is an array of its own.`;
  }
}

function explainReplacedKey(): string | undefined {
  const [first, later] = [key(0), key(0)];
  const listed = [...mapOf(first, later).keys()];
  if (listed.length === 1 && listed[0] === later) {
    return "Putting an equal key replaces the stored key as well as its value.";
  }
}

export function explainGrowth(): string | undefined {
  // A map that repeats its entries multiplies them as it grows, so it must not be filled.
  const basic = explainSharing() ?? explainRepeats();
  if (basic) return basic;
  const map = mapOf();
  for (let id = 0; id < 100; id++) {
    // Negative hash codes have a cause of their own.
    const added = new Key(id, scramble(id) >>> 1);
    map.put(added, 1);
    if (map.get(added) === 1) continue;
    if (id < 2 || mapOf(added).get(added) !== 1) return undefined;
    return `A key that works in an empty map is missing straight after it is put as entry ${id + 1}. If the table grows there, choose the bucket afterwards.`;
  }
}

export function explainCost(): string | undefined {
  const basic = explainSharing() ?? explainRepeats();
  if (basic) return basic;
  const callsOnMiss = (size: number): number[] => {
    const map = mapOf(...Array.from({ length: size }, (_, id) => spreadKey(id)));
    return (["get", "containsKey", "remove"] as const).map((method) => {
      const { equals } = countKeyCalls(() => {
        for (let id = 0; id < 10; id++) map[method](spreadKey(~id));
      });
      return equals / 10;
    });
  };
  const [few, many] = [callsOnMiss(50), callsOnMiss(500)];
  if (many.some((calls) => calls >= 500))
    return "A search for an absent key compares it with every entry in the map.";
  if (many.every((calls, index) => calls > 4 && calls > 4 * few[index])) {
    return "Searches get longer as the map fills. Its keys need more buckets as their number grows.";
  }
}
