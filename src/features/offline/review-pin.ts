/** Ties a tab to the release that it was opened on. */
export interface Pin {
  version: string;
  missingSince?: number;
}

/** A page that is still loading, or waiting behind the Back button, is not listed as open. */
const GRACE_MS = 60 * 60 * 1000;

/** The pin as it should now be stored, or undefined once its tab has gone for good. */
export function reviewPin(pin: Pin, isOpen: boolean, now: number): Pin | undefined {
  const { version, missingSince } = pin;
  if (isOpen) return missingSince === undefined ? pin : { version };
  if (missingSince === undefined) return { version, missingSince: now };
  return now - missingSince > GRACE_MS ? undefined : pin;
}
