import { UsageError } from "../../shared/usage-error.ts";

/** A private grader, or their folder, that cannot be used. Nothing is graded. */
export class GraderProblem extends UsageError {
  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`);
  }
}
