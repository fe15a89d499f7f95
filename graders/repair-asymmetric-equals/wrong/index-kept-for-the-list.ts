// Fails: A search finds exactly the matching releases
// Cause: The search is right with a new array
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

const copies = new WeakMap<object, Release[]>();

export function findReleases(releases: readonly Release[], query: Release): Release[] {
  if (!copies.has(releases)) copies.set(releases, [...releases]);
  return copies.get(releases)!.filter((release) => release.matches(query));
}
