import { resolve } from "node:path";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { normaliseBase } from "../../shared/normalise-base.ts";
import type { BuildOptions } from "./build-site.ts";

/** Reads `BASE_PATH` and `OUT_DIR`. */
export function buildOptionsFrom(environment: NodeJS.ProcessEnv): BuildOptions {
  return {
    root: PROJECT_ROOT,
    directory: resolve(PROJECT_ROOT, environment.OUT_DIR || "dist"),
    base: normaliseBase(environment.BASE_PATH),
  };
}
