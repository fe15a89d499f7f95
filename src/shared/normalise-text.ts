/** Drops byte-order marks and makes every line end in a line feed. */
export function normaliseText(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
