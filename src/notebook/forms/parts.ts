import { memoise } from "../../common/memoise.js";
import type { Part } from "../../report/forms.js";
import type { Assumption } from "../assumption.js";
import { fieldPart } from "../fields.js";

/** Lists the assumptions as the parts of one form. */
export const assumptionParts = memoise((assumptions: readonly Assumption[]): readonly Part[] =>
  assumptions.map(({ key, field }) => fieldPart(key, field)),
);
