export interface Task {
  due: number | null;
  priority: number;
}

export function compareTasks(a: Task | null, b: Task | null): number {
  if (!a || !b) return Number(a !== null) - Number(b !== null);
  return (a.due ?? -1) - (b.due ?? -1) || b.priority - a.priority;
}
