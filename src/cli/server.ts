import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../common/errors.js";
import { CHANGES_ROUTE, indexHtml, type ServedNotebook } from "./site.js";

const HOST = "127.0.0.1";

// Polling outlasts editors that save by replacing the file, and works on network drives.
const POLL_MILLISECONDS = 200;

/** Serves the notebooks' pages and nothing else from the disk. Resolves to the address. */
export function serve(notebooks: readonly ServedNotebook[], port: number): Promise<string> {
  const server = createServer((request, response) => respond(request, response, notebooks));
  return new Promise((resolve, reject) => {
    server.once("error", ({ code }: NodeJS.ErrnoException) => {
      reject(
        new InputError(
          `Port ${port} cannot be used (${code}). Give another with --port, or leave that out to take a free one.`,
        ),
      );
    });
    server.listen(port, HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
  });
}

function respond(request: IncomingMessage, response: ServerResponse, notebooks: readonly ServedNotebook[]): void {
  const send = (status: number, type: string, body: string): void => {
    response.writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  };
  const [path, query] = (request.url ?? "").split("?");
  const asked = new URLSearchParams(query);
  const notebook = notebooks.find(({ route }) => route === (path === CHANGES_ROUTE ? asked.get("route") : path));

  // Another site's name may be pointed at this machine, and must not be able to read the study.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ""))
    send(403, "text/plain", `Open this page at ${HOST}.`);
  else if (request.method !== "GET" && request.method !== "HEAD") send(405, "text/plain", "Pages can only be read.");
  else if (notebook && path === CHANGES_ROUTE) streamChanges(response, notebook, asked.get("stamp"));
  else if (notebook) send(200, "text/html", notebook.html());
  else if (path === "/") send(200, "text/html", indexHtml(notebooks));
  else send(404, "text/plain", "There is no such page.");
}

function streamChanges(response: ServerResponse, notebook: ServedNotebook, stampOfPage: string | null): void {
  response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" }).flushHeaders();
  const timer = setInterval(() => {
    if (notebook.stamp() !== stampOfPage) response.end("data: changed\n\n");
  }, POLL_MILLISECONDS);
  for (const event of ["finish", "close"]) response.on(event, () => clearInterval(timer));
}
