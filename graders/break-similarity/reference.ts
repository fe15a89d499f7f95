export function keepDistinct(readings: number[], tolerance: number): number[] {
  const kept: number[] = [];
  for (const reading of readings) {
    if (!kept.some((old) => Math.abs(old - reading) <= tolerance)) kept.push(reading);
  }
  return kept;
}
