import type { Asked, Mock, Rating } from "./mock-record.ts";

const RATING_TROUBLE: Record<Rating, number> = { missed: 1, partly: 0.5, good: 0 };

export function hasPassed({ runs }: Asked): boolean {
  return runs.some(({ verdict }) => verdict === "passed");
}

/** Each law that a run broke, with the number of runs that broke it. */
export function lawsBroken({ runs }: Asked): Map<string, number> {
  const counts = new Map<string, number>();
  for (const law of runs.flatMap((run) => run.brokenLaws)) {
    counts.set(law, (counts.get(law) ?? 0) + 1);
  }
  return counts;
}

/** How badly a question went, from 0 to 1. Undefined while a spoken answer is unrated. */
function troubleWith(asked: Asked): number | undefined {
  const rated = asked.rating && RATING_TROUBLE[asked.rating.value];
  switch (asked.kind) {
    case "concept":
      return rated;
    case "bug":
      return asked.pick?.right ? (rated ?? 0) : 1;
    case "coding":
      if (!hasPassed(asked)) return 1;
      return lawsBroken(asked).size > 0 ? 0.5 : 0;
  }
}

/** The lessons behind the questions that went badly, worst first. */
export function lessonsToReread({ questions }: Mock): string[] {
  const troubled = questions
    .filter((asked) => troubleWith(asked))
    .sort((a, b) => troubleWith(b)! - troubleWith(a)!);
  return [...new Set(troubled.map(({ lesson }) => lesson))];
}

/** By lesson, from the latest mock that says anything about it. `mocks` are newest first. */
export function weakTopicsInMocks(mocks: Mock[]): Map<string, number> {
  const trouble = ({ questions, moves }: Mock): Map<string, number> =>
    worstOf(
      questions.flatMap((asked, index) => {
        // A question that was never opened says nothing about its topic.
        const opened = index === 0 || moves.some(({ to }) => to === index);
        const amount = opened ? troubleWith(asked) : undefined;
        return amount === undefined ? [] : [[asked.lesson, amount] as const];
      }),
    );
  return new Map(mocks.toReversed().flatMap((mock) => [...trouble(mock)]));
}

/** The highest score that each lesson has. */
export function worstOf(scores: (readonly [string, number])[]): Map<string, number> {
  return new Map(scores.toSorted(([, a], [, b]) => a - b));
}
