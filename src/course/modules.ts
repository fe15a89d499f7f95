export interface Module {
  /** The name of its folder in `content/lessons/`. */
  id: string;
  title: string;
  blurb: string;
}

/** The modules of the course, in reading order. */
export const modules: readonly Module[] = [
  {
    id: "equality",
    title: "Equality",
    blurb: "What it takes for two objects to be the same value.",
  },
  {
    id: "hashing",
    title: "Hashing",
    blurb: "What a hash code promises, and how to compute one in 32 bits.",
  },
  {
    id: "inside-a-hash-map",
    title: "Inside a hash map",
    blurb: "Buckets, growth, and what happens when you put a key twice.",
  },
  {
    id: "comparators",
    title: "Comparators",
    blurb: "The laws of an order, and why a tie loses an entry.",
  },
  {
    id: "mutable-keys",
    title: "Mutable keys",
    blurb: "How a key gets lost in its own map, and how to prevent it.",
  },
  {
    id: "designing-keys",
    title: "Designing keys",
    blurb: "Keys made of several fields, of collections and of JSON.",
  },
  {
    id: "identity",
    title: "Identity",
    blurb: "Interning, weak maps and locks: when it matters which object you hold.",
  },
  {
    id: "choosing",
    title: "Choosing",
    blurb: "The right collection for the job, and tests for your own keys.",
  },
];
