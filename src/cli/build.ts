import { resolve } from "node:path";
import { InputError } from "../common/errors.js";
import { proseNotes } from "../notebook/results.js";
import { computeReport, loadStudy, pathBeside } from "./load.js";
import { studyHtml } from "./page-html.js";
import { EXIT, type ExitStatus, tell, tellFailures, tellWarnings } from "./terminal.js";
import { writeWhole } from "./write-whole.js";

export interface BuildOptions {
  readonly output: string;
  readonly set?: readonly string[];
}

export async function build(path: string, { output, set }: BuildOptions): Promise<ExitStatus> {
  if (!/\.html?$/i.test(output))
    throw new InputError(`-o ${output}: a report is written as one web page. End its name with .html.`);
  const study = loadStudy(path, set);
  const inputs = [resolve(path), ...[...study.files.keys()].map((name) => pathBeside(path, name))];
  if (inputs.includes(resolve(output)))
    throw new InputError(`-o ${output} would overwrite one of the study's own files. Choose another name.`);

  const report = await computeReport(study);
  writeWhole(output, studyHtml(study));
  tellWarnings(report);
  const misquoted = proseNotes(report);
  for (const { message } of misquoted) tell(`error: ${message}`);
  const isIncomplete = tellFailures(report) || misquoted.length > 0;
  tell(`Wrote ${output}${isIncomplete ? ", with these errors in place of results" : ""}.`);
  return isIncomplete ? EXIT.noResult : EXIT.ok;
}
