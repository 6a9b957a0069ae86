import { computePosition, flip, offset, shift } from "@floating-ui/dom";
import { element } from "../../report/html/dom.js";

export interface TipView {
  /** Shows the lines beside a box of the window. With `isOutlined`, the box is drawn too. */
  show(lines: readonly string[], box: DOMRect, isOutlined: boolean): void;
  hide(): void;
}

const LEAST_OUTLINE = 12;

/** Makes the one tooltip of the page. It is announced, so that a chart can be read from the keyboard. */
export function tipView(signal: AbortSignal): TipView {
  const text = element("div", { class: "tip screen-only", role: "tooltip", hidden: true });
  const outline = element("div", { class: "tip-outline screen-only", hidden: true });
  const root = element("div", { "aria-live": "polite" }, outline, text);
  document.body.append(root);
  signal.addEventListener("abort", () => root.remove());

  return {
    show([name, ...rest], box, isOutlined) {
      text.replaceChildren(element("b", {}, name), ...rest.map((line) => element("span", {}, ` ${line}`)));
      text.hidden = false;
      outline.hidden = !isOutlined;
      const [width, height] = [Math.max(LEAST_OUTLINE, box.width + 2), Math.max(LEAST_OUTLINE, box.height + 2)];
      const around = new DOMRect(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
      outline.style.cssText = `left:${around.x}px;top:${around.y}px;width:${width}px;height:${height}px`;
      outline.classList.toggle("round", Math.min(box.width, box.height) === 0);
      const middleware = [offset(6), flip(), shift({ padding: 6 })];
      const anchor = { getBoundingClientRect: () => around };
      void computePosition(anchor, text, { placement: "top", strategy: "fixed", middleware }).then(({ x, y }) => {
        text.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
      });
    },
    hide() {
      if (text.hidden) return;
      text.hidden = true;
      outline.hidden = true;
    },
  };
}
