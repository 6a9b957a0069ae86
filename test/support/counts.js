import fc from "fast-check";

/** Evenson (1992), Table 4. */
export const CHENA_COUNTS = {
  recaptures: [
    [19, 22, 1],
    [0, 28, 4],
    [0, 0, 4],
  ],
  released: [260, 279, 73],
  unmarked: [121, 130, 60],
};

export const SEEDED = { seed: 1991, numRuns: 60 };

/** Any possible square table, admissible or not. */
export const squareTables = fc.integer({ min: 1, max: 4 }).chain((size) => {
  const list = (item) => fc.array(item, { minLength: size, maxLength: size });
  return fc
    .tuple(list(list(fc.nat(6))), list(fc.nat(40)), list(fc.integer({ min: 1, max: 400 })), list(fc.nat(400)))
    .map(([strays, stayed, unseen, unmarked]) => {
      const recaptures = strays.map((row, i) => row.with(i, stayed[i]));
      return { recaptures, released: recaptures.map((row, i) => row.reduce((a, b) => a + b) + unseen[i]), unmarked };
    });
});

/** A made-up study by sex. Each argument is [females, males]. */
export function studyBySex(marks, examined, recaptures) {
  const tally = ([F, M]) => `sex,count / F,${F} / M,${M}`;
  return { marks: tally(marks), examined: tally(examined), recaptures: tally(recaptures) };
}

/** A made-up study over four days. */
export const DATED = {
  marks: "date,count / 2024-07-01,100 / 2024-07-02,300 / 2024-07-03,200 / 2024-07-04,200",
  examined: "date,count / 2024-07-01,50 / 2024-07-02,150 / 2024-07-03,200 / 2024-07-04,100",
  recaptures:
    "release_date,date,count / 2024-07-01,2024-07-02,20 / 2024-07-02,2024-07-03,10 / 2024-07-03,2024-07-04,30",
};
