// Fails: Releases are equal exactly when name and version match
// Cause: Releases with one name are equal even
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Release && this.name === other.name;
  }

  matches(query: Release): boolean {
    return query.version === null ? this.name === query.name : this.equals(query);
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return releases.filter((release) => release.matches(query));
}
