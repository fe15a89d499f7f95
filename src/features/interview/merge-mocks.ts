import type { Asked, Mock } from "./mock-record.ts";

/** Joins two copies of one mock: the newer of each answer, and every run and move of both. */
export function mergeMocks(ours: Mock, theirs: Mock): Mock {
  const finishes = [ours.finishedAt, theirs.finishedAt].filter((at) => at !== undefined);
  return {
    ...theirs,
    ...ours,
    finishedAt: finishes.length > 0 ? Math.min(...finishes) : undefined,
    moves: union(ours.moves, theirs.moves).filter(({ to }) => to < ours.questions.length),
    questions: ours.questions.map((asked) => {
      const other = theirs.questions.find(({ kind, id }) => kind === asked.kind && id === asked.id);
      return other ? mergeAnswers(asked, other) : asked;
    }),
  };
}

function mergeAnswers(ours: Asked, theirs: Asked): Asked {
  return {
    ...theirs,
    ...ours,
    notes: newer(ours.notes, theirs.notes),
    shown: newer(ours.shown, theirs.shown),
    pick: newer(ours.pick, theirs.pick),
    rating: newer(ours.rating, theirs.rating),
    runs: union(ours.runs, theirs.runs),
  };
}

function newer<Part extends { at: number }>(ours?: Part, theirs?: Part): Part | undefined {
  return theirs && (!ours || theirs.at > ours.at) ? theirs : ours;
}

function union<Event extends { at: number }>(ours: Event[], theirs: Event[]): Event[] {
  const unseen = theirs.filter(({ at }) => !ours.some((event) => event.at === at));
  return [...ours, ...unseen].sort((a, b) => a.at - b.at);
}
