import { ObservedSet } from "../../exercises/observed-set/solution.ts";
import type { Step } from "./scripts.ts";
import { Tag } from "./tag.ts";

/** A set that holds `tag`, with id 0, and `other`, with id 2. */
interface Scene {
  set: ObservedSet<Tag>;
  tag: Tag;
  other: Tag;
}

function shows(mistake: (scene: Scene) => boolean): boolean {
  const scene = { set: new ObservedSet<Tag>(), tag: new Tag(0), other: new Tag(2) };
  return scene.set.add(scene.tag) && scene.set.add(scene.other) && mistake(scene);
}

/** Mistakes that a small scene shows, each with the action that a script needs to meet it. */
const MISTAKES: [action: Step[0], mistake: (scene: Scene) => boolean, cause: string][] = [
  [
    "add",
    ({ tag }) => tag.watchers.length === 0,
    "A new member is not watched, so the set never hears of its changes.",
  ],
  [
    "change",
    ({ set, tag }) => (tag.changeTo(4), set.size === 3),
    "A member that changes is counted twice: its old entry stays. Take it out in `beforeChange`, while its hash code still finds it.",
  ],
  [
    "remove",
    ({ set, tag }) => set.remove(tag) && tag.watchers.length > 0,
    "A removed member is still watched. Stop the watching when it leaves.",
  ],
  [
    "remove",
    ({ set, tag }) => set.remove(new Tag(0)) && tag.watchers.length > 0,
    "A member removed by an equal copy is still watched. Stop watching the stored member.",
  ],
  [
    "add",
    ({ set }) => {
      const copy = new Tag(0);
      return !set.add(copy) && copy.watchers.length > 0;
    },
    "An item that `add` refuses is watched all the same. Watch an item only when it joins.",
  ],
  [
    "change",
    ({ set, tag }) => (tag.changeTo(2), set.size === 1 && [...set.values()][0] === tag),
    "When two members become equal, the one that changed stays. It should leave.",
  ],
  [
    "change",
    ({ set, tag }) => (tag.changeTo(2), set.size === 1 && tag.watchers.length > 0),
    "A member that leaves by becoming equal to another is still watched.",
  ],
];

export function diagnose(script: Step[]): string | undefined {
  return MISTAKES.find(
    ([needed, mistake]) => script.some(([action]) => action.startsWith(needed)) && shows(mistake),
  )?.[2];
}
