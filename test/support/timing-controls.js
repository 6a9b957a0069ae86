import { catalogue } from "../../cells/index.js";
import { parseNotebook, withSettings } from "../../src/notebook/notebook.js";
import { createReporter } from "../../src/notebook/report.js";
import { collectResults } from "../../src/notebook/results.js";
import { applyEdits } from "../../src/notebook/settings.js";
import { encodeTables } from "./study.js";

export const day = (iso) => Date.parse(iso) / 86_400_000;

const dateAt = (offset) => new Date(Date.UTC(2024, 6, 1 + offset)).toISOString().slice(0, 10);

/**
 * A made-up study. On each of 21 days from 1 July, 12 fish are tagged: 6 of each sex, and of 500 and 800 mm. A third
 * of them are found `travel` days later among 12 untagged fish. So M = 252, C = 336 and R = 84, at even rates.
 */
export function evenStudy(travel, extraExamined = []) {
  const [marks, examined] = [["tag,date,sex,length"], ["tag,date,sex,length,reach,condition", ...extraExamined]];
  for (let offset = 0; offset < 21; offset++)
    for (let fish = 0; fish < 12; fish++) {
      const [tag, traits] = [1000 + 12 * offset + fish, `${"FM"[fish % 2]},${fish % 4 < 2 ? 500 : 800}`];
      const found = `${dateAt(offset + travel)},${traits},${offset % 3 ? "Upper" : "Lower"},${fish % 2 ? "Old" : "Fresh"}`;
      marks.push(`${tag},${dateAt(offset)},${traits}`);
      examined.push(`,${found}`, ...(fish < 4 ? [`${tag},${found}`] : []));
    }
  return { "marks.csv": marks.join("\n"), "examined.csv": examined.join("\n") };
}

export const notebookText = (assumptions = "", body = "") =>
  `---\ndata: {marks: marks.csv, examined: examined.csv}\n${assumptions}\n---\n${body}`;

/** Computes a study as far as its abundance. `edit` makes a control's edits, as the page would. */
export async function openStudy(tables, assumptions, body) {
  let notebook = parseNotebook(notebookText(assumptions, body), "study.md", catalogue);
  const targets = notebook.cells.filter(({ id }) => ["matrix", "groups", "abundance"].includes(id));
  const compute = createReporter(notebook.cells, encodeTables(tables), targets);
  const study = {
    async edit(edits) {
      notebook = withSettings(notebook, applyEdits(notebook.settings, edits, catalogue.shortForms));
      study.report = await compute(notebook);
      study.results = collectResults(study.report);
    },
    control: (cell, kind) =>
      study.report.sections
        .find((section) => section.cell.id === cell)
        .controls()
        .find((control) => control.kind === kind),
  };
  await study.edit([]);
  return study;
}

export const offerOf = ({ presets }, label) => presets.find((preset) => preset.label === label).offer();
