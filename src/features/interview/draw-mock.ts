import type { Asked, Mock } from "./mock-record.ts";

/** The rest of the time is for the concept questions and the bug. */
export const PLANS = {
  20: { concepts: 2, problems: 1, codingMinutes: 15 },
  45: { concepts: 4, problems: 2, codingMinutes: 37 },
} as const;

export type MockLength = keyof typeof PLANS;

interface Candidate {
  id: string;
  lesson: string;
}

type Problem = Candidate & { minutes: number };

export interface Draw {
  length: MockLength;
  seed: number;
  bank: { cards: Candidate[]; bugs: Candidate[]; problems: Problem[] };
  /** From 0 to 1, by lesson. */
  weakness: ReadonlyMap<string, number>;
  /** Newest first. */
  earlier: Pick<Mock, "questions">[];
}

const WEAKEST_TOPIC_BONUS = 5;
/** For a question from the last mock, the one before it, and so on. */
const REPEAT_WEIGHTS = [0.01, 0.1, 0.3, 0.6];
const SAME_LESSON_WEIGHT = 0.2;

/** The questions of a mock, in the order in which they are asked. The seed decides the draw. */
export function drawMock({ length, seed, bank, weakness, earlier }: Draw): Asked[] {
  const plan = PLANS[length];
  const random = createRandom(seed);
  const drawn: Asked[] = [];

  function weigh(kind: Asked["kind"], { id, lesson }: Candidate): number {
    const mocksAgo = earlier.findIndex(({ questions }) =>
      questions.some((asked) => asked.kind === kind && asked.id === id),
    );
    return (
      (1 + WEAKEST_TOPIC_BONUS * (weakness.get(lesson) ?? 0)) *
      (REPEAT_WEIGHTS[mocksAgo] ?? 1) *
      (drawn.some((asked) => asked.lesson === lesson) ? SAME_LESSON_WEIGHT : 1)
    );
  }

  function unasked<T extends Candidate>(kind: Asked["kind"], candidates: T[]): T[] {
    return candidates.filter(({ id }) => !drawn.some((one) => one.kind === kind && one.id === id));
  }

  function take<T extends Candidate>(kind: Asked["kind"], candidates: T[]): T | undefined {
    // The winner of an exponential race is chosen in proportion to its weight.
    const winner = unasked(kind, candidates)
      .map((candidate) => ({ candidate, time: -Math.log(1 - random()) / weigh(kind, candidate) }))
      .sort((a, b) => a.time - b.time)[0]?.candidate;
    if (winner) drawn.push({ kind, id: winner.id, lesson: winner.lesson, runs: [] });
    return winner;
  }

  for (let count = 0; count < plan.concepts; count++) take("concept", bank.cards);
  take("bug", bank.bugs);
  let minutes: number = plan.codingMinutes;
  for (let left: number = plan.problems; left > 0; left--) {
    minutes -=
      take("coding", thatFit(unasked("coding", bank.problems), left, minutes))?.minutes ?? 0;
  }
  return drawn;
}

/** The problems that can begin a set of `count` within the time, or else the shortest such set. */
function thatFit(problems: Problem[], count: number, minutes: number): Problem[] {
  const shortestSetWith = (problem: Problem): number =>
    problems
      .filter((other) => other !== problem)
      .map((other) => other.minutes)
      .sort((a, b) => a - b)
      .slice(0, count - 1)
      .reduce((sum, each) => sum + each, problem.minutes);
  const limit = Math.max(minutes, Math.min(...problems.map(shortestSetWith)));
  return problems.filter((problem) => shortestSetWith(problem) <= limit);
}

/** A counter through Murmur's finaliser, so that neighbouring seeds give unrelated draws. */
function createRandom(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
