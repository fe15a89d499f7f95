import { weakTopics } from "../progress/weak-topics.ts";
import type { WorkRecord } from "../../storage/work-record.ts";
import { weakTopicsInMocks, worstOf } from "./assess-mock.ts";
import type { CardStanding } from "./cards/card-standings.ts";
import type { Mock } from "./mock-record.ts";

interface Evidence {
  work: WorkRecord[];
  exercises: { id: string; lesson: string }[];
  standings: ReadonlyMap<string, CardStanding>;
  cards: { id: string; lesson: string }[];
  /** Newest first. */
  mocks: Mock[];
}

/** From 0 to 1, by lesson: the worst that broken laws, forgotten cards and earlier mocks say. */
export function combineWeakness(evidence: Evidence): Map<string, number> {
  const { work, exercises, standings, cards, mocks } = evidence;
  // A mock speaks for its own runs. Counted here, one unfinished problem would be weak for ever.
  const outsideMocks = work.filter(({ scope }) => !scope.startsWith("interview:"));
  const forgotten = cards.flatMap(({ id, lesson }) => {
    const standing = standings.get(id);
    if (!standing) return [];
    const { lastRating, lapses, reviews } = standing;
    return [[lesson, lastRating === "again" ? 1 : lapses / reviews] as const];
  });
  return worstOf([
    ...weakTopics(outsideMocks, exercises),
    ...forgotten,
    ...weakTopicsInMocks(mocks),
  ]);
}
