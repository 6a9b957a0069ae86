import { render } from "preact";
import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { valueAt } from "../../common/paths.js";
import { type Notebook, withSettings } from "../../notebook/notebook.js";
import { applyEdits, type Setting } from "../../notebook/settings.js";
import { type Edit, editsOf, type FieldControl } from "../../report/controls.js";
import type { Topic } from "../../report/forms.js";
import { element } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { ERROR_DELAY_MILLISECONDS, type FieldView } from "./field-view.js";
import { describeRefusal, type Problem } from "./problems.js";
import { type FormChange, SettingForm } from "./setting-form.js";

/** What a field needs to know of the controls beside it. */
export interface Neighbours {
  /** Tells whether a name within a field belongs to a control that is nearer to it, such as a slider. */
  isTaken(path: string, name: string): boolean;
  /** Lists the edits that stand refused in the other forms of the same assumption. */
  refusedBeside(path: string): readonly Edit[];
}

/** Shows the form of an assumption that takes more than one input, and applies each valid change as it is made. */
export function compoundField(first: FieldControl, editor: Editor, neighbours: Neighbours): FieldView {
  const { path, label } = first;
  // Until it is revealed, the field is only its name and its label.
  const unopened = element("fieldset", { class: "setting", name: path, tabindex: -1 }, element("legend", {}, label));
  const root = element("div", { class: "field compound" }, unopened);
  let control = first;
  // The value in the form differs from the one in force while a draft waits or is refused.
  let [applied, shown]: [Setting, Setting] = [null, null];
  let problem: Problem | undefined;
  let typing: { gesture: symbol; control: FieldControl; before: Setting } | undefined;
  let errorTimer: number | undefined;
  // The form is drawn again only if its value changes, or the answer to something that it asked of the page.
  let staleChecks: (() => boolean)[] = [];

  function watched<Question, Answer>(ask: (question: Question) => Answer): (question: Question) => Answer {
    return (question) => {
      const answer = ask(question);
      staleChecks.push(() => !isEqual(ask(question), answer));
      return answer;
    };
  }

  function draw(): void {
    staleChecks = [];
    const context = control.context && {
      ...control.context,
      offer: watched((topic: Topic) => control.context?.offer(topic) ?? []),
      dividedBy: watched<void, string | undefined>(() => control.context?.dividedBy()),
    };
    const props = { value: shown, problem, isTaken: watched((name: string) => neighbours.isTaken(path, name)) };
    render(<SettingForm {...props} control={{ ...control, context }} onChange={change} onDiscard={discard} />, root);
  }

  function discard(): void {
    clearTimeout(errorTimer);
    [shown, problem] = [applied, undefined];
    draw();
  }

  function change(value: Setting, { isTyping, isWaiting }: FormChange): void {
    const entry =
      typing && editor.continues(typing.gesture) ? typing : { gesture: Symbol(path), control, before: applied };
    const isTyped = isTyping || typing !== undefined;
    typing = isTyping ? entry : undefined;
    clearTimeout(errorTimer);
    const isHeld = isWaiting || (isTyping && control.movesOnceSet === true);
    const { edits, refusal } =
      isHeld || isEqual(value, entry.before) ? { edits: [] } : tryValue(entry.control, value, isTyped);
    // An edit of nothing takes back the valid start of a refused value, such as 500 of 5000.
    void editor.edit(edits, entry.gesture);
    [applied, shown] = [(valueAt(editor.current().settings, path) ?? null) as Setting, value];
    const showRefusal = (): void => {
      problem = refusal;
      draw();
    };
    // A message that is already shown stays while the user types, or the form would jump with each key.
    if (refusal && isTyping && !problem) {
      errorTimer = window.setTimeout(showRefusal, ERROR_DELAY_MILLISECONDS);
      draw();
    } else showRefusal();
  }

  function tryValue(
    edited: FieldControl,
    value: Setting,
    isTyped: boolean,
  ): { edits: readonly Edit[]; refusal?: Problem } {
    const own = editsOf(edited, value);
    // Its last row can be removed, but a form must not vanish while its value is being typed over.
    const error =
      value === null && edited.required && isTyped
        ? new InputError("Give a value, or remove the row.")
        : faultOf(editor.current(), own);
    if (!error) return { edits: own };
    // A new period needs both a break and a name, and each alone is refused.
    const together = [...neighbours.refusedBeside(path), ...own];
    return together.length > own.length && !faultOf(editor.current(), together)
      ? { edits: together }
      : { edits: [], refusal: describeRefusal(error, edited) };
  }

  function reveal(): void {
    if (!unopened.parentNode) return;
    const hadFocus = document.activeElement === unopened;
    unopened.remove();
    draw();
    if (hadFocus) root.querySelector<HTMLElement>("input, select, button, summary")?.focus();
  }
  unopened.addEventListener("focus", reveal);

  return {
    element: root,
    reveal,
    refused: () => (problem ? editsOf(control, shown) : []),
    update(next, setting, isChanged) {
      control = next;
      root.classList.toggle("edited", isChanged);
      const isNew = !isEqual(setting, applied);
      if (isNew) {
        clearTimeout(errorTimer);
        [applied, shown, problem, typing] = [setting, setting, undefined, undefined];
      }
      if (!unopened.parentNode && (isNew || staleChecks.some((isStale) => isStale()))) draw();
    },
  };
}

/** Gives the error with which the edits would be refused, or with which they would break a scenario that they change. */
function faultOf(notebook: Notebook, edits: readonly Edit[]): InputError | undefined {
  try {
    const { scenarios } = withSettings(notebook, applyEdits(notebook.settings, edits, notebook.catalogue.shortForms));
    const index = scenarios.findIndex(
      ({ problem }) => problem && notebook.scenarios.every((old) => old.problem !== problem),
    );
    const problem = edits[0]?.path === "scenarios" ? scenarios[index]?.problem : undefined;
    return problem
      ? new InputError(`scenarios.${index}${/^[\w.]+: /.test(problem) ? "." : ": "}${problem}`)
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
