import { useMemo, useState } from "preact/hooks";
import { withdrawEdits } from "../../../cells/overview/checks/acceptance.js";
import { listLapsed } from "../../../cells/overview/checks/doubts.js";
import { type Check, findMostSerious, listChecks } from "../../../cells/overview/checks/index.js";
import { shareRemedies } from "../../../cells/overview/checks/remedies.js";
import { CHECKS_HEADING, type Subject } from "../../../cells/overview/checks/titles.js";
import { countOf } from "../../common/words.js";
import { statusClass } from "../../publish/checks-part.js";
import { DoubtCard, FailureCard } from "./doubt-card.js";
import { type Context, Remedies, StepLink } from "./remedies.js";

export function CheckList(context: Context) {
  const { report } = context;
  const checks = useMemo(() => listChecks(report), [report]);
  const [chosen, choose] = useState<Subject>();
  const open = checks.find(({ subject }) => subject === chosen)?.subject;
  const serious = open ? undefined : findMostSerious(checks);
  if (checks.length === 0) return null;
  return (
    <>
      <h2 id="checks-heading" tabIndex={-1}>
        {CHECKS_HEADING}
      </h2>
      <ul>
        {checks.map((check) => (
          <li key={check.subject} data-check={check.subject} data-verdict={check.status}>
            <button
              type="button"
              class="check-row"
              aria-expanded={check.subject === open}
              onClick={() => choose(check.subject === open ? undefined : check.subject)}
            >
              <span class={statusClass(check.status, check.isAccepted)} />
              <span>{check.title}</span>
              <span class="word">{check.word}</span>
            </button>
            {check.subject === open && (
              <div class="check-body" data-under={check.subject}>
                <CheckBody check={check} {...context} />
              </div>
            )}
          </li>
        ))}
      </ul>
      {serious && <MostSerious key={serious.subject} check={serious} {...context} />}
      <LapsedReasons {...context} />
    </>
  );
}

/** While no check is open, the most serious doubt stands below the list, so that the whole list stays in view. */
function MostSerious({ check, ...context }: Context & { readonly check: Check }) {
  const [[failure], [doubt]] = [check.failures, check.doubts];
  return (
    <div class="check-body" data-under={check.subject}>
      <h3>{check.title}</h3>
      {failure ? (
        <FailureCard failure={failure} {...context} />
      ) : (
        doubt && <DoubtCard key={`${doubt.code} ${doubt.group}`} doubt={doubt} offersRemedies {...context} />
      )}
    </div>
  );
}

function CheckBody({ check, ...context }: Context & { readonly check: Check }) {
  const { evidence, cell, control, failures, doubts, status } = check;
  const isUntested = status === "untested";
  return (
    <>
      {failures.map((failure) => (
        <FailureCard key={failure.cell.id} failure={failure} {...context} />
      ))}
      {doubts.map((doubt, index) => (
        <DoubtCard
          key={`${doubt.code} ${doubt.group} ${doubts.slice(0, index).filter(({ code }) => code === doubt.code).length}`}
          doubt={doubt}
          offersRemedies={[...failures, ...doubts].find((first) => shareRemedies(first, doubt)) === doubt}
          {...context}
        />
      ))}
      {evidence && (
        <p class="evidence">
          {evidence} {cell && <StepLink cell={cell} {...context} />}
        </p>
      )}
      {isUntested && <Remedies trouble={{ untested: check.subject, cell }} control={control} {...context} />}
    </>
  );
}

function LapsedReasons({ report, workbench }: Context) {
  const lapsed = listLapsed(report);
  if (lapsed.length === 0) return null;
  const remove = (): void => {
    document.getElementById("checks-heading")?.focus();
    void workbench.editor.edit(withdrawEdits(report.notebook, (acceptance) => lapsed.includes(acceptance)));
  };
  return (
    <details class="lapsed">
      <summary>{countOf(lapsed.length, "accepted doubt no longer applies", "accepted doubts no longer apply")}</summary>
      {lapsed.map(({ finding, reason }) => (
        <p key={finding}>
          {finding} <b>Accepted.</b> {reason}
        </p>
      ))}
      <button type="button" onClick={remove}>
        Remove from the notebook
      </button>
    </details>
  );
}
