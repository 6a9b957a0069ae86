/**
 * Counts of fish may be fractions. A difference of two counts that is below this would print as 0, and gets no note.
 */
export const COUNT_TOLERANCE = 0.005;
