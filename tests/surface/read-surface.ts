import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";

/** A library's exports, types included, and as `Name.member` the public members of each. */
export function exportsOf(root: string, library: string): string[] {
  const entry = join(root, "src", library, "index.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  const isOursAndPublic = ({ name, declarations = [] }: ts.Symbol): boolean =>
    /^[a-z]/i.test(name) &&
    declarations.some(
      (declaration) =>
        !declaration.getSourceFile().isDeclarationFile &&
        !(
          ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
        ),
    );

  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
      .flatMap((type) => type.getProperties())
      .filter(isOursAndPublic);
    return [exported.name, ...members.map(({ name }) => `${exported.name}.${name}`)];
  });
}

/** A command's arguments and flags, as its help shows them. */
export function usageOf(root: string, command: string): string[] {
  const help = execFileSync(process.execPath, [join(root, "bin/samekey.js"), command, "--help"], {
    encoding: "utf8",
  });
  const [, positionals = ""] = /^Usage: samekey \S+ \[options\](.*)/.exec(help) ?? [];
  return [`${command}${positionals}`, ...(help.match(/(?<=^ {2})--[\w-]+( <\w+>)?/gm) ?? [])];
}
