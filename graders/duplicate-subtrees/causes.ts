import { duplicateSubtrees } from "../../exercises/duplicate-subtrees/solution.ts";
import { copyOf, keyOf, node, parent, type Tree } from "./trees.ts";

/** Whether the answer reports a duplicate when these two are all that a root holds. */
function areMatched(a: Tree, b: Tree): boolean {
  const root = node("root", copyOf(a), copyOf(b));
  return duplicateSubtrees(root).some((tree) => root.children.includes(tree));
}

const tellsLeavesApart = (): boolean =>
  areMatched(node("a"), node("a")) && !areMatched(node("a"), node("b"));

const childKeys = (tree: Tree): string => [...new Set(tree.children.map(keyOf))].sort().join();

const contains = (tree: Tree, key: string): boolean =>
  keyOf(tree) === key || tree.children.some((child) => contains(child, key));

/** Finds a namesake whose label decides whether `tree` is returned from this very root. */
function explainNamesake(tree: Tree, others: Tree[], root: Tree): string | undefined {
  const isReturnedWithout = (renamed?: Tree): boolean => {
    const copies = new Map<Tree, Tree>();
    const copy = (each: Tree): Tree => {
      copies.set(each, node(each === renamed ? "renamed" : each.label, ...each.children.map(copy)));
      return copies.get(each)!;
    };
    return duplicateSubtrees(copy(root)).includes(copies.get(tree)!);
  };
  const namesakes = others.filter(({ label }) => label === tree.label).slice(0, 20);
  return isReturnedWithout() && namesakes.some((other) => !isReturnedWithout(other))
    ? "Two nodes with one label and different children are taken for equal. Renaming the other one takes this one out of the result."
    : undefined;
}

/** `tree` was returned, though no other of the `nodes` equals it. The root is the last of them. */
export function explainMerge(tree: Tree, nodes: Tree[]): string | undefined {
  if (!tellsLeavesApart()) return undefined;
  const key = keyOf(tree);
  // A subtree beside one that contains it is a true duplicate.
  const others = nodes.filter((other) => !contains(other, key) && !contains(tree, keyOf(other)));
  const twin = others.find((other) => areMatched(tree, other));
  return (
    (twin && explainTwins(tree, twin)) ?? explainNamesake(tree, others, nodes[nodes.length - 1])
  );
}

function explainTwins(tree: Tree, twin: Tree): string | undefined {
  const differInRepeats = tree.label === twin.label && childKeys(tree) === childKeys(twin);
  if (differInRepeats && areMatched(parent("a"), parent("a", "a")))
    return "A repeated child counts only once.";
  const hasEmptyChild = [tree, twin].some(({ children }) =>
    children.some(({ label }) => label === ""),
  );
  if (hasEmptyChild && areMatched(parent(""), parent()))
    return "A child with an empty label is overlooked.";
  if (tree.children.length + twin.children.length === 0)
    return "Two leaves with different labels are taken for equal.";
  const plain = new Map<string, string>();
  const relabelled = ({ label, children }: Tree): Tree => {
    if (!plain.has(label)) plain.set(label, `x${plain.size}x`);
    return node(plain.get(label)!, ...children.map(relabelled));
  };
  const hasPunctuation = (each: Tree): boolean =>
    /\W/.test(each.label) || each.children.some(hasPunctuation);
  return [tree, twin].some(hasPunctuation) && !areMatched(relabelled(tree), relabelled(twin))
    ? "Two different subtrees are taken for equal, but not when they have plain labels. A label can hold any punctuation."
    : undefined;
}

/** `a` and `b` are equal, and neither was returned. */
export function explainMiss(a: Tree, b: Tree): string | undefined {
  if (!tellsLeavesApart()) return undefined;
  if (a.label === "" && !areMatched(node(""), node("")))
    return "A child with an empty label is overlooked.";
  if (!areMatched(a, a) || areMatched(a, b)) return undefined;
  return areMatched(parent("a", "b"), parent("b", "a"))
    ? "The order of these children counts, though that of `a` and `b` does not. If you sort, no two different children may tie."
    : "The order of the children decides whether two subtrees match. It must not count.";
}

export function explainRepeat(): string | undefined {
  const counts = [2, 3, 4].map(
    (size) => duplicateSubtrees(parent(...Array<string>(size).fill("a"))).length,
  );
  if (String(counts) === "1,2,3")
    return "Every occurrence after the first is returned. Return one node for each group.";
  return String(counts) === "2,3,4"
    ? "Every member of a group is returned. Return only one."
    : undefined;
}

export function explainStranger(stranger: Tree, own: Tree[]): string | undefined {
  const key = keyOf(stranger);
  const root = parent("a", "a");
  const [leaf] = duplicateSubtrees(root);
  return own.some((tree) => keyOf(tree) === key) &&
    leaf.label === "a" &&
    !root.children.includes(leaf)
    ? "The result holds a lookalike of a node, not the node itself."
    : undefined;
}

export function explainHistory(): string | undefined {
  const root = parent("b", "a", "b");
  const first = duplicateSubtrees(root);
  if (root.children.map(({ label }) => label).join("") !== "bab")
    return "The call rearranges a node's children. Work on a copy of the array.";
  if (first === duplicateSubtrees(root)) return "Two calls return the very same array.";
  root.children[0].label = "c";
  return duplicateSubtrees(root).length === 1 && duplicateSubtrees(copyOf(root)).length === 0
    ? "An edited tree gets its old answer, though a fresh copy of it gets the right one."
    : undefined;
}
