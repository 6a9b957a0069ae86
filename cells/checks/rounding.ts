/** Counts of fish may be fractions, so a difference of two counts is worth a note only above this. */
export const COUNT_TOLERANCE = 0.005;
