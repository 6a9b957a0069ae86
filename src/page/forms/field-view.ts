import { describeError, InputError } from "../../common/errors.js";
import { capitalize } from "../../common/words.js";
import { isSettings, type Setting } from "../../notebook/settings.js";
import { parseYaml, writeYaml } from "../../notebook/yaml.js";
import type { FieldControl, Form } from "../../report/controls.js";
import { element, setAttributes, uniqueId } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { sliderView } from "./slider-view.js";

export interface FieldView {
  readonly element: HTMLElement;
  update(control: FieldControl, setting: Setting, isChanged: boolean): void;
}

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

// An error waits this long, so that a half-typed value is not reported as wrong.
const ERROR_DELAY_MILLISECONDS = 800;

function createInput(form: Form): Input {
  switch (form.kind) {
    case "choice":
      return element("select", {}, ...form.options.map(({ value, label }) => element("option", { value }, label)));
    case "paragraph":
      return element("textarea", { rows: 3 });
    case "yaml":
      return element("textarea", {
        rows: 1,
        class: "yaml",
        placeholder: `e.g. ${form.example}`,
        spellcheck: "false",
        autocapitalize: "off",
      });
    case "number":
      return element("input", { type: "number", step: form.step });
    case "slider":
      return element("input", { type: "number", step: "any" });
    default:
      return element("input", { type: form.kind });
  }
}

/** Shows the control for one assumption. A valid value applies as it is typed; any other is marked as not applied. */
export function fieldView(first: FieldControl, { edit, continues }: Editor): FieldView {
  let control = first;
  const { path, label, help, form } = control;
  const [id, helpId] = [uniqueId(), uniqueId()];
  const input = createInput(form);
  const problem = element("p", { class: "problem", role: "alert" });
  const helpText = element("p", { class: "help", id: helpId }, help);
  setAttributes(input, { id, name: path, "aria-describedby": helpId });
  // `typing` is set from the first keystroke until the value is entered, and remembers the value in force before.
  let typing: { gesture: symbol; control: FieldControl; before: string | undefined } | undefined;
  let applied: string | undefined;
  let errorTimer: number | undefined;

  const settingText = (setting: Setting): string => {
    if (form.kind === "choice" && form.forKeys && isSettings(setting)) return form.forKeys;
    const text = form.kind !== "yaml" && typeof setting === "string" ? setting : writeYaml(setting);
    const optionValue =
      form.kind === "choice"
        ? form.options.find(({ value }) => value === text.toLowerCase().replace(/[\s-]+/g, "_"))?.value
        : text;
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
    return form.kind === "yaml" ? parseYaml(input.value, () => path).value : input.value.trim() || null;
  }

  async function commit(isFinished: boolean): Promise<void> {
    const entry = typing && continues(typing.gesture) ? typing : { gesture: Symbol(path), control, before: applied };
    typing = isFinished ? undefined : entry;
    showError("");
    try {
      const value = read();
      applied = settingText(value);
      const edits =
        applied === entry.before && !(value === null && control.fitted)
          ? []
          : [...(entry.control.editsFor?.(value) ?? [{ path, value }]), ...(entry.control.alongWith?.(value) ?? [])];
      await edit(edits, entry.gesture);
    } catch (error) {
      // The valid start of a refused value, such as 500 of 5000, must not stay in force.
      applied = entry.before;
      await edit([], entry.gesture);
      const reportError = (): void =>
        showError(`Not applied. ${describeError(error).replace(`${path}: `, "").replace(/^./, capitalize)}`);
      if (isFinished) reportError();
      else errorTimer = window.setTimeout(reportError, ERROR_DELAY_MILLISECONDS);
    }
  }
  input.addEventListener("input", () => void commit(false));
  input.addEventListener("change", () => void commit(true));

  const slider =
    form.kind === "slider"
      ? sliderView(label, (value, isFinished) => {
          input.value = value === null ? "" : String(value);
          void commit(isFinished);
          input.value ||= control.fallback;
        })
      : undefined;

  const field = element(
    "div",
    { class: "field" },
    element("label", { for: id }, label),
    element("div", { class: "inputs" }, slider?.track, input),
    slider?.fit,
    problem,
    helpText,
  );
  return {
    element: field,
    update(next, setting, isChanged) {
      control = next;
      const text = settingText(setting);
      // The text is left alone while it means the applied value: "1.0", on its way to "1.05", must not become "1".
      const isApplied = text === applied || (slider !== undefined && Number(text) === Number(applied));
      if (!isApplied || document.activeElement !== input) {
        input.value = text;
        showError("");
      }

      applied = text;
      field.classList.toggle("edited", isChanged);
      if (helpText.textContent !== next.help) helpText.textContent = next.help;
      if (next.form.kind === "slider") slider?.update(next.form, text, next.fitted);
    },
  };
}
