data: {tables: [{role: samples, file: carcasses.csv, columns: [date, sex, length, age], found: 8, fish: 8}], rows: [{role: samples, file: carcasses.csv, read: 8, leftOut: [], counted: 8}], findings: [], findingsInAll: 0, simulated: false, lengthLines: [], scope: null, population: fish, unaged: null}
sampleStrata: {strata: [{name: All, sampled: 8, size: null, sexed: 6, females: 4, meanLength: {value: 822.875, se: 25.6914643, ci: [772.520655, 873.229345]}, byAge: [{age: "1.3", n: 2}, {age: "1.4", n: 3}, {age: "1.5", n: 3}]}], total: null, lengthTests: []}
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 4, proportion: {value: 0.666666667, se: 0.210818511, ci: [0.299993315, 0.903228589]}, abundance: null}, {sex: M, n: 2, proportion: {value: 0.333333333, se: 0.210818511, ci: [0.0967714111, 0.700006685]}, abundance: null}]
  byAge: [{age: "1.3", broodYear: 1986, n: 2, proportion: {value: 0.25, se: 0.163663418, ci: [0.0714792128, 0.59072457]}, abundance: null}, {age: "1.4", broodYear: 1985, n: 3, proportion: {value: 0.375, se: 0.182981264, ci: [0.136844286, 0.694257605]}, abundance: null}, {age: "1.5", broodYear: 1984, n: 3, proportion: {value: 0.375, se: 0.182981264, ci: [0.136844286, 0.694257605]}, abundance: null}]
  bySexAge:
    - {sex: F, age: "1.4", broodYear: 1985, n: 2, proportion: {value: 0.291666667, se: 0.226343884, ci: [0.069495284, 0.694207016]}, abundance: null}
    - {sex: F, age: "1.5", broodYear: 1984, n: 2, proportion: {value: 0.375, se: 0.23830046, ci: [0.107208973, 0.749870425]}, abundance: null}
    - {sex: M, age: "1.3", broodYear: 1986, n: 1, proportion: {value: 0.25, se: 0.212342379, ci: [0.0543541682, 0.659063183]}, abundance: null}
    - {sex: M, age: "1.4", broodYear: 1985, n: 1, proportion: {value: 0.0833333333, se: 0.151218595, ci: [0.00668324707, 0.551233329]}, abundance: null}
  byTotalAge: [{age: "5", broodYear: 1986, n: 2, proportion: {value: 0.25, se: 0.163663418, ci: [0.0714792128, 0.59072457]}, abundance: null}, {age: "6", broodYear: 1985, n: 3, proportion: {value: 0.375, se: 0.182981264, ci: [0.136844286, 0.694257605]}, abundance: null}, {age: "7", broodYear: 1984, n: 3, proportion: {value: 0.375, se: 0.182981264, ci: [0.136844286, 0.694257605]}, abundance: null}]
  bySexTotalAge:
    - {sex: F, age: "6", broodYear: 1985, n: 2, proportion: {value: 0.291666667, se: 0.226343884, ci: [0.069495284, 0.694207016]}, abundance: null}
    - {sex: F, age: "7", broodYear: 1984, n: 2, proportion: {value: 0.375, se: 0.23830046, ci: [0.107208973, 0.749870425]}, abundance: null}
    - {sex: M, age: "5", broodYear: 1986, n: 1, proportion: {value: 0.25, se: 0.212342379, ci: [0.0543541682, 0.659063183]}, abundance: null}
    - {sex: M, age: "6", broodYear: 1985, n: 1, proportion: {value: 0.0833333333, se: 0.151218595, ci: [0.00668324707, 0.551233329]}, abundance: null}
  bySexAmongAged: [{sex: F, n: 4, proportion: {value: 0.666666667, se: 0.210818511, ci: [0.299993315, 0.903228589]}, abundance: null}, {sex: M, n: 2, proportion: {value: 0.333333333, se: 0.210818511, ci: [0.0967714111, 0.700006685]}, abundance: null}]
  byLength:
    - {length: 650, n: 1, proportion: {value: 0.125, se: 0.125, ci: [0.0224174915, 0.470888182]}, abundance: null}
    - {length: 750, n: 2, proportion: {value: 0.25, se: 0.163663418, ci: [0.0714792128, 0.59072457]}, abundance: null}
    - {length: 800, n: 3, proportion: {value: 0.375, se: 0.182981264, ci: [0.136844286, 0.694257605]}, abundance: null}
    - {length: 900, n: 2, proportion: {value: 0.25, se: 0.163663418, ci: [0.0714792128, 0.59072457]}, abundance: null}
  bySexLength:
    - {sex: F, length: 750, n: 1, proportion: {value: 0.143346105, se: 0.179481314, ci: [0.0195733227, 0.583771775]}, abundance: null}
    - {sex: F, length: 800, n: 1, proportion: {value: 0.273320562, se: 0.220956849, ci: [0.0625311723, 0.679579077]}, abundance: null}
    - {sex: F, length: 900, n: 2, proportion: {value: 0.25, se: 0.212156693, ci: [0.0544053644, 0.658839438]}, abundance: null}
    - {sex: M, length: 650, n: 0, proportion: {value: 0.125, se: 0.194024417, ci: [0.0129349185, 0.608970104]}, abundance: null}
    - {sex: M, length: 750, n: 1, proportion: {value: 0.106653895, se: 0.17804225, ci: [0.0098658624, 0.588553698]}, abundance: null}
    - {sex: M, length: 800, n: 1, proportion: {value: 0.101679438, se: 0.172826561, ci: [0.00913142469, 0.58162711]}, abundance: null}
  lengthAtAge:
    - {sex: F, age: "1.4", n: 2, mean: {value: 800, se: 10, ci: [780.40036, 819.59964]}, min: 790, max: 810, reported: false}
    - {sex: F, age: "1.5", n: 2, mean: {value: 915, se: 15, ci: [885.60054, 944.39946]}, min: 900, max: 930, reported: false}
    - {sex: F, age: null, n: 4, mean: {value: 857.5, se: 34.0036763, ci: [790.854019, 924.145981]}, min: 790, max: 930, reported: false}
    - {sex: M, age: "1.3", n: 1, mean: {value: 790, se: null, ci: [null, null]}, min: 790, max: 790, reported: false}
    - {sex: M, age: "1.4", n: 1, mean: {value: 830, se: null, ci: [null, null]}, min: 830, max: 830, reported: false}
    - {sex: M, age: null, n: 2, mean: {value: 810, se: 20, ci: [770.80072, 849.19928]}, min: 790, max: 830, reported: false}
    - {sex: null, age: "1.3", n: 2, mean: {value: 741.5, se: 48.5, ci: [646.441747, 836.558253]}, min: 693, max: 790, reported: false}
    - {sex: null, age: "1.4", n: 3, mean: {value: 810, se: 11.5470054, ci: [787.368285, 832.631715]}, min: 790, max: 830, reported: false}
    - {sex: null, age: "1.5", n: 3, mean: {value: 890, se: 26.4575131, ci: [838.144227, 941.855773]}, min: 840, max: 930, reported: false}
    - {sex: null, age: null, n: 8, mean: {value: 822.875, se: 25.6914643, ci: [772.520655, 873.229345]}, min: 693, max: 930, reported: false}
  lengthBySex: [{sex: F, age: null, n: 4, mean: {value: 857.5, se: 34.0036763, ci: [790.854019, 924.145981]}, min: 790, max: 930, reported: false}, {sex: M, age: null, n: 2, mean: {value: 810, se: 20, ci: [770.80072, 849.19928]}, min: 790, max: 830, reported: false}, {sex: null, age: null, n: 8, mean: {value: 822.875, se: 25.6914643, ci: [772.520655, 873.229345]}, min: 693, max: 930, reported: false}]
  meanLength: {value: 822.875, se: 25.6914643, ci: [772.520655, 873.229345]}
  basis: {sex: {n: 6, effective: 6, from: [samples]}, age: {n: 8, effective: 8, from: [samples]}, sexAge: {n: 6, effective: 6, from: [samples]}, length: {n: 8, effective: 8, from: [samples]}, sexLength: {n: 6, effective: 6, from: [samples]}}
  byGroup: []
methods: {passages: [{text: …, equations: […, …]}], references: […, …, …]}
