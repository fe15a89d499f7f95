import { fc } from "samekey/laws";

export interface Tree {
  label: string;
  children: Tree[];
}

export const node = (label: string, ...children: Tree[]): Tree => ({ label, children });
export const parent = (...labels: string[]): Tree =>
  node("p", ...labels.map((label) => node(label)));
export const mirror = (tree: Tree): Tree =>
  node(tree.label, ...tree.children.map(mirror).reverse());
const chain = (levels: number, leaf: string): Tree =>
  levels === 1 ? node(leaf) : node("c", chain(levels - 1, leaf));

export function trees(levels: number): fc.Arbitrary<Tree> {
  const children =
    levels === 1 ? fc.constant<Tree[]>([]) : fc.array(trees(levels - 1), { maxLength: 3 });
  return fc
    .tuple(fc.constantFrom("a", "b"), children)
    .map(([label, below]) => node(label, ...below.map(mirror)));
}

const numbered = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `n${index}`);
const many = numbered(14);

export const treeExamples: Tree[] = [
  node("a"),
  parent("a", "a", "a"),
  node("r", parent("a", "b"), parent("b", "a")),
  node("r", parent("a", "a", "b"), parent("a", "b", "b")),
  node("r", parent("a", "a"), parent(), parent("a")),
  node("r", parent("a", "b", "c", "d"), parent("a", "d"), parent("b", "c")),
  node("r", node("p", parent("a"), node("b")), node("p", parent("a", "b"))),
  node("r", chain(11, "a"), chain(11, "b")),
  node("r", chain(11, "a"), chain(11, "a")),
  // Children numbered 1 and 2 must not read as child 12, however the numbering starts.
  node(
    "r",
    parent(...many),
    ...many.map((label) => parent(label)),
    parent("n0", "n1"),
    parent("n1", "n2"),
    parent("n0", "n2"),
  ),
  node("r", parent(...numbered(147), "a"), parent(...numbered(147), "b")),
  node("r", parent(...numbered(148)), mirror(parent(...numbered(148)))),
];
