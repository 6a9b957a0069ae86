import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { sources } from "../../../cells/data/tables/sources.js";
import { keyValueOf } from "../../../cells/overview/key-values.js";
import { listSteps } from "../../../cells/overview/steps.js";
import { describeError } from "../../common/errors.js";
import { at } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import { withContext } from "../../notebook/forms/context.js";
import type { Settings } from "../../notebook/settings.js";
import type { Wording } from "../../read/question-wording.js";
import type { FieldControl } from "../../report/controls.js";
import type { Problem } from "../forms/problems.js";
import { describeRefusal } from "../forms/problems.js";
import { SettingForm } from "../forms/setting-form.js";
import type { DialogProps } from "./dialog-state.js";
import { Notices } from "./embedded.js";
import type { GivenFile, GivenTable } from "./given-table.js";
import { controlsAt, keysAskedFor, withLabels } from "./named-keys.js";
import type { Offer, Way } from "./offers/offer.js";
import { settingAt } from "./offers/offer.js";
import { TableInput } from "./table-input.js";
import type { Trial } from "./trial.js";
import { usePlan } from "./use-plan.js";

interface WayProps extends DialogProps {
  readonly offer: Offer;
  readonly way: Way;
  readonly file: GivenFile | undefined;
  /** Whether the study has the step already. */
  readonly isChange: boolean;
  /** Further buttons. */
  readonly children: ComponentChildren;
}

/** Says what the steps of an offer would give, in the words of the outline. */
function describeOutcome({ cells = [], seenIn }: Offer, { report }: Trial): string {
  const values = listSteps(report.notebook.cells).flatMap(({ title, cells: [main] }) => {
    const value = main && [...cells, seenIn].includes(main.id) && keyValueOf(main, report);
    return value ? `${title}: ${value}.` : [];
  });
  return values.join(" ") || "Ready.";
}

/** Takes the values or the table of one way, tries them, and adds them once they have no fault. */
export function WayForm({ offer, way, file, isChange, children, report, tables, actions }: WayProps) {
  const { table: kind, switches } = way;
  const [values, setValues] = useState<Settings>({});
  const [unfinished, setUnfinished] = useState<readonly string[]>([]);
  const [given, setGiven] = useState<GivenTable>();
  const [wasPressed, setPressed] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const isEntered = kind ? given !== undefined : switches ? !isChange : Object.keys(values).length > 0;
  const entry = useMemo(
    () => (isEntered && unfinished.length === 0 ? { offer, way, values, given } : undefined),
    [isEntered, unfinished, offer, way, values, given],
  );
  const { plan, isCurrent, settle } = usePlan(entry, report, tables);

  const notes = plan?.notes ?? [];
  const paths = [...(way.fields ?? []), ...Object.keys(values), ...keysAskedFor(offer, notes)];
  const controls = controlsAt(paths, report.notebook).map((control) => withContext(control, report));

  // A field that the user has not reached yet is not at fault until Add is pressed.
  const refusals = plan?.refusal && isCurrent ? controls.map((control) => findRefusal(plan.refusal, control)) : [];
  const isOfNoField = plan?.refusal !== undefined && isCurrent && !refusals.some(Boolean);
  const general = isOfNoField
    ? [
        {
          level: "error",
          message: describeRefusal(plan.refusal, controls[0] ?? at(sources.controls, 0)).message,
        } as const,
      ]
    : [];

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setPressed(true);
    const notebook = (await settle())?.notebook;
    if (notebook) await actions.add(offer, notebook, kind?.copy ? undefined : given);
    else setTimeout(showFault, 0, body.current);
  }

  function describeState(): string {
    if (!entry) return wasPressed ? (kind ? "Give a table first." : "Fill in the form first.") : "";
    if (!plan || !isCurrent) return "Checking…";
    if (plan.notebook && plan.trial) return describeOutcome(offer, plan.trial);
    const open = plan.questions.filter(({ assumed }) => assumed === undefined).length;
    return open > 0 ? `${countOf(open, "question")} to answer.` : "Nothing is changed yet.";
  }

  return (
    <form class="way" noValidate onSubmit={submit}>
      <div ref={body} class="way-body">
        {switches && (
          <p>It takes no table and no number. It is computed in the background, and its step has its settings.</p>
        )}
        {kind && (
          <TableInput
            {...{ kind, file, given, tables, report }}
            asked={isCurrent ? (plan?.questions ?? NO_QUESTIONS) : NO_QUESTIONS}
            onChange={setGiven}
            onPick={actions.receive}
          />
        )}
        {controls.length > 0 && (
          <div class="controls">
            {controls.map((control, index) => (
              <SettingForm
                key={control.path}
                control={control}
                value={
                  control.path in values
                    ? (values[control.path] ?? null)
                    : settingAt(report.notebook.settings, control.path)
                }
                problem={wasPressed || control.path in values ? refusals[index] : undefined}
                onChange={(value, { isWaiting }) => {
                  setValues((before) => ({ ...before, [control.path]: value }));
                  setUnfinished((before) => [
                    ...before.filter((path) => path !== control.path),
                    ...(isWaiting ? [control.path] : []),
                  ]);
                }}
              />
            ))}
          </div>
        )}
        <Notices notices={[...general, ...notes.map((note) => withLabels(note, report.notebook))]} />
      </div>
      <div class="offer-actions">
        <p role="status">{describeState()}</p>
        {children}
        {!(switches && isChange) && (
          <button type="submit" class="primary">
            {isChange ? "Apply" : "Add"}
          </button>
        )}
      </div>
    </form>
  );
}

/** Brings what holds an entry up into view, since it may be far below the table. */
function showFault(body: HTMLElement | null): void {
  const fault = body?.querySelector<HTMLElement>(".question.open input, [aria-invalid=true], .note.error");
  fault?.scrollIntoView({ block: "nearest" });
  fault?.focus();
}

const NO_QUESTIONS: readonly Wording[] = [];

/** Words a refusal for a field, if the fault lies in that field. */
function findRefusal(refusal: unknown, control: FieldControl): Problem | undefined {
  const lines = describeError(refusal).split("\n");
  const isOwn = lines.some((line) => [".", ":"].some((end) => line.startsWith(control.path + end)));
  return isOwn ? describeRefusal(refusal, control) : undefined;
}
