import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { normaliseBase } from "../../shared/normalise-base.ts";
import { createSiteHandler } from "./site-handler.ts";

export interface ServeOptions {
  directory: string;
  /** 0 picks a free port. */
  port: number;
  /** The path that the site was built for. */
  base?: string;
}

export interface ServedSite {
  /** The home page, ending in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a built site to this computer only. */
export async function serveSite(options: ServeOptions): Promise<ServedSite> {
  const base = normaliseBase(options.base);
  const handler = createSiteHandler(resolve(options.directory), base);
  const servers: Server[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(servers.splice(0).map(stop));
  };

  // "localhost" means either address, so another program must not be left holding one of them.
  let port = options.port;
  for (const host of ["127.0.0.1", "::1"]) {
    try {
      const server = await listen(handler, host, port);
      servers.push(server);
      port = (server.address() as AddressInfo).port;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (host === "::1" && code !== "EADDRINUSE") continue; // This computer has no IPv6.
      await close();
      if (code === "EADDRINUSE") throw portError(port, "is already in use", error);
      if (code === "EACCES") throw portError(port, "needs administrator rights", error);
      throw error;
    }
  }
  return { url: `http://localhost:${port}${base}`, close };
}

async function listen(handler: RequestListener, host: string, port: number): Promise<Server> {
  const server = createServer(handler).listen(port, host);
  await once(server, "listening");
  return server;
}

async function stop(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  server.closeAllConnections();
  await closed;
}

function portError(port: number, problem: string, cause: unknown): Error {
  return new Error(`Port ${port} ${problem}. Choose another with --port N.`, {
    cause,
  });
}
