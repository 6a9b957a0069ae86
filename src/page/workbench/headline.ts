import { HEADLINE } from "../../../cells/index.js";
import { formatFixed, formatPercent } from "../../common/numbers.js";
import { countOf } from "../../common/words.js";
import { withAncestors } from "../../graph/node.js";
import type { Report } from "../../notebook/report.js";
import { lookUp, sectionAt } from "../../notebook/results.js";
import { formatResult } from "../../report/format.js";
import { type Child, element } from "../../report/html/dom.js";

/** The estimate, its change from the saved notebook, and the warnings behind it. */
export function describeHeadline(report: Report, saved: Report): Child[] {
  const { path, simulatedAt } = HEADLINE;
  const simulated = lookUp(report, simulatedAt);
  const label = "value" in simulated && simulated.value === true ? `${HEADLINE.label} (simulated)` : HEADLINE.label;
  const found = lookUp(report, path);
  const section = sectionAt(report, path);
  if ("problem" in found || !section) return [report.notebook.title];

  const flag = (level: string, text: string, { cell } = section): Child =>
    element("a", { class: `flag ${level}`, href: `#section-${cell.id}` }, text);
  if (found.value === null) return [`${label} `, flag("error", "no estimate: see why")];
  const behind = withAncestors([section.cell]);
  const warnings = report.sections
    .filter(({ cell }) => behind.includes(cell))
    .flatMap((source) => source.notes.filter(({ level }) => level === "warning").map(() => source));
  return [
    `${label} `,
    element("strong", { "data-value": path, "data-watch": path }, formatResult(path, found.value)),
    " ",
    element(
      "span",
      { class: "difference" },
      describeDifference(numberAt(report, `${path}.value`), numberAt(saved, `${path}.value`)),
    ),
    " ",
    warnings.length > 0 && flag("warning", countOf(warnings.length, "warning"), warnings[0]),
  ];
}

function numberAt(report: Report, path: string): number | undefined {
  const found = lookUp(report, path);
  return "value" in found && typeof found.value === "number" ? found.value : undefined;
}

function describeDifference(now: number | undefined, before: number | undefined): string {
  if (now === undefined || before === undefined || Math.round(now) === Math.round(before)) return "";
  const [difference, sign] = [Math.abs(Math.round(now) - Math.round(before)), now > before ? "+" : "−"];
  return `${sign}${formatFixed(difference, 0)} (${sign}${formatPercent(difference / before)}) from saved`;
}
