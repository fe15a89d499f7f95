import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Course } from "../../course/course.ts";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { bundleRunner } from "../../runner/node/bundle-runner.ts";
import { type COMMAND_FILES, type PackedExercises, RUNTIME_DEPENDENCIES } from "./packed-files.ts";

const usePackedCourse: Plugin = {
  name: "use-packed-course",
  setup(bundler) {
    bundler.onResolve({ filter: /checkout-course\.ts$/ }, () => ({
      path: join(PROJECT_ROOT, "src/build/package/packed-course.ts"),
    }));
    // Native esbuild is a site-building tool, which an installed package does not have.
    bundler.onResolve({ filter: /^esbuild$/ }, ({ importer }) => ({
      errors: [{ text: `${importer} needs a checkout. The command must go through the Course.` }],
    }));
  },
};

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: PROJECT_ROOT,
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
    target: "node24",
    external: Object.keys(RUNTIME_DEPENDENCIES),
    plugins: [usePackedCourse],
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
    logLevel: "silent",
  });
  return outputFiles[0]?.text ?? "";
}

export async function bundleCommand(
  course: Course,
): Promise<Record<(typeof COMMAND_FILES)[number], string>> {
  const exercises: PackedExercises = await Promise.all(
    course.exercises().map(async (exercise) => ({
      exercise,
      payload: await course.payload(exercise.id),
      handout: course.handout(exercise.id),
    })),
  );
  return {
    "cli.js": await bundle("src/cli/main.ts"),
    "child.js": await bundle("src/runner/node/child.ts"),
    "runner.js": await bundleRunner(PROJECT_ROOT, "node"),
    "course.json": JSON.stringify(exercises),
    "right-answers.json": JSON.stringify(
      Object.fromEntries(course.exerciseIds().map((id) => [id, course.rightAnswers(id)])),
    ),
  };
}
