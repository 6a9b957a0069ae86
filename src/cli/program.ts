import { Command, CommanderError, Option } from "commander";
import { describeError, InputError } from "../common/errors.js";
import { RELEASE } from "../publish/release.js";
import { namedFile, namedFiles, readArguments } from "./arguments.js";
import { causeOf } from "./system-fault.js";
import { EXIT, type ExitStatus, log } from "./terminal.js";
import { meantPath } from "./typed-path.js";

const program = new Command("escapement")
  .description("Salmon escapement reports as reactive notebooks")
  .version(RELEASE.version)
  .showHelpAfterError("Add --help to see what the command takes.")
  .exitOverride();

/** Adds a subcommand, whose code is loaded only if it is called. */
function command<Args extends unknown[]>(
  usage: string,
  description: string,
  load: () => Promise<(...args: Args) => Promise<ExitStatus>>,
): Command {
  return program
    .command(usage)
    .description(description)
    .hook("preAction", (subcommand) => {
      subcommand.processedArgs = subcommand.processedArgs.map((typed: string | string[]) =>
        typeof typed === "string" ? namedFile(typed) : namedFiles(typed),
      );
    })
    .action(async (...args) => {
      process.exitCode = await (await load())(...(args as Args));
    });
}

const outputPath = (typed: string): string => meantPath(typed);

const TRUST = ["--trust", "run the notebook's own code, which can do all that you can on this computer"] as const;

function withNotebookOptions(subcommand: Command): Command {
  const set = new Option("--set <path=yaml>", "change an assumption, as in alpha=0.1; may be repeated");
  return subcommand.addOption(set.argParser((value, earlier: string[] = []) => [...earlier, value])).option(...TRUST);
}

withNotebookOptions(
  command(
    "open [notebook-or-files...]",
    "serve the live page; with no argument, the bundled studies and a place to drop files",
    async () => (await import("./open.js")).open,
  ),
)
  .option("--port <number>", "the port on 127.0.0.1 (default: a free one)")
  .option("--no-browser", "print the address without opening it");

withNotebookOptions(
  command("run <notebook-or-files...>", "print the report", async () => (await import("./run.js")).run),
)
  .option("--json", "print every result and note as JSON")
  .option("--get <path>", "print one result as JSON, as in abundance.total.value");

withNotebookOptions(
  command(
    "build <notebook>",
    "write the report as a web page, a Word document or a workbook",
    async () => (await import("./build.js")).build,
  ),
)
  .requiredOption("-o, --output <file>", "the .html, .docx or .xlsx file to write", outputPath)
  .option("--all-rows", "embed in a web page the rows that were set aside in reading, by a where key or a code of drop")
  .option("--all-columns", "embed the tables whole in a web page, and not only the columns that are used");

command(
  "new <files...>",
  "write a commented starter notebook for CSV files or workbooks",
  async () => (await import("./new.js")).startNotebook,
).requiredOption("-o, --output <notebook>", "the .md file to write", outputPath);

withNotebookOptions(
  command(
    "check <notebook>",
    "set published figures beside recomputed ones",
    async () => (await import("./check.js")).check,
  ),
).option("--json", "print the comparison as JSON");

command(
  "verify <report>",
  "recompute a published web page from what it embeds",
  async () => (await import("./verify.js")).verify,
).option(...TRUST);

command(
  "lessons",
  "write the workshop as a folder that works offline",
  async () => (await import("./lessons.js")).buildLessons,
).requiredOption("-o, --output <folder>", "the folder to write", outputPath);

/** Runs the command that the process was given, and sets its exit status. */
export async function runProgram(): Promise<void> {
  // A reader such as `head` may close the pipe before the report ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    log(`error: the output cannot be written, because ${causeOf(error.code)}.`);
    process.exitCode = EXIT.noResult;
  });

  try {
    await program.parseAsync(readArguments(process.argv.slice(2)), { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    else {
      log(describeError(error).replace(/^/gm, "error: "));
      process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.noResult;
    }
  }
}
