import { render } from "preact";
import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { valueAt } from "../../common/paths.js";
import { withSettings } from "../../notebook/notebook.js";
import { applyEdits, type Setting } from "../../notebook/settings.js";
import { type Edit, editsOf, type FieldControl } from "../../report/controls.js";
import { isSingle, type Option, type Topic } from "../../report/forms.js";
import { element } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { ERROR_DELAY_MILLISECONDS, type FieldView } from "./field-view.js";
import { describeRefusal, type Problem } from "./problems.js";
import { type FormChange, SettingForm } from "./setting-form.js";

/** Shows the form of an assumption that takes more than one input, and applies each valid change as it is made. */
export function compoundField(first: FieldControl, editor: Editor, isTaken: (path: string) => boolean): FieldView {
  const { path } = first;
  // Until it is revealed, the field is only its name and its label.
  const unopened = element(
    "fieldset",
    { class: "setting", name: path, tabindex: -1 },
    element("legend", {}, first.label),
  );
  const root = element("div", { class: "field compound", "data-kind": layoutOf(first) }, unopened);
  let control = first;
  /** The value in force, and the value in the form. They differ while a draft waits or is refused. */
  let [applied, shown]: [Setting, Setting] = [null, null];
  let problem: Problem | undefined;
  let typing: { gesture: symbol; control: FieldControl; before: Setting } | undefined;
  let errorTimer: number | undefined;
  let offered = new Map<Topic, readonly Option[]>();

  const inForce = (): Setting => (valueAt(editor.current().settings, path) ?? null) as Setting;

  function draw(): void {
    const { context } = control;
    offered = new Map();
    const offer = (topic: Topic): readonly Option[] => {
      const options = context?.offer(topic) ?? [];
      offered.set(topic, options);
      return options;
    };
    const watched = { ...control, context: context && { ...context, offer } };
    render(<SettingForm control={watched} value={shown} onChange={change} problem={problem} isTaken={isTaken} />, root);
  }

  function change(value: Setting, { isTyping, isWaiting }: FormChange): void {
    const entry =
      typing && editor.continues(typing.gesture) ? typing : { gesture: Symbol(path), control, before: applied };
    typing = isTyping ? entry : undefined;
    clearTimeout(errorTimer);
    const refusal = isWaiting ? undefined : findRefusal(entry.control, value);
    // The valid start of a refused value, such as 500 of 5000, must not stay in force.
    const isUsable = !isWaiting && !refusal && !isEqual(value, entry.before);
    void editor.edit(isUsable ? editsOf(entry.control, value) : [], entry.gesture);
    const showRefusal = (): void => {
      problem = refusal && { ...refusal, message: `Not applied. ${refusal.message}` };
      draw();
    };
    [applied, shown] = [inForce(), value];
    // A message that is already shown stays while the user types, or the form would jump with each key.
    if (refusal && isTyping && !problem) {
      errorTimer = window.setTimeout(showRefusal, ERROR_DELAY_MILLISECONDS);
      draw();
    } else showRefusal();
  }

  function findRefusal(edited: FieldControl, value: Setting): Problem | undefined {
    try {
      if (value === null && edited.required) throw new InputError("This cannot be left empty.");
      checkEdits(editor, editsOf(edited, value));
      return undefined;
    } catch (error) {
      return describeRefusal(error, edited);
    }
  }

  const reveal = (): void => {
    if (!unopened.parentNode) return;
    const hadFocus = document.activeElement === unopened;
    unopened.remove();
    draw();
    if (hadFocus) root.querySelector<HTMLElement>("input, select, button")?.focus();
  };
  unopened.addEventListener("focus", reveal);

  return {
    element: root,
    reveal,
    update(next, setting, isChanged) {
      control = next;
      root.classList.toggle("edited", isChanged);
      const isNew = !isEqual(setting, applied);
      if (isNew) [applied, shown, problem] = [setting, setting, undefined];
      if (unopened.parentNode) return;
      if (isNew || [...offered].some(([topic, options]) => !isEqual(next.context?.offer(topic) ?? [], options))) draw();
    },
  };
}

/** Throws if the edits would be refused, or would break a scenario that is being edited. */
function checkEdits(editor: Editor, edits: readonly Edit[]): void {
  const current = editor.current();
  const { scenarios } = withSettings(current, applyEdits(current.settings, edits, current.catalogue.shortForms));
  if (edits[0]?.path !== "scenarios") return;
  for (const [index, { problem }] of scenarios.entries()) {
    const isOld = current.scenarios.some((old) => old.problem === problem);
    if (problem && !isOld)
      throw new InputError(`scenarios.${index}${/^[\w.]+: /.test(problem) ? "." : ": "}${problem}`);
  }
}

/** Chips, ranges and choices take little room, and the rest take a whole line. */
function layoutOf({ form }: FieldControl): string {
  const isShort = form.kind === "list" ? isSingle(form.item) : form.kind === "group" && form.parts().length <= 2;
  return isShort || form.kind === "either" ? "short" : "long";
}
