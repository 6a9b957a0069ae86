import { useRef, useState } from "preact/hooks";
import { acceptEdits, covers, withdrawEdits } from "../../../cells/overview/checks/acceptance.js";
import { type Doubt, isOpen } from "../../../cells/overview/checks/doubts.js";
import type { Failure } from "../../../cells/overview/checks/failures.js";
import { findControl } from "../../../cells/overview/checks/remedies.js";
import { firstSentences } from "../../common/words.js";
import type { Notebook } from "../../notebook/notebook.js";
import { ASIDE } from "../../publish/checks-part.js";
import { AcceptForm } from "./accept-form.js";
import { type Context, editFrom, Remedies, StepLink } from "./remedies.js";

/** Names each key of the notebook by the label of its control. */
function withLabels(text: string, { assumptions }: Notebook, key?: string): string {
  const labelOf = (path: string): string | undefined => {
    const [first, ...steps] = path.split(".");
    const top = assumptions.find((assumption) => assumption.key === first)?.field;
    return steps.reduce((field, step) => field?.fields?.[step], top)?.label;
  };
  return text.replace(/\b[a-z]\w*(\.[a-z]\w*)*/g, (path: string, _, offset: number) => {
    const label = (path.includes(".") || (path === key && offset === 0)) && labelOf(path);
    return label ? `“${label}”` : path;
  });
}

export function FailureCard({ failure, ...context }: Context & { readonly failure: Failure }) {
  const { cell, message, code } = failure;
  return (
    <div class="doubt-card failed">
      <p>
        {code ? firstSentences(message, 2) : `“${cell.title}” has no result.`} <StepLink cell={cell} {...context} />
      </p>
      <Remedies trouble={failure} control={findControl(failure)} {...context} />
    </div>
  );
}

export function DoubtCard({
  doubt,
  offersRemedies,
  ...context
}: Context & { readonly doubt: Doubt; readonly offersRemedies: boolean }) {
  const {
    report: { notebook },
    workbench,
  } = context;
  const { code, cell, message, advice, reason, isAside } = doubt;
  const card = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  // The form is for the doubt as it was read, and closes if an edit changes that.
  const [accepting, setAccepting] = useState<string>();
  const isAccepting = accepting === message && isOpen(doubt);
  const accept = (typed: string): void => {
    setAccepting(undefined);
    editFrom(card.current, workbench, acceptEdits(notebook, doubt, typed));
  };
  const cancel = (): void => {
    setAccepting(undefined);
    opener.current?.focus();
  };
  const withdraw = (): void =>
    editFrom(
      card.current,
      workbench,
      withdrawEdits(notebook, (acceptance) => covers(notebook, acceptance, doubt)),
    );
  return (
    <div ref={card} class={isOpen(doubt) ? "doubt-card open" : "doubt-card"} data-code={code}>
      <p>
        {withLabels(advice ? message.slice(0, -advice.length) : message, notebook, doubt.key)} {isAside && `${ASIDE} `}
        <StepLink cell={cell} {...context} />
      </p>
      {reason !== undefined && (
        <>
          <p class="reason">
            <b>Accepted.</b> {reason}
          </p>
          <div class="buttons">
            <button type="button" onClick={withdraw}>
              Withdraw the reason
            </button>
          </div>
        </>
      )}
      {isOpen(doubt) && (
        <Remedies trouble={offersRemedies ? doubt : {}} control={findControl(doubt)} {...context}>
          <button
            ref={opener}
            type="button"
            aria-expanded={isAccepting}
            onClick={() => setAccepting(isAccepting ? undefined : message)}
          >
            Accept, with a reason
          </button>
        </Remedies>
      )}
      {isAccepting && <AcceptForm accept={accept} cancel={cancel} />}
    </div>
  );
}
