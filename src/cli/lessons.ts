import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pageHtml } from "../publish/page-html.js";
import { readAssets } from "./assets.js";
import { bundledLessons, bundledStudies, INSTRUCTOR, instructorHtml, linksHtml } from "./bundled.js";
import { loadStudy } from "./load.js";
import { render } from "./render.js";
import { EXIT, type ExitStatus, log } from "./terminal.js";
import { writeAtomically } from "./write-atomically.js";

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
  writeAtomically(
    join(output, "index.html"),
    await pageHtml({ ...readAssets(), title: "Counting salmon: a workshop", body }),
  );
  writeAtomically(join(output, INSTRUCTOR.page), await instructorHtml());
  for (const { path, page } of [...lessons, ...studies]) {
    writeAtomically(join(output, page), (await render(loadStudy(path), "html")).content);
    log(`Wrote ${join(output, page)}.`);
  }
  log(`Open ${join(output, "index.html")}.`);
  return EXIT.ok;
}
