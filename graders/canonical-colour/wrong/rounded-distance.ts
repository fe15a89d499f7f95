// Fails: A tie goes to the canonical form that sorts first
// Cause: Simple ties are settled rightly, but
function channelsOf(text: string): number[] {
  if (text.startsWith("rgb(")) return text.slice(4, -1).split(",").map(Number);
  const digits = text.slice(1);
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return [0, 2, 4].map((at) => parseInt(full.slice(at, at + 2), 16));
}

function distance(a: string, b: string): number {
  const others = channelsOf(b);
  return Math.hypot(...channelsOf(a).map((channel, at) => channel - others[at]));
}

export function canonicalColour(text: string): string {
  const pairs = channelsOf(text).map((channel) => channel.toString(16).padStart(2, "0"));
  return `#${pairs.join("")}`;
}

export function snapColour(text: string, palette: readonly string[]): string {
  const colours = palette.map(canonicalColour).sort();
  return colours.reduce((best, colour) =>
    distance(text, colour) < distance(text, best) ? colour : best,
  );
}
