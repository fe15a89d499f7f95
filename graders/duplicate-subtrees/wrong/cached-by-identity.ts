// Fails: Each call reads the tree afresh and leaves it alone
// Cause: An edited tree gets its old answer
export interface Tree {
  label: string;
  children: Tree[];
}

const cache = new WeakMap();
export function duplicateSubtrees(root: Tree): Tree[] {
  const groups = new Map<string, { id: number; count: number }>();
  const duplicates: Tree[] = [];

  function identify(node: Tree): number {
    const childIds = node.children.map(identify).sort((a, b) => a - b);
    const key = cache.get(node) ?? JSON.stringify([node.label, childIds]);
    cache.set(node, key);
    const group = groups.get(key) ?? { id: groups.size, count: 0 };
    groups.set(key, group);
    group.count++;
    if (group.count === 2) duplicates.push(node);
    return group.id;
  }

  identify(root);
  return duplicates;
}
