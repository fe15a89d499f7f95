import { forAll, once } from "samekey/laws";
import { it } from "vitest";
import { ObservedSet } from "../../exercises/observed-set/solution.ts";
import { Tag } from "./tag.ts";
import { WITHOUT_CHANGES, ALL_ACTIONS, scripts, examples } from "./scripts.ts";
import { followBesideModel } from "./model.ts";

it("It is a set while nothing changes", () => {
  forAll(scripts(WITHOUT_CHANGES), followBesideModel, {
    runs: 40,
    examples: examples.map((script) => script.filter(([action]) => action !== "change")),
    breaks: "The set loses members or keeps duplicates before anything has changed.",
  });
});

it("A member is found by its new value", () => {
  forAll(
    scripts(ALL_ACTIONS),
    (script, trial) => followBesideModel(script, trial, { skipCollisions: true }),
    {
      runs: 50,
      examples,
      breaks: "A renamed tag is lost, or a tag that is not a member appears.",
      cause:
        "Take a member out in `beforeChange`, while its hash code still finds it, and put it back in `afterChange`. Do that for members only.",
    },
  );
});

it("A member that becomes equal to another leaves", () => {
  forAll(scripts(ALL_ACTIONS), followBesideModel, {
    runs: 60,
    examples,
    breaks: "The set holds two equal tags, keeps the wrong one, or takes back one that had left.",
  });
});

it("Members are watched once, and nothing else is watched", () => {
  forAll(
    scripts(ALL_ACTIONS),
    (script, trial) => followBesideModel(script, trial, { countWatchers: true }),
    {
      runs: 60,
      examples,
      breaks:
        "A stray watcher keeps the set alive and can change it; a missing one lets a member be lost.",
    },
  );
});

it("An item can be in two sets", () => {
  forAll(
    scripts(ALL_ACTIONS),
    (script, trial) => followBesideModel(script, trial, { sets: 2, countWatchers: true }),
    {
      runs: 40,
      examples,
      breaks: "What happens in one set disturbs another.",
    },
  );
});

it("Each operation makes few calls", () => {
  once(
    (trial) => {
      trial.uses(Tag);
      const set = trial.create("set", ObservedSet<Tag>);
      const tags = trial.define(
        "tags",
        Array.from({ length: 300 }, (_, i) => new Tag(2 * i)),
        "Array.from({ length: 300 }, (_, i) => new Tag(2 * i))",
      );
      // Removing from the front would let a plain list find each tag at once.
      const mixed = trial.define(
        "mixed",
        tags.map((_, i) => tags[(i * 7) % 300]),
        "tags.map((_, i) => tags[(i * 7) % 300])",
      );
      const phases: [name: string, code: string, works: () => boolean][] = [
        ["add", "tags.every((tag) => set.add(tag))", () => tags.every((tag) => set.add(tag))],
        [
          "a change",
          "mixed.every((tag) => (tag.changeTo(tag.id + 600), set.size === 300))",
          () => mixed.every((tag) => (tag.changeTo(tag.id + 600), set.size === 300)),
        ],
        [
          "contains",
          "mixed.every((tag) => set.contains(new Tag(tag.id)))",
          () => mixed.every((tag) => set.contains(new Tag(tag.id))),
        ],
        [
          "remove",
          "mixed.every((tag) => set.remove(new Tag(tag.id)))",
          () => mixed.every((tag) => set.remove(new Tag(tag.id))),
        ],
      ];
      for (const [name, code, works] of phases) {
        trial.run("Tag.calls = 0", () => (Tag.calls = 0));
        trial
          .step(code, works)
          .toBe(true, { message: `With 300 members, ${name} gave a wrong result.` });
        trial
          .step("Math.ceil(Tag.calls / 300)", () => Math.ceil(Tag.calls / 300))
          .toSatisfy(
            (calls) => calls <= 20,
            "at most 20",
            (calls) => ({
              message: `On average, ${name} took ${calls} calls to equals and hashCode; the limit is 20.`,
              cause:
                "Scanning or rebuilding the set touches every member. Let the hash code lead to the one that you need.",
            }),
          );
      }
    },
    { breaks: "A large set is slow or wrong." },
  );
});
