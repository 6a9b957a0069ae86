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

/** Conne River smolts in 1992, an example of R's SPAS. */
export const CONNE_COUNTS = {
  recaptures: [149, 308, 161, 67, 17, 13].map((stayed, i, all) =>
    all.map((_, j) => (j === i ? stayed : j === i + 1 ? [126, 65, 77, 7, 3][i] : 0)),
  ),
  released: [1836, 1608, 1122, 289, 91, 29],
  unmarked: [1895, 8503, 2184, 525, 155, 118],
};

/** Parses rows of counts, each ended by " / ". */
export const grid = (text) => text.split(" / ").map((row) => row.split(" ").map(Number));

/** Weller, Reed and Freeman (2007), Table 3, with its fractions as printed. */
export const CHICKAMIN_COUNTS = {
  recaptures: grid("0 0 0 1.33 1.5 0 2 0 / 4.67 1 3 2.67 4.5 12 6 11 / 9.33 7 0 0 0 0 0 1"),
  released: [31, 142, 115],
  unmarked: [165, 126, 81, 67, 171, 65, 36, 217],
};

/** Any possible table of the given sizes, with a recapture in every row and column. */
export const tablesSized = (rows, columns) =>
  fc.tuple(rows, columns).chain(([height, width]) => {
    const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const fish = fc.integer({ min: 1, max: 400 });
    return fc
      .tuple(list(list(fc.nat(8), width), height), list(fish, height), list(fish, width))
      .map(([strays, unseen, unmarked]) => {
        const recaptures = strays.map((row, i) => row.map((n, j) => n + (i % width === j || j % height === i ? 9 : 0)));
        return { recaptures, released: recaptures.map((row, i) => row.reduce((a, b) => a + b) + unseen[i]), unmarked };
      });
  });
