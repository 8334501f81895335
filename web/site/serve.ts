import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const types: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
};

export const typeOf = (name: string) => types[extname(name)] ?? "application/octet-stream";

export interface Site {
  url: string;
  close(): void;
}

/** Serves a folder on loopback under a base path, as the plainest static host would. Port 0 takes any free one. */
export async function serve(folder: string, port = 0, base = "/"): Promise<Site> {
  const server = createServer(async (request, response) => {
    try {
      // Parsing resolves every "..", and nothing is decoded afterwards, so the path stays inside the folder.
      const { pathname } = new URL(request.url ?? "", "http://localhost");
      if (!pathname.startsWith(base)) throw new Error("outside the base");
      const name = pathname.slice(base.length) || "index.html";
      const content = await readFile(join(folder, name));
      response.writeHead(200, { "content-type": typeOf(name) }).end(content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}
