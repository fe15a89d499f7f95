import type { Stats } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { lookup } from "mrmime";

const compress = promisify(gzip);

type Sender = (
  request: IncomingMessage,
  response: ServerResponse,
  file: string,
  stats: Stats,
) => Promise<void>;

function wantsCompression(request: IncomingMessage, file: string): boolean {
  const accepted = String(request.headers["accept-encoding"]).split(",");
  return (
    /\.(html|css|m?js|json|svg|txt|xml|wasm|ttf)$/.test(file) &&
    accepted.some((entry) => /^\s*gzip\b/i.test(entry) && !/q=0(\.0*)?\s*$/.test(entry))
  );
}

/** Compresses a file on the first request that accepts that, and keeps the result until it changes. */
export function createFileSender(): Sender {
  const kept = new Map<string, { etag: string; body: Buffer }>();

  async function compressed(file: string, etag: string): Promise<Buffer> {
    let entry = kept.get(file);
    if (entry?.etag !== etag) {
      entry = { etag, body: await compress(await readFile(file)) };
      kept.set(file, entry);
    }
    return entry.body;
  }

  return async (request, response, file, stats) => {
    const isCompressed = wantsCompression(request, file);
    const etag = `W/"${stats.size}-${stats.mtimeMs}${isCompressed ? "-gzip" : ""}"`;
    response.setHeader("ETag", etag);
    if (request.headers["if-none-match"] === etag) {
      response.writeHead(304).end();
      return;
    }
    const body = await (isCompressed ? compressed(file, etag) : readFile(file));
    const type = lookup(file) ?? "application/octet-stream";
    response.writeHead(200, {
      "Content-Type": type.startsWith("text/") ? `${type};charset=utf-8` : type,
      "Content-Length": body.length,
      ...(isCompressed && { "Content-Encoding": "gzip" }),
    });
    response.end(body);
  };
}
