import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../common/errors.js";
import { loadStudy } from "./load.js";
import { serve } from "./server.js";
import { type ServedNotebook, serveNotebook } from "./site.js";
import { EXIT, type ExitStatus, print, tell } from "./terminal.js";

export interface OpenOptions {
  readonly port?: string;
  readonly browser: boolean;
  readonly set?: readonly string[];
}

export async function open(
  path: string | undefined,
  { port = "0", browser, set = [] }: OpenOptions,
): Promise<ExitStatus> {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`--port ${port}: give a whole number up to 65535.`);
  if (path === undefined && set.length > 0)
    throw new InputError("--set changes one notebook. Name the notebook to open.");
  // A notebook that cannot be read at all is better refused here than in a browser.
  if (path !== undefined) loadStudy(path, set);

  const address = await serve(path === undefined ? bundledStudies() : [serveNotebook(path, "/", set)], Number(port));
  print(address);
  tell("The page reloads when a notebook or its tables change. Press Ctrl+C to stop.");
  if (browser) launchBrowser(address);
  return EXIT.ok;
}

function bundledStudies(): ServedNotebook[] {
  const folder = fileURLToPath(new URL("../notebooks", import.meta.url));
  return readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) => serveNotebook(join(folder, name), `/${encodeURIComponent(basename(name, ".md"))}`, []));
}

function launchBrowser(address: string): void {
  const launchers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };
  spawn(launchers[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => tell("No browser could be started. Open the address above in one."))
    .unref();
}
