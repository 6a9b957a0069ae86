import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { formatFixed } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { checkFigure, type FigureCheck, parsePrinted } from "../notebook/check.js";
import { published, publishedFigures, publishedFiles } from "../notebook/published.js";
import { alignTable, wrap } from "../report/text/layout.js";
import { computeReport, type LoadOptions, loadStudy, loadTrust, readBeside } from "./load.js";
import { EXIT, type ExitStatus, log, logFailures, print, printJson } from "./terminal.js";

interface CheckOptions extends LoadOptions {
  readonly json?: boolean;
}

export async function check(path: string, { json, ...loading }: CheckOptions): Promise<ExitStatus> {
  const study = loadStudy(path, loading.set, await loadTrust(loading));
  const entries = study.notebook.assumed(published) ?? [];
  const figures = publishedFigures(entries, readBeside(path, publishedFiles(entries)));
  if (figures.length === 0) {
    throw new InputError(
      `${path} lists no published figures. Add some, as in published: [{path: chapman.total.value, value: 3025}].`,
    );
  }
  const targets = study.notebook.cells.filter(({ id }) => figures.some((figure) => figure.path.split(".")[0] === id));
  const report = await computeReport(study, targets);
  const comparisons = figures.map((figure) => checkFigure(report, figure));
  if (json) printJson(comparisons.map(toJson));
  else print(comparisonText(comparisons));

  const failed = comparisons.filter(({ failure }) => failure !== undefined);
  if (failed.length > 0) logFailures(report);
  for (const { figure, agrees, failure } of comparisons) {
    if (failure) log(`error: ${figure.path}, published as ${figure.value}: ${failure}`);
    else if (!agrees && figure.expect === undefined)
      log(`warning: ${figure.path}: its note would excuse any answer. Add ours as expect.`);
  }
  return failed.length > 0 ? EXIT.noResult : EXIT.ok;
}

function toJson({ figure: { path, source, value, note }, recomputed, agrees }: FigureCheck): unknown {
  return {
    path,
    source: source ?? null,
    published: parsePrinted(value)?.value ?? value,
    recomputed,
    agrees,
    note: note ?? null,
  };
}

function formatRecomputed(value: FigureCheck["recomputed"], decimals: number): string {
  if (typeof value === "number") return formatFixed(value, decimals);
  return typeof value === "object" ? "none" : String(value);
}

function comparisonText(comparisons: readonly FigureCheck[]): string {
  const explained = comparisons.filter(({ agrees, failure }) => !agrees && !failure);
  const notes = unique(explained.map(({ figure }) => figure.note ?? ""));
  const rows = comparisons.map(({ figure, recomputed, agrees, failure }) => {
    const printed = parsePrinted(figure.value);
    const decimals = Math.min(12, Math.max(0, printed?.decimals ?? 0));
    const verdict = agrees ? "agrees" : `see note ${notes.indexOf(figure.note ?? "") + 1}`;
    return [
      figure.path,
      figure.source ?? "",
      printed ? formatFixed(printed.value, decimals) : figure.value,
      formatRecomputed(recomputed, decimals + 2),
      failure ? "FAILS" : verdict,
    ];
  });
  const columns = [
    { label: "Result" },
    { label: "Source", words: true },
    { label: "Published" },
    { label: "Recomputed" },
    { label: "Verdict", words: true },
  ];
  const failing = comparisons.filter(({ failure }) => failure).length;
  const agreeing = comparisons.length - explained.length - failing;
  return [
    alignTable({ columns, rows }),
    ...notes.map((note, index) => wrap(note, `Note ${index + 1}. `)),
    `${countOf(comparisons.length, "figure")}: ${agreeing} in agreement, ${explained.length} explained, ${failing} failing.`,
  ].join("\n\n");
}
