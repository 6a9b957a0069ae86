import { hasTips, type PlacedTip, tipsOf } from "../../report/html/chart-tips.js";
import { nearestTip, stepAmongTips } from "./nearest-tip.js";
import { tipView } from "./tip-view.js";

/** Finds the chart with tips that an element is or holds. */
export function chartWithin(holder: Element): SVGSVGElement | undefined {
  return [...holder.querySelectorAll("svg")].find(hasTips);
}

/**
 * Gives every chart in the page its tooltips. Any element can also have one of its own, as the lines of a `data-tip`.
 * Nothing is done for a chart until it is pointed at.
 */
export function mountTooltips(signal: AbortSignal): void {
  const view = tipView(signal);
  let shown: PlacedTip | Element | undefined;
  const hide = (): void => {
    shown = undefined;
    view.hide();
  };

  const showInChart = (chart: SVGSVGElement, tip: PlacedTip | undefined): void => {
    if (!tip || tip === shown) return;
    shown = tip;
    const toWindow = chart.getScreenCTM() ?? undefined;
    const corner = (end: 0 | 1): DOMPoint => new DOMPoint(tip.x[end], tip.y[end]).matrixTransform(toWindow);
    const [from, to] = [corner(0), corner(1)];
    const lines = tip.lines.filter((line) => line !== false);
    view.show(lines, new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y), true);
  };

  const showOwn = (owner: Element): void => {
    if (owner === shown) return;
    shown = owner;
    view.show(owner.getAttribute("data-tip")?.split("\n") ?? [], owner.getBoundingClientRect(), false);
  };

  const follow = ({ target, clientX, clientY }: PointerEvent): void => {
    if (!(target instanceof Element)) return;
    const [owner, chart] = [target.closest("[data-tip]"), target.closest<SVGSVGElement>("svg:not(svg *)")];
    if (owner) showOwn(owner);
    else if (chart && hasTips(chart)) {
      const point = new DOMPoint(clientX, clientY).matrixTransform(chart.getScreenCTM()?.inverse());
      showInChart(chart, nearestTip(tipsOf(chart), point));
    } else hide();
  };

  const step = (event: KeyboardEvent): void => {
    const { target, key, altKey, ctrlKey, metaKey } = event;
    const chart = target instanceof Element && target.matches("[role=img]") && chartWithin(target);
    const tips = chart && !(altKey || ctrlKey || metaKey) ? tipsOf(chart) : [];
    const next = stepAmongTips(key, shown && "lines" in shown ? tips.indexOf(shown) : -1, tips.length);
    if (chart && next !== undefined && tips.length > 0) {
      event.preventDefault();
      showInChart(chart, tips[next]);
    } else {
      // Any other key may be an edit, which would leave the tip out of date.
      hide();
    }
  };

  const options = { signal, capture: true };
  // A mouse with a button held is dragging something, and a frame of a drag must cost nothing more.
  document.addEventListener("pointermove", (event) => (event.buttons ? hide() : follow(event)), options);
  document.addEventListener("pointerdown", hide, options);
  document.addEventListener("pointerup", (event) => event.pointerType === "touch" && follow(event), options);
  document.addEventListener(
    "pointerout",
    (event) => event.pointerType === "mouse" && !event.relatedTarget && hide(),
    options,
  );
  document.addEventListener("keydown", step, options);
  document.addEventListener("scroll", hide, options);
  document.addEventListener(
    "focusin",
    ({ target }) => target instanceof Element && target.matches("[data-tip]:focus-visible") && showOwn(target),
    options,
  );
}
