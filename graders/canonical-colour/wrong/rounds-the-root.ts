// Fails: A colour snaps to the nearest in the palette
// Cause: By the sum of the squared differences
function channelsOf(text: string): number[] {
  if (text.startsWith("rgb(")) return text.slice(4, -1).split(",").map(Number);
  const digits = text.slice(1);
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return [0, 2, 4].map((at) => parseInt(full.slice(at, at + 2), 16));
}

function distance(a: string, b: string): number {
  const others = channelsOf(b);
  const squares = channelsOf(a).reduce((sum, channel, at) => sum + (channel - others[at]) ** 2, 0);
  return Math.round(Math.sqrt(squares) * 100);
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
