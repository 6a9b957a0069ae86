import type { Step } from "../../../cells/overview/steps.js";
import { withContext } from "../../notebook/forms/context.js";
import { shareControls } from "../../notebook/outline.js";
import type { Report, Section } from "../../notebook/report.js";
import type { Control } from "../../report/controls.js";
import { stepsOf } from "./step-outline.js";

/** Where each control stands in Analysis. */
interface ControlPlaces {
  ofSection(section: Section): Control[];
  ofStep(step: Step): Control[];
}

const places = new WeakMap<Report, ControlPlaces>();

const keyOfControl = ({ path }: Control): string => path.split(".")[0] ?? "";

/**
 * Shares out the controls. A step has the fields of its own keys, and any other control stands with the first section
 * that offers it.
 */
export function placeControls(report: Report): ControlPlaces {
  const known = places.get(report) ?? sharedOut(report);
  places.set(report, known);
  return known;
}

function sharedOut(report: Report): ControlPlaces {
  const claimedKeys = new Set(stepsOf(report).flatMap(({ keys = [] }) => keys));
  const isClaimed = (control: Control): boolean => control.kind === "field" && claimedKeys.has(keyOfControl(control));
  const { bySection } = shareControls(report);
  return {
    ofSection: (section) => (bySection.get(section) ?? []).filter((control) => !isClaimed(control)),
    ofStep: ({ keys = [] }) =>
      keys.flatMap((key) => {
        const offered = [...bySection.values()]
          .flat()
          .filter((control) => isClaimed(control) && keyOfControl(control) === key);
        const declared = report.notebook.assumptions.find((assumption) => assumption.key === key)?.controls ?? [];
        return (offered.length > 0 ? offered : declared.map((control) => withContext(control, report))).map(
          (control) => ({ ...control, advanced: false }),
        );
      }),
  };
}
