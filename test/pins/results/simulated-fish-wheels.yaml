data:
  tables: [{role: marks, file: simulated-marks.csv, columns: [date, tag, length, sex], found: 6211, fish: 6211}, {role: examined, file: simulated-recoveries.csv, columns: [date, tag, length, sex], found: 7574, fish: 7574}, {role: recaptures, file: simulated-recoveries.csv, columns: [date, tag, length, sex, release_date, release_length, release_sex], found: 1202, fish: 1202}]
  rows:
    - {role: marks, file: simulated-marks.csv, read: 6211, leftOut: [], counted: 6211}
    - role: examined
      file: simulated-recoveries.csv
      read: 2252
      leftOut: [{reason: repeats a tag, count: 73, firstRows: [47, 85, 121, 130, 175, 196, 218, 266, 323, 328, 375, 402, 417, 440, 473, 477, 501, 506, 508, 549, 555, 580, 683, 704, 728, 816, 883, 985, 987, 1009, 1080, 1146, 1151, 1183, 1290, 1326, 1355, 1365, 1427, 1482, 1522, 1565, 1581, 1595, 1628, 1653, 1685, 1763, 1775, 1839, 1865, 1912, 1920, 1924, 1974, 2018, 2041, 2050, 2082, 2090, 2105, 2111, 2113, 2156, 2159, 2165, 2189, 2207, 2215, 2223, 2235, 2237, 2247]}]
      counted: 2179
  findings:
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 47, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 85, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 121, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 130, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 175, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 196, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 218, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 266, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 323, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 328, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 375, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 402, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 417, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 440, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 473, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 477, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 501, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 506, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 508, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 549, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 555, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 580, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 683, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 704, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 728, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 816, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 883, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 985, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 987, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1009, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1080, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1146, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1151, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1183, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1290, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1326, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1355, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1365, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1427, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1482, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1522, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1565, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1581, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1595, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1628, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1653, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1685, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1763, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1775, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1839, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1865, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1912, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1920, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1924, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 1974, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2018, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2041, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2050, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2082, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2090, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2105, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2111, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2113, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2156, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2159, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2165, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2189, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2207, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2215, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2223, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2235, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2237, detail: …}
    - {file: simulated-recoveries.csv, kind: repeatedTag, row: 2247, detail: …}
  findingsInAll: 73
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 6211, examined: 7574, recaptured: 1202, seen: 12583}
growth: {n: 173, mean: {value: 0.138728324, se: 0.544024676, ci: [-0.927540449, 1.2049971]}, test: {statistic: 0.255003734, df: 172, p: 0.799024868}, regression: {intercept: {value: 4.29508969, se: 9.94696842, ci: [-15.2006102, 23.7907896]}, slope: {value: 0.992472369, se: 0.0168623312, ci: [0.959422807, 1.02552193]}}, corrected: false}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0117755761, df: null, p: 0.999023049}
    examinedVsRecaptured: {statistic: 0.0392875605, df: null, p: 0.975038091}
    markedVsExamined: {statistic: 0.0238093472, df: null, p: 0.661218031}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.0133105361, df: null, p: 0.99432258}, examinedVsRecaptured: {statistic: 0.0431518056, df: null, p: 0.946103763}, markedVsExamined: {statistic: 0.0203179351, df: null, p: 0.844540418}}
    counts: {marked: 6211, examined: 1107, recaptured: 1202}
    byClass:
      breaks: [570, 600]
      marked: [1746, 2151, 2314]
      examined: [308, 408, 391]
      recovered: [334, 423, 445]
      recaptured: [45, 65, 63]
      markedVsRecaptured: {statistic: 0.212454869, df: 2, p: 0.899220111}
      examinedVsRecaptured: {statistic: 0.339985669, df: 2, p: 0.843670862}
      withinStrata: {markedVsRecaptured: {statistic: 0.284025041, df: 2, p: 0.867610394}, examinedVsRecaptured: {statistic: 0.482672981, df: 2, p: 0.785577243}}
  sex:
    markedVsRecaptured: {statistic: 0.253534681, df: 1, p: 0.614597123}
    examinedVsRecaptured: {statistic: 3.07756521, df: 1, p: 0.0793792758}
    markedVsExamined: {statistic: 3.58573582, df: 1, p: 0.0582776022}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.000527447742, df: 1, p: 0.98167721}, examinedVsRecaptured: {statistic: 2.26685174, df: 1, p: 0.13216815}, markedVsExamined: {statistic: 2.07460055, df: 1, p: 0.149769146}}
    sampled: false
    counts: {marked: {F: 3096, M: 3115}, examined: {F: 586, M: 521}, recaptured: {F: 81, M: 92}}
    recoveryRate: {F: 0.196059432, M: 0.191011236}
    changes: null
corrections:
  start:
    days:
      - {first: 2024-07-21, last: 2024-07-21, share: 0.0205655527, before: 59, after: 1.21336761}
      - {first: 2024-07-22, last: 2024-07-22, share: 0.431876607, before: 55, after: 23.7532134}
      - {first: 2024-07-23, last: 2024-07-23, share: 0.832904884, before: 54, after: 44.9768638}
      - {first: 2024-07-24, last: 2024-07-24, share: 0.966580977, before: 50, after: 48.3290488}
      - {first: 2024-07-25, last: 2024-07-25, share: 0.997429306, before: 58, after: 57.8508997}
    before: 276
    after: 176.123393
    basis: 389
  end:
    days: [{first: 2024-08-28, last: 2024-08-28, share: 0.992537313, before: 110, after: 109.179104}, {first: 2024-08-29, last: 2024-08-29, share: 0.957711443, before: 125, after: 119.71393}, {first: 2024-08-30, last: 2024-08-30, share: 0.835820896, before: 104, after: 86.9253731}, {first: 2024-08-31, last: 2024-08-31, share: 0.462686567, before: 103, after: 47.6567164}]
    before: 442
    after: 363.475124
    basis: 402
  firstCaptures:
    days:
      - {first: 2024-07-21, last: 2024-07-27, share: 0.96, before: 307.123393, after: 294.838458}
      - {first: 2024-07-28, last: 2024-08-03, share: 0.9375, before: 765, after: 717.1875}
      - {first: 2024-08-04, last: 2024-08-10, share: 0.958762887, before: 1163, after: 1115.04124}
      - {first: 2024-08-11, last: 2024-08-17, share: 0.950738916, before: 1637, after: 1556.35961}
      - {first: 2024-08-18, last: 2024-08-24, share: 0.954887218, before: 1333, after: 1272.86466}
      - {first: 2024-08-25, last: 2024-08-31, share: 0.921487603, before: 956, after: 880.942149}
      - {first: 2024-09-01, last: 2024-09-01, share: 0.833333333, before: 111, after: 92.5}
    before: 6272.12339
    after: 5929.73361
    basis: 1202
  marked: 6132.47512
  unmarked: 5929.73361
matrix:
  recaptures: [[123, 20, 0, 0, 0, 0], [0, 221, 25, 0, 0, 0], [0, 0, 135, 9, 0, 0], [0, 0, 0, 190, 14, 0], [0, 0, 0, 2, 254, 24], [0, 0, 0, 0, 0, 185]]
  released: [1074, 1443, 831, 837, 1177, 770.475124]
  unmarked: [351.088458, 793.246778, 1137.7024, 1600.96059, 1220.73125, 826.004132]
  strata: {release: [21–27 Jul, 28 Jul–3 Aug, 4–10 Aug, 11–17 Aug, 18–24 Aug, 25–31 Aug], recovery: [21–28 Jul, 29 Jul–4 Aug, 5–11 Aug, 12–18 Aug, 19–25 Aug, 26 Aug–1 Sep]}
  examined: [474.088458, 1034.24678, 1297.7024, 1801.96059, 1488.73125, 1035.00413]
  recapturedByRelease: [143, 246, 144, 204, 280, 185]
  recapturedByRecovery: [123, 241, 160, 201, 268, 209]
  neverRecaptured: [931, 1197, 687, 633, 897, 585.475124]
consistency: {mixing: {statistic: 5138.39069, df: 30, p: 0}, markedFraction: {statistic: 129.003701, df: 5, p: 3.87243494e-26}, recoveryRate: {statistic: 70.3291883, df: 5, p: 8.75232455e-14}}
chapman: {total: {value: 36365.1215, se: 856.77032, ci: [34754.8965, 38119.8569]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 35340.7522, se: 880.856411, ci: [33677.3457, 37132.1672]}
  byRelease: [{value: 4139.60165, se: 302.254447, ci: [3602.09852, 4791.3842]}, {value: 6249.6867, se: 354.988998, ci: [5602.75124, 6997.23527]}, {value: 7321.58073, se: 556.920228, ci: [6318.57712, 8507.91046]}, {value: 7541.53057, se: 468.835135, ci: [6683.79727, 8525.09453]}, {value: 6314.04228, se: 351.70219, ci: [5669.67125, 7050.83361]}, {value: 3774.31028, se: 239.595162, ci: [3340.21552, 4281.73472]}]
  byRecovery: [{value: 3687.56288, se: 284.061722, ci: [3177.2842, 4294.16618]}, {value: 6064.78769, se: 356.762879, ci: [5412.73003, 6813.95187]}, {value: 7633.78978, se: 576.27641, ci: [6601.20179, 8867.42199]}, {value: 7379.37642, se: 460.536206, ci: [6547.30026, 8357.35378]}, {value: 6264.72226, se: 333.178359, ci: [5655.07218, 6963.58088]}, {value: 4310.51318, se: 250.355711, ci: [3855.4253, 4839.03157]}]
  unmarkedByRecovery: [{value: 2730.84219, se: 276.533519, ci: [2247.58338, 3337.24347]}, {value: 4651.57195, se: 338.897459, ci: [4042.44959, 5374.88541]}, {value: 6692.58295, se: 562.651369, ci: [5694.67922, 7909.01135]}, {value: 6556.24263, se: 453.584178, ci: [5743.96788, 7527.77132]}, {value: 5136.95285, se: 323.467413, ci: [4552.54101, 5823.87269]}, {value: 3440.08452, se: 243.917813, ci: [3004.04515, 3963.41809]}]
  unmarkedPlusMarks: [{value: 3804.84219, se: 276.533519, ci: [3321.58338, 4411.24347]}, {value: 6094.57195, se: 338.897459, ci: [5485.44959, 6817.88541]}, {value: 7523.58295, se: 562.651369, ci: [6525.67922, 8740.01135]}, {value: 7393.24263, se: 453.584178, ci: [6580.96788, 8364.77132]}, {value: 6313.95285, se: 323.467413, ci: [5729.54101, 7000.87269]}, {value: 4210.55965, se: 243.917813, ci: [3774.52027, 4733.89322]}]
  markingProbabilities: [0.259445253, 0.230891574, 0.11350008, 0.110985428, 0.186409902, 0.204136668]
  captureProbabilities: [0.128564169, 0.170533056, 0.169994516, 0.244188735, 0.237637231, 0.240111581]
  covariance:
    byRelease:
      - [91357.7506, -12544.95, 1337.85753, -63.8668146, 4.95017531, -0.4203802]
      - [-12544.95, 126017.189, -15659.2479, 747.543188, -57.9404165, 4.92043257]
      - [1337.85753, -15659.2479, 310160.14, -17536.4026, 1359.20772, -115.427025]
      - [-63.8668146, 747.543188, -17536.4026, 219806.384, -22837.8419, 1939.44172]
      - [4.95017531, -57.9404165, 1359.20772, -22837.8419, 123694.43, -12844.683]
      - [-0.4203802, 4.92043257, -115.427025, 1939.44172, -12844.683, 57405.8415]
    unmarkedByRecovery:
      - [76470.7874, -6637.2531, 1611.48212, -49.8694068, 2.58867894, -0.176496469]
      - [-6637.2531, 114851.487, -22391.9736, 692.948698, -35.9703837, 2.45246548]
      - [1611.48212, -22391.9736, 316576.563, -8785.64613, 456.055496, -31.0939235]
      - [-49.8694068, 692.948698, -8785.64613, 205738.607, -9626.33385, 656.324705]
      - [2.58867894, -35.9703837, 456.055496, -9626.33385, 104631.167, -6791.782]
      - [-0.176496469, 2.45246548, -31.0939235, 656.324705, -6791.782, 59495.8995]
  fittedCovariance: null
  condition: 2.10829217
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 35371.6341, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 535, cases: [I, I], passes: true, total: 39477.257, contrast: 0.586098801}
    - {length: 540, cases: [I, I], passes: true, total: 39391.4024, contrast: 0.380537305}
    - {length: 545, cases: [I, I], passes: true, total: 39389.8167, contrast: 0.495349505}
    - {length: 550, cases: [I, I], passes: true, total: 39598.9805, contrast: 2.38874949}
    - {length: 555, cases: [I, I], passes: true, total: 39638.0621, contrast: 2.51208477}
    - {length: 560, cases: [I, I], passes: true, total: 39466.9571, contrast: 0.837819106}
    - {length: 565, cases: [IV, I], passes: false, total: 39432.0429, contrast: 0.868564671}
    - {length: 570, cases: [I, I], passes: true, total: 39429.4066, contrast: 0.723300873}
    - {length: 575, cases: [I, I], passes: true, total: 39373.0592, contrast: 0.0517034512}
    - {length: 580, cases: [I, I], passes: true, total: 39418.5224, contrast: 0.547818924}
    - {length: 585, cases: [I, I], passes: true, total: 39398.2062, contrast: 0.690844731}
    - {length: 590, cases: [I, I], passes: true, total: 39373.7007, contrast: 0.256232629}
    - {length: 595, cases: [I, I], passes: true, total: 39357.3471, contrast: 0.159115095}
    - {length: 600, cases: [I, I], passes: true, total: 39356.348, contrast: 0.16146855}
    - {length: 605, cases: [I, I], passes: true, total: 39402.2815, contrast: 0.63453754}
    - {length: 610, cases: [I, I], passes: true, total: 39382.0978, contrast: 0.247884604}
    - {length: 615, cases: [I, I], passes: true, total: 39371.1018, contrast: 0.0347427422}
    - {length: 620, cases: [I, I], passes: true, total: 39372.2112, contrast: 0.100495666}
    - {length: 625, cases: [I, I], passes: true, total: 39368.5067, contrast: 0.128531229}
    - {length: 630, cases: [I, I], passes: true, total: 39423.5272, contrast: 0.92136142}
    - {length: 635, cases: [I, I], passes: true, total: 39382.0062, contrast: 0.386182959}
    - {length: 640, cases: [I, I], passes: true, total: 39380.0776, contrast: 0.440436652}
    - {length: 645, cases: [I, I], passes: true, total: 39387.5939, contrast: 0.0946479788}
    - {length: 650, cases: [I, I], passes: true, total: 39460.2169, contrast: 0.348270195}
    - {length: 655, cases: [I, I], passes: true, total: 39776.8809, contrast: 4.39030143}
  proposedBreak: 655
abundance: {source: markRecapture, total: {value: 35340.7522, se: 880.856411, ci: [33677.3457, 37132.1672]}, beforeAllowances: {value: 35340.7522, se: 880.856411, ci: [33677.3457, 37132.1672]}, estimator: darroch, rule: darroch, reasons: […, …, …, …], comparison: {statistic: -0.833630017, df: null, p: 0.202244753}}
alternatives:
  each:
    - {name: Two days, total: {value: 35778.6841, se: 986.746639, ci: [33922.2211, 37792.8073]}, estimator: darroch, problem: null, warnings: […, …], strata: [21, 21], consistency: {mixing: {statistic: 12636.6312, df: 420, p: 0}, markedFraction: {statistic: 158.449203, df: 20, p: 1.49545485e-23}, recoveryRate: {statistic: 87.9562896, df: 20, p: 1.6840877e-10}}, periods: []}
    - {name: Three days, total: {value: 35820.5129, se: 947.556144, ci: [34034.7518, 37751.4072]}, estimator: darroch, problem: null, warnings: […, …], strata: [14, 14], consistency: {mixing: {statistic: 9721.07617, df: 182, p: 0}, markedFraction: {statistic: 129.585222, df: 13, p: 2.52910503e-21}, recoveryRate: {statistic: 92.5042945, df: 13, p: 4.62991039e-14}}, periods: []}
    - {name: Four days, total: {value: 35950.0423, se: 945.698298, ci: [34167.2657, 37876.6002]}, estimator: darroch, problem: null, warnings: […], strata: [11, 11], consistency: {mixing: {statistic: 8600.69315, df: 110, p: 0}, markedFraction: {statistic: 135.456158, df: 10, p: 3.58886154e-24}, recoveryRate: {statistic: 75.9959872, df: 10, p: 3.04374936e-12}}, periods: []}
    - {name: By sex, total: {value: 35365.3624, se: 889.557059, ci: [33686.0776, 37175.0585]}, estimator: darroch, problem: null, warnings: […], strata: [6, 6], consistency: {mixing: {statistic: 5138.39069, df: 30, p: 0}, markedFraction: {statistic: 129.003701, df: 5, p: 3.87243494e-26}, recoveryRate: {statistic: 70.3291883, df: 5, p: 8.75232455e-14}}, periods: []}
    - {name: By length, total: {value: 35460.3571, se: 898.26136, ci: [33765.0033, 37288.1465]}, estimator: darroch, problem: null, warnings: […, …, …], strata: [6, 6], consistency: {mixing: {statistic: 5138.39069, df: 30, p: 0}, markedFraction: {statistic: 129.003701, df: 5, p: 3.87243494e-26}, recoveryRate: {statistic: 70.3291883, df: 5, p: 8.75232455e-14}}, periods: []}
    - {name: By sex and length, total: {value: 35585.5651, se: 937.323158, ci: [33819.0251, 37495.5389]}, estimator: darroch, problem: null, warnings: […], strata: [6, 6], consistency: {mixing: {statistic: 5138.39069, df: 30, p: 0}, markedFraction: {statistic: 129.003701, df: 5, p: 3.87243494e-26}, recoveryRate: {statistic: 70.3291883, df: 5, p: 8.75232455e-14}}, periods: []}
    - {name: No corrections, total: {value: 38186.2423, se: 953.039543, ci: [36385.4315, 40123.2963]}, estimator: darroch, problem: null, warnings: […], strata: [6, 6], consistency: {mixing: {statistic: 5095.86251, df: 30, p: 0}, markedFraction: {statistic: 107.243817, df: 5, p: 1.56591912e-21}, recoveryRate: {statistic: 63.7716098, df: 5, p: 2.01463565e-12}}, periods: []}
    - {name: 5% handling deaths, total: {value: 33573.7146, se: 1095.23245, ci: [31509.3845, 35807.063]}, estimator: darroch, problem: null, warnings: […], strata: [6, 6], consistency: {mixing: {statistic: 5138.39069, df: 30, p: 0}, markedFraction: {statistic: 129.003701, df: 5, p: 3.87243494e-26}, recoveryRate: {statistic: 70.3291883, df: 5, p: 8.75232455e-14}}, periods: []}
  mean: 35715.0601
  cv: 0.0350454787
travel:
  all: {name: All, n: 1202, days: {value: 1.6921797, se: 0.0242668233, ci: [1.6446176, 1.7397418]}, median: 2, slow: 3, speed: {value: 34.9210751, se: 0.41221239, ci: [34.1131536, 35.7289965]}}
  byStratum:
    - {name: 21–27 Jul, n: 143, days: {value: 1.77622378, se: 0.0752025928, ci: [1.6288294, 1.92361815]}, median: 2, slow: 3, speed: {value: 34.0178571, se: 1.22688366, ci: [31.6132094, 36.4225049]}}
    - {name: 28 Jul–3 Aug, n: 246, days: {value: 1.73577236, se: 0.0518170262, ci: [1.63421285, 1.83733186]}, median: 2, slow: 3, speed: {value: 33.8762102, se: 0.892243496, ci: [32.1274451, 35.6249754]}}
    - {name: 4–10 Aug, n: 144, days: {value: 1.61805556, se: 0.0661081851, ci: [1.48848589, 1.74762522]}, median: 2, slow: 3, speed: {value: 35.8928571, se: 1.17181981, ci: [33.5961325, 38.1895818]}}
    - {name: 11–17 Aug, n: 204, days: {value: 1.69117647, se: 0.0567870461, ci: [1.57987591, 1.80247704]}, median: 2, slow: 3, speed: {value: 34.5328283, se: 0.99907497, ci: [32.5746773, 36.4909792]}}
    - {name: 18–24 Aug, n: 280, days: {value: 1.70714286, se: 0.0525813093, ci: [1.60408538, 1.81020033]}, median: 2, slow: 3, speed: {value: 34.96337, se: 0.867250161, ci: [33.2635909, 36.663149]}}
    - {name: 25–31 Aug, n: 185, days: {value: 1.60540541, se: 0.0618445881, ci: [1.48419224, 1.72661857]}, median: 1, slow: 3, speed: {value: 36.6296296, se: 1.04655788, ci: [34.5784139, 38.6808454]}}
  histogram: [{days: 0, count: 30}, {days: 1, count: 532}, {days: 2, count: 459}, {days: 3, count: 144}, {days: 4, count: 33}, {days: 5, count: 4}]
  arrivals: [{name: Next village, distance: 190, days: {value: 5.44084051, se: 0.0642243077, ci: [5.31496318, 5.56671784]}}]
  tooLate: 0.0120296742
  verdict: …
recaptureModel:
  fates: [Not recaptured, The same stratum, A later stratum]
  strata:
    - {name: 21–27 Jul, fish: [931, 123, 20], steps: [{simple: intercept, fuller: full, deviances: [958.462634, 952.423601], test: {name: G², statistic: 6.03903297, df: 6, p: 0.418831825}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -2.02407492}, {fate: 2, intercept: -3.840527}], sparse: false}
    - {name: 28 Jul–3 Aug, fish: [1197, 221, 25], steps: [{simple: intercept, fuller: full, deviances: [1479.56485, 1475.53174], test: {name: G², statistic: 4.03311077, df: 6, p: 0.672195462}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.689411}, {fate: 2, intercept: -3.86869788}], sparse: false}
    - {name: 4–10 Aug, fish: [687, 135, 9], steps: [{simple: intercept, fuller: full, deviances: [833.609169, 826.472587], test: {name: G², statistic: 7.13658187, df: 6, p: 0.30840078}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.62705951}, {fate: 2, intercept: -4.33510971}], sparse: true}
    - {name: 11–17 Aug, fish: [633, 190, 14], steps: [{simple: intercept, fuller: full, deviances: [1031.66719, 1023.62867], test: {name: G², statistic: 8.03851693, df: 6, p: 0.235295021}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.20344635}, {fate: 2, intercept: -3.81141309}], sparse: true}
    - {name: 18–24 Aug, fish: [897, 256, 24], steps: [{simple: intercept, fuller: full, deviances: [1455.3009, 1450.21347], test: {name: G², statistic: 5.08742866, df: 6, p: 0.532649709}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.25387842}, {fate: 2, intercept: -3.62100203}], sparse: false}
    - {name: 25–31 Aug, fish: [664, 185, 0], steps: [{simple: intercept, fuller: full, deviances: [890.162149, 889.726681], test: {name: G², statistic: 0.435467561, df: 3, p: 0.932822096}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.27792632}], sparse: false}
  verdict: …
agreement: {traits: [{trait: sex, classes: [F, M], fish: [[81, 0], [0, 92]], shares: [[1, 0], [0, 1]], n: 173, agreed: {value: 1, se: 0, ci: [0.978277386, 1]}, kappa: {value: 1, se: null, ci: [null, null]}}], verdict: …}
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 3601, proportion: {value: 0.505287495, se: 0.00628902012, ci: [0.492962749, 0.517605819]}, abundance: {value: 17857.2402, se: 494.224802, ci: [16914.5568, 18852.4613]}}, {sex: M, n: 3544, proportion: {value: 0.494712505, se: 0.00628902012, ci: [0.482394181, 0.507037251]}, abundance: {value: 17483.512, se: 491.991903, ci: [16545.5161, 18474.6847]}}]
  byAge: []
  bySexAge: []
  byTotalAge: []
  bySexTotalAge: []
  bySexAmongAged: []
  byLength:
    - {length: 450, n: 10, proportion: {value: 0.00117388747, se: 0.000376113607, ci: [0.000632615737, 0.0021772672]}, abundance: {value: 41.4860661, se: 13.2974985, ci: [22.475534, 76.5763197]}}
    - {length: 500, n: 765, proportion: {value: 0.107126329, se: 0.00387563819, ci: [0.0997662318, 0.114960067]}, abundance: {value: 3785.92504, se: 165.975834, ci: [3474.34586, 4125.44662]}}
    - {length: 550, n: 3728, proportion: {value: 0.521299514, se: 0.00627071128, ci: [0.509000942, 0.533572321]}, abundance: {value: 18423.117, se: 506.540196, ci: [17456.7705, 19442.9571]}}
    - {length: 600, n: 2351, proportion: {value: 0.330823321, se: 0.0059095435, ci: [0.319347237, 0.342504288]}, abundance: {value: 11691.545, se: 360.885864, ci: [11005.3513, 12420.5236]}}
    - {length: 650, n: 289, proportion: {value: 0.0392654278, se: 0.00241661365, ci: [0.0347966094, 0.0442818322]}, abundance: {value: 1387.66975, se: 92.2149714, ci: [1218.38188, 1580.47931]}}
    - {length: 700, n: 2, proportion: {value: 0.000311520611, se: 0.000236974354, ci: [0.0000784442842, 0.00123626504]}, abundance: {value: 11.0093727, se: 8.35979575, ci: [2.93379326, 41.3138478]}}
  bySexLength:
    - {sex: F, length: 450, n: 8, proportion: {value: 0.000888283223, se: 0.000316690201, ci: [0.000447602226, 0.00176206617]}, abundance: {value: 31.3925973, se: 11.1849011, ci: [15.9428639, 61.8141867]}}
    - {sex: F, length: 500, n: 614, proportion: {value: 0.0863253032, se: 0.00352343075, ci: [0.0796675469, 0.0934829283]}, abundance: {value: 3050.80115, se: 145.592815, ci: [2778.53114, 3349.75106]}}
    - {sex: F, length: 550, n: 2242, proportion: {value: 0.315876115, se: 0.00583812869, ci: [0.30454889, 0.327426287]}, abundance: {value: 11163.2995, se: 344.141568, ci: [10508.9183, 11858.4285]}}
    - {sex: F, length: 600, n: 714, proportion: {value: 0.0994210464, se: 0.00373868673, ci: [0.0923322363, 0.106989948]}, abundance: {value: 3513.61456, se: 158.455122, ci: [3216.5224, 3838.14747]}}
    - {sex: F, length: 650, n: 23, proportion: {value: 0.00277674726, se: 0.000592017237, ci: [0.00183348793, 0.00420323395]}, abundance: {value: 98.132337, se: 20.9613109, ci: [64.8660663, 148.459065]}}
    - {sex: M, length: 450, n: 2, proportion: {value: 0.000285604244, se: 0.000203207316, ci: [0.0000777684057, 0.00104829844]}, abundance: {value: 10.0934688, se: 7.1717498, ci: [2.88317626, 35.3353744]}}
    - {sex: M, length: 500, n: 151, proportion: {value: 0.0208010256, se: 0.00178611333, ci: [0.0175778961, 0.0246003577]}, abundance: {value: 735.123892, se: 65.6229747, ci: [617.342647, 875.376322]}}
    - {sex: M, length: 550, n: 1486, proportion: {value: 0.205423399, se: 0.0050575016, ci: [0.195690247, 0.215510941]}, abundance: {value: 7259.81744, se: 253.436896, ci: [6779.84386, 7773.77037]}}
    - {sex: M, length: 600, n: 1637, proportion: {value: 0.231402275, se: 0.00531731525, ci: [0.221147149, 0.241985203]}, abundance: {value: 8177.93045, se: 279.276271, ci: [7648.62476, 8743.86553]}}
    - {sex: M, length: 650, n: 266, proportion: {value: 0.0364886805, se: 0.00234959267, ci: [0.0321562238, 0.041379899]}, abundance: {value: 1289.53742, se: 89.3675687, ci: [1125.9383, 1476.90752]}}
    - {sex: M, length: 700, n: 2, proportion: {value: 0.000311520611, se: 0.000236974354, ci: [0.0000784442842, 0.00123626504]}, abundance: {value: 11.0093727, se: 8.35979575, ci: [2.93379326, 41.3138478]}}
  lengthAtAge: []
  lengthBySex:
    - {sex: F, age: null, n: 3601, mean: {value: 575.986642, se: 0.494008298, ci: [575.018404, 576.954881]}, min: 480, max: 675, reported: false}
    - {sex: M, age: null, n: 3544, mean: {value: 603.058496, se: 0.557282654, ci: [601.966242, 604.15075]}, min: 495, max: 712, reported: false}
    - {sex: null, age: null, n: 7145, mean: {value: 589.379427, se: 0.410803002, ci: [588.574268, 590.184586]}, min: 480, max: 712, reported: false}
  meanLength: {value: 589.379427, se: 0.410803002, ci: [588.574268, 590.184586]}
  basis: {sex: {n: 7145, effective: 7145, from: [marks, examined]}, age: null, sexAge: null, length: {n: 7145, effective: 7145, from: [marks, examined]}, sexLength: {n: 7145, effective: 7145, from: [marks, examined]}}
  byGroup: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\mathbf{u}^{T} \\mathbf{m}^{-1} \\mathbf{a} + \\sum_i a_i"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …]}
