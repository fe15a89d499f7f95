const LIBRARIES = ["collections", "laws"];
const CORE = [...LIBRARIES, "shared", "runner", "course"];
const UNDER_FEATURES = [...CORE, "storage", "marking", "components"];

/** The other features that each feature may use. */
const FEATURES: Record<string, string[]> = {
  search: [],
  offline: [],
  lab: [],
  examples: ["lab"],
  workbench: ["lab"],
  progress: [],
  homework: ["workbench"],
  teach: ["homework"],
  interview: ["workbench", "progress"],
  backup: ["homework", "interview", "progress"],
};
const feature = (name: string): string => `features/${name}`;
const UNDER_PAGES = [...UNDER_FEATURES, ...Object.keys(FEATURES).map(feature), "styles"];

/** Each folder of `src`, and the others that it may import. A folder that is not here is refused. */
export const MAY_IMPORT: Record<string, string[]> = {
  collections: [],
  laws: ["collections"],
  shared: [],
  runner: [...LIBRARIES, "shared"],
  course: ["shared", "runner"],
  storage: ["shared", "runner"],
  marking: ["shared", "runner", "course"],
  components: [...CORE, "storage"],
  ...Object.fromEntries(
    Object.entries(FEATURES).map(([name, others]) => [
      feature(name),
      [...UNDER_FEATURES, ...others.map(feature)],
    ]),
  ),
  styles: [],
  layouts: UNDER_PAGES,
  pages: [...UNDER_PAGES, "layouts"],
  build: ["shared", "runner", "course", "marking", feature("offline")],
  cli: ["shared", "runner", "course", "marking", "build"],
};

/** These run anywhere, so neither they nor what they import may need Node or the DOM. */
export const PORTABLE = [...LIBRARIES, "marking"];
