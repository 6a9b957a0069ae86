import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pageHtml } from "../publish/page-html.js";
import { readAssets } from "./assets.js";
import { bundledLessons, bundledStudies, INSTRUCTOR, instructorHtml, linksHtml } from "./bundled.js";
import { pageWithDigest } from "./digest.js";
import { loadStudy } from "./load.js";
import { checkOutput, type Output, writeOutputs } from "./outputs.js";
import { render } from "./render.js";
import { studyInputs } from "./study-inputs.js";
import { EXIT, type ExitStatus, log } from "./terminal.js";

/** Writes the lessons, the studies that they link to and an index, as a folder that needs no server. */
export async function buildLessons({ output }: { readonly output: string }): Promise<ExitStatus> {
  const lessons = bundledLessons();
  const texts = lessons.map(({ path }) => readFileSync(path, "utf8"));
  const studies = bundledStudies().filter(({ path }) => texts.some((text) => text.includes(`(../${basename(path)})`)));
  const body = `<main><h1>Counting salmon: a workshop</h1>
<p class="prose">Each lesson takes about twenty minutes. Its fish are simulated, so you can see the truth that a real study never shows. Nothing here needs the internet.</p>
${linksHtml([...lessons, INSTRUCTOR])}
<h2>The real studies</h2>
${linksHtml(studies)}</main>`;
  const index = await pageHtml({ ...readAssets(), title: "Counting salmon: a workshop", body });
  const outputs: Output[] = [
    { path: join(output, "index.html"), content: pageWithDigest(index) },
    { path: join(output, INSTRUCTOR.page), content: pageWithDigest(await instructorHtml()) },
  ];
  const reports = [...lessons, ...studies].map(({ path, page }) => ({
    path: join(output, page),
    study: loadStudy(path),
  }));
  const inputs = [INSTRUCTOR.path, ...reports.flatMap(({ study }) => studyInputs(study))];
  for (const { path } of [...outputs, ...reports]) checkOutput(path, inputs);

  for (const { path, study } of reports) outputs.push({ path, content: (await render(study, "html")).content });
  await writeOutputs(outputs);
  for (const { path } of reports) log(`Wrote ${path}.`);
  log(`Open ${join(output, "index.html")}.`);
  return EXIT.ok;
}
