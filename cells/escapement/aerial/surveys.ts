import { sumOf } from "../../../src/common/lists.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { files } from "../../../src/notebook/report.js";
import { readSurveys, type Survey } from "../../../src/read/surveys.js";
import { harvestSettings } from "../../common/harvest-settings.js";
import { simulatedRun } from "../../data/simulation/simulated-run.js";
import { sources } from "../../data/tables/sources.js";
import { aerialSettings } from "./assumption.js";

/** The simulator takes no harvest, so its survey of the study's year is thinned by any that the notebook gives. */
export const simulatedSurveys = defineNode({
  name: "simulated surveys",
  inputs: { simulated: simulatedRun, harvest: harvestSettings, settings: aerialSettings },
  applies: ({ simulated }) => simulated?.aerialSurveys !== undefined,
  compute: ({ simulated, harvest = [], settings }): Survey[] => {
    const surveys = simulated.aerialSurveys?.surveys ?? [];
    const harvested = settings.of === "spawners" ? sumOf(harvest, ({ value }) => value) : 0;
    const shareLeft = Math.max(0, 1 - harvested / simulated.fates.spawners.length);
    const thisYear = surveys.find(({ abundance }) => abundance === null);
    return surveys.map((survey) =>
      survey === thisYear ? { ...survey, count: Math.round(survey.count * shareLeft) } : survey,
    );
  },
});

export const surveys = defineNode({
  name: "surveys",
  inputs: { sources, files, simulated: optional(simulatedSurveys) },
  applies: ({ sources, simulated }) => (sources?.surveys ?? simulated) !== undefined,
  compute: ({ sources, files, simulated }, notes) => simulated ?? readSurveys(sources.surveys ?? [], files, notes),
});
