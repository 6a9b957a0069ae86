import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";
import { describeError, InputError } from "../../common/errors.js";
import { CHANGES_ROUTE } from "../../publish/server-calls.js";
import { causeOf } from "../system-fault.js";
import { log } from "../terminal.js";
import { CALLS } from "./calls.js";
import { followChanges, type Subscribe } from "./changes.js";
import type { Site } from "./site.js";

const HOST = "127.0.0.1";

// A request must hold the largest table allowed, in base 64, with room for the notebook.
const LARGEST_REQUEST = 300_000_000;

const HEADERS = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Cross-Origin-Resource-Policy": "same-origin",
};

/** Serves the site's pages and nothing else from the disk. Resolves to the address, which holds the token. */
export function serve(site: Site, port: number): Promise<string> {
  const token = randomBytes(24).toString("base64url");
  const subscribe = followChanges(site.file);
  const server = createServer((request, response) => {
    const send = (status: number, body: string, type = "text/plain"): void =>
      void response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
    const refusal = reasonToRefuse(request, token);
    if (refusal) send(403, refusal);
    else if (site.file && request.method === "GET" && request.url?.split("?")[0] === CHANGES_ROUTE)
      streamChanges(response, subscribe);
    else
      respond(request, site, `?token=${token}`, send).catch((error: unknown) =>
        send(error instanceof InputError ? 400 : 500, describeError(error)),
      );
  });
  acceptSockets(server, token, subscribe);
  return new Promise((resolve, reject) => {
    server.once("error", ({ code }: NodeJS.ErrnoException) =>
      reject(
        new InputError(
          `Port ${port} cannot be used, because ${causeOf(code)}. Give another with --port, or leave that out to take a free one.`,
        ),
      ),
    );
    server.listen(port, HOST, () => {
      outliveFaults();
      resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/?token=${token}`);
    });
  });
}

/**
 * Checks the host, the origin and the token in turn, because another site can point its own name at this computer or
 * send a request from the reader's browser, and another user can call the port.
 */
function reasonToRefuse(
  { headers: { host, origin }, url = "", method, socket }: IncomingMessage,
  token: string,
): string | undefined {
  const isLocalHost = [HOST, "localhost"].some(
    (name) => host === `${name}:${socket.localPort}` || (host === name && socket.localPort === 80),
  );
  if (!isLocalHost) return `Open this page at ${HOST}.`;
  if (origin === undefined ? method === "POST" : origin !== `http://${host}`)
    return "Only the page that this program serves may call it.";
  const offeredToken = Buffer.from(new URLSearchParams(url.split("?")[1]).get("token") ?? "");
  const isTokenValid = offeredToken.length === token.length && timingSafeEqual(offeredToken, Buffer.from(token));
  return isTokenValid
    ? undefined
    : "This address lacks the right token. Use the whole address that escapement open printed when it last started.";
}

async function respond(
  request: IncomingMessage,
  site: Site,
  query: string,
  send: (status: number, body: string, type?: string) => void,
): Promise<void> {
  const [path = ""] = (request.url ?? "").split("?");
  const page = site.pages.get(path);
  const [, call] = Object.entries(CALLS).find(([route]) => route === path) ?? [];
  if (call && request.method === "POST")
    send(200, JSON.stringify(await call(await readJsonBody(request), site)), "application/json");
  else if (request.method !== "GET" && request.method !== "HEAD") send(405, "Pages can only be read.");
  else if (page) send(200, await page(query), "text/html");
  else send(404, "There is no such page.");
}

async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  if (!(Number(request.headers["content-length"]) <= LARGEST_REQUEST))
    throw new InputError("This study is too large to send. Use escapement build.");
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new InputError("The request is not JSON.");
  }
}

function streamChanges(response: ServerResponse, subscribe: Subscribe): void {
  response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" });
  response.on(
    "close",
    subscribe((state) => response.write(`data: ${state}\n\n`)),
  );
}

/**
 * Gives each page a WebSocket, which brings it the changes on disk, and whose closing tells it that the server is gone.
 * An event stream would hold one of the six connections that a browser allows among all its tabs.
 */
function acceptSockets(server: Server, token: string, subscribe: Subscribe): void {
  const sockets = new WebSocketServer({ noServer: true, path: CHANGES_ROUTE, maxPayload: 1 });
  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => connection.destroy());
    if (reasonToRefuse(request, token)) connection.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
    else
      sockets.handleUpgrade(request, connection, head, (socket) => {
        socket.on("error", () => socket.terminate());
        socket.on(
          "close",
          subscribe((state) => socket.send(state)),
        );
      });
  });
}

/** Logs a fault that nothing caught, such as a timer of a notebook's own cell, and carries on: tabs hold unsaved work. */
function outliveFaults(): void {
  process.stderr.on("error", () => undefined);
  process.on("uncaughtException", (error) => log(`error: ${describeError(error)}`));
}
