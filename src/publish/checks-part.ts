import type { Doubt } from "../../cells/overview/checks/doubts.js";
import { type Check, listChecks } from "../../cells/overview/checks/index.js";
import { CHECKS_HEADING } from "../../cells/overview/checks/titles.js";
import type { Status } from "../../cells/overview/checks/verdict.js";
import type { Report } from "../notebook/report.js";
import { element } from "../report/html/dom.js";

export const ASIDE = "The adopted estimate does not rest on this.";

export function statusClass(status: Status, isAccepted = false): string {
  return `status ${status}${isAccepted ? " accepted" : ""}`;
}

/** Draws a doubt in full, with the reason for which it was accepted. `lead` says where it comes from. */
export function doubtElement({ code, message, reason, isAside }: Doubt, lead?: string): HTMLElement {
  return element(
    "li",
    { "data-code": code },
    lead !== undefined && element("span", { class: "from" }, `${lead}. `),
    element("span", { class: "warning" }, message),
    isAside && element("span", { class: "from" }, ` ${ASIDE}`),
    reason !== undefined && element("p", { class: "reason" }, element("b", {}, "Accepted. "), reason),
  );
}

function checkElement({ subject, title, status, word, evidence, isAccepted, failures, doubts }: Check): HTMLElement {
  const items = [
    ...failures.map(({ cell, message }) =>
      element("li", {}, element("span", { class: "from" }, `${cell.title}. `), message),
    ),
    ...doubts.map((doubt) => doubtElement(doubt, doubt.cell.title)),
  ];
  return element(
    "div",
    { "data-subject": subject },
    element(
      "dt",
      {},
      element("span", { class: statusClass(status, isAccepted) }),
      element("span", {}, title),
      element("span", { class: "word" }, word),
    ),
    element(
      "dd",
      {},
      evidence !== "" && element("p", {}, evidence),
      items.length > 0 && element("ul", { class: "doubt-list" }, ...items),
    ),
  );
}

/** Draws every check with its evidence and its doubts. It holds no table or figure, so it moves no number. */
export function checksPart(report: Report): HTMLElement {
  const checks = listChecks(report);
  return element(
    "section",
    { class: "prose checks-part", id: "assumption-checks", hidden: checks.length === 0 },
    element("h2", {}, CHECKS_HEADING),
    element("dl", {}, ...checks.map(checkElement)),
  );
}
