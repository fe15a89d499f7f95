import { dirname, join, resolve } from "node:path";
import type { BuildFailure, BuildOptions, Message } from "esbuild-wasm";
import { compileTests } from "../compile-tests.ts";
import { ANSWER_MODULE, WRITTEN_MODULE } from "../../runner/protocol.ts";
import { GraderProblem } from "./grader-problem.ts";

export interface PrivateGrader {
  id: string;
  path: string;
  code: string;
  importsAnswer: boolean;
}

type Esbuild = typeof import("esbuild-wasm");

const LIBRARIES = ["vitest", "fast-check", "samekey/laws", "samekey/collections"];
const IMPORT_RULE = `A grader may import ${LIBRARIES.join(", ")}, its own files, and the answer as "./solution.ts".`;

export async function compileGraders(
  paths: [id: string, path: string][],
): Promise<PrivateGrader[]> {
  const esbuild = await import("esbuild-wasm");
  try {
    const graders: PrivateGrader[] = [];
    for (const [id, path] of paths) graders.push(await compileGrader(id, path, esbuild));
    return graders;
  } finally {
    await esbuild.stop();
  }
}

async function compileGrader(id: string, path: string, esbuild: Esbuild): Promise<PrivateGrader> {
  let imports: string[] = [];
  const buildNotingImports = async (options: BuildOptions): Promise<unknown> => {
    const result = await esbuild.build({ ...options, metafile: true });
    imports = Object.values(result.metafile.outputs).flatMap((output) =>
      output.imports.map((module) => module.path),
    );
    return result;
  };
  const code = await compileTests(resolve(path), buildNotingImports as Esbuild["build"]).catch(
    (error: unknown) => {
      const first = (error as Partial<BuildFailure>).errors?.[0];
      throw first ? explain(path, first) : error;
    },
  );
  // The bundler lets any subpath of a library through, but the runner has none.
  const unavailable = imports.find(
    (name) => ![ANSWER_MODULE, WRITTEN_MODULE, ...LIBRARIES].includes(name),
  );
  if (unavailable)
    throw new GraderProblem(path, `Could not resolve "${unavailable}". ${IMPORT_RULE}`);
  return { id, path, code, importsAnswer: imports.includes(ANSWER_MODULE) };
}

function explain(path: string, { text, location }: Message): GraderProblem {
  const place = location ? `${join(dirname(path), location.file)}:${location.line}` : path;
  if (text.startsWith("Could not resolve"))
    return new GraderProblem(place, `${text}. ${IMPORT_RULE}`);
  return new GraderProblem(place, `This does not compile. Syntax error: ${text}.`);
}
