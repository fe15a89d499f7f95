import { buildOptionsFrom } from "../src/build/site/build-options.ts";
import { buildSite } from "../src/build/site/build-site.ts";

try {
  const options = buildOptionsFrom(process.env);
  buildSite(options);
  console.log(`The site is in ${options.directory}, to be served at ${options.base}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
