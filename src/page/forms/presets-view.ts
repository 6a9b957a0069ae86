import { isEqual } from "../../common/equal.js";
import type { ApplyEdits, PresetsControl } from "../../report/controls.js";
import { button, element, keepChildren } from "../../report/html/dom.js";
import { outcomeLine } from "../../report/html/outcome-line.js";

interface Segments {
  readonly element: HTMLElement;
  update(labels: readonly string[], pressed: string | undefined, after?: HTMLElement): void;
}

/** A row of buttons of which one is pressed. */
export function segments(name: string, onPress: (label: string) => void): Segments {
  const row = element("div", { class: "segments", role: "group", "aria-label": name });
  const buttons = new Map<string, HTMLElement>();
  return {
    element: row,
    update(labels, pressed, after) {
      const shown = labels.map((label) => {
        const made = buttons.get(label) ?? button(label, () => onPress(label));
        buttons.set(label, made);
        const state = String(label === pressed);
        if (made.getAttribute("aria-pressed") !== state) made.setAttribute("aria-pressed", state);
        return made;
      });
      keepChildren(row, after ? [...shown, after] : shown);
    },
  };
}

/** Shows a key's presets, with the one in force pressed, or else Custom. */
export function presetsView(first: PresetsControl, edit: ApplyEdits) {
  let control = first;
  // What a preset such as Suggest gives is known only once it has been pressed.
  let applied: { readonly label: string; readonly value: unknown } | undefined;
  let pressed: string | undefined;
  const outcome = outcomeLine();
  const custom = element("span", { class: "custom" }, "Custom");
  const row = segments(first.label, (label) => void press(label));
  const root = element("div", { class: "presets screen-only" }, row.element, outcome.element);

  async function press(label: string): Promise<void> {
    const preset = control.presets.find((each) => each.label === label);
    if (!preset || (preset.isInForce && label === pressed)) return;
    const offer = preset.offer();
    if ("refusal" in offer) return outcome.refuse(offer.refusal);
    try {
      await edit(offer.edits);
    } catch (error) {
      return outcome.fail(error);
    }
    applied = { label, value: control.value };
    update(control);
    outcome.remark(offer.remark);
  }

  function update(next: PresetsControl): void {
    if (!isEqual(next.value, control.value)) outcome.clear();
    control = next;
    const { presets, value } = control;
    pressed =
      applied && isEqual(applied.value, value) ? applied.label : presets.find(({ isInForce }) => isInForce)?.label;
    row.update(
      presets.map(({ label }) => label),
      pressed,
      pressed === undefined ? custom : undefined,
    );
    if (root.hidden !== (presets.length === 0)) root.hidden = presets.length === 0;
  }

  return { element: root, update };
}
