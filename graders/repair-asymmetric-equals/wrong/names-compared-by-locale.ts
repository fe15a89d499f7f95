// Fails: Releases are equal exactly when name and version match
// Cause: Two names that differ are taken
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Release &&
      this.name.localeCompare(other.name) === 0 &&
      this.version === other.version
    );
  }

  matches(query: Release): boolean {
    return query.version === null ? this.name === query.name : this.equals(query);
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return releases.filter((release) => release.matches(query));
}
