const importDeclaration = /^import\s(?:[^"';]*?\bfrom\s*)?["'][^"'\n]+["'];?[ \t]*\r?\n?/gm;

/** A test file as a learner is shown it: without its import declarations. */
export function dropImports(source: string): string {
  return source.replace(importDeclaration, "").trim();
}
