import { Command, InvalidArgumentError } from "commander";
import { course } from "../build/package/checkout-course.ts";
import { parsePort } from "../build/serve/parse-port.ts";
import { serveSite } from "../build/serve/serve-site.ts";
import { normaliseBase } from "../shared/normalise-base.ts";

export const serveCommand = new Command("serve")
  .description("serve the course on this computer")
  .option("--port <number>", "the port to listen on; 0 picks a free one", toPort, 4321)
  .action(serve);

function toPort(text: string): number {
  try {
    return parsePort(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

async function serve({ port }: { port: number }): Promise<void> {
  const base = normaliseBase(process.env.BASE_PATH);
  const site = await course.siteToServe(base);
  // The port comes first, so that a busy one is reported before the wait for a build.
  const { url, close } = await serveSite({ directory: site.directory, port, base });
  try {
    site.fill();
  } catch (error) {
    await close();
    throw error;
  }
  // Exiting normally lets the course clear away its temporary files.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit());
  console.log(`Same Key is at ${url}\nPress Ctrl+C to stop.`);
}
