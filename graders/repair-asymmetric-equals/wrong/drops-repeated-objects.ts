// Fails: A search finds exactly the matching releases
// Cause: An object that is in the list twice
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Release && this.name === other.name && this.version === other.version;
  }

  matches(query: Release): boolean {
    return query.version === null ? this.name === query.name : this.equals(query);
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return [...new Set(releases)].filter((release) => release.matches(query));
}
