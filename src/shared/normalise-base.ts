/** Turns `x`, `/x` or `x/` into `/x/`, and nothing into `/`. */
export function normaliseBase(base: string = ""): string {
  const segments = base.trim().split("/").filter(Boolean);
  if (segments.some((segment) => !/^[\w.~-]+$/.test(segment) || /^\.\.?$/.test(segment))) {
    throw new Error(
      `The base path ${JSON.stringify(base)} is not usable. Give a path such as /course/, ` +
        `made of letters, digits and "-", "_", "." or "~".`,
    );
  }
  return ["", ...segments, ""].join("/");
}
