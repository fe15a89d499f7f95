/** "1 point", "2.5 points". */
export function count(amount: number, noun: string): string {
  return `${formatPoints(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

export function formatPoints(points: number): string {
  return String(Number(points.toFixed(2)));
}

export function formatMinutes(minutes: number): string {
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return `${minutes} min`;
  return minutes % 60 === 0 ? `${hours} h` : `${hours} h ${minutes % 60} min`;
}

export function titleOf({ title }: { title: string }): string {
  return title.trim() || "Untitled assignment";
}

/** A name that needs no quoting in any shell or file system. */
export function jsonFileName(...parts: string[]): string {
  const words = parts.map((part) =>
    part
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .slice(0, 40)
      .match(/[a-z0-9]+/g),
  );
  return `${words.flatMap((each) => each ?? []).join("-")}.json`;
}
