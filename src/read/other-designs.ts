const ONLY_TWO = "Escapement estimates from two events";

/** What is said of each design of study that Escapement does not estimate. */
export const OTHER_DESIGNS = {
  manyOccasions: `${ONLY_TWO}, and has no Schnabel, Jolly-Seber or Cormack-Jolly-Seber model.`,
  schnabel:
    `This is a Schnabel census of many occasions, and ${ONLY_TWO}. ` +
    "Use a program for many occasions, such as R's FSA, or give one row: the marks at large before an occasion, and its catch and recaptures.",
  removal:
    "This is a removal (depletion) study, in which no fish is marked, and Escapement estimates only from marks. " +
    "Use a program for removals, such as R's FSA.",
} as const;
