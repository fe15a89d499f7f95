import { fewerItems, forEachCase, probe, Trial } from "samekey/laws";
import { it } from "vitest";
import { EnumSet } from "../../exercises/enum-set/solution.ts";
import { addsTwice, changesItself, signBit, toggles, unknownIsBit31, wrongMask } from "./causes.ts";
import {
  CHAINS,
  derive,
  expectDerives,
  expectMembers,
  forAllSets,
  inputOf,
  type Method,
  similarLists,
  type Subject,
  unknownNames,
} from "./sets.ts";

it("bits, has and values agree with the constructor", () => {
  const breaks = "A saved set is read back with different members.";
  forAllSets(
    (subject, trial) => {
      expectMembers(subject, trial);
      const set = trial.create("empty", EnumSet<string>, subject.constants);
      expectMembers({ ...subject, set, members: [] }, trial);
    },
    { breaks, cause: signBit },
  );
  forEachCase(
    similarLists,
    (lists, trial) => {
      const subjects = lists.map((constants) => {
        const set = trial.create(
          "set",
          EnumSet<string>,
          [...constants],
          constants.length > 2 ? 2 : 1,
        );
        return { ...inputOf(constants, constants.length > 2 ? 2 : 1, 1), set };
      });
      for (const subject of [...subjects, subjects[0]]) expectMembers(subject, trial);
      for (const subject of subjects) expectMembers(derive(subject, "with", trial), trial);
    },
    { breaks: "A set does not answer for its own list of constants." },
  );
});

it("with adds one member", () => {
  const breaks = "The new set is not the old one plus that member.";
  forAllSets((subject, trial) => expectDerives(subject, "with", trial), {
    breaks,
    cause: addsTwice,
  });
  checkChains("with");
});

it("without removes one member", () => {
  const breaks = "The new set is not the old one less that member.";
  forAllSets((subject, trial) => expectDerives(subject, "without", trial), {
    breaks,
    cause: toggles,
  });
  checkChains("without");
});

it("complement holds exactly the other constants", () => {
  const breaks = "The complement has the wrong members, or the wrong bits for them.";
  forAllSets((subject, trial) => expectDerives(subject, "complement", trial), {
    breaks,
    cause: wrongMask,
  });
  checkChains("complement");
});

it("An unknown name is refused", () => {
  forEachCase(
    unknownNames.flatMap(([constants, name]) =>
      [0, (-1 >>> (32 - constants.length)) | 0].map((bits) => ({ constants, name, bits })),
    ),
    ({ constants, name, bits }, trial) => {
      const set = trial.create("set", EnumSet<string>, constants, bits);
      // Twice, since a refusal may be remembered as a position.
      for (const method of ["has", "with", "without", "has"] as const) {
        let result: unknown;
        const { threw, thrown } = trial.attempt(
          () => (result = trial.invoke(set, method, name).value),
        );
        if (thrown instanceof RangeError) continue;
        const outcome = threw
          ? "threw something else"
          : `returned ${typeof result === "boolean" ? result : "without throwing"}`;
        trial.fail({
          message: `${method}(${trial.code(name)}) ${outcome}; expected a RangeError.`,
        });
      }
    },
    { breaks: "A misspelt name is not reported as one.", cause: unknownIsBit31 },
  );
});

it("A set never changes", () => {
  const breaks = "Code that shares the set cannot rely on its members.";
  forAllSets(
    (subject, trial) => {
      trial.preserving([subject.constants], () => {
        for (const method of ["with", "without", "complement"] as const) {
          const { bits } = subject.set;
          derive(subject, method, trial);
          trial.read(subject.set, "bits").toBe(bits);
        }
      });
      for (const name of ["listed", "again"]) {
        const listed = trial.invoke(subject.set, "values").as(name);
        trial.attempt(() => trial.run(`${name}.push("pink")`, () => listed.push("pink")));
        trial.invoke(subject.set, "values").toEqual(subject.members, (actual) => ({
          cause: actual.includes("pink")
            ? "A change to the returned array shows in the next one. Return a new array each time."
            : undefined,
        }));
      }
      expectMembers(subject, trial);
    },
    { breaks, cause: changesItself },
  );
});

/** Derives sets from sets that nobody has looked at, and looks only at the last. */
function followChain(methods: Method[], trial: Trial): true {
  const input = inputOf(["red", "green", "blue"], 1, 1);
  let subject: Subject = {
    ...input,
    set: trial.create("set", EnumSet<string>, input.constants, 1),
  };
  for (const method of methods) subject = derive(subject, method, trial);
  expectMembers(subject, trial);
  return true;
}

function checkChains(last: Method): void {
  forEachCase(
    CHAINS,
    (methods, trial) => {
      // A fault in an earlier call belongs to that method's law.
      if (probe(() => followChain(methods, new Trial()))) followChain([...methods, last], trial);
    },
    { shrink: fewerItems, breaks: "A set made in several steps comes out wrong." },
  );
}
