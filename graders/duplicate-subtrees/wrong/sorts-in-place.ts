// Fails: Each call reads the tree afresh and leaves it alone
// Cause: The call rearranges a node's children
export interface Tree {
  label: string;
  children: Tree[];
}

export function duplicateSubtrees(root: Tree): Tree[] {
  const groups = new Map<string, { id: number; count: number }>();
  const duplicates: Tree[] = [];

  function identify(node: Tree): number {
    const childIds = node.children
      .sort((a, b) => (a.label < b.label ? -1 : 1))
      .map(identify)
      .sort((a, b) => a - b);
    const key = JSON.stringify([node.label, childIds]);
    const group = groups.get(key) ?? { id: groups.size, count: 0 };
    groups.set(key, group);
    group.count++;
    if (group.count === 2) duplicates.push(node);
    return group.id;
  }

  identify(root);
  return duplicates;
}
