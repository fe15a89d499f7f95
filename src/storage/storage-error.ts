export type StorageProblem = "full" | "blocked" | "slow" | "newer-version" | "damaged";

const MESSAGES: Record<StorageProblem, string> = {
  full: "This browser's storage is full, so your code may not be saved.",
  blocked: "This browser's storage is blocked, so your code may not be saved.",
  slow: "This browser's storage is not answering, so your code may not be saved. Any work you saved earlier is untouched.",
  "newer-version":
    "A newer version of this site saved your work. It is untouched, but this page cannot open it or add to it. Reload to get the newer version.",
  damaged:
    "The code that you saved here is damaged. It is untouched, but this page cannot open it or add to it.",
};

/** A failure to read or write saved work, with a message for the learner. */
export class StorageError extends Error {
  readonly problem: StorageProblem;

  constructor(problem: StorageProblem, options?: ErrorOptions) {
    super(MESSAGES[problem], options);
    this.name = "StorageError";
    this.problem = problem;
  }
}

export function toStorageError(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  const name = (cause as { name?: unknown } | null)?.name;
  if (name === "QuotaExceededError") return new StorageError("full", { cause });
  if (name === "VersionError") return new StorageError("newer-version", { cause });
  return new StorageError("blocked", { cause });
}
