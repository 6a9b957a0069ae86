import { setTimeout } from "node:timers/promises";
import type { NotebookFile } from "./notebook-file.js";

// Polling copes with editors that save by replacing the file, and works on network drives.
const POLL_MILLISECONDS = 200;

/** Sends the state of the notebook on disk as JSON, now and at each change. Returns a function that stops it. */
export type Subscribe = (send: (state: string) => void) => () => void;

/** Follows the notebook with one poll, however many tabs are listening, and with none while no tab is. */
export function followChanges(file: NotebookFile | undefined): Subscribe {
  const listeners = new Set<{ readonly send: (state: string) => void; lastState?: string }>();
  let isPolling = false;

  async function poll({ onDisk }: NotebookFile): Promise<void> {
    isPolling = true;
    try {
      while (listeners.size > 0) {
        // A tab that joins during a look may have loaded a later state than the look finds.
        const present = [...listeners];
        const state = JSON.stringify(await onDisk());
        for (const listener of present) {
          if (listeners.has(listener) && listener.lastState !== state) listener.send(state);
          listener.lastState = state;
        }
        await setTimeout(POLL_MILLISECONDS);
      }
    } finally {
      isPolling = false;
    }
  }

  return (send) => {
    const listener = { send };
    listeners.add(listener);
    if (file && !isPolling) void poll(file);
    return () => listeners.delete(listener);
  };
}
