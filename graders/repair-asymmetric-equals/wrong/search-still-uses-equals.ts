// Fails: A search finds exactly the matching releases
// Cause: A query with a null version finds
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Release && this.name === other.name && this.version === other.version;
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return releases.filter((release) => query.equals(release));
}
