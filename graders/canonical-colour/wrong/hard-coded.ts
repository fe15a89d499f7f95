// Fails: Every spelling of a colour gives its canonical form
// Cause: `canonicalColour` is wrong for a colour here
export const canonicalColour = (text: string): string => "#ff8800";
export const snapColour = (text: string, palette: string[]): string => "#ff0000";
