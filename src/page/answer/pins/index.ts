import type { Report } from "../../../notebook/report.js";
import { button, element, keepChildren } from "../../../report/html/dom.js";
import { createPanePool } from "../../report/pane-pool.js";
import type { Workbench } from "../../workbench/workbench.js";
import { type Board, createBoard } from "./board.js";
import { pinFigure } from "./figures.js";
import { pinNumber } from "./numbers.js";
import { openPicker } from "./picker.js";
import { pinPane } from "./pin-pane.js";

// A page shows one study at a time.
let shown: { readonly board: Board; report(): Report } | undefined;

/** Pins and unpins the results of the study that is open, by their paths. */
export const pins = {
  has: (path: string): boolean => shown?.board.has(pinNumber(shown.report(), path)) ?? false,
  toggle: (path: string): void => shown?.board.toggle(pinNumber(shown.report(), path)),
};

const CONFIRMATION_MILLISECONDS = 2000;

/** Makes the list of the reader's pins, and has the Pin button of every figure and table add to it. */
export function mountPins({ addPane, editor, report, signal }: Workbench): HTMLElement {
  const list = element("div");
  const board = createBoard(report, () => {
    const count = list.childElementCount;
    showPins();
    if (list.childElementCount > count) requestAnimationFrame(revealLast);
  });
  const add = button("+ Pin any figure or number", () => openPicker(report(), board), { class: "link add-pin" });
  const pool = createPanePool({
    add(pane) {
      const life = new AbortController();
      addPane(pane, life.signal);
      return () => life.abort();
    },
  });

  function revealLast(): void {
    list.lastElementChild?.scrollIntoView({ block: "nearest" });
  }

  function showPins(): void {
    const elements = board.list().map((pin) => {
      const unpin = (): void => {
        board.toggle(pin);
        add.focus();
      };
      return pool.use(pin, () => pinPane(pin, () => editor.current().cells, unpin));
    });
    pool.sweep();
    keepChildren(list, elements);
  }

  function pinFromButton({ target }: MouseEvent): void {
    if (!(target instanceof HTMLElement) || target.dataset.pin === undefined) return;
    const pin = pinFigure(report(), target.dataset.pin, target.closest(".cell")?.id.replace("section-", ""));
    if (!pin) return;
    if (!board.has(pin)) board.toggle(pin);
    // On a phone the pins are out of sight, so the button itself must show that it worked.
    const say = (word: string): void => {
      [target.textContent, target.ariaLabel] = [word, `${word}: ${pin.caption}`];
    };
    say("Pinned");
    setTimeout(say, CONFIRMATION_MILLISECONDS, "Pin");
  }

  shown = { board, report };
  addEventListener("click", pinFromButton, { signal });
  showPins();
  return element("div", { class: "pins" }, list, add);
}
