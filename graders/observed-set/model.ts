import type { Trial } from "samekey/laws";
import { ObservedSet } from "../../exercises/observed-set/solution.ts";
import { Tag } from "./tag.ts";
import { type Step, FIRST_IDS } from "./scripts.ts";

interface Rules {
  sets?: number;
  skipCollisions?: boolean;
  countWatchers?: boolean;
}

/** Runs a script on the answer and on plain lists, and compares them after every step. */
export function followBesideModel(
  script: Step[],
  trial: Trial,
  { sets = 1, skipCollisions, countWatchers }: Rules = {},
): void {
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
  const find = (members: Set<Tag>, id: number): Tag | undefined =>
    [...members].find((member) => member.id === id);

  for (const [action, index, id] of script) {
    const tag = tags.get(index) ?? trial.create("tag", Tag, FIRST_IDS[index]);
    tags.set(index, tag);
    const ids = new Set([tag.id]);
    if (action === "change") {
      const colliding = pairs.filter(({ members }) => (find(members, id) ?? tag) !== tag);
      if (skipCollisions && colliding.length > 0) continue;
      for (const { members } of colliding) members.delete(tag);
      trial.run(
        () => `${trial.code(tag)}.changeTo(${id})`,
        () => tag.changeTo(id),
      );
      ids.add(id);
    } else {
      const { set, members } = pairs[id % sets];
      const stored = find(members, tag.id);
      if (action === "add") {
        trial.invoke(set, "add", tag).toBe(!stored);
        members.add(stored ?? tag);
      } else {
        trial
          .invoke(set, "remove", action === "remove" ? tag : trial.inline(Tag, tag.id))
          .toBe(!!stored);
        if (stored) members.delete(stored);
      }
    }

    if (countWatchers) {
      for (const each of tags.values()) {
        const expected = pairs.filter(({ members }) => members.has(each)).length;
        if (each.watchers.length !== expected) expectWatchers(trial, each, expected);
      }
    }
    for (const { set, members } of pairs) {
      trial
        .invoke(set, "values")
        .spread()
        .toHaveMembers([...members]);
      trial.read(set, "size").toBe(members.size);
      for (const sought of ids) {
        const probe = trial.inline(Tag, sought);
        trial.invoke(set, "contains", probe).toBe(!!find(members, sought));
        if (countWatchers && probe.watchers.length > 0)
          trial.fail({ message: "contains watched its argument." });
      }
    }
  }
}

function expectWatchers(trial: Trial, tag: Tag, expected: number): void {
  trial
    .step(
      () => `${trial.code(tag)}.watchers.length`,
      () => tag.watchers.length,
    )
    .toBe(expected, (count) => ({
      cause:
        count > expected
          ? "Watch an item only when it joins, and stop whenever it leaves: by `remove`, even of an equal copy, or by a collision."
          : "A member must stay watched for as long as it is in the set.",
    }));
}
