import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, defineSlow } from "../../../src/graph/node.js";
import { defineSourcesJob } from "../../../src/graph/sources-job.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { simulationSettings } from "../../data/simulation/assumption.js";
import { NEEDS_SIMULATION } from "../../data/simulation/index.js";
import { indexByKey } from "../truth/result.js";
import type { Repeats } from "./result.js";
import { repeatsSection } from "./section.js";

import { REPEATS_TARGETS, repeatsTask } from "./task.js";

const studies = defineNode({
  name: "number of studies",
  inputs: { settings: repeatsSettings, simulation: simulationSettings },
  applies: ({ settings, simulation }) => Boolean(settings && simulation),
  compute: ({ settings }) => settings?.studies ?? 0,
});

export const repeats = defineCell({
  name: "repeats",
  title: "The study repeated",
  needs: `repeats: true, and ${NEEDS_SIMULATION}`,
  isAlwaysPlaced: true,
  inputs: {
    settings: repeatsSettings,
    studies,
    rows: defineSlow(repeatsTask, defineSourcesJob("study to repeat", REPEATS_TARGETS, { studies })),
    intervalRule,
  },
  compute: ({ studies, rows }, notes): Repeats => {
    const sometimesMissing = rows.filter(({ estimated }) => estimated < studies).map(({ name }) => `"${name}"`);
    if (sometimesMissing.length > 0)
      notes.info(
        `Some studies gave no estimate of ${joinFirstFew(sometimesMissing)}. That happens with no recapture, with a fit that is not admissible, or when the tests find Case IV, as they can by chance. Each row describes only those that gave one.`,
      );
    return { studies, ...indexByKey(rows), internal: rows };
  },
  section: (result, { intervalRule }) => repeatsSection(result, intervalRule.confidence),
  controls: () => repeatsSettings.keyControls,
});
