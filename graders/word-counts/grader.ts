import { forAll, forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { WordCounts } from "../../exercises/word-counts/solution.ts";
import { countInserts, sharedCounts, wrappedCount, wrongOrder } from "./causes.ts";
import { INHERITED, options, repeats, similarWords, texts, vocabularies } from "./inputs.ts";

function counterOf(words: string[], trial: Trial): WordCounts {
  const counts = trial.create("counts", WordCounts);
  for (const word of words) trial.invoke(counts, "add", word);
  return counts;
}

it("A word that was never added has a count of 0", () => {
  forEachCase(
    [
      ...["b", "", "0", "length", ...INHERITED].map((word) => ["a", word]),
      ...similarWords.flatMap(([a, b]) => [
        [a, b],
        [b, a],
      ]),
    ],
    ([added, word], trial) => {
      const counts = counterOf([added], trial);
      trial.invoke(counts, "count", word).toBe(0);
      trial.invoke(counts, "words").toEqual([added], () => ({ cause: countInserts(word) }));
    },
    { breaks: "The counter's report does not match the words that it saw." },
  );
});

it("count is the number of times that a word was added", () => {
  const breaks = "Some words are miscounted.";
  for (const asksEarly of [false, true]) {
    forAll(
      texts,
      (words, trial) => {
        const counts = counterOf([], trial);
        const expectCount = (word: string, added: string[]): number =>
          trial.invoke(counts, "count", word).toBe(added.filter((other) => other === word).length);
        for (const [index, word] of words.entries()) {
          if (asksEarly) expectCount(word, words.slice(0, index));
          trial.invoke(counts, "add", word);
        }
        for (const word of new Set(words.toReversed())) expectCount(word, words);
      },
      { ...options, breaks },
    );
  }
  forEachCase(
    repeats,
    (times, trial) => {
      const counts = counterOf([], trial);
      trial.run(`for (let i = 0; i < ${times}; i++) counts.add("a")`, () => {
        for (let i = 0; i < times; i++) counts.add("a");
      });
      trial.invoke(counts, "count", "a").toBe(times);
    },
    { breaks, cause: wrappedCount },
  );
});

it("words() lists each word once, in the order of its first add", () => {
  const breaks = "A report lists the wrong words, or lists them in the wrong order.";
  forAll(
    texts,
    (words, trial) => {
      const expected = [...new Set(words)];
      const counts = counterOf(words, trial);
      const expectWords = (): unknown =>
        trial
          .invoke(counts, "words")
          .toEqual(expected, (actual) => ({ cause: wrongOrder(actual, expected) }));
      expectWords();
      if (words.length === 0) return;
      trial.invoke(counts, "count", expected.at(-1)!);
      trial.invoke(counts, "count", expected[0]);
      expectWords();
    },
    { ...options, breaks },
  );
  forEachCase(
    vocabularies,
    (size, trial) => {
      const counts = counterOf([], trial);
      const code = `Array.from({ length: ${size} }, (_, i) => "w" + i)`;
      const words = trial.define(
        "words",
        Array.from({ length: size }, (_, i) => `w${i}`),
        code,
      );
      trial.run("for (const word of [...words, ...words]) counts.add(word)", () => {
        for (const word of [...words, ...words]) counts.add(word);
      });
      trial.invoke(counts, "words").toEqual(words);
      trial
        .step("words.find((word) => counts.count(word) !== 2)", () =>
          words.find((word) => counts.count(word) !== 2),
        )
        .toBe(undefined, { breaks: "Some words of a long text are miscounted." });
    },
    { breaks },
  );
});

it("A counter shares nothing with its caller or with other counters", () => {
  const breaks = "Code elsewhere changes what the counter reports.";
  forEachCase(
    ["a", "7", ...INHERITED],
    (word, trial) => {
      const counts = counterOf([word], trial);
      const other = trial.create("other", WordCounts);
      trial.invoke(other, "count", word).toBe(0);
      trial.invoke(counts, "count", word).toBe(1);
      trial.invoke(other, "add", "b");
      trial.invoke(counts, "words").toEqual([word]);
      trial.invoke(other, "words").toEqual(["b"]);
    },
    { breaks, cause: sharedCounts },
  );
  forEachCase(
    [["a"], [], ["a", "b"]].flatMap((words) =>
      (["fill", "push"] as const).map((method) => ({ words, method })),
    ),
    ({ words, method }, trial) => {
      const counts = counterOf(words, trial);
      for (let time = 0; time < 2; time++) {
        const listed = trial.invoke(counts, "words").as("listed");
        trial.attempt(() =>
          trial.run(
            () => `${trial.code(listed)}.${method}("z")`,
            () => listed[method]("z"),
          ),
        );
        trial.invoke(counts, "words").toEqual(words, (actual) => ({
          cause: actual.includes("z")
            ? "A change to the returned array shows in the next one. Return a new array each time."
            : undefined,
        }));
      }
      trial.invoke(counts, "add", "c");
      trial.invoke(counts, "words").toEqual([...words, "c"]);
    },
    { breaks },
  );
});
