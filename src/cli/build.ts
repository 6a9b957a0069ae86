import { InputError } from "../common/errors.js";
import { proseNotes } from "../notebook/quote.js";
import { FORMATS, type Format } from "../publish/server-calls.js";
import { texFaults } from "../publish/tex-faults.js";
import { type LoadOptions, loadStudy, loadTrust } from "./load.js";
import { checkOutput, writeOutputs } from "./outputs.js";
import { render } from "./render.js";
import { studyInputs } from "./study-inputs.js";
import { EXIT, type ExitStatus, log, logFailures, logWarnings } from "./terminal.js";

interface BuildOptions extends LoadOptions {
  readonly output: string;
  readonly allColumns?: boolean;
  readonly allRows?: boolean;
}

export async function build(path: string, options: BuildOptions): Promise<ExitStatus> {
  const { output, set } = options;
  const outputName = output.toLowerCase().replace(/\.htm$/, ".html");
  const format = (Object.keys(FORMATS) as Format[]).find((extension) => outputName.endsWith(`.${extension}`));
  if (!format)
    throw new InputError(`-o ${output}: end its name with .html for a web page, .docx for Word or .xlsx for Excel.`);
  const study = loadStudy(path, set, await loadTrust(options));
  checkOutput(output, studyInputs(study));

  const { content, report, remarks } = await render(study, format, options);
  await writeOutputs([{ path: output, content }]);
  logWarnings(report);
  for (const fault of texFaults(report.notebook)) log(fault);
  const quotationErrors = proseNotes(report);
  for (const { message } of quotationErrors) log(`error: ${message}`);
  const isIncomplete = logFailures(report) || quotationErrors.length > 0;
  for (const remark of remarks) log(remark);
  log(`Wrote ${output}${isIncomplete ? ", with these errors in place of results" : ""}.`);
  return isIncomplete ? EXIT.noResult : EXIT.ok;
}
