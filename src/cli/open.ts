import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { shortName } from "../read/source.js";
import { areDataFiles, draftFromFiles, loadNotebookOrData, logRoles } from "./draft.js";
import { type LoadOptions, readBytes } from "./load.js";
import { serve } from "./server/index.js";
import { notebookFile } from "./server/notebook-file.js";
import { bundledSite, filesSite, notebookSite, type Site } from "./server/site.js";
import { EXIT, type ExitStatus, log, print } from "./terminal.js";

interface OpenOptions extends LoadOptions {
  readonly port?: string;
  readonly browser: boolean;
}

export async function open(
  paths: readonly string[],
  { port = "0", browser, set = [], trust = false }: OpenOptions,
): Promise<ExitStatus> {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new InputError(`--port ${port}: give a whole number up to 65535.`);
  if (paths.length === 0 && set.length > 0)
    throw new InputError("--set changes one notebook. Name the notebook to open.");
  const address = await serve(chooseSite(paths, set, trust), Number(port));
  print(address);
  log("The address holds a token, without which the page is refused. Press Ctrl+C to stop.");
  if (browser) void (await import("./browser.js")).launchBrowser(address);
  return EXIT.ok;
}

/** Chooses what to serve. Files that cannot be read at all are refused here, before a browser opens. */
function chooseSite(paths: readonly string[], sets: readonly string[], isTrusted: boolean): Site {
  if (paths.length === 0) return bundledSite(isTrusted);
  if (!areDataFiles(paths)) return notebookSite(at(paths, 0), notebookFile(at(paths, 0), sets), isTrusted);
  if (sets.length > 0) return filesSite(loadNotebookOrData(paths, sets), isTrusted);
  logRoles(draftFromFiles(paths));
  return filesSite(
    new Map(paths.map((path) => [shortName(path, paths), readBytes(path, "Check the path.")])),
    isTrusted,
  );
}
