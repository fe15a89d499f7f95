import { buildPayload } from "../../course/build-payload.ts";
import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { readProjectFile } from "../../course/read-exercises.ts";

export interface ShowcaseFailure {
  name: string;
  counterexample: string;
  breaks: string;
}

const answerFile = "graders/edge-key/wrong/weight-in-hash.ts";

/** Grades a known mistake at build time, so that the home page shows what a learner would see. */
export async function showcaseFailure(): Promise<ShowcaseFailure> {
  const { suite } = await buildPayload("edge-key");
  const sandbox = await openSandbox(1);
  try {
    const report = await sandbox.grade({ source: readProjectFile(answerFile), suite, seed: 1 });
    const law = report.tests.find((test) => test.group === "law" && test.status === "failed");
    if (!law?.counterexample || !law.breaks) {
      throw new Error(
        `The home page needs ${answerFile} to fail a law with a counterexample, ` +
          `but its verdict was "${report.verdict}". ${report.message ?? ""}`,
      );
    }
    return { name: law.name, counterexample: law.counterexample, breaks: law.breaks };
  } finally {
    sandbox.close();
  }
}
