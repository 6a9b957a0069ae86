const ONLY_TWO = "Escapement estimates from two events";

/** What is said of each design of study that Escapement does not estimate. */
export const OTHER_DESIGNS = {
  manyOccasions: `${ONLY_TWO}, and has no Schnabel, Jolly-Seber or Cormack-Jolly-Seber model.`,
  schnabel:
    `This is a Schnabel census of many occasions, and ${ONLY_TWO}. ` +
    "Keep one row, whose marks are all those at large before it, or use a program for many occasions, such as R's FSA.",
  removal:
    "This is a removal (depletion) study, in which no fish is marked, and Escapement estimates only from marks. " +
    "Use a program for removals, such as R's FSA.",
} as const;
