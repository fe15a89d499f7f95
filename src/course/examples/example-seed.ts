/** Recordings and live runs share it, so that an unedited example prints what was recorded. */
export const EXAMPLE_SEED = 1;
