/** What a learner is told about a broken law. */
export interface Finding {
  /** What went wrong, in a sentence. */
  message: string;
  /** The smallest failing input found, as code with the observed values in comments. */
  counterexample: string;
  /** Declarations of the helpers that the counterexample uses. */
  setup?: string;
  /** What this fault would break in a real program. */
  breaks?: string;
  /** The usual reason for this failure. */
  cause?: string;
  /** Statements that, run after the counterexample, show the fault in a collection. */
  replay?: string;
  /** What the code wrote to the console during the counterexample, where the runner keeps that. */
  output?: string;
}

/** Thrown by every check. Its `cause` is what the code under test threw, if it did. */
export class LawViolation extends Error {
  override readonly name = "LawViolation";
  readonly #finding: Finding;

  constructor(finding: Finding, seed: number | undefined, options?: ErrorOptions) {
    const paragraphs = [
      finding.message,
      finding.counterexample.replace(/^/gm, "  "),
      finding.cause && `Likely cause: ${finding.cause}`,
      finding.breaks,
      seed !== undefined && `Seed: ${seed}`,
    ];
    super(paragraphs.filter(Boolean).join("\n\n"), options);
    this.#finding = finding;
  }

  get finding(): Finding {
    return this.#finding;
  }
}
