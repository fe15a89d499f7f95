import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { findCourseProblems } from "../../course/check-course.ts";
import { readLessons } from "../../course/read-lessons.ts";
import { listFiles } from "../../shared/node/list-files.ts";
import { findBrokenLinks } from "./find-broken-links.ts";

/** Fails the build on an author's mistake, naming the file to mend. */
export function courseChecks(): AstroIntegration {
  let base = "/";
  return {
    name: "course-checks",
    hooks: {
      "astro:config:done": ({ config }) => void (base = config.base),
      "astro:build:start": () => requireNone(findCourseProblems()),
      "astro:build:done": ({ dir }) =>
        requireNone(
          findBrokenLinks(readSite(fileURLToPath(dir), base)).map(
            ({ page, href }) => `${sourceOf(page.slice(base.length))} has a broken link: ${href}`,
          ),
        ),
    },
  };
}

function requireNone(problems: string[]): void {
  if (problems.length > 0) throw new Error(`The course has mistakes:\n${problems.join("\n")}`);
}

function readSite(directory: string, base: string): Map<string, string | undefined> {
  return new Map(
    listFiles(directory).map((file) => [
      base + file.replace(/index\.html$/, ""),
      file.endsWith(".html") ? readFileSync(join(directory, file), "utf8") : undefined,
    ]),
  );
}

const REFERENCE_SOURCES: Record<string, string> = {
  "reference/": "content/reference/contracts.mdx",
  "reference/typescript/": "content/reference/typescript.mdx",
  "misbehaving/": "content/reference/misbehaving.mdx",
};

function sourceOf(route: string): string {
  const [section = "", name] = route.split("/");
  if (section === "exercises" && name) return `exercises/${name}/exercise.mdx`;
  const lesson =
    section === "lessons" ? readLessons().find(({ slug }) => slug === name) : undefined;
  return lesson?.path ?? REFERENCE_SOURCES[route] ?? `The page /${route}`;
}
