import { isEqual } from "../../common/equal.js";
import { AnalysisError } from "../../common/errors.js";
import { joinFirstFew } from "../../common/words.js";
import type { BoundaryControl, BoundaryGuide } from "../controls.js";
import { element } from "./dom.js";
import type { Axis } from "./timing-chart.js";

interface GuideStrip {
  readonly strip: HTMLElement;
  /** The legend says in words what the strip shows. */
  readonly legend: HTMLElement;
  /** `index` is that of the boundary with the focus, or −1 for none. */
  update(control: BoundaryControl, index: number, axis: Axis, width: number): void;
}

interface Segment {
  first: number;
  last: number;
  readonly passes: boolean;
}

/** Marks along the axis where the boundary with the focus would pass. */
export function guideStrip(): GuideStrip {
  const strip = element("div", { class: "guide", "aria-hidden": "true" });
  const legend = element("p", { class: "hint guide-legend", role: "status" });
  let drawn: unknown;
  return {
    strip,
    legend,
    update({ guide, breaks }, index, axis, width) {
      const picture = guide && index >= 0 && [guide.basis, index, breaks.toSpliced(index, 1), width, axis.x.domain()];
      legend.hidden = !guide;
      if (isEqual(picture, drawn)) return;
      drawn = picture;
      const segments = guide && picture ? guideSegments(guide, index, axis.step) : [];
      strip.replaceChildren(
        ...segments.map(({ first, last, passes }) => {
          const [left, right] = [axis.x(first - axis.step / 2), axis.x(last + axis.step / 2)];
          const style = `left: ${(100 * left) / width}%; width: ${(100 * (right - left)) / width}%`;
          return element("span", { class: passes ? "passes" : "fails", style });
        }),
      );
      const places = segments
        .filter(({ passes }) => passes)
        .map(({ first, last }) => (first === last ? axis.write(first) : `${axis.write(first)} to ${axis.write(last)}`));
      legend.textContent =
        segments.length === 0
          ? `While you hold a boundary, green marks where ${guide?.meaning}.`
          : `Green marks where ${guide?.meaning}: ${joinFirstFew(places) || "nowhere, with the other boundaries as they are"}.`;
    },
  };
}

function guideSegments(guide: BoundaryGuide, index: number, step: number): Segment[] {
  const segments: Segment[] = [];
  try {
    for (const { point, passes } of guide.along(index)) {
      const previous = segments.at(-1);
      if (previous?.passes === passes && point - previous.last <= 1.5 * step) previous.last = point;
      else segments.push({ first: point, last: point, passes });
    }
  } catch (error) {
    // An analysis error is dropped here, because the section that cannot be computed reports it.
    if (!(error instanceof AnalysisError)) throw error;
  }
  return segments;
}
