import { fewerItems, forAll, type Trial } from "samekey/laws";
import { ObservedSet } from "../../exercises/observed-set/solution.ts";
import { diagnose } from "./causes.ts";
import { examples, FIRST_IDS, scripts, type Step } from "./scripts.ts";
import { Tag } from "./tag.ts";

interface Rules {
  sets?: number;
  skipChanges?: boolean;
  skipCollisions?: boolean;
  countWatchers?: boolean;
}

export function checkScripts(rules: Rules, breaks: string): void {
  forAll(scripts, (script, trial) => followBesideModel(script, trial, rules), {
    examples,
    runs: examples.length + 12,
    shrink: fewerItems,
    breaks,
    cause: rules.skipChanges ? undefined : diagnose,
  });
}

const find = (members: Set<Tag>, id: number): Tag | undefined =>
  [...members].find((member) => member.id === id);

/** Runs a script on the answer and on plain lists, and compares them. */
function followBesideModel(script: Step[], trial: Trial, rules: Rules): void {
  const { sets = 1, skipChanges, skipCollisions, countWatchers } = rules;
  const pairs = Array.from({ length: sets }, () => ({
    set: trial.create("set", ObservedSet<Tag>),
    members: new Set<Tag>(),
  }));
  trial.replayWith(() =>
    pairs
      .map(({ set }) => trial.code(set))
      .map(
        (set) => `for (const member of [...${set}.values()]) console.log(${set}.contains(member));`,
      )
      .join("\n"),
  );
  const tags = new Map<number, Tag>();
  /** The ids that steps have touched since the last look. */
  const ids = new Set<number>();

  function expectWatchers(tag: Tag): void {
    if (!countWatchers) return;
    const expected = pairs.filter(({ members }) => members.has(tag)).length;
    if (tag.watchers.length === expected) return;
    trial
      .step(
        () => `${trial.code(tag)}.watchers.length`,
        () => tag.watchers.length,
      )
      .toBe(expected, {
        breaks:
          tag.watchers.length > expected
            ? "A stray watcher keeps the set alive, and can change it."
            : "The set does not hear when this member changes.",
      });
  }

  /** A tag equal to one with this id. It has a name only if its watchers are to be counted. */
  function withCopy(id: number, use: (copy: Tag) => void): void {
    const copy = countWatchers ? trial.create("copy", Tag, id) : trial.inline(Tag, id);
    use(copy);
    expectWatchers(copy);
  }

  function look(): void {
    for (const { set, members } of pairs) {
      // Any one of these may bring a lazy set up to date, so the first is not always the same.
      const reads = [
        () => trial.read(set, "size").toBe(members.size),
        () =>
          trial
            .invoke(set, "values")
            .spread()
            .toHaveMembers([...members]),
        () =>
          ids.forEach((id) =>
            withCopy(id, (copy) => trial.invoke(set, "contains", copy).toBe(!!find(members, id))),
          ),
      ];
      for (const index of reads.keys()) reads[(index + script.length) % reads.length]();
    }
    ids.clear();
  }

  for (const [action, index, id] of script) {
    if (action === "look") {
      look();
      continue;
    }
    const tag = tags.get(index) ?? trial.create("tag", Tag, FIRST_IDS[index]);
    tags.set(index, tag);
    ids.add(tag.id);
    const { set, members } = pairs[Math.abs(id) % sets];
    const stored = find(members, tag.id);
    if (action === "change") {
      const colliding = pairs.filter(
        (pair) => pair.members.has(tag) && (find(pair.members, id) ?? tag) !== tag,
      );
      if (skipChanges || (skipCollisions && colliding.length > 0)) continue;
      for (const pair of colliding) pair.members.delete(tag);
      trial.run(
        () => `${trial.code(tag)}.changeTo(${id})`,
        () => tag.changeTo(id),
      );
      ids.add(id);
    } else if (action === "add") {
      trial.invoke(set, "add", tag).toBe(!stored);
      members.add(stored ?? tag);
    } else if (action === "contains") {
      trial.invoke(set, "contains", tag).toBe(!!stored);
    } else {
      const removeWith = (item: Tag): unknown => trial.invoke(set, "remove", item).toBe(!!stored);
      if (action === "remove") removeWith(tag);
      else withCopy(tag.id, removeWith);
      if (stored) members.delete(stored);
    }
    tags.forEach(expectWatchers);
  }
  look();
}
