import type { Trial } from "samekey/laws";
import { it } from "vitest";
import { EnumSet } from "../../exercises/enum-set/solution.ts";
import { NAMES, toBits, forAllSets } from "./sets.ts";

function expectMembers(
  set: EnumSet<string>,
  constants: string[],
  members: string[],
  trial: Trial,
): void {
  trial
    .step(
      () => `${trial.code(set)} instanceof EnumSet`,
      () => set instanceof EnumSet,
    )
    .toBe(true);
  trial.read(set, "bits").toBe(toBits(constants, members));
  trial.invoke(set, "values").toEqual(constants.filter((name) => members.includes(name)));
}

it("bits, has and values agree with the constructor", () => {
  forAllSets(({ set, constants, members, name }, trial) => {
    trial.invoke(set, "has", name).toBe(members.includes(name));
    expectMembers(set, constants, members, trial);
    expectMembers(trial.create("empty", EnumSet<string>, constants), constants, [], trial);
    const backwards = trial.define("backwards", constants.toReversed(), "constants.toReversed()");
    expectMembers(
      trial.create("other", EnumSet<string>, backwards, 1),
      backwards,
      [backwards[0]],
      trial,
    );
    expectMembers(set, constants, members, trial);
  }, "A saved set is read back with different members.");
});

it("with adds one member", () => {
  forAllSets(({ set, constants, members, name }, trial) => {
    expectMembers(trial.invoke(set, "with", name).as("more"), constants, [...members, name], trial);
  }, "Adding a member removes it, or changes another.");
});

it("without removes one member", () => {
  forAllSets(({ set, constants, members, name }, trial) => {
    expectMembers(
      trial.invoke(set, "without", name).as("fewer"),
      constants,
      members.filter((other) => other !== name),
      trial,
    );
  }, "Removing a member adds it, or changes another.");
});

it("complement holds exactly the other constants", () => {
  forAllSets(({ set, constants, members }, trial) => {
    expectMembers(
      trial.invoke(set, "complement").as("rest"),
      constants,
      constants.filter((name) => !members.includes(name)),
      trial,
    );
  }, "Two sets with the same members have different bits, or members are lost.");
});

it("An unknown name is refused", () => {
  forAllSets(({ set, constants }, trial) => {
    for (const name of ["RED", "toString", NAMES[constants.length] ?? "pink"])
      for (const method of ["has", "with", "without"] as const) {
        const { thrown } = trial.attempt(() => trial.invoke(set, method, name));
        if (!(thrown instanceof RangeError))
          trial.fail({
            message: `${method} must throw a RangeError for "${name}".`,
            cause: "Check that the name was found before you shift by its position.",
          });
      }
  }, "A misspelt name is taken for another constant.");
});

it("A set never changes", () => {
  forAllSets(({ set, constants, members, name }, trial) => {
    for (const method of ["with", "without", "complement"] as const) {
      trial.preserving([constants], () =>
        method === "complement" ? trial.invoke(set, method) : trial.invoke(set, method, name),
      );
      expectMembers(set, constants, members, trial);
    }
    const listed = trial.invoke(set, "values").as("listed");
    trial.preserving([constants], () =>
      trial.attempt(() => trial.run(`listed.push("pink")`, () => listed.push("pink"))),
    );
    expectMembers(set, constants, members, trial);
  }, "Everyone who shares the set sees it change.");
});
