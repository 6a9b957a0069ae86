import { splitHeader } from "./column-names.js";

const UPSTREAM = /\b(up|upstream|upriver|upward|ascending|u s)\b|^us?$/;
const DOWNSTREAM = /\b(down|dn|downstream|downriver|downward|descending|fall ?backs?|d s)\b|^ds?$/;
const CUMULATIVE = /\b(cum\w*|accum\w*|running|to date|ytd|so far)\b/;
const MEASURE =
  /\b(\w*temp|temperature|celsius|deg|degrees|depth|level|stage|height|gauge|gage|flow|discharge|cfs|cms|turbidity|ntu|secchi|visibility|clarity|rain|rainfall|precip\w*|wind|cloud|weather|oxygen|ph|conductivity|effort|hours|hrs|minutes|mins|duration|rpm|cpue|percent|pct|latitude|longitude|lat|lon|rkm|julian|doy)\b/;

/** The way that fish were going, if a header or a cell names just one. */
export function parseDirection(text: string): "up" | "down" | undefined {
  const words = splitHeader(text);
  const [isUp, isDown] = [UPSTREAM.test(words), DOWNSTREAM.test(words)];
  return isUp === isDown ? undefined : isUp ? "up" : "down";
}

export function namesRunningTotal(header: string): boolean {
  return CUMULATIVE.test(splitHeader(header));
}

/** Whether a header names something that is measured beside a count, such as the water or the effort. */
export function namesMeasure(header: string): boolean {
  const words = splitHeader(header);
  return (MEASURE.test(words) || /[%°]/.test(header)) && !/\b(fish|catch|count|passage)\b/.test(words);
}
