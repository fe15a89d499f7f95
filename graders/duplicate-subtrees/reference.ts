import type { Trial } from "samekey/laws";
import { duplicateSubtrees } from "../../exercises/duplicate-subtrees/solution.ts";
import type { Tree } from "./trees.ts";

export function expectDuplicates(root: Tree, trial: Trial): void {
  const keys = new Map<Tree, string>();
  const groups = new Map<string, string[]>();
  const visit = (tree: Tree, path: string): string => {
    const children = tree.children.map((child, index) =>
      visit(child, `${path}.children[${index}]`),
    );
    const key = `${JSON.stringify(tree.label)}(${children.sort().join()})`;
    keys.set(tree, key);
    groups.set(key, [...(groups.get(key) ?? []), path]);
    return key;
  };
  visit(root, "root");

  const result = trial.call(duplicateSubtrees, root).toSatisfy(Array.isArray, "an array");
  const reported = new Set<string>();
  for (const tree of result) {
    const key =
      keys.get(tree) ??
      trial.fail({
        message: "The result holds something that is not one of the tree's own nodes.",
      });
    const [path, other] = groups.get(key) ?? [];
    if (!other)
      trial.fail({
        message: `${path} was returned, but no other subtree equals it.`,
        cause:
          "Different subtrees may be sharing a key. It must keep the label, each child and each repeat apart.",
      });
    if (reported.has(key))
      trial.fail({ message: `The subtree at ${path} was returned more than once.` });
    reported.add(key);
  }
  for (const [key, [path, other]] of groups) {
    if (other && !reported.has(key))
      trial.fail({ message: `${path} equals ${other}, but neither was returned.` });
  }
}
