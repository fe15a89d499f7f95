import { PROJECT_ROOT } from "../src/shared/node/project-root.ts";
import { checkLayers } from "./layers/check-layers.ts";

for (const violation of await checkLayers(PROJECT_ROOT)) {
  console.error(violation);
  process.exitCode = 1;
}
