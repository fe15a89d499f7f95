// Fails: Releases are equal exactly when name and version match
// Cause: A difference in the name makes up
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Release)) return false;
    return this.toString() === other.toString();
  }

  toString(): string {
    return this.version === null ? this.name : `${this.name}@v${this.version}`;
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  const named = releases.filter(({ name }) => name === query.name);
  if (query.version === null) return named;
  return named.filter(({ version }) => version === query.version);
}
