// Fails: Labels are compared exactly, whatever they contain
// Cause: Two different subtrees are taken for equal, but not
export interface Tree {
  label: string;
  children: Tree[];
}

export function duplicateSubtrees(root: Tree): Tree[] {
  const groups = new Map<string, { id: number; count: number }>();
  const duplicates: Tree[] = [];

  function identify(node: Tree): string {
    const childIds = node.children.map(identify).sort();
    const key = `${node.label}(${childIds})`;
    const group = groups.get(key) ?? { id: groups.size, count: 0 };
    groups.set(key, group);
    group.count++;
    if (group.count === 2) duplicates.push(node);
    return key;
  }

  identify(root);
  return duplicates;
}
