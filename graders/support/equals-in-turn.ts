import {
  type Equatable,
  fewerItems,
  forAll,
  observeEquals,
  type Samples,
  shrinkParts,
  type Triple,
} from "samekey/laws";

const EVERY_PAIR = ["ab", "cb", "ac", "ab", "ba", "bc", "ca", "aa", "cb", "ac"];

/** Three values are asked about each other in turn, so a remembered answer meets another question. */
export function checkInTurn<Input>(
  samples: Samples<Input, Equatable>,
  same: (a: Input, b: Input) => boolean,
  [one, another]: [Input, Input],
): void {
  const asked = (inputs: Triple<Input>): { inputs: Triple<Input>; questions: string[] } => ({
    inputs,
    questions: EVERY_PAIR,
  });
  forAll(
    samples.related.map(asked),
    ({ inputs, questions }, trial) => {
      const values = inputs.map((input, at) => samples.build(trial, "abc"[at], input));
      for (const question of questions) {
        const [from, to] = [...question].map((name) => "abc".indexOf(name));
        observeEquals(trial, values[from], values[to]).toBe(same(inputs[from], inputs[to]));
      }
    },
    {
      examples: [
        asked([one, one, another]),
        asked([one, another, one]),
        asked([one, another, another]),
      ],
      runs: 8,
      shrink: shrinkParts({ questions: fewerItems }),
      breaks: "A search that compares one value with several others goes wrong.",
      cause: ({ inputs, questions }, passes) =>
        questions.every((question) => passes({ inputs, questions: [question] }))
          ? "Each of these calls is right by itself. An earlier call changes the answer to a later one."
          : undefined,
    },
  );
}
