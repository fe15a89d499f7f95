import {
  cpSync,
  globSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { builtinModules } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  cruise,
  type ICruiseResult,
  type IForbiddenRuleType,
  type IModule,
} from "dependency-cruiser";
import { MAY_IMPORT, PORTABLE } from "./layers.ts";

const TEST = "\\.test(-support)?\\.tsx?$";
const FOLDER_CIRCLE = "Folders may not import one another in a circle";
const inside = (folders: string[]): string => `^src/(${folders.join("|")})/`;

const RULES: IForbiddenRuleType[] = [
  ...Object.entries(MAY_IMPORT).map(([folder, others]) => ({
    name: `${folder} may import only ${others.join(", ") || "itself"}`,
    from: { path: inside([folder]) },
    to: { path: "^src/", pathNot: inside([folder, ...others]) },
  })),
  {
    name: "Give this folder a place in scripts/layers/layers.ts",
    from: {},
    module: {
      path: "^src/.*/",
      pathNot: inside(Object.keys(MAY_IMPORT)),
      numberOfDependentsLessThan: 100,
    },
  },
  { name: "Files may not import one another in a circle", from: {}, to: { circular: true } },
  {
    name: FOLDER_CIRCLE,
    scope: "folder",
    from: { path: "^src/" },
    to: { circular: true },
  },
  {
    name: "This must run without Node or the DOM",
    from: { path: inside(PORTABLE) },
    to: { path: `^node:|^(${builtinModules.join("|")})$|^src/.*/(node|browser)/`, reachable: true },
  },
  {
    name: "The product may not import its tests or tools",
    from: { path: "^src/" },
    to: { path: `(^|\\.\\./)(tests|scripts|bench)/|${TEST}` },
  },
];

/** The imports under `root/src` that break the layers, each as a line for a person. */
export async function checkLayers(root: string): Promise<string[]> {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), "samekey-layers-")));
  try {
    copySources(root, copy);
    const files = globSync("src/**/*.{ts,tsx}", { cwd: copy }).filter(
      (file) => !new RegExp(TEST).test(file),
    );
    const { output } = await cruise(files, {
      baseDir: copy,
      validate: true,
      tsPreCompilationDeps: true,
      metrics: true,
      ruleSet: { forbidden: RULES },
    });
    const { summary, modules } = output as ICruiseResult;
    const violations = summary.violations.map(({ from, to, rule }) =>
      `${from} → ${to}: ${rule.name}.`.replaceAll(".astro.ts", ".astro"),
    );
    return [...violations, ...circlesThroughParents(modules)];
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** To dependency-cruiser a folder includes its subfolders, so it sees no circle between them. */
function circlesThroughParents(modules: IModule[]): string[] {
  const uses = (from: string, to: string): boolean =>
    modules.some(
      ({ source, dependencies }) =>
        dirname(source) === from && dependencies.some(({ resolved }) => dirname(resolved) === to),
    );
  return [...new Set(modules.map(({ source }) => dirname(source)))]
    .filter((folder) => folder.startsWith("src/"))
    .filter((folder) => uses(folder, dirname(folder)) && uses(dirname(folder), folder))
    .map((folder) => `${folder} → ${dirname(folder)}: ${FOLDER_CIRCLE}.`);
}

/** dependency-cruiser cannot read Astro files, so in the copy each is just its TypeScript. */
function copySources(root: string, copy: string): void {
  cpSync(join(root, "src"), join(copy, "src"), { recursive: true });
  for (const file of globSync("src/**/*.astro", { cwd: copy })) {
    const path = join(copy, file);
    const parts = readFileSync(path, "utf8").match(
      /(?<=^---\r?\n).*?(?=\n---)|(?<=<script\b[^>]*>).*?(?=<\/script>)/gs,
    );
    writeFileSync(`${path}.ts`, parts?.join("\n") ?? "");
    rmSync(path);
  }
}
