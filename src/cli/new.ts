import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { InputError } from "../common/errors.js";
import { countOf } from "../common/words.js";
import { hasNotebookName } from "../notebook/front-matter.js";
import { groupQuestions } from "../starter/answers.js";
import { writeStarter } from "../starter/index.js";
import { collectFurtherQuestions, collectQuestions } from "../starter/questions.js";
import { mustBeAnswered } from "../starter/write-data.js";
import { areDataFiles, draftFromFiles, logRoles } from "./draft.js";
import { EXIT, type ExitStatus, log } from "./terminal.js";
import { quotePath } from "./typed-path.js";
import { writeAtomically } from "./write-atomically.js";

export async function startNotebook(
  paths: readonly string[],
  { output }: { readonly output: string },
): Promise<ExitStatus> {
  if (!areDataFiles(paths)) throw new InputError(`${paths[0]} is a notebook already. Give the study's data files.`);
  if (existsSync(output))
    throw new InputError(`-o ${output} exists, and would be lost. Choose another name, or delete it.`);
  if (!hasNotebookName(output)) throw new InputError(`-o ${output}: a notebook is Markdown. End its name with .md.`);
  const draft = draftFromFiles(paths, (path) => relative(dirname(resolve(output)), resolve(path)).replaceAll(sep, "/"));
  const { questions, problem } = collectQuestions(draft);
  const { source, proposal } = writeStarter(draft, [...questions, ...collectFurtherQuestions(draft, questions)]);
  writeAtomically(output, source);
  logRoles(draft);
  if (proposal) log(proposal.reason);
  if (problem) log(`warning: the notebook will not run until this is mended. ${problem}`);
  const open = groupQuestions(questions).filter((alike) => alike.some(mustBeAnswered)).length;
  const checks = source.match(/^ *# CHECK: /gm)?.length ?? 0;
  const tasks = [
    ...(open > 0 ? [`Answer the ${countOf(open, "question")} marked FILL IN.`] : []),
    ...(checks > 0 ? [`Look at the ${countOf(checks, "line")} marked CHECK.`] : []),
  ];
  log([`Wrote ${output}.`, ...tasks, `Then: escapement open ${quotePath(output)}`].join(" "));
  return EXIT.ok;
}
