import type { APIRoute } from "astro";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { bundleRunner } from "../../runner/node/bundle-runner.ts";

export const GET: APIRoute = async () =>
  new Response(await bundleRunner(PROJECT_ROOT, "browser"), {
    headers: { "Content-Type": "text/javascript" },
  });
