import { describe, expect, it } from "vitest";
import { exerciseIds, readExercise } from "../../course/read-exercises.ts";
import { drawMock, PLANS, type Draw } from "./draw-mock.ts";

const ten = (prefix: string) =>
  Array.from({ length: 10 }, (_, n) => ({ id: `${prefix}${n}`, lesson: `lesson${n}` }));
const problems = ten("p").map((problem, n) => ({ ...problem, minutes: 10 + 3 * n }));
const bank = { cards: ten("c"), bugs: ten("b"), problems };
const draw = (changes: Partial<Draw>) =>
  drawMock({ length: 20, seed: 1, bank, weakness: new Map(), earlier: [], ...changes });
const seeds = Array.from({ length: 500 }, (_, seed) => seed);
const timesAsked = (id: string, changes: Partial<Draw>) =>
  seeds.filter((seed) => draw({ ...changes, seed }).some((asked) => asked.id === id)).length;

describe("drawMock", () => {
  it("is decided by its seed", () => {
    expect(draw({ seed: 7 })).toEqual(draw({ seed: 7 }));
    expect(draw({ seed: 7 })).not.toEqual(draw({ seed: 8 }));
  });

  it.each([
    [20, "concept concept bug coding"],
    [45, "concept concept concept concept bug coding coding"],
  ] as const)("fills %i minutes with distinct questions that fit", (length, kinds) => {
    for (const seed of seeds) {
      const drawn = draw({ length, seed });
      expect(drawn.map(({ kind }) => kind).join(" ")).toBe(kinds);
      expect(new Set(drawn.map(({ id }) => id)).size).toBe(drawn.length);
      const chosen = problems.filter(({ id }) => drawn.some((asked) => asked.id === id));
      const minutes = chosen.reduce((sum, problem) => sum + problem.minutes, 0);
      expect(minutes).toBeLessThanOrEqual(PLANS[length].codingMinutes);
    }
  });

  it("leans towards a weak topic", () => {
    const weakness = new Map([["lesson3", 1]]);
    expect(timesAsked("c3", { weakness })).toBeGreaterThan(2.5 * timesAsked("c3", {}));
  });

  it("avoids what the last mock asked, even on a weak topic", () => {
    const questions = draw({});
    const { id, lesson } = questions[0]!;
    const repeats = timesAsked(id, { earlier: [{ questions }], weakness: new Map([[lesson, 1]]) });
    expect(repeats).toBeLessThan(timesAsked(id, {}) / 5);
  });

  it("takes the shortest problem when none fits, and what there is from a small bank", () => {
    const drawn = draw({ bank: { cards: [], bugs: [], problems: problems.slice(7) } });
    expect(drawn.map(({ id }) => id)).toEqual(["p7"]);
  });

  it("can ask each of the course's interview problems", () => {
    const real = exerciseIds()
      .map(readExercise)
      .filter(({ interview }) => interview);
    const changes = { length: 45, bank: { ...bank, problems: real } } as const;
    expect(real).not.toEqual([]);
    expect(real.filter(({ id }) => timesAsked(id, changes) === 0)).toEqual([]);
  });
});
