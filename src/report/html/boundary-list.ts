import { isoDay, parseIsoDay } from "../../common/days.js";
import { parseDecimal } from "../../common/numbers.js";
import type { BoundaryControl } from "../controls.js";
import { button, element, keepChildren, setAttributes, setText } from "./dom.js";

/** `move` and `add` return the reason if they refuse, and otherwise undefined. */
interface BoundaryActions {
  move(index: number, point: number): string | undefined;
  add(point: number): string | undefined;
  remove(index: number): void;
}

interface BoundaryList {
  readonly element: HTMLElement;
  readonly newInput: HTMLElement;
  /** The words that tell this list's boundaries from those of the chart's other list, if it has two. */
  readonly qualifier: string;
  update(breaks: readonly number[]): void;
}

/** Shows the boundaries as fields, for exact entry and for those who cannot drag. */
export function boundaryList(
  { scale, cumulative }: BoundaryControl,
  path: string,
  event: string | undefined,
  actions: BoundaryActions,
): BoundaryList {
  const qualifier = event ? ` of the ${event.toLowerCase()} fish` : "";
  const [read, write] = scale === "date" ? [parseIsoDay, isoDay] : [parseDecimal, String];
  const field = (): HTMLInputElement => element("input", { type: scale, step: scale === "number" && "any" });
  const problem = element("p", { class: "problem", role: "alert" });
  const submit = (input: HTMLInputElement, act: (point: number) => string | undefined): boolean => {
    const point = read(input.value);
    const refusal = point === undefined ? `Give a ${scale} for the boundary.` : act(point);
    problem.textContent = refusal === undefined ? "" : `Not applied. ${refusal}`;
    setAttributes(input, { "aria-invalid": refusal !== undefined && "true" });
    return refusal === undefined;
  };

  const newInput = field();
  const add = (): void => {
    if (submit(newInput, actions.add)) newInput.value = "";
  };
  setAttributes(newInput, { "aria-label": `New boundary${qualifier}`, placeholder: cumulative ? "new, in mm" : "new" });
  newInput.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  const adder = element(
    "span",
    { class: "boundary-field" },
    newInput,
    button("Add", add, { "aria-label": `Add boundary${qualifier}` }),
  );

  const createRow = (index: number): { input: HTMLInputElement; row: HTMLElement; shown?: number } => {
    const input = field();
    setAttributes(input, {
      name: `${path}.${index}`,
      "aria-label": `Start of ${cumulative ? "group" : "stratum"} ${index + 2}${qualifier}`,
    });
    // A date field fires a change with each digit typed, so a typed value waits for Enter or for the focus to leave.
    let isTyping = false;
    const move = (): void => {
      isTyping = false;
      submit(input, (point) => actions.move(index, point));
    };
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter") move();
      else if (/^\d$/.test(event.key)) isTyping = true;
    });
    input.addEventListener("change", () => isTyping || move());
    input.addEventListener("blur", () => isTyping && move());
    const remove = (): void => {
      newInput.focus({ preventScroll: true });
      actions.remove(index);
    };
    return {
      input,
      row: element(
        "span",
        { class: "boundary-field" },
        input,
        button("×", remove, { "aria-label": `Remove boundary ${index + 1}${qualifier}` }),
      ),
    };
  };
  const rows: ReturnType<typeof createRow>[] = [];
  const list = element("div", { class: "boundary-list" });
  const name = event ? [element("span", { class: "boundary-event" }, event)] : [];

  return {
    element: element("div", {}, list, problem),
    newInput,
    qualifier,
    update(breaks) {
      const shown = breaks.map((point, index) => {
        const entry = rows[index] ?? createRow(index);
        rows[index] = entry;
        const isBeingTyped = entry.input === document.activeElement && entry.shown === point;
        if (!isBeingTyped && entry.input.value !== write(point)) entry.input.value = write(point);
        entry.shown = point;
        entry.input.removeAttribute("aria-invalid");
        return entry.row;
      });
      setText(problem, "");
      keepChildren(list, [...name, ...shown, adder]);
    },
  };
}
