import { fishToAge } from "./thompson.js";

export interface AgeSample {
  /** The fish to age, in a run of any size. */
  readonly aged: number;
  /** The fish to take scales from, since some scales cannot be read. */
  readonly sampled: number;
  readonly agedInThisRun: number;
  readonly sampledInThisRun: number;
}

/** Plans a scale sample that puts every age's share `within` a margin of the truth at once (Thompson 1987). */
export function planAgeSample(
  fish: number,
  { within, unreadable }: { readonly within: number; readonly unreadable: number },
  confidence: number,
): AgeSample {
  const withUnreadable = (readable: number): number => Math.ceil(readable / (1 - unreadable) - 1e-9);
  const aged = fishToAge(within, confidence);
  const agedInThisRun = fishToAge(within, confidence, fish);
  return { aged, sampled: withUnreadable(aged), agedInThisRun, sampledInThisRun: withUnreadable(agedInThisRun) };
}
