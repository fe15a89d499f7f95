const publicNames = new WeakMap<object, string>();
const definitions = new WeakMap<object, string>();

/** Marks a module's exports as things that a counterexample may name without defining them. */
export function registerExports(exports: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(exports)) {
    if (typeof value === "function") publicNames.set(value, name);
  }
}

export function publicNameOf(value: object): string | undefined {
  return publicNames.get(value);
}

/**
 * Gives a helper class or function the declaration that counterexamples show for it. Without one
 * they show its compiled source, which is right only if it uses nothing from around it.
 */
export function withDefinition<T extends object>(helper: T, declaration: string): T {
  definitions.set(helper, declaration);
  return helper;
}

/** Notes how helpers were written. {@link withDefinition} has the last word. */
export function registerWritten(
  helpers: [helper: { name: string } | false, declaration: string][],
): void {
  for (const [helper, declaration] of helpers) {
    if (!helper) continue;
    if (!definitions.has(helper)) definitions.set(helper, declaration);
    // The compiler renames a class that mentions itself, and one of two helpers with the same name.
    Reflect.defineProperty(helper, "name", { value: helperNameOf(helper) });
  }
}

/** The name that a helper's definition declares. The compiler may have given the helper another. */
export function helperNameOf(helper: { name: string }): string {
  const declared = /^(?:async )?(?:class|function|const) (\w+)/m.exec(
    definitions.get(helper) ?? "",
  )?.[1];
  const compiled = helper.name.replace(/^_/, "");
  return declared !== undefined && compiled.replace(/\d+$/, "") === declared ? declared : compiled;
}

export function definitionOf(helper: object, name: string): string {
  return definitions.get(helper) ?? `const ${name} = ${sourceOf(helper)};`;
}

/** A function's source, without the marks that compiling leaves on it. */
export function sourceOf(fn: object): string {
  const lines = Function.prototype.toString
    .call(fn)
    .replace(/\(0, ?(?:import_\w+|__vi\w+)\.(\w+)\)|\b(?:import_\w+|__vi\w+)\.(\w+)/g, "$1$2")
    .replaceAll("/* @__PURE__ */ ", "")
    .replaceAll("void 0", "undefined")
    .split("\n");
  const indent = /^ */.exec(lines.at(-1) ?? "")?.[0] ?? "";
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("\n");
}
