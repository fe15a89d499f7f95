import { join } from "node:path";
import { bundleRunner } from "./bundle-runner.ts";
import { SandboxPool } from "./sandbox-pool.ts";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";

/** A pool that runs this checkout's runner. Close it when done. */
export async function openSandbox(size?: number): Promise<SandboxPool> {
  const runner = await bundleRunner(PROJECT_ROOT, "node");
  const childModule = join(PROJECT_ROOT, "src/runner/node/child.ts");
  return new SandboxPool({ runner, childModule }, size);
}
