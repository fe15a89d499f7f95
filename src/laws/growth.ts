import { once } from "./for-all.ts";
import { host } from "./host.ts";
import type { LawOptions } from "./law-options.ts";
import type { Trial } from "./trial.ts";

/** The steps taken at one size. */
export interface Measurement {
  size: number;
  steps: number;
}

export interface GrowthOptions extends Pick<LawOptions<undefined>, "breaks" | "cause"> {
  /** At least two, in rising order. By default 250, 500, 1,000, 2,000 and 4,000. */
  sizes?: number[];
  /** Steps may grow as this power of the size. The default, 1.5, allows n log n and refuses n². */
  exponent?: number;
  /** A running count of work, such as calls or comparisons. In the course's runner, the meter by default. */
  steps?(): number;
}

const DEFAULT_SIZES = [250, 500, 1_000, 2_000, 4_000];

/**
 * Work grows no faster than a power of the size. `prepare` builds an input of a size, and returns
 * the work to measure. Returns the steps at each size; a failure lists them.
 */
export function checkGrowth(
  prepare: (size: number, trial: Trial) => () => unknown,
  options: GrowthOptions = {},
): Measurement[] {
  const { sizes = DEFAULT_SIZES, exponent = 1.5, steps = host.steps, ...words } = options;
  if (!steps) {
    throw new TypeError(
      "Only the course's runner has a meter. Give checkGrowth a `steps` function.",
    );
  }
  if (sizes.length < 2 || !sizes.every((size, index) => size > (sizes[index - 1] ?? 0))) {
    throw new RangeError("checkGrowth needs at least two sizes, in rising order.");
  }
  const allowedRatio = (sizes.at(-1)! / sizes[0]!) ** exponent;
  const tiny = Math.floor(sizes[0]! / 16);
  let measurements: Measurement[] = [];

  function measure(size: number, trial: Trial): Measurement & { wasStopped: boolean } {
    host.startTrial();
    const work = prepare(size, trial);
    const before = steps!();
    try {
      work();
    } catch (thrown) {
      // Code that finishes at a smaller size is slow, not endless.
      if (size === tiny || !host.takeRunaway()) throw thrown;
      const taken = steps!() - before;
      if (measurements.length === 0) measurements.push(measure(tiny, trial));
      return { size, steps: taken, wasStopped: true };
    }
    return { size, steps: steps!() - before, wasStopped: false };
  }

  once(
    (trial) => {
      measurements = [];
      for (const size of sizes) {
        const { wasStopped, ...last } = measure(size, trial);
        const [first = last] = measurements;
        measurements.push(last);
        trial.comment(`At size ${size}: ${wasStopped ? "stopped after " : ""}${last.steps} steps`);
        // Going on to the larger sizes could only confirm this, and slowly.
        if (!wasStopped && last.steps <= Math.max(first.steps, 1) * allowedRatio) continue;
        const power = Math.log(last.steps / Math.max(first.steps, 1)) / Math.log(size / first.size);
        trial.fail({
          message: wasStopped
            ? `This is too slow: it took ${first.steps} steps at size ${first.size}, and was stopped at size ${size}.`
            : `This is too slow: from size ${first.size} to ${size}, its steps grow as n^${power.toFixed(1)}.`,
        });
      }
    },
    { breaks: "Small inputs hide the cost, and large ones take far too long.", ...words },
  );
  return measurements;
}
