import { fc, fewerItems, ownSizes } from "samekey/laws";

export interface Tree {
  label: string;
  children: Tree[];
}

export const node = (label: string, ...children: Tree[]): Tree => ({ label, children });
export const parent = (...labels: string[]): Tree =>
  node("p", ...labels.map((label) => node(label)));
export const mirror = (tree: Tree): Tree =>
  node(tree.label, ...tree.children.map(mirror).reverse());
export const copyOf = (tree: Tree): Tree => node(tree.label, ...tree.children.map(copyOf));
export const keyOf = (tree: Tree): string =>
  `${JSON.stringify(tree.label)}(${tree.children.map(keyOf).sort().join()})`;

export function* smallerTrees({ label, children }: Tree): Generator<Tree> {
  yield* children;
  for (const fewer of fewerItems(children)) yield node(label, ...fewer);
  for (const [at, child] of children.entries())
    for (const smaller of smallerTrees(child)) yield node(label, ...children.with(at, smaller));
}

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
const forty = numbered(40);
const repeated = (count: number): Tree => parent(...Array<string>(count).fill("a"));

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
  // The same in any base up to 36, and children kept as 32 bits.
  node(
    "r",
    parent(...forty),
    ...forty.map((label) => parent(label)),
    parent("n0", "n1"),
    parent("n1", "n2"),
  ),
  // A label's last digit must not run into a child's number.
  node(
    "r",
    parent(...many),
    ...["p", "p1"].flatMap((label) => many.map((leaf) => node(label, node(leaf)))),
  ),
  // Numbers and counts that outgrow a byte, or a limit of the answer's own.
  node("r", parent(...numbered(262)), ...[0, 1, 255, 256, 257].map((n) => parent(`n${n}`))),
  ...[257, ...ownSizes(290)].map((count) => node("r", repeated(count), repeated(1), repeated(2))),
  repeated(299),
  // The same labels on each level, under different parents.
  node("r", ...["abcd", "acbd"].map(([w, x, y, z]) => node("q", parent(w, x), parent(y, z)))),
  node("r", node("a", node("b")), node("b", node("a"))),
];
