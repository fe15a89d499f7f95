import { probe, type Trial } from "samekey/laws";
import { duplicateSubtrees } from "../../exercises/duplicate-subtrees/solution.ts";
import { explainMerge, explainMiss, explainRepeat, explainStranger } from "./causes.ts";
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
    // Two members of a group are enough to name.
    groups.set(key, [...(groups.get(key) ?? []), path].slice(0, 2));
    return key;
  };
  visit(root, "root");

  const result = trial.call(duplicateSubtrees, root).toSatisfy(Array.isArray, "an array");
  const nodes = [...keys.keys()];
  const reported = new Set<string>();
  for (const tree of result) {
    const key =
      keys.get(tree) ??
      trial.fail({
        message: "The result holds something that is not one of the tree's own nodes.",
        cause: probe(() => explainStranger(tree, nodes)),
      });
    const [path, other] = groups.get(key) ?? [];
    if (!other)
      trial.fail({
        message: `${path} was returned, but no other subtree equals it.`,
        cause: probe(() => explainMerge(tree, nodes)),
      });
    if (reported.has(key))
      trial.fail({
        message: `The subtree at ${path} was returned more than once.`,
        cause: probe(explainRepeat),
      });
    reported.add(key);
  }
  for (const [key, [path, other]] of groups) {
    if (!other || reported.has(key)) continue;
    const [a, b] = nodes.filter((tree) => keys.get(tree) === key);
    trial.fail({
      message: `${path} equals ${other}, but no node of their group was returned.`,
      cause: probe(() => explainMiss(a, b)),
    });
  }
}
