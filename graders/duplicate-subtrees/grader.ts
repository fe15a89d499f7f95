import { fc, forAll, forEachCase, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { duplicateSubtrees } from "../../exercises/duplicate-subtrees/solution.ts";
import { explainHistory } from "./causes.ts";
import { type Tree, node, parent, mirror, smallerTrees, trees, treeExamples } from "./trees.ts";
import { expectDuplicates } from "./reference.ts";
import { forgedLabels, lookalikes, separators } from "./labels.ts";

// JSON, because a literal of a large tree would be cut short and could not be pasted.
const checkTree = (tree: Tree, trial: Trial): void =>
  expectDuplicates(
    trial.define("root", tree, () => JSON.stringify(tree).replace(/"(label|children)":/g, "$1: ")),
    trial,
  );

const WRONG_LIST = "The backup tool gets a wrong list of the folders that repeat.";

it("One node is returned for each subtree that repeats", () => {
  forAll(
    fc.tuple(trees(3), trees(3)).map(([a, b]) => node("r", a, b, mirror(a))),
    checkTree,
    {
      runs: treeExamples.length + 35,
      shrink: smallerTrees,
      examples: treeExamples,
      breaks: WRONG_LIST,
    },
  );
});

it("Labels are compared exactly, whatever they contain", () => {
  forEachCase(
    [
      ...lookalikes.flatMap(([a, b]) => [parent(a, b), node("r", parent(a, b), parent(b, a))]),
      node("r", parent(""), parent()),
      ...separators.flatMap((mark) => [
        node(
          "r",
          parent("a", "b"),
          parent(`a${mark}b`),
          parent(`a${mark}${mark}b`),
          parent(`a${mark}b`, "c"),
          parent("a", `b${mark}c`),
          ...["()", "[]", "{}"].map((pair) => parent(`a${pair}${mark}b`)),
          ...["()", "[]"].map(([open, close]) => parent(`a${close}${mark}${open}b`)),
        ),
        node(
          "r",
          parent("a"),
          ...["a", "0", "1", `a${mark}`].flatMap((text) => [node(`p${mark}${text}`)]),
        ),
      ]),
      node("r", parent("a"), node("p(a)"), node("p[a]")),
      node("r", parent("a", "b"), ...forgedLabels.map((label) => parent(label))),
    ],
    checkTree,
    {
      shrink: smallerTrees,
      breaks: WRONG_LIST,
    },
  );
});

it("Each call reads the tree afresh and leaves it alone", () => {
  once(
    (trial) => {
      const root = trial.define("root", node("r", parent("b", "a"), parent("a", "b")));
      trial.preserving([root], () => expectDuplicates(root, trial));
      const first = trial.call(duplicateSubtrees, root).as("first");
      trial.run("first.pop()", () => first.pop());
      expectDuplicates(root, trial);
      trial.run(
        'root.children[0].children[0].label = "c"',
        () => (root.children[0].children[0].label = "c"),
      );
      trial.preserving([root], () => expectDuplicates(root, trial));
      trial.run("root.children[0].children.shift()", () => root.children[0].children.shift());
      trial.run("root.children[1].children.pop()", () => root.children[1].children.pop());
      expectDuplicates(root, trial);
    },
    {
      breaks: "The caller cannot rely on its tree and the result after a call.",
      cause: explainHistory,
    },
  );
});
