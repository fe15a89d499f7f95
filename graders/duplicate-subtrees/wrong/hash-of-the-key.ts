// Fails: Labels are compared exactly, whatever they contain
// Cause: Two leaves with different labels are taken
export interface Tree {
  label: string;
  children: Tree[];
}

export function duplicateSubtrees(root: Tree): Tree[] {
  const groups = new Map<string, { id: number; count: number }>();
  const duplicates: Tree[] = [];

  function identify(node: Tree): number {
    const childIds = node.children.map(identify).sort((a, b) => a - b);
    const key = fnv1a(JSON.stringify([node.label, childIds]));
    const group = groups.get(key) ?? { id: groups.size, count: 0 };
    groups.set(key, group);
    group.count++;
    if (group.count === 2) duplicates.push(node);
    return group.id;
  }

  identify(root);
  return duplicates;
}

function fnv1a(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return String(hash);
}
