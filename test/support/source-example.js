import { catalogue } from "../../cells/index.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { encodeTables } from "./study.js";

const TABLES = {
  "samples.csv":
    "date,sex,age,length,count / 2024-07-01,F,1.3,800,30 / 2024-07-02,M,1.2,600,70 / 2024-07-20,F,1.4,900,60 / 2024-07-21,M,1.3,750,40",
  "surveys.csv": "year,count,abundance,se / 2021,500,2100,200 / 2022,700,2600,250 / 2023,400,,  / 2024,800,,",
};

/** Adds to a source's example all that can follow from a run: made-up samples and surveys, eggs, a harvest and draws. */
export function completeExample(source) {
  const added = {
    eggs: { intercept: -7940, slope: 20 },
    harvest: { value: 300 },
    uncertainty: { draws: 1000 },
    ...(/^simulation:/m.test(source)
      ? { "simulation.survey.years": 5 }
      : { "data.samples": "samples.csv", "data.surveys": "surveys.csv", "aerial.year": 2024 }),
  };
  const edits = Object.entries(added).map(([path, value]) => ({ path, value }));
  return { notebook: parseNotebook(source, "example.md", catalogue, edits), files: encodeTables(TABLES) };
}
