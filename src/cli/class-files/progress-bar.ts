const WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Draws on stderr, and only when that is a terminal. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || total === 0) return;
  const bar = "#".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "-");
  process.stderr.write(`${CLEAR_LINE}[${bar}] ${done}/${total} students`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
