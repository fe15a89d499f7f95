import { LIMITS } from "../limits.ts";

export const FILL_REFUSED = "Too much memory was filled";

/** Twice the limit, because what was filled may since have become garbage. */
const MAX_BYTES_PER_TRIAL = 2 * LIMITS.memoryMegabytes * 2 ** 20;
const SMALLEST_METERED_BYTES = 2 ** 16;

const alreadyFilled = new WeakSet<object>();
let filledBytes = 0;

export function resetFillMeter(): void {
  filledBytes = 0;
}

/**
 * A page cannot limit a worker's memory, and `fill` can take gigabytes well inside the time limit.
 * Counting what it writes stops that before the learner's machine suffers.
 */
export function meterFill(): void {
  for (const prototype of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)]) {
    const nativeFill = prototype.fill as (...args: unknown[]) => unknown;
    prototype.fill = {
      fill(this: { length: number; byteLength?: number }, ...args: unknown[]): unknown {
        const bytes = this.byteLength ?? 8 * this.length;
        // Filling one array again takes no more memory.
        if (bytes >= SMALLEST_METERED_BYTES && !alreadyFilled.has(this)) {
          alreadyFilled.add(this);
          filledBytes += bytes;
        }
        if (filledBytes > MAX_BYTES_PER_TRIAL) throw new RangeError(FILL_REFUSED);
        return nativeFill.apply(this, args);
      },
    }.fill;
  }
}
