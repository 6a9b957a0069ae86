import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { catalogue, tablesNamedBy } from "../../cells/index.js";
import { InputError } from "../common/errors.js";
import type { Note } from "../common/notes.js";
import { suggest } from "../common/words.js";
import type { Cell } from "../notebook/cell.js";
import { noteCutTexts } from "../notebook/cut-text.js";
import { hasNotebookName } from "../notebook/front-matter.js";
import { type Notebook, parseNotebook } from "../notebook/notebook.js";
import type { Trust } from "../notebook/own-cells/index.js";
import { createReporter, type Report, unreadableInput } from "../notebook/report.js";
import { LIST_EACH_FILE, parseYaml } from "../notebook/yaml.js";
import { decode } from "../read/decode.js";
import { sizeFault } from "../read/limits.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import { causeOf } from "./system-fault.js";
import { clearProgress, showProgress } from "./terminal.js";
import { shareWithOwnThread } from "./thread-runner.js";
import { meantPath, quotePath } from "./typed-path.js";
import { hasWildcard } from "./wildcards.js";

/** A notebook with everything that its report is computed from. */
export interface Study {
  readonly path: string;
  readonly source: string;
  readonly edits: readonly Edit[];
  readonly notebook: Notebook;
  readonly files: Files;
  /** What was assumed in drafting the notebook, where there is none on disk to say so. */
  readonly notes?: readonly Note[];
}

/** The options of every command that reads a notebook. */
export interface LoadOptions {
  readonly set?: readonly string[];
  readonly trust?: boolean;
}

export async function loadTrust({ trust }: LoadOptions): Promise<Trust> {
  if (!trust) return {};
  await import("./document.js");
  return (await import("../notebook/own-cells/trusted.js")).TRUSTED;
}

export function loadStudy(path: string, sets: readonly string[] = [], trust: Trust = {}): Study {
  const bytes = readBytes(path, "Check the path.");
  if (!(bytes instanceof Uint8Array)) throw new InputError(bytes.problem);
  if (!isNotebook(path)) {
    throw new InputError(
      `${basename(path)} is not a notebook. If it is a data file, start one with: escapement new ${quotePath(path)} -o study.md`,
    );
  }
  return parseStudy(path, decode(bytes, basename(path)).text, sets, (names) => readBeside(path, names), trust);
}

export function parseStudy(
  path: string,
  source: string,
  sets: readonly string[],
  readFiles: (names: string[]) => Files,
  trust: Trust = {},
): Study {
  const edits = sets.map(parseSet);
  const notebook = parseNotebook(source, basename(path), catalogue, edits, trust);
  return { path, source, edits, notebook, files: readFiles(tablesNamedBy(notebook)) };
}

/** Recognises a notebook by its name, or else by the `---` on its first line. */
export function isNotebook(path: string): boolean {
  if (hasNotebookName(path)) return true;
  const bytes = /\.(csv|tsv|xlsx?)$/i.test(path) ? undefined : readBytes(path, "");
  return bytes instanceof Uint8Array && /^\s*---\s*\n/.test(new TextDecoder().decode(bytes.subarray(0, 200)));
}

/** Computes the targets. A table that cannot be read is a fault of the input and not of a result, so it throws. */
export async function computeReport(
  { notebook, files }: Study,
  targets?: readonly Cell[],
  runner = shareWithOwnThread(),
): Promise<Report> {
  const report = await createReporter(notebook.cells, files, targets, {
    runner,
    onProgress: showProgress,
  })(notebook);
  clearProgress();
  const fault = unreadableInput(report);
  if (!fault) return report;
  // A name that was cut short at a # may be the cause.
  const cuts = noteCutTexts(notebook.cutTexts, notebook.settings).map(({ message }) => message);
  fault.message = [fault.message, ...cuts].join("\n");
  throw fault;
}

export function pathBeside(notebookPath: string, name: string): string {
  return resolve(dirname(notebookPath), meantPath(name.replaceAll("\\", "/"), dirname(notebookPath)));
}

export function readBeside(notebookPath: string, names: readonly string[]): Files {
  const remedy = `Correct its path in ${basename(notebookPath)}, where paths are relative to the notebook.`;
  const remedyFor = (name: string): string => (hasWildcard(name) ? LIST_EACH_FILE : remedy);
  return new Map(names.map((name) => [name, readBytes(pathBeside(notebookPath, name), remedyFor(name), name)]));
}

export function parseSet(argument: string): Edit {
  const equals = argument.indexOf("=");
  if (equals < 1) throw new InputError(`--set ${argument}: give a path and a value, as in --set alpha=0.1.`);
  const path = argument.slice(0, equals).trim();
  const { value, cutTexts } = parseYaml(argument.slice(equals + 1), () => `--set ${path}`);
  // The shell has taken the quotation marks off a text such as "Weir #2".
  return { path, value: cutTexts.find(({ steps }) => steps.length === 0)?.whole ?? value };
}

export function readBytes(path: string, remedy: string, name = path): Uint8Array | { problem: string } {
  try {
    const stats = statSync(path);
    const problem = stats.isFile() ? sizeFault(stats.size, name) : `${name} is not a file. ${remedy}`;
    return problem === undefined ? readFileSync(path) : { problem };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR")
      return { problem: `${name} does not exist. ${remedy}${suggestFileName(path)}` };
    return {
      problem: `${name} cannot be read, because ${causeOf(code)}. Check that you may read it, and that no other program holds it.`,
    };
  }
}

function suggestFileName(path: string): string {
  try {
    const suggestion = suggest(basename(path), readdirSync(dirname(path)));
    return suggestion.endsWith("?") ? ` ${suggestion}` : "";
  } catch {
    return "";
  }
}
