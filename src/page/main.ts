import { TASKS } from "../../cells/tasks.js";
import { answer, type WorkRequest } from "../graph/worker-messages.js";
import { startShell } from "./workbench/shell.js";

// The page's workers run this same script.
if (typeof document === "undefined") {
  addEventListener("message", ({ data }: MessageEvent<WorkRequest>) =>
    answer(data, TASKS, (reply) => postMessage(reply)),
  );
} else startShell();
