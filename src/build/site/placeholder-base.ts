/** The packed site is built for this base, which is replaced when the site is copied out. */
export const PLACEHOLDER_BASE = "/samekey-base-placeholder/";
