import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { findOption } from "../../notebook/forms/fit.js";
import { isSettings, type Setting } from "../../notebook/settings.js";
import { writeYaml } from "../../notebook/yaml.js";
import { type Edit, editsOf, type FieldControl } from "../../report/controls.js";
import type { Form } from "../../report/forms.js";
import { element, setAttributes, uniqueId } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { watchForComma } from "./dropped-comma.js";
import { describeRefusal } from "./problems.js";
import { sliderView } from "./slider-view.js";

export interface FieldView {
  readonly element: HTMLElement;
  /** Draws what was put off while the field was folded away. */
  reveal?(): void;
  /** Lists the edits of a value that stands refused in the field. */
  refused?(): readonly Edit[];
  update(control: FieldControl, setting: Setting, isChanged: boolean): void;
}

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

// An error waits this long, so that a half-typed value is not reported as wrong.
export const ERROR_DELAY_MILLISECONDS = 800;

function createInput(form: Form): Input {
  switch (form.kind) {
    case "choice":
      return element("select", {}, ...form.options.map(({ value, label }) => element("option", { value }, label)));
    case "paragraph":
      return element("textarea", { rows: 3 });
    case "number":
      return element("input", { type: "number", step: form.step ?? "any" });
    case "slider":
      return element("input", { type: "number", step: "any" });
    default:
      return element("input", { type: form.kind === "date" ? "date" : "text" });
  }
}

/** Shows the control for one assumption. A valid value applies as it is typed; any other is marked as not applied. */
export function fieldView(first: FieldControl, { edit, continues }: Editor): FieldView {
  let control = first;
  const { path, label, help, form } = control;
  const [id, helpId] = [uniqueId(), uniqueId()];
  const input = createInput(form);
  const comma = input.type === "number" ? watchForComma(input) : undefined;
  const problem = element("p", { class: "problem", role: "alert" });
  const helpText = element("p", { class: "help", id: helpId }, help);
  setAttributes(input, { id, name: path, "aria-describedby": helpId });
  // `typing` is set from the first keystroke until the value is entered, and remembers the value in force before.
  let typing: { gesture: symbol; control: FieldControl; before: string | undefined } | undefined;
  let applied: string | undefined;
  let errorTimer: number | undefined;

  const settingText = (setting: Setting): string => {
    if (form.kind === "choice" && form.forKeys && isSettings(setting)) return form.forKeys;
    const text = typeof setting === "string" ? setting : writeYaml(setting);
    const optionValue = form.kind === "choice" ? findOption(form.options, text)?.value : text;
    return (optionValue ?? text) || control.fallback;
  };
  const showError = (message: string): void => {
    clearTimeout(errorTimer);
    problem.textContent = message;
    setAttributes(input, { "aria-invalid": message !== "" && "true" });
  };

  function read(): Setting {
    if (input.validity.badInput || (control.required && input.value === "")) {
      throw new InputError(form.kind === "date" ? "Give a whole date." : "Give a number, in digits.");
    }
    if (comma?.isAtFault())
      throw new InputError("Write the number with no comma, and with a point before any decimals.");
    return input.value.trim() || null;
  }

  async function commit(isFinished: boolean): Promise<void> {
    const entry = typing && continues(typing.gesture) ? typing : { gesture: Symbol(path), control, before: applied };
    typing = isFinished ? undefined : entry;
    showError("");
    try {
      const value = read();
      applied = settingText(value);
      const edits =
        applied === entry.before && !(value === null && control.fitted) ? [] : editsOf(entry.control, value);
      await edit(edits, entry.gesture);
    } catch (error) {
      // The valid start of a refused value, such as 500 of 5000, must not stay in force.
      applied = entry.before;
      await edit([], entry.gesture);
      const reportError = (): void => showError(`Not applied. ${describeRefusal(error, control).message}`);
      if (isFinished) reportError();
      else errorTimer = window.setTimeout(reportError, ERROR_DELAY_MILLISECONDS);
    }
  }
  input.addEventListener("input", () => void commit(false));
  input.addEventListener("change", () => void commit(true));

  const slider =
    form.kind === "slider"
      ? sliderView(label, (value, isFinished) => {
          comma?.forget();
          input.value = value === null ? "" : String(value);
          void commit(isFinished);
          input.value ||= control.fallback;
        })
      : undefined;

  const offers = "offers" in form ? form.offers : undefined;
  const suggestions = offers && element("datalist", { id: uniqueId() });
  if (suggestions) {
    input.setAttribute("list", suggestions.id);
    input.addEventListener("focus", () =>
      suggestions.replaceChildren(
        ...(control.context?.offer(offers) ?? []).map(({ value, label }) => element("option", { value }, label)),
      ),
    );
  }

  const field = element(
    "div",
    { class: "field" },
    element("label", { for: id }, label),
    element("div", { class: "inputs" }, slider?.track, input),
    suggestions,
    slider?.fit,
    problem,
    helpText,
  );
  return {
    element: field,
    update(next, setting, isChanged) {
      const text = settingText(setting);
      const isSame = ["form", "help", "fitted"] as const;
      const isDrawn =
        text === applied && text === input.value && isSame.every((key) => isEqual(next[key], control[key]));
      control = next;
      field.classList.toggle("edited", isChanged);
      if (isDrawn && problem.textContent === "") return;
      // The text is left alone while it means the applied value: "1.0", on its way to "1.05", must not become "1".
      const isApplied = text === applied || (slider !== undefined && Number(text) === Number(applied));
      if (!isApplied || document.activeElement !== input) {
        // An input for numbers would show nothing for "1." or "+5", which a notebook may hold.
        input.value = input.type === "number" && /^\+|\.(?!\d)/.test(text) ? String(Number(text)) : text;
        comma?.forget();
        showError("");
      }

      applied = text;
      if (helpText.textContent !== next.help) helpText.textContent = next.help;
      if (next.form.kind === "slider") slider?.update(next.form, text, next.fitted);
    },
  };
}
