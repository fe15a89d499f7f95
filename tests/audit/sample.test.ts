// A small, fixed sample of `npm run audit:graders`.
import { afterAll, expect, it } from "vitest";
import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import { exerciseIds, readProjectFile } from "../../src/course/read-exercises.ts";
import { scramble } from "../../src/laws/scramble.ts";
import { judgeMutants } from "./auditor.ts";
import { mutantsOf } from "./mutants.ts";
import { readSurvivors } from "./survivors.ts";

const sandbox = await openSandbox();
afterAll(() => sandbox.close());

it.concurrent.for(exerciseIds())("a mutant of %s is caught, unless it is listed", async (id) => {
  const mutants = await mutantsOf(readProjectFile(`exercises/${id}/solution.ts`));
  const listed = readSurvivors(id).map(({ mutant }) => mutant);
  expect(mutants.map(({ label }) => label)).toEqual(expect.arrayContaining(listed));

  const unlisted = mutants.filter(({ label }) => !listed.includes(label));
  const chosen = unlisted[(scramble(unlisted.length) >>> 0) % unlisted.length];
  const [{ verdict }] = await judgeMutants(sandbox, id, [chosen]);
  expect(verdict, chosen.label).not.toBe("passed");
});
