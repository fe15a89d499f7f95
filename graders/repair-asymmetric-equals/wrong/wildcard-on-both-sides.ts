// Fails: equals is transitive
// Cause: A null version acts as a wildcard
// Cause: A stored null version matches queries
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Release) || this.name !== other.name) return false;
    return this.version === null || other.version === null || this.version === other.version;
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return releases.filter((release) => query.equals(release));
}
