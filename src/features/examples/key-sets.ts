/** As many keys as Java's HashMap keeps in 128 buckets before it grows. */
const KEY_COUNT = 96;

const WORDS = `able acorn after anchor apple autumn badge basket bell bird bread bridge
  cable candle castle chair circle cloud coast copper dance desk door dream eagle earth engine
  farm feather field flame forest garden glass grape hammer harbour hill honey idea island jacket
  journey kettle king ladder lamp lemon letter map market meadow mirror moon needle night ocean
  orange paper pencil piano plum pocket queen rabbit rain river road saddle salt school shadow
  ship silver snow spoon star stone storm summer table thread tiger tower train tree uncle valley
  violin wall water wheel window winter year zebra`.split(/\s+/);

function arrangements(letters: string): string[] {
  if (letters.length <= 1) return [letters];
  return [...letters].flatMap((first, index) =>
    arrangements(letters.slice(0, index) + letters.slice(index + 1)).map((rest) => first + rest),
  );
}

function numbered(keyAt: (index: number) => string): string[] {
  return Array.from({ length: KEY_COUNT }, (_, index) => keyAt(index));
}

export const KEY_SETS = {
  words: { label: "Words", keys: WORDS },
  anagrams: { label: "Anagrams", keys: arrangements("stare").slice(0, KEY_COUNT) },
  points: { label: "Grid points", keys: numbered((i) => `${Math.floor(i / 8)},${i % 8}`) },
  ids: { label: "Sequential ids", keys: numbered((i) => `id-${1000 + i}`) },
  paths: { label: "Long paths", keys: WORDS.map((word) => `/library/photos/${word}.jpg`) },
};

export type KeySetName = keyof typeof KEY_SETS;

export const KEY_SET_NAMES = Object.keys(KEY_SETS) as KeySetName[];

/** For each set, the hash code of each of its keys. */
export type Hashes = Record<KeySetName, number[]>;
