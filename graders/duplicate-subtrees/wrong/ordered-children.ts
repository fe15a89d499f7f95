// Fails: One node is returned for each subtree that repeats
// Cause: The order of the children decides
export interface Tree {
  label: string;
  children: Tree[];
}

export function duplicateSubtrees(root: Tree): Tree[] {
  const groups = new Map<string, { id: number; count: number }>();
  const duplicates: Tree[] = [];

  function identify(node: Tree): number {
    const childIds = node.children.map(identify);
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
