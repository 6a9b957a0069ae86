import type { AddStep } from "../add-step/index.js";
import { mountAddStep } from "../add-step/index.js";
import { mountAnswer, mountOpening } from "../answer/index.js";
import { mountChecks, mountChecksPart } from "../checks/index.js";
import { mountExplanations, mountTooltips } from "../explain/index.js";
import type { Places } from "./layout.js";
import type { Workbench } from "./workbench.js";

/** What the frame of the page needs from the panes that fill it. */
export interface MountedPanes {
  readonly addStep: AddStep;
}

/** Fills the page's places with their panes. */
export function mountPanes(workbench: Workbench, places: Places): MountedPanes {
  places.rail.append(mountAnswer(workbench), mountChecks(workbench));
  places.closing.append(mountChecksPart(workbench));
  mountOpening(workbench, places.opening);
  mountExplanations(workbench);
  mountTooltips(workbench.signal);
  return { addStep: mountAddStep(workbench, workbench.tables) };
}
