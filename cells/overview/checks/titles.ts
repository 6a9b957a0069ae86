import { type CheckName, WARNING_CODES, type WarningCode } from "../../../src/common/note-codes.js";

export const CHECKS_HEADING = "Assumption checks";
export const ACCEPTED_HEADING = "Accepted doubts";

/** The title of each check, in the order of the list. A failure that bears on no assumption is under `results`. */
export const CHECK_TITLES: Readonly<Record<Subject, string>> = {
  time: "Equal capture by time or site",
  sex: "Equal capture by sex",
  size: "Equal capture by size",
  tags: "Tags retained",
  closure: "Closed population",
  handling: "No harm from handling",
  mixing: "Marked fish mix",
  recaptures: "Enough recaptures",
  groups: "Every fish in one group",
  included: "Fish included",
  samples: "Representative samples",
  gear: "Gear selectivity",
  season: "The season and its periods",
  effort: "Effort and catch rates",
  counts: "Agreement with other counts",
  harvest: "Harvest",
  fecundity: "Fecundity line",
  surveys: "Aerial surveys",
  draws: "Resampling",
  planning: "The plan of the study",
  entries: "Data entries",
  settings: "Settings",
  results: "Steps with no result",
};

export type Subject = CheckName | "results";

export const SUBJECTS = Object.keys(CHECK_TITLES) as Subject[];

const SUBJECT_OF_CODE = new Map<WarningCode, Subject>(
  SUBJECTS.flatMap((subject) =>
    subject === "results" ? [] : WARNING_CODES[subject].map((code) => [code, subject] as const),
  ),
);

export function subjectOf(code: WarningCode): Subject {
  return SUBJECT_OF_CODE.get(code) ?? "results";
}
