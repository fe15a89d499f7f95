export interface Preset {
  /** An example's id. */
  id: string;
  title: string;
}

/** The playground opens with the first. */
export const PRESETS: readonly Preset[] = [
  { id: "lab/changed-member", title: "A key that changes" },
  { id: "lab/lost-list", title: "A list lost in a set" },
  { id: "lab/colliding-strings", title: "“Aa” and “BB”" },
  { id: "lab/missing-hash-code", title: "A missing hashCode" },
  { id: "lab/growing", title: "Growing past 12" },
  { id: "lab/first-key-stays", title: "The first key stays" },
  { id: "lab/six-edges", title: "Six edges become five" },
  { id: "lab/never-zero", title: "Never returning 0" },
  { id: "lab/rotations", title: "Rotations" },
];
