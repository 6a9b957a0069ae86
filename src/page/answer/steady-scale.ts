import { useRef } from "preact/hooks";
import type { Domain } from "../../publish/summary/interval-bar.js";

/** A scale is drawn in again once a new one would be less than this share of it. */
const LEAST_USED = 0.5;

/**
 * Keeps a scale still for as long as it holds the values, so that what moves is the estimate and not the axis.
 * `fresh` is the scale that the values would be given now. A scale never shrinks during a drag.
 */
export function steadyDomain(
  last: Domain | undefined,
  fresh: Domain,
  values: readonly number[],
  isDragging: boolean,
): Domain {
  if (!last || values.some((value) => value < last[0] || value > last[1])) return fresh;
  return isDragging || fresh[1] - fresh[0] >= LEAST_USED * (last[1] - last[0]) ? last : fresh;
}

export function useSteadyDomain(fresh: Domain, values: readonly number[], isDragging: boolean): Domain {
  const last = useRef<Domain | undefined>(undefined);
  last.current = steadyDomain(last.current, fresh, values, isDragging);
  return last.current;
}
