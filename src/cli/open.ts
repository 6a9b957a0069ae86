import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { UNSAVED } from "../notebook/embedded.js";
import { areDataFiles, draftFrom, loadEither, tellRoles } from "./draft.js";
import { loadStudy } from "./load.js";
import { serve } from "./server.js";
import { type ServedNotebook, serveFiles, serveStudy } from "./site.js";
import { EXIT, type ExitStatus, print, tell } from "./terminal.js";

export interface OpenOptions {
  readonly port?: string;
  readonly browser: boolean;
  readonly set?: readonly string[];
}

export async function open(
  paths: readonly string[],
  { port = "0", browser, set = [] }: OpenOptions,
): Promise<ExitStatus> {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`--port ${port}: give a whole number up to 65535.`);
  if (paths.length === 0 && set.length > 0)
    throw new InputError("--set changes one notebook. Name the notebook to open.");
  const address = await serve(paths.length === 0 ? bundledStudies() : [ownStudy(paths, set)], Number(port));
  print(address);
  tell("The page reloads when a notebook or its tables change. Press Ctrl+C to stop.");
  if (browser) launchBrowser(address);
  return EXIT.ok;
}

/** What cannot be read at all is better refused here than in a browser. */
function ownStudy(paths: readonly string[], sets: readonly string[]): ServedNotebook {
  if (!areDataFiles(paths)) return serveStudy(at(paths, 0), () => loadStudy(at(paths, 0), sets), "/");
  if (sets.length > 0) return serveStudy(UNSAVED, () => loadEither(paths, sets), "/");
  tellRoles(draftFrom(paths));
  return serveFiles(paths);
}

function bundledStudies(): ServedNotebook[] {
  const folder = fileURLToPath(new URL("../notebooks", import.meta.url));
  return readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) =>
      serveStudy(
        join(folder, name),
        () => loadStudy(join(folder, name)),
        `/${encodeURIComponent(basename(name, ".md"))}`,
      ),
    );
}

function launchBrowser(address: string): void {
  const launchers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };
  spawn(launchers[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => tell("No browser could be started. Open the address above in one."))
    .unref();
}
