import { PINNED_HEADLINE } from "../../../cells/variants/scenarios/headlines.js";
import { formatFixed, formatPercent } from "../../common/numbers.js";
import { countOf } from "../../common/words.js";
import { withAncestors } from "../../graph/node.js";
import type { Report } from "../../notebook/report.js";
import { lookUp, sectionAt } from "../../notebook/results.js";
import { formatResult } from "../../report/format.js";
import { type Child, element } from "../../report/html/dom.js";

/** Describes the estimate, its change from the saved notebook, and the warnings of the cells that it depends on. */
export function describeHeadline(report: Report, saved: Report): Child[] {
  const path = `${PINNED_HEADLINE.cell.id}.${PINNED_HEADLINE.path}`;
  const simulated = lookUp(report, "data.simulated");
  const label =
    "value" in simulated && simulated.value === true ? `${PINNED_HEADLINE.label} (simulated)` : PINNED_HEADLINE.label;
  const lookup = lookUp(report, path);
  const section = sectionAt(report, path);
  if ("problem" in lookup || !section) return [report.notebook.title];

  const flag = (level: string, text: string, { cell } = section): Child =>
    element("a", { class: `flag ${level}`, href: `#section-${cell.id}` }, text);
  if (lookup.value === null) return [`${label} `, flag("error", "no estimate: see why")];
  const ancestors = withAncestors([section.cell]);
  const warnings = report.sections
    .filter(({ cell }) => ancestors.includes(cell))
    .flatMap((source) => source.notes.filter(({ level }) => level === "warning").map(() => source));
  return [
    `${label} `,
    element("strong", { "data-value": path, "data-watch": path }, formatResult(path, lookup.value)),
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
  const lookup = lookUp(report, path);
  return "value" in lookup && typeof lookup.value === "number" ? lookup.value : undefined;
}

function describeDifference(now: number | undefined, before: number | undefined): string {
  if (now === undefined || before === undefined || Math.round(now) === Math.round(before)) return "";
  const [difference, sign] = [Math.abs(Math.round(now) - Math.round(before)), now > before ? "+" : "−"];
  return `${sign}${formatFixed(difference, 0)} (${sign}${formatPercent(difference / before)}) from saved`;
}
