import { isoDay, parseIsoDay } from "../../common/days.js";
import { parseDecimal } from "../../common/numbers.js";
import type { BoundaryControl } from "../controls.js";
import { button, element, keepChildren, setAttributes } from "./dom.js";

export interface BoundaryActions {
  /** Each returns why it was refused, if it was. */
  move(index: number, point: number): string | undefined;
  add(point: number): string | undefined;
  remove(index: number): void;
}

export interface BoundaryList {
  readonly element: HTMLElement;
  update(breaks: readonly number[]): void;
}

/** The boundaries as fields, for exact entry and for those who cannot drag. */
export function boundaryList({ path, scale, cumulative }: BoundaryControl, actions: BoundaryActions): BoundaryList {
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

  const fresh = field();
  const add = (): void => {
    if (submit(fresh, actions.add)) fresh.value = "";
  };
  setAttributes(fresh, { "aria-label": "New boundary", placeholder: cumulative ? "new, in mm" : "new" });
  fresh.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  const adder = element(
    "span",
    { class: "boundary-field" },
    fresh,
    button("Add", add, { "aria-label": "Add boundary" }),
  );

  const rowAt = (index: number): { input: HTMLInputElement; row: HTMLElement; shown?: number } => {
    const input = field();
    setAttributes(input, {
      name: `${path}.${index}`,
      "aria-label": `Start of ${cumulative ? "group" : "stratum"} ${index + 2}`,
    });
    // A date changes with each digit typed, and those on the way are not meant.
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
      fresh.focus({ preventScroll: true });
      actions.remove(index);
    };
    return {
      input,
      row: element(
        "span",
        { class: "boundary-field" },
        input,
        button("×", remove, { "aria-label": `Remove boundary ${index + 1}` }),
      ),
    };
  };
  const rows: ReturnType<typeof rowAt>[] = [];
  const list = element("div", { class: "boundary-list" });

  return {
    element: element("div", { class: "screen-only" }, list, problem),
    update(breaks) {
      const shown = breaks.map((point, index) => {
        const entry = rows[index] ?? rowAt(index);
        rows[index] = entry;
        const isBeingTyped = entry.input === document.activeElement && entry.shown === point;
        if (!isBeingTyped && entry.input.value !== write(point)) entry.input.value = write(point);
        entry.shown = point;
        entry.input.removeAttribute("aria-invalid");
        return entry.row;
      });
      problem.textContent = "";
      keepChildren(list, [...shown, adder]);
    },
  };
}
