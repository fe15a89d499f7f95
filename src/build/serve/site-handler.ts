import { existsSync, readFileSync, type Stats, statSync } from "node:fs";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import { createFileSender } from "./send-file.ts";

/** Answers requests as a static host would: files, redirects to a trailing slash, a 404 page. */
export function createSiteHandler(directory: string, base: string): RequestListener {
  const sendFile = createFileSender();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    const [, pathname = "", query = ""] = /^([^?]*)(.*)$/.exec(request.url ?? "") ?? [];
    if (!pathname.startsWith(base)) {
      const isHome = pathname === "/" || `${pathname}/` === base;
      return isHome ? redirect(response, base + query) : sendNotFound(response, directory);
    }

    const path = pathname.slice(base.length) + (pathname.endsWith("/") ? "index.html" : "");
    const found = locate(directory, path);
    if (!found) return sendNotFound(response, directory);
    if (found.stats.isDirectory()) return redirect(response, `${pathname}/${query}`);

    const hashed = path.startsWith("_astro/");
    response.setHeader(
      "Cache-Control",
      hashed ? "public, max-age=31536000, immutable" : "no-cache",
    );
    response.setHeader("Vary", "Accept-Encoding");
    response.setHeader("X-Content-Type-Options", "nosniff");
    return sendFile(request, response, found.file, found.stats);
  }

  return (request, response) => {
    respond(request, response).catch((error: unknown) => {
      console.error(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500, { "Cache-Control": "no-store" }).end();
    });
  };
}

function locate(directory: string, path: string): { file: string; stats: Stats } | undefined {
  try {
    const segments = decodeURIComponent(path).split(/[/\\]/);
    if (segments.some((segment) => segment === "" || segment.startsWith("."))) return undefined;
    const file = join(directory, ...segments);
    return { file, stats: statSync(file) };
  } catch {
    return undefined;
  }
}

function redirect(response: ServerResponse, location: string): void {
  // Temporary, because the same port may later serve a build for another base.
  response.writeHead(302, { Location: location }).end();
}

function sendNotFound(response: ServerResponse, directory: string): void {
  const page = join(directory, "404.html");
  const body = existsSync(page) ? readFileSync(page) : "Page not found";
  response.writeHead(404, {
    "Content-Type": "text/html;charset=utf-8",
    "Cache-Control": "no-store",
  });
  response.end(body);
}
