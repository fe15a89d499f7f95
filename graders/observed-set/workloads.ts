import { ownSizes, type Trial } from "samekey/laws";
import { ObservedSet } from "../../exercises/observed-set/solution.ts";
import { Tag } from "./tag.ts";

export const LARGE_SIZES = [40, ...ownSizes(2_100).slice(-1)];

/** Gaps between ids. With the second, hash codes differ only in their high bits. */
export const STRIDES = [2, 2 ** 21];

function setUp(size: number, stride: number, trial: Trial): { set: ObservedSet<Tag>; tags: Tag[] } {
  trial.uses(Tag);
  const set = trial.create("set", ObservedSet<Tag>);
  const tags = trial.define(
    "tags",
    Array.from({ length: size }, (_, i) => new Tag(stride * i)),
    `Array.from({ length: ${size} }, (_, i) => new Tag(${stride} * i))`,
  );
  return { set, tags };
}

/** Many members, and then many changes to one of them. */
export function checkLargeSet(size: number, trial: Trial): void {
  const { set, tags } = setUp(size, 1, trial);
  trial.run("for (const tag of tags) set.add(tag)", () => tags.forEach((tag) => set.add(tag)));
  trial.run(`for (const tag of tags) tag.changeTo(tag.id + ${size})`, () => {
    for (const tag of tags) tag.changeTo(tag.id + size);
  });
  trial.run(`for (let i = 1; i <= ${size}; i++) tags[0].changeTo(-i)`, () => {
    for (let i = 1; i <= size; i++) tags[0].changeTo(-i);
  });
  trial
    .step(
      "tags.filter((tag) => set.contains(new Tag(tag.id))).length",
      () => tags.filter((tag) => set.contains(new Tag(tag.id))).length,
    )
    .toBe(size);
  trial.read(set, "size").toBe(size);
}

export function checkCalls(stride: number, trial: Trial): void {
  const { set, tags } = setUp(300, stride, trial);
  // Removing from the front would let a plain list find each tag at once.
  const mixed = trial.define(
    "mixed",
    tags.map((_, i) => tags[(i * 7) % 300]),
    "tags.map((_, i) => tags[(i * 7) % 300])",
  );
  const far = 300 * stride;

  /** `works` makes `operations` operations for each tag. */
  function phase(name: string, code: string, works: (tag: Tag) => boolean, operations = 1): void {
    Tag.calls = 0;
    trial
      .step(`(Tag.calls = 0), mixed.every((tag) => ${code})`, () => mixed.every(works))
      .toBe(true, {
        breaks: "A large set gives wrong answers.",
      });
    const count = 300 * operations;
    const average = Math.ceil(Tag.calls / count);
    if (average <= 20) return;
    trial
      .step(`Math.ceil(Tag.calls / ${count})`, () => average)
      .toSatisfy(() => false, "at most 20", {
        message: `On average, ${name} took ${average} calls to equals and hashCode; the limit is 20.`,
        cause:
          stride === 2 && average >= 70
            ? "The calls are enough to visit a large part of the set each time. Let the hash code lead to the one member that you need."
            : undefined,
      });
  }

  phase("add", "set.add(tag)", (tag) => set.add(tag));
  phase(
    "a change",
    `(tag.changeTo(tag.id + ${far}), set.size === 300)`,
    (tag) => (tag.changeTo(tag.id + far), set.size === 300),
  );
  phase("contains", "set.contains(new Tag(tag.id))", (tag) => set.contains(new Tag(tag.id)));
  const miss = (tag: Tag): Tag => new Tag(tag.id - far);
  phase("contains", `!set.contains(new Tag(tag.id - ${far}))`, (tag) => !set.contains(miss(tag)));
  if (stride === 2) {
    phase("remove", `!set.remove(new Tag(tag.id - ${far}))`, (tag) => !set.remove(miss(tag)));
    phase("add", "!set.add(new Tag(tag.id))", (tag) => !set.add(new Tag(tag.id)));
    phase(
      "each of a change and contains",
      `(tag.changeTo(tag.id + ${far}), set.contains(tag))`,
      (tag) => (tag.changeTo(tag.id + far), set.contains(tag)),
      2,
    );
    const extra = trial.create("extra", Tag, -2);
    phase(
      "each of add and two changes",
      "(extra.changeTo(-2), set.add(extra), extra.changeTo(tag.id), set.size === 300)",
      (tag) => (extra.changeTo(-2), set.add(extra), extra.changeTo(tag.id), set.size === 300),
      3,
    );
  }
  phase("remove", "set.remove(new Tag(tag.id))", (tag) => set.remove(new Tag(tag.id)));
}
