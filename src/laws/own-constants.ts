import fc from "fast-check";
import { host } from "./host.ts";

/** The numbers in the answer's source, such as a multiplier or a limit. Empty outside the course's runner. */
export function ownNumbers(): number[] {
  return [...host.literals.numbers];
}

/** The strings in the answer's source, such as a separator or a sentinel. Empty outside the course's runner. */
export function ownStrings(): string[] {
  return [...host.literals.strings];
}

/** Sizes up to `most` that reach and pass a number in the answer's source, which may be a cap or a batch. */
export function ownSizes(most: number): number[] {
  const sizes = ownNumbers().flatMap((k) =>
    Number.isInteger(k) && k > 2 ? [k, k + 1, k + 2] : [],
  );
  return [...new Set(sizes)].filter((size) => size <= most).sort((a, b) => a - b);
}

type Constant = number | string;

/** Inputs built around one constant. `turn` counts the trials spent on it, from 0. */
interface Aims<T> {
  number?(constant: number, turn: number): fc.Arbitrary<T> | undefined;
  string?(constant: string, turn: number): fc.Arbitrary<T> | undefined;
}

let target: { constant: Constant; turn: number } | undefined;
/** The kinds of constant that the generators used since the last {@link takeWantedConstants} can aim at. */
const wanted = { number: false, string: false };

/** Remembers which generator made a value, so that the same one shrinks it. */
interface Origin<T> {
  source: fc.Arbitrary<T>;
  context: unknown;
}

class Aimed<T> extends fc.Arbitrary<T> {
  readonly #usual: fc.Arbitrary<T>;
  readonly #aims: Aims<T>;

  constructor(usual: fc.Arbitrary<T>, aims: Aims<T>) {
    super();
    this.#usual = usual;
    this.#aims = aims;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
    if (this.#aims.number) wanted.number = true;
    if (this.#aims.string) wanted.string = true;
    const source = this.#aimed() ?? this.#usual;
    return withOrigin(source, source.generate(random, bias));
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.#usual.canShrinkWithoutContext(value);
  }

  shrink(value: T, origin: unknown): fc.Stream<fc.Value<T>> {
    const { source = this.#usual, context } = (origin ?? {}) as Partial<Origin<T>>;
    return source.shrink(value, context).map((smaller) => withOrigin(source, smaller));
  }

  #aimed(): fc.Arbitrary<T> | undefined {
    if (!target) return undefined;
    const { constant, turn } = target;
    return typeof constant === "number"
      ? this.#aims.number?.(constant, turn)
      : this.#aims.string?.(constant, turn);
  }
}

function withOrigin<T>(source: fc.Arbitrary<T>, made: fc.Value<T>): fc.Value<T> {
  return new fc.Value(made.value_, { source, context: made.context } satisfies Origin<T>);
}

/**
 * A generator that gives the `usual` values, except in the extra trials that a law spends on each
 * of the answer's own constants. An aim returns undefined for a constant that it has no use for.
 */
export function aimed<T>(usual: fc.Arbitrary<T>, aims: Aims<NoInfer<T>>): fc.Arbitrary<T> {
  return new Aimed(usual, aims);
}

/** The answer's constants that the generators used since the last call could aim at. */
export function takeWantedConstants(): Constant[] {
  const { numbers, strings } = host.literals;
  const constants = [...(wanted.number ? numbers : []), ...(wanted.string ? strings : [])];
  wanted.number = wanted.string = false;
  return constants;
}

/** Makes `inputs` with its generators aimed at each of `constants` in turn, `turns` times each. */
export function aimedAt<T>(
  inputs: fc.Arbitrary<T>,
  constants: Constant[],
  turns: number,
): fc.Arbitrary<T> {
  let made = 0;
  return new (class extends fc.Arbitrary<T> {
    generate(random: fc.Random): fc.Value<T> {
      const constant = constants[Math.floor(made / turns) % constants.length]!;
      target = { constant, turn: made++ % turns };
      try {
        return inputs.generate(random, undefined);
      } finally {
        target = undefined;
      }
    }

    canShrinkWithoutContext(value: unknown): value is T {
      return inputs.canShrinkWithoutContext(value);
    }

    shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
      return inputs.shrink(value, context);
    }
  })();
}
