import { resolve } from "node:path";
import { normaliseBase } from "../shared/normalise-base.ts";
import type { BuildOptions } from "./build-site.ts";

/** Reads `BASE_PATH` and `OUT_DIR`. */
export function buildOptionsFrom(environment: NodeJS.ProcessEnv): BuildOptions {
  const root = resolve(import.meta.dirname, "../..");
  return {
    root,
    directory: resolve(root, environment.OUT_DIR || "dist"),
    base: normaliseBase(environment.BASE_PATH),
  };
}
