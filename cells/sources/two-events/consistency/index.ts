import { joinWords } from "../../../../src/common/words.js";
import { consistencyTests } from "../../../../src/methods/two-events/consistency.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { alpha } from "../../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { matrix } from "../matrix/index.js";
import type { Consistency } from "./result.js";
import { consistencySection } from "./section.js";
import { HYPOTHESES, testsOnly } from "./verdicts.js";

export const consistency = defineCell({
  name: "consistency",
  title: "Tests of consistency",
  needs: NEEDS_EVENTS,
  inputs: { matrix, alpha },
  compute: ({ matrix }, notes): Consistency => {
    const tests = consistencyTests(matrix);
    const sparse = HYPOTHESES.filter(({ name }) => tests[name]?.sparse).map(({ words }) => words);
    if (sparse.length > 0) {
      notes.warn(
        "sparse-consistency",
        `Expected counts are small in the test of ${joinWords(sparse)}, so P is only approximate. Pooling strata would firm it.`,
      );
    }
    return testsOnly(tests);
  },
  section: (tests, { alpha }) => consistencySection(tests, alpha),
  controls: () => alpha.controls,
});
