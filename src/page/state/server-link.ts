import { CHANGES_ROUTE, type OnDisk } from "../../publish/server-calls.js";

interface ServerListener {
  onPresence?(isGone: boolean): void;
  onDisk?(disk: OnDisk): void;
}

const RETRY_MILLISECONDS = 3000;

const listeners = new Set<ServerListener>();
let socket: WebSocket | undefined;
let isGone = false;
let lastDisk: OnDisk | undefined;

/** Tells the listener when the server stops or returns, and what it finds on disk, until the signal is aborted. */
export function watchServer(listener: ServerListener, signal?: AbortSignal): void {
  listeners.add(listener);
  signal?.addEventListener("abort", () => listeners.delete(listener));
  if (!socket) connect();
  if (isGone) listener.onPresence?.(true);
  if (lastDisk) listener.onDisk?.(lastDisk);
}

function setGone(isNowGone: boolean): void {
  if (isNowGone === isGone) return;
  isGone = isNowGone;
  for (const listener of listeners) listener.onPresence?.(isGone);
}

function connect(): void {
  let hasOpened = false;
  socket = new WebSocket(`ws://${location.host}${CHANGES_ROUTE}${location.search}`);
  socket.addEventListener("open", () => {
    hasOpened = true;
    setGone(false);
  });
  socket.addEventListener("message", ({ data }) => {
    const disk: OnDisk = JSON.parse(data);
    lastDisk = disk;
    for (const listener of listeners) listener.onDisk?.(disk);
  });
  // A browser also closes the socket when the computer sleeps, so only a failure to open another counts.
  socket.addEventListener("close", () => {
    if (hasOpened) return connect();
    setGone(true);
    setTimeout(connect, RETRY_MILLISECONDS);
  });
}
