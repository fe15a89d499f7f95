/** The constants in the code under test. */
export interface Literals {
  numbers: number[];
  strings: string[];
}

/** What the course's runner adds to the laws. Under any other test runner, none of it does anything. */
export interface Host {
  /** Gives the code under test a fresh allowance of steps and memory. */
  startTrial(): void;
  /** Multiplies the allowance of steps, until the next trial. */
  allowMoreSteps(times: number): void;
  /** The steps that the code under test has taken so far. */
  steps?(): number;
  /** The error that stopped runaway code, if one has since the last call, even if it was caught. */
  takeRunaway(): Error | undefined;
  isStopped(): boolean;
  timesStopped(): number;
  /** Starts keeping console output. The function that it returns stops, and gives the text. */
  keepOutput(): () => string;
  /** Silences the console, until the function that it returns is called. */
  mute(): () => void;
  literals: Literals;
  /** Asks each law to try what its `shrink` makes of its examples, which a right answer must pass. */
  triesShrinking: boolean;
}

export const host: Host = {
  startTrial() {},
  allowMoreSteps() {},
  takeRunaway: () => undefined,
  isStopped: () => false,
  timesStopped: () => 0,
  keepOutput: () => () => "",
  mute: () => () => {},
  literals: { numbers: [], strings: [] },
  triesShrinking: false,
};
