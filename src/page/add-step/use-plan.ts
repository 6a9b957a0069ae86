import { useEffect, useMemo, useState } from "preact/hooks";
import type { Report } from "../../notebook/report.js";
import type { StudyTables } from "../workbench/workbench.js";
import type { Entry, Plan } from "./plan.js";
import { planEntry } from "./plan.js";

/** A trial computes the whole report, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 250;

interface Planning {
  /** The plan of the last entry that was tried, which may be one behind. */
  readonly plan: Plan | undefined;
  readonly isCurrent: boolean;
  /** Resolves to the plan of the entry as it now stands. */
  settle(): Promise<Plan | undefined>;
}

/** Tries each entry that is complete enough to be tried. */
export function usePlan(entry: Entry | undefined, report: Report, tables: StudyTables): Planning {
  const [tried, setTried] = useState<{ entry: Entry; plan: Plan }>();
  const settle = useMemo(() => {
    let planning: Promise<Plan> | undefined;
    return async () => {
      if (!entry) return undefined;
      planning ??= planEntry(entry, report, tables.current());
      const plan = await planning;
      setTried({ entry, plan });
      return plan;
    };
  }, [entry, report, tables]);
  useEffect(() => {
    const timer = setTimeout(settle, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [settle]);
  return { plan: entry && tried?.plan, isCurrent: tried?.entry === entry, settle };
}
