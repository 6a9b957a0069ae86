import type { Bootstrap } from "../../../../src/methods/two-events/bootstrap.js";
import type { MarkingStudy } from "../darroch/marking-study.js";

export interface BootstrapResult extends Bootstrap {
  readonly draws: number;
  readonly groups: readonly (Bootstrap & { readonly name: string; readonly draws: number })[];
}

export interface NamedStudy extends MarkingStudy {
  /** The group is null for all the fish together. */
  readonly group: string | null;
  readonly isShared: boolean;
}
