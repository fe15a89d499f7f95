export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) {
    throw new Error(
      `${JSON.stringify(text)} is not a port. ` +
        `Give a whole number from 1 to 65535, or 0 for any free port.`,
    );
  }
  return Number(text);
}
