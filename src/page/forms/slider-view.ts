import { formatNumber } from "../../common/numbers.js";
import type { Fitted } from "../../report/controls.js";
import type { Slider } from "../../report/forms.js";
import { button, element, setAttributes } from "../../report/html/dom.js";

interface SliderView {
  readonly track: HTMLElement;
  /** The line that shows the fitted value, its interval and the button that returns to it. */
  readonly fit: HTMLElement;
  update(form: Slider, text: string, fitted: Fitted | undefined): void;
}

const STEPS = 80;

/** Shows a slider. `onMove` receives null when the reader returns to the fitted value. */
export function sliderView(label: string, onMove: (value: number | null, isFinished: boolean) => void): SliderView {
  const input = element("input", { type: "range", "aria-label": `${label}, slider` });
  const band = element("span");
  const fitText = element("span");
  const backButton = button("Back to fit", () => onMove(null, true), { "aria-label": `${label}: back to fit` });
  const fit = element("p", { class: "help fit", hidden: true }, fitText, backButton);
  let [isLog, isWhole] = [false, false];
  const toPosition = (value: number): number => (isLog ? Math.log2(value) : value);
  const currentValue = (): number => {
    const value = isLog ? 2 ** input.valueAsNumber : input.valueAsNumber;
    if (isWhole) return Math.round(Number(value.toPrecision(3)));
    return Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(Math.abs(value) >= 10 ? 4 : 3));
  };
  for (const type of ["input", "change"]) input.addEventListener(type, () => onMove(currentValue(), type === "change"));

  return {
    track: element("div", { class: "track" }, input, element("div", { class: "scale" }, band)),
    fit,
    update(form, text, fitted) {
      [isLog, isWhole] = [form.isLog === true, form.isWhole === true];
      const [min, max] = [toPosition(form.min), toPosition(form.max)];
      // A step rounded up would stop the slider one short of its end.
      setAttributes(input, {
        min,
        max,
        step: Math.floor((1e9 * (max - min)) / STEPS + 1e-3) / 1e9,
        "aria-valuetext": text,
      });
      if (currentValue() !== Number(text) && Number.isFinite(toPosition(Number(text))))
        input.valueAsNumber = toPosition(Number(text));

      const [from = 0, to = 0] = (fitted?.interval ?? []).map((limit) =>
        Math.min(100, Math.max(0, (100 * (toPosition(limit) - min)) / (max - min))),
      );
      Object.assign(band.style, { left: `${from}%`, width: `${to - from}%` });
      fit.hidden = !fitted;
      const limits = fitted?.interval?.map(formatNumber).join(" to ");
      fitText.textContent = fitted ? `Fit ${formatNumber(fitted.value)}${limits ? ` (${limits})` : ""}` : "";
      setAttributes(backButton, { "aria-disabled": String(fitted?.moved === null) });
    },
  };
}
