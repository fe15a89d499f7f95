export type Picture = string[];

export function draw(
  rows: number,
  columns: number,
  isLand: (row: number, column: number) => boolean,
): Picture {
  return Array.from({ length: rows }, (_, row) => {
    let line = "";
    for (let column = 0; column < columns; column++) line += isLand(row, column) ? "#" : ".";
    return line;
  });
}

export const flipped = (picture: Picture): Picture => picture.toReversed();

export const turned = (picture: Picture): Picture =>
  draw(
    picture[0].length,
    picture.length,
    (row, column) => picture[picture.length - 1 - column][row] === "#",
  );

export function turns(picture: Picture): Picture[] {
  const all = [picture];
  while (all.length < 4) all.push(turned(all[all.length - 1]));
  return all;
}

export const sameShape = (a: Picture, b: Picture): boolean =>
  turns(a).map(String).includes(String(b));

export function sideBySide(a: Picture, b: Picture): Picture {
  const line = (picture: Picture, row: number): string =>
    picture[row] ?? ".".repeat(picture[0].length);
  return Array.from(
    { length: Math.max(a.length, b.length) },
    (_, row) => `${line(a, row)}.${line(b, row)}`,
  );
}

/** Each island alone, cropped to its bounding box. */
export function islandsOf(grid: Picture): Picture[] {
  const land = new Set(
    grid.flatMap((line, row) =>
      [...line].flatMap((mark, column) => (mark === "#" ? [row * 64 + column] : [])),
    ),
  );
  const islands: Picture[] = [];
  for (const first of land) {
    const cells = new Set([first]);
    for (const cell of cells) {
      for (const next of [cell - 64, cell - 1, cell + 1, cell + 64])
        if (land.delete(next)) cells.add(next);
    }
    land.delete(first);
    const columns = [...cells].map((cell) => cell & 63);
    const [top, left] = [first >> 6, Math.min(...columns)];
    islands.push(
      draw((Math.max(...cells) >> 6) - top + 1, Math.max(...columns) - left + 1, (row, column) =>
        cells.has((top + row) * 64 + left + column),
      ),
    );
  }
  return islands;
}

export function shapesIn(grid: Picture): number {
  const seen = new Set<string>();
  let shapes = 0;
  for (const island of islandsOf(grid)) {
    if (seen.has(String(island))) continue;
    for (const turn of turns(island)) seen.add(String(turn));
    shapes++;
  }
  return shapes;
}
