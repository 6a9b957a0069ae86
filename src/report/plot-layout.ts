import type { ScaleOptions } from "@observablehq/plot";
import { utcDay } from "d3";
import { dateOfDay, formatDay } from "../common/days.js";

// Figures are laid out before their text can be measured, so widths are reckoned from the number of letters.
const LETTER_WIDTH = 7.6;
const LONGEST_LABEL = 18;

/** Shortens a label by cutting its middle, since similar names tend to differ at an end. The tables give it whole. */
export function shortLabel(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 8)}…${label.slice(-7)}` : label;
}

/** The room, in pixels, that the longest of the labels needs. */
export function labelMargin(labels: readonly string[]): number {
  return Math.ceil(LETTER_WIDTH * Math.min(LONGEST_LABEL, Math.max(0, ...labels.map(({ length }) => length)))) + 12;
}

/** A horizontal axis of named bands, whose labels are turned where they would collide. */
export function bandAxis(
  labels: readonly string[],
  width: number,
): { axis: ScaleOptions; marginBottom: number; step: number } {
  const step = width / labels.length;
  const isTurned = labelMargin(labels) > step;
  const ticks = labels.filter((_, index) => index % Math.ceil(16 / step) === 0);
  return {
    axis: {
      type: "band",
      domain: labels,
      ticks,
      tickFormat: shortLabel,
      tickRotate: isTurned ? -60 : 0,
      tickSize: 0,
      labelAnchor: "center",
    },
    marginBottom: isTurned ? labelMargin(labels) + 20 : 42,
    step,
  };
}

/** A horizontal axis of dates, written as the tables write them. */
export function dayAxis(width: number): ScaleOptions {
  return {
    type: "utc",
    label: null,
    ticks: Math.max(2, width / 110),
    tickFormat: (date: Date) => formatDay(utcDay.count(dateOfDay(0), date)),
  };
}

export const SHARE_AXIS: ScaleOptions = {
  label: "Share of the run (%)",
  labelArrow: false,
  grid: true,
  nice: true,
  zero: true,
};

export function lengthAxis(width: number): ScaleOptions {
  return { label: "Length (mm)", labelAnchor: "center", labelArrow: false, ticks: width / 90 };
}
