// Fails: A release is equal to nothing but a Release
// Cause: equals still accepts a string
export class Release {
  constructor(
    readonly name: string,
    readonly version: number | null,
  ) {}

  equals(other: unknown): boolean {
    if (typeof other === "string") return this.name === other;
    return other instanceof Release && this.name === other.name && this.version === other.version;
  }

  matches(query: Release): boolean {
    return query.version === null ? this.name === query.name : this.equals(query);
  }
}

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  return releases.filter((release) => release.matches(query));
}
