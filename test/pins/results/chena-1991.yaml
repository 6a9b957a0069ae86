data:
  tables:
    - {role: marks, file: marks-by-site.csv, columns: [site, year], found: 612, fish: 612}
    - {role: marks, file: marks-by-sex.csv, columns: [sex], found: 612, fish: 612}
    - {role: examined, file: carcasses-by-site.csv, columns: [site], found: 389, fish: 389}
    - {role: examined, file: carcasses-by-sex.csv, columns: [sex], found: 387, fish: 387}
    - {role: examined, file: carcasses-by-age.csv, columns: [sex, age], found: 339, fish: 339}
    - {role: recaptures, file: recaptures-by-site.csv, columns: [release_site, site], found: 78, fish: 78}
    - {role: recaptures, file: recaptures-by-sex.csv, columns: [sex], found: 78, fish: 78}
    - {role: recaptures, file: recaptures-by-tag-loss.csv, columns: [tag_lost], found: 78, fish: 78}
    - {role: samples, file: female-lengths.csv, columns: [sex, length], found: 314, fish: 314}
  rows:
    - {role: marks, file: marks-by-site.csv, read: 3, leftOut: [], counted: 3}
    - {role: marks, file: marks-by-sex.csv, read: 2, leftOut: [], counted: 2}
    - {role: examined, file: carcasses-by-site.csv, read: 3, leftOut: [], counted: 3}
    - {role: examined, file: carcasses-by-sex.csv, read: 2, leftOut: [], counted: 2}
    - {role: examined, file: carcasses-by-age.csv, read: 10, leftOut: [], counted: 10}
    - {role: recaptures, file: recaptures-by-site.csv, read: 6, leftOut: [], counted: 6}
    - {role: recaptures, file: recaptures-by-sex.csv, read: 2, leftOut: [], counted: 2}
    - {role: recaptures, file: recaptures-by-tag-loss.csv, read: 2, leftOut: [], counted: 2}
    - {role: samples, file: female-lengths.csv, read: 33, leftOut: [], counted: 33}
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 612, examined: 389, recaptured: 78, seen: 923}
samplingBias:
  length: null
  sex:
    markedVsRecaptured: {statistic: 0.311986374, df: 1, p: 0.576463817}
    examinedVsRecaptured: {statistic: 0.594321081, df: 1, p: 0.440753031}
    markedVsExamined: {statistic: 0.0802761435, df: 1, p: 0.776923538}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 195, M: 417}, examined: {F: 120, M: 267}, recaptured: {F: 27, M: 51}}
    recoveryRate: {F: 0.138461538, M: 0.122302158}
    changes: null
matrix: {recaptures: [[19, 22, 1], [0, 28, 4], [0, 0, 4]], released: [260, 279, 73], unmarked: [121, 130, 60], strata: {release: [Upper, Middle, Lower], recovery: [Upper, Middle, Lower]}, examined: [140, 180, 69], recapturedByRelease: [42, 32, 4], recapturedByRecovery: [19, 50, 9], neverRecaptured: [218, 247, 69]}
consistency: {mixing: {statistic: 43.808352, df: 6, p: 8.06795824e-8}, markedFraction: {statistic: 12.4838923, df: 2, p: 0.00194606454}, recoveryRate: {statistic: 6.59011024, df: 2, p: 0.0370660019}}
chapman: {total: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: […, …]
  total: {value: 3172.21992, se: 574.930912, ci: [2296.68414, 4605.79005]}
  byRelease: [{value: 1915.78947, se: 393.388352, ci: [1306.02808, 2880.99923]}, null, {value: 1078.12218, se: 531.16739, ci: [453.003711, 2731.58087]}]
  byRecovery: [{value: 588.684211, se: 436.687328, ci: [230.587887, 2362.34482]}, {value: 1324.28571, se: 387.017102, ci: [780.347316, 2361.0538]}, {value: 1259.25, se: 594.124158, ci: [541.229609, 3069.01321]}]
  unmarkedByRecovery: [{value: 508.791353, se: 381.428595, ci: [198.332809, 2065.60975]}, {value: 956.428571, se: 297.655051, ci: [546.799618, 1768.63918]}, {value: 1095, se: 549.745396, ci: [449.584617, 2809.65939]}]
  unmarkedPlusMarks: [{value: 768.791353, se: 381.428595, ci: [458.332809, 2325.60975]}, {value: 1235.42857, se: 297.655051, ci: [825.799618, 2047.63918]}, {value: 1168, se: 549.745396, ci: [522.584617, 2882.65939]}]
  markingProbabilities: [0.135714286, null, 0.067710322]
  captureProbabilities: [0.237818507, 0.13592233, 0.0547945205]
  covariance: {byRelease: [[154754.396, -140765.039, 25112.0426], [-140765.039, 220605.999, -47823.8225], [25112.0426, -47823.8225, 282138.796]], unmarkedByRecovery: [[145487.773, -79624.4885, 64441.882], [-79624.4885, 88598.5295, -87697.7679], [64441.882, -87697.7679, 302220]]}
  fittedCovariance: null
  condition: 9.66480972
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 3110.30437, se: null, ci: [null, null]}
  byLikelihood: {value: 3186.98171, se: 557.45805, ci: [2330.21002, 4565.39388]}
  models: []
  mixing: null
  poolings: null
  sharings: null
abundance: {source: markRecapture, total: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}, beforeAllowances: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}, estimator: chapman, rule: darroch, reasons: […, …, …], comparison: {statistic: 0.229583923, df: null, p: 0.40920755}}
bootstrap:
  draws: 10000
  chapman:
    value: 3025.20253
    se: 282.738472
    ci: [2566.54737, 3683.0041]
    mean: 3050.71927
    bias: 25.5167391
    failed: 0
    histogram:
      bins:
        - {from: 2250, to: 2300, count: 1}
        - {from: 2300, to: 2350, count: 5}
        - {from: 2350, to: 2400, count: 20}
        - {from: 2400, to: 2450, count: 26}
        - {from: 2450, to: 2500, count: 63}
        - {from: 2500, to: 2550, count: 90}
        - {from: 2550, to: 2600, count: 161}
        - {from: 2600, to: 2650, count: 251}
        - {from: 2650, to: 2700, count: 328}
        - {from: 2700, to: 2750, count: 400}
        - {from: 2750, to: 2800, count: 522}
        - {from: 2800, to: 2850, count: 591}
        - {from: 2850, to: 2900, count: 682}
        - {from: 2900, to: 2950, count: 718}
        - {from: 2950, to: 3000, count: 708}
        - {from: 3000, to: 3050, count: 763}
        - {from: 3050, to: 3100, count: 694}
        - {from: 3100, to: 3150, count: 655}
        - {from: 3150, to: 3200, count: 615}
        - {from: 3200, to: 3250, count: 529}
        - {from: 3250, to: 3300, count: 412}
        - {from: 3300, to: 3350, count: 356}
        - {from: 3350, to: 3400, count: 290}
        - {from: 3400, to: 3450, count: 251}
        - {from: 3450, to: 3500, count: 193}
        - {from: 3500, to: 3550, count: 160}
        - {from: 3550, to: 3600, count: 116}
        - {from: 3600, to: 3650, count: 89}
        - {from: 3650, to: 3700, count: 85}
        - {from: 3700, to: 3750, count: 75}
        - {from: 3750, to: 3800, count: 37}
        - {from: 3800, to: 3850, count: 29}
        - {from: 3850, to: 3900, count: 22}
        - {from: 3900, to: 3950, count: 17}
        - {from: 3950, to: 4000, count: 13}
        - {from: 4000, to: 4050, count: 12}
        - {from: 4050, to: 4100, count: 2}
        - {from: 4100, to: 4150, count: 9}
        - {from: 4150, to: 4200, count: 4}
        - {from: 4250, to: 4300, count: 4}
        - {from: 4300, to: 4350, count: 2}
      beyond: 0
  posterior: {value: 3025.20253, se: 291.58693, ci: [2540.88527, 3689.01316], mean: 3053.49134, bias: 28.2888041, failed: 0}
  darroch:
    value: 3172.21992
    se: 741.248363
    ci: [2531.94596, 5456.21045]
    mean: 3446.93503
    bias: 274.715102
    failed: 2295
    histogram:
      bins:
        - {from: 2000, to: 2200, count: 2}
        - {from: 2200, to: 2400, count: 54}
        - {from: 2400, to: 2600, count: 268}
        - {from: 2600, to: 2800, count: 698}
        - {from: 2800, to: 3000, count: 1158}
        - {from: 3000, to: 3200, count: 1178}
        - {from: 3200, to: 3400, count: 1088}
        - {from: 3400, to: 3600, count: 860}
        - {from: 3600, to: 3800, count: 658}
        - {from: 3800, to: 4000, count: 459}
        - {from: 4000, to: 4200, count: 374}
        - {from: 4200, to: 4400, count: 271}
        - {from: 4400, to: 4600, count: 168}
        - {from: 4600, to: 4800, count: 126}
        - {from: 4800, to: 5000, count: 65}
        - {from: 5000, to: 5200, count: 40}
        - {from: 5200, to: 5400, count: 35}
        - {from: 5400, to: 5600, count: 25}
        - {from: 5600, to: 5800, count: 22}
        - {from: 5800, to: 6000, count: 27}
        - {from: 6000, to: 6200, count: 24}
        - {from: 6200, to: 6400, count: 23}
        - {from: 6400, to: 6600, count: 20}
        - {from: 6600, to: 6800, count: 13}
        - {from: 6800, to: 7000, count: 14}
        - {from: 7000, to: 7200, count: 12}
        - {from: 7200, to: 7400, count: 11}
        - {from: 7400, to: 7600, count: 3}
        - {from: 7600, to: 7800, count: 2}
        - {from: 7800, to: 8000, count: 1}
      beyond: 6
    singular: 182
    notAdmissible: 2113
  difference:
    value: 147.017393
    se: 652.749006
    ci: [-321.383529, 2279.37615]
    mean: 406.877889
    bias: 259.860496
    failed: 2295
    histogram:
      bins:
        - {from: -700, to: -600, count: 2}
        - {from: -600, to: -500, count: 12}
        - {from: -500, to: -400, count: 56}
        - {from: -400, to: -300, count: 167}
        - {from: -300, to: -200, count: 331}
        - {from: -200, to: -100, count: 597}
        - {from: -100, to: 0, count: 786}
        - {from: 0, to: 100, count: 835}
        - {from: 100, to: 200, count: 824}
        - {from: 200, to: 300, count: 686}
        - {from: 300, to: 400, count: 547}
        - {from: 400, to: 500, count: 489}
        - {from: 500, to: 600, count: 367}
        - {from: 600, to: 700, count: 335}
        - {from: 700, to: 800, count: 245}
        - {from: 800, to: 900, count: 219}
        - {from: 900, to: 1000, count: 202}
        - {from: 1000, to: 1100, count: 162}
        - {from: 1100, to: 1200, count: 137}
        - {from: 1200, to: 1300, count: 122}
        - {from: 1300, to: 1400, count: 82}
        - {from: 1400, to: 1500, count: 87}
        - {from: 1500, to: 1600, count: 62}
        - {from: 1600, to: 1700, count: 48}
        - {from: 1700, to: 1800, count: 38}
        - {from: 1800, to: 1900, count: 21}
        - {from: 1900, to: 2000, count: 15}
        - {from: 2000, to: 2100, count: 21}
        - {from: 2100, to: 2200, count: 12}
        - {from: 2200, to: 2300, count: 9}
        - {from: 2300, to: 2400, count: 14}
        - {from: 2400, to: 2500, count: 8}
        - {from: 2500, to: 2600, count: 14}
        - {from: 2600, to: 2700, count: 18}
        - {from: 2700, to: 2800, count: 18}
        - {from: 2800, to: 2900, count: 11}
        - {from: 2900, to: 3000, count: 9}
        - {from: 3000, to: 3100, count: 8}
        - {from: 3100, to: 3200, count: 14}
        - {from: 3200, to: 3300, count: 10}
        - {from: 3300, to: 3400, count: 4}
        - {from: 3400, to: 3500, count: 6}
        - {from: 3500, to: 3600, count: 7}
        - {from: 3600, to: 3700, count: 13}
        - {from: 3700, to: 3800, count: 4}
        - {from: 3800, to: 3900, count: 9}
        - {from: 3900, to: 4000, count: 2}
        - {from: 4000, to: 4100, count: 9}
        - {from: 4100, to: 4200, count: 3}
      beyond: 8
  byRelease: [{value: 1915.78947, se: 472.953681, ci: [1354.86667, 3174.48182], mean: 2006.63577, bias: 90.8462959, failed: 2295}, {value: 178.308271, se: 523.283601, ci: [-1082.47727, 940.741401], mean: 146.931959, bias: -31.3763119, failed: 2295}, {value: 1078.12218, se: 739.61134, ci: [487.357845, 3397.75758], mean: 1293.3673, bias: 215.245118, failed: 2295}]
  byRecovery: [{value: 588.684211, se: 387.273737, ci: [184.301628, 1639.26785], mean: 747.560442, bias: 158.876231, failed: 2295}, {value: 1324.28571, se: 361.256713, ci: [382.812121, 1848], mean: 1222.20465, bias: -102.081065, failed: 2295}, {value: 1259.25, se: 772.561446, ci: [625.022222, 3696], mean: 1477.16994, bias: 217.919936, failed: 2295}]
  groups: []
tagLoss: {proportion: {value: 0.0384615385, se: 0.0219154955, ci: [0.0131658254, 0.10708446]}, lost: 3, checked: 78}
selectivity: {method: null, years: [], classes: [{sex: F, age: null, length: null, event: examined, selectivity: {value: 1, se: null, ci: [null, null]}, fitted: null, seBothGears: null, multiplier: null}], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 315, proportion: {value: 0.315315315, se: 0.0147079644, ci: [0.287256652, 0.344788876]}, abundance: {value: 953.89269, se: 99.3421037, ci: [786.037044, 1185.83557]}}, {sex: M, n: 684, proportion: {value: 0.684684685, se: 0.0147079644, ci: [0.655211124, 0.712743348]}, abundance: {value: 2071.30984, se: 198.094736, ci: [1736.93484, 2535.62432]}}]
  byAge:
    - {age: "1.2", broodYear: 1987, n: 29, proportion: {value: 0.0855457227, se: 0.0152132428, ci: [0.0602214681, 0.120157705]}, abundance: {value: 258.793137, se: 51.7848063, ci: [176.414917, 384.499074]}}
    - {age: "1.3", broodYear: 1986, n: 126, proportion: {value: 0.371681416, se: 0.0262855474, ci: [0.321945324, 0.424293068]}, abundance: {value: 1124.41156, se: 131.354316, ci: [902.997203, 1430.60377]}}
    - {age: "1.4", broodYear: 1985, n: 139, proportion: {value: 0.410029499, se: 0.0267524986, ci: [0.358965445, 0.463109749]}, abundance: {value: 1240.42228, se: 140.934231, ci: [1002.63433, 1568.95263]}}
    - {age: "1.5", broodYear: 1984, n: 42, proportion: {value: 0.123893805, se: 0.0179202813, ci: [0.0929800634, 0.163235912]}, abundance: {value: 374.803853, se: 64.2968072, ci: [270.054902, 527.931478]}}
    - {age: "1.6", broodYear: 1983, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
    - {age: "2.4", broodYear: 1984, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
    - {age: "2.5", broodYear: 1983, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 1986, n: 13, proportion: {value: 0.0383480826, se: 0.0104453363, ci: [0.0225455438, 0.0644960261]}, abundance: {value: 116.010717, se: 33.2682847, ci: [67.1088622, 202.356176]}}
    - {sex: F, age: "1.4", broodYear: 1985, n: 67, proportion: {value: 0.197640118, se: 0.021660267, ci: [0.158739541, 0.243316439]}, abundance: {value: 597.901385, se: 85.8059611, ci: [455.220868, 799.252932]}}
    - {sex: F, age: "1.5", broodYear: 1984, n: 25, proportion: {value: 0.0737463127, se: 0.0142159792, ci: [0.0504477744, 0.106596998]}, abundance: {value: 223.097532, se: 47.6019018, ci: [148.250083, 339.769837]}}
    - {sex: F, age: "1.6", broodYear: 1983, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
    - {sex: F, age: "2.4", broodYear: 1984, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
    - {sex: F, age: "2.5", broodYear: 1983, n: 1, proportion: {value: 0.00294985251, se: 0.00294985251, ci: [0.000520911326, 0.0165174563]}, abundance: {value: 8.92390127, se: 8.92390127, ci: [1.74748212, 45.7104532]}}
    - {sex: M, age: "1.2", broodYear: 1987, n: 29, proportion: {value: 0.0855457227, se: 0.0152132428, ci: [0.0602214681, 0.120157705]}, abundance: {value: 258.793137, se: 51.7848063, ci: [176.414917, 384.499074]}}
    - {sex: M, age: "1.3", broodYear: 1986, n: 113, proportion: {value: 0.333333333, se: 0.0256410256, ci: [0.28526648, 0.385135109]}, abundance: {value: 1008.40084, se: 121.656874, ci: [803.614967, 1292.06135]}}
    - {sex: M, age: "1.4", broodYear: 1985, n: 72, proportion: {value: 0.212389381, se: 0.0222466094, ci: [0.172198626, 0.259025355]}, abundance: {value: 642.520892, se: 89.8729094, ci: [492.733546, 853.108696]}}
    - {sex: M, age: "1.5", broodYear: 1984, n: 17, proportion: {value: 0.0501474926, se: 0.0118711925, ci: [0.0315422641, 0.0788337067]}, abundance: {value: 151.706322, se: 38.4512335, ci: [93.4078073, 248.895124]}}
  byTotalAge:
    - {age: "4", broodYear: 1987, n: 29, proportion: {value: 0.0855457227, se: 0.0152132428, ci: [0.0602214681, 0.120157705]}, abundance: {value: 258.793137, se: 51.7848063, ci: [176.414917, 384.499074]}}
    - {age: "5", broodYear: 1986, n: 126, proportion: {value: 0.371681416, se: 0.0262855474, ci: [0.321945324, 0.424293068]}, abundance: {value: 1124.41156, se: 131.354316, ci: [902.997203, 1430.60377]}}
    - {age: "6", broodYear: 1985, n: 139, proportion: {value: 0.410029499, se: 0.0267524986, ci: [0.358965445, 0.463109749]}, abundance: {value: 1240.42228, se: 140.934231, ci: [1002.63433, 1568.95263]}}
    - {age: "7", broodYear: 1984, n: 43, proportion: {value: 0.126843658, se: 0.0181018114, ci: [0.0955500289, 0.166499547]}, abundance: {value: 383.727755, se: 65.2090571, ci: [277.357006, 538.87544]}}
    - {age: "8", broodYear: 1983, n: 2, proportion: {value: 0.00589970501, se: 0.00416554567, ci: [0.0016194057, 0.0212525621]}, abundance: {value: 17.8478025, se: 12.6565726, ci: [5.11662904, 62.5036733]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 1986, n: 13, proportion: {value: 0.0383480826, se: 0.0104453363, ci: [0.0225455438, 0.0644960261]}, abundance: {value: 116.010717, se: 33.2682847, ci: [67.1088622, 202.356176]}}
    - {sex: F, age: "6", broodYear: 1985, n: 67, proportion: {value: 0.197640118, se: 0.021660267, ci: [0.158739541, 0.243316439]}, abundance: {value: 597.901385, se: 85.8059611, ci: [455.220868, 799.252932]}}
    - {sex: F, age: "7", broodYear: 1984, n: 26, proportion: {value: 0.0766961652, se: 0.0144744075, ci: [0.0528743631, 0.110004009]}, abundance: {value: 232.021433, se: 48.667208, ci: [155.253714, 350.987364]}}
    - {sex: F, age: "8", broodYear: 1983, n: 2, proportion: {value: 0.00589970501, se: 0.00416554567, ci: [0.0016194057, 0.0212525621]}, abundance: {value: 17.8478025, se: 12.6565726, ci: [5.11662904, 62.5036733]}}
    - {sex: M, age: "4", broodYear: 1987, n: 29, proportion: {value: 0.0855457227, se: 0.0152132428, ci: [0.0602214681, 0.120157705]}, abundance: {value: 258.793137, se: 51.7848063, ci: [176.414917, 384.499074]}}
    - {sex: M, age: "5", broodYear: 1986, n: 113, proportion: {value: 0.333333333, se: 0.0256410256, ci: [0.28526648, 0.385135109]}, abundance: {value: 1008.40084, se: 121.656874, ci: [803.614967, 1292.06135]}}
    - {sex: M, age: "6", broodYear: 1985, n: 72, proportion: {value: 0.212389381, se: 0.0222466094, ci: [0.172198626, 0.259025355]}, abundance: {value: 642.520892, se: 89.8729094, ci: [492.733546, 853.108696]}}
    - {sex: M, age: "7", broodYear: 1984, n: 17, proportion: {value: 0.0501474926, se: 0.0118711925, ci: [0.0315422641, 0.0788337067]}, abundance: {value: 151.706322, se: 38.4512335, ci: [93.4078073, 248.895124]}}
  bySexAmongAged: [{sex: F, n: 108, proportion: {value: 0.318584071, se: 0.0253431048, ci: [0.271255317, 0.369978271]}, abundance: {value: 963.781338, se: 117.889667, ci: [765.471637, 1238.71377]}}, {sex: M, n: 231, proportion: {value: 0.681415929, se: 0.0253431048, ci: [0.630021729, 0.728744683]}, abundance: {value: 2061.42119, se: 206.762603, ci: [1712.10697, 2544.85613]}}]
  byLength: []
  bySexLength:
    - {sex: F, length: 660, n: 2, proportion: {value: 0.0020083778, se: 0.00141941868, ci: [0.000550944708, 0.00729307588]}, abundance: {value: 6.07574962, se: 4.31268185, ci: [1.74008618, 21.2984302]}}
    - {sex: F, length: 690, n: 1, proportion: {value: 0.0010041889, se: 0.0010041889, ci: [0.000177285998, 0.00566610096]}, abundance: {value: 3.03787481, se: 3.03787481, ci: [0.594877931, 15.5607542]}}
    - {sex: F, length: 700, n: 1, proportion: {value: 0.0010041889, se: 0.0010041889, ci: [0.000177285998, 0.00566610096]}, abundance: {value: 3.03787481, se: 3.03787481, ci: [0.594877931, 15.5607542]}}
    - {sex: F, length: 710, n: 2, proportion: {value: 0.0020083778, se: 0.00141941868, ci: [0.000550944708, 0.00729307588]}, abundance: {value: 6.07574962, se: 4.31268185, ci: [1.74008618, 21.2984302]}}
    - {sex: F, length: 730, n: 4, proportion: {value: 0.00401675561, se: 0.0020053263, ci: [0.00156312742, 0.0102821606]}, abundance: {value: 12.1514992, se: 6.14539517, ci: [4.77902722, 31.061329]}}
    - {sex: F, length: 740, n: 6, proportion: {value: 0.00602513341, se: 0.00245351839, ci: [0.00276424754, 0.0130823081]}, abundance: {value: 18.2272489, se: 7.58287354, ci: [8.35111662, 40.0353928]}}
    - {sex: F, length: 750, n: 8, proportion: {value: 0.00803351122, se: 0.00283019543, ci: [0.00407628753, 0.015771536]}, abundance: {value: 24.3029985, se: 8.82051544, ci: [12.2317215, 48.6352004]}}
    - {sex: F, length: 760, n: 17, proportion: {value: 0.0170712113, se: 0.00410671439, ci: [0.0106856523, 0.0271678792]}, abundance: {value: 51.6438718, se: 13.2732932, ci: [31.5853651, 85.2874618]}}
    - {sex: F, length: 770, n: 10, proportion: {value: 0.010041889, se: 0.00316102747, ci: [0.00546368428, 0.0183854073]}, abundance: {value: 30.3787481, se: 9.93329987, ci: [16.3179891, 57.0051892]}}
    - {sex: F, length: 780, n: 20, proportion: {value: 0.020083778, se: 0.00444747777, ci: [0.0130385981, 0.0308168372]}, abundance: {value: 60.7574962, se: 14.5439575, ci: [38.4193341, 97.1162177]}}
    - {sex: F, length: 790, n: 12, proportion: {value: 0.0120502668, se: 0.00345919324, ci: [0.00690665725, 0.0209437026]}, abundance: {value: 36.4544977, se: 10.9593263, ci: [20.5528703, 65.2165203]}}
    - {sex: F, length: 800, n: 20, proportion: {value: 0.020083778, se: 0.00444747777, ci: [0.0130385981, 0.0308168372]}, abundance: {value: 60.7574962, se: 14.5439575, ci: [38.4193341, 97.1162177]}}
    - {sex: F, length: 810, n: 20, proportion: {value: 0.020083778, se: 0.00444747777, ci: [0.0130385981, 0.0308168372]}, abundance: {value: 60.7574962, se: 14.5439575, ci: [38.4193341, 97.1162177]}}
    - {sex: F, length: 820, n: 11, proportion: {value: 0.0110460779, se: 0.00331361991, ci: [0.00617911732, 0.0196706084]}, abundance: {value: 33.4166229, se: 10.455511, ci: [18.419421, 61.1276416]}}
    - {sex: F, length: 830, n: 14, proportion: {value: 0.0140586446, se: 0.00373252942, ci: [0.00839285349, 0.0234587749]}, abundance: {value: 42.5302473, se: 11.9210172, ci: [24.9009392, 73.3105678]}}
    - {sex: F, length: 840, n: 22, proportion: {value: 0.0220921559, se: 0.00465973771, ci: [0.0146343806, 0.033222324]}, abundance: {value: 66.8332458, se: 15.3557887, ci: [43.0409373, 104.938153]}}
    - {sex: F, length: 850, n: 13, proportion: {value: 0.0130544557, se: 0.00359859938, ci: [0.00764494312, 0.022206051]}, abundance: {value: 39.4923725, se: 11.4471749, ci: [22.7144424, 69.2762958]}}
    - {sex: F, length: 860, n: 17, proportion: {value: 0.0170712113, se: 0.00410671439, ci: [0.0106856523, 0.0271678792]}, abundance: {value: 51.6438718, se: 13.2732932, ci: [31.5853651, 85.2874618]}}
    - {sex: F, length: 870, n: 13, proportion: {value: 0.0130544557, se: 0.00359859938, ci: [0.00764494312, 0.022206051]}, abundance: {value: 39.4923725, se: 11.4471749, ci: [22.7144424, 69.2762958]}}
    - {sex: F, length: 880, n: 18, proportion: {value: 0.0180754002, se: 0.00422359991, ci: [0.0114639932, 0.0283901729]}, abundance: {value: 54.6817466, se: 13.704765, ci: [33.8487216, 89.2447353]}}
    - {sex: F, length: 890, n: 11, proportion: {value: 0.0110460779, se: 0.00331361991, ci: [0.00617911732, 0.0196706084]}, abundance: {value: 33.4166229, se: 10.455511, ci: [18.419421, 61.1276416]}}
    - {sex: F, length: 900, n: 15, proportion: {value: 0.0150628335, se: 0.00386155317, ci: [0.00914945115, 0.0247028115]}, abundance: {value: 45.5681221, se: 12.3824613, ci: [27.1096985, 77.3222845]}}
    - {sex: F, length: 910, n: 15, proportion: {value: 0.0150628335, se: 0.00386155317, ci: [0.00914945115, 0.0247028115]}, abundance: {value: 45.5681221, se: 12.3824613, ci: [27.1096985, 77.3222845]}}
    - {sex: F, length: 920, n: 10, proportion: {value: 0.010041889, se: 0.00316102747, ci: [0.00546368428, 0.0183854073]}, abundance: {value: 30.3787481, se: 9.93329987, ci: [16.3179891, 57.0051892]}}
    - {sex: F, length: 930, n: 8, proportion: {value: 0.00803351122, se: 0.00283019543, ci: [0.00407628753, 0.015771536]}, abundance: {value: 24.3029985, se: 8.82051544, ci: [12.2317215, 48.6352004]}}
    - {sex: F, length: 940, n: 5, proportion: {value: 0.00502094451, se: 0.00224088457, ci: [0.00214652124, 0.0116994006]}, abundance: {value: 15.189374, se: 6.89652067, ci: [6.51696117, 35.60979]}}
    - {sex: F, length: 950, n: 5, proportion: {value: 0.00502094451, se: 0.00224088457, ci: [0.00214652124, 0.0116994006]}, abundance: {value: 15.189374, se: 6.89652067, ci: [6.51696117, 35.60979]}}
    - {sex: F, length: 960, n: 7, proportion: {value: 0.00702932232, se: 0.00264875442, ci: [0.00340915574, 0.0144380338]}, abundance: {value: 21.2651237, se: 8.22069357, ci: [10.2608195, 44.3704268]}}
    - {sex: F, length: 970, n: 4, proportion: {value: 0.00401675561, se: 0.0020053263, ci: [0.00156312742, 0.0102821606]}, abundance: {value: 12.1514992, se: 6.14539517, ci: [4.77902722, 31.061329]}}
    - {sex: F, length: 990, n: 2, proportion: {value: 0.0020083778, se: 0.00141941868, ci: [0.000550944708, 0.00729307588]}, abundance: {value: 6.07574962, se: 4.31268185, ci: [1.74008618, 21.2984302]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.0010041889, se: 0.0010041889, ci: [0.000177285998, 0.00566610096]}, abundance: {value: 3.03787481, se: 3.03787481, ci: [0.594877931, 15.5607542]}}
  lengthAtAge:
    - {sex: F, age: x.3, n: 13, mean: {value: 738, se: 14, ci: [710.560504, 765.439496]}, min: 645, max: 820, reported: true}
    - {sex: F, age: x.4, n: 68, mean: {value: 827, se: 6, ci: [815.240216, 838.759784]}, min: 740, max: 925, reported: true}
    - {sex: F, age: x.5, n: 26, mean: {value: 905, se: 8, ci: [889.320288, 920.679712]}, min: 830, max: 975, reported: true}
    - {sex: F, age: x.6, n: 1, mean: {value: 980, se: null, ci: [null, null]}, min: 980, max: 980, reported: true}
    - {sex: F, age: null, n: 108, mean: {value: 836.481481, se: 6.65008948, ci: [823.447546, 849.515417]}, min: 645, max: 980, reported: true}
    - {sex: M, age: x.2, n: 29, mean: {value: 540, se: 11, ci: [518.440396, 561.559604]}, min: 460, max: 770, reported: true}
    - {sex: M, age: x.3, n: 113, mean: {value: 726, se: 4, ci: [718.160144, 733.839856]}, min: 580, max: 820, reported: true}
    - {sex: M, age: x.4, n: 72, mean: {value: 815, se: 7, ci: [801.280252, 828.719748]}, min: 695, max: 955, reported: true}
    - {sex: M, age: x.5, n: 17, mean: {value: 965, se: 12, ci: [941.480432, 988.519568]}, min: 830, max: 1085, reported: true}
    - {sex: M, age: null, n: 231, mean: {value: 747.978355, se: 7.54367781, ci: [733.193018, 762.763692]}, min: 460, max: 1085, reported: true}
    - {sex: null, age: x.2, n: 29, mean: {value: 540, se: 11, ci: [518.440396, 561.559604]}, min: 460, max: 770, reported: true}
    - {sex: null, age: x.3, n: 126, mean: {value: 727.238095, se: 3.86067563, ci: [719.67131, 734.80488]}, min: 580, max: 820, reported: true}
    - {sex: null, age: x.4, n: 140, mean: {value: 820.828571, se: 4.64317668, ci: [811.728112, 829.929031]}, min: 695, max: 955, reported: true}
    - {sex: null, age: x.5, n: 43, mean: {value: 928.72093, se: 8.07538716, ci: [912.893462, 944.548398]}, min: 830, max: 1085, reported: true}
    - {sex: null, age: x.6, n: 1, mean: {value: 980, se: null, ci: [null, null]}, min: 980, max: 980, reported: true}
    - {sex: null, age: null, n: 339, mean: {value: 776.174041, se: 5.98981577, ci: [764.434218, 787.913864]}, min: 460, max: 1085, reported: true}
  lengthBySex: [{sex: F, age: null, n: 314, mean: {value: 840.573248, se: 3.65269584, ci: [833.414096, 847.732401]}, min: 660, max: 1000, reported: false}]
  meanLength: null
  basis: {sex: {n: 999, effective: 999, from: [marks, examined]}, age: {n: 339, effective: 339, from: [examined]}, sexAge: {n: 339, effective: 339, from: [examined]}, length: {n: 314, effective: 314, from: [samples]}, sexLength: {n: 314, effective: 314, from: [samples]}}
  byGroup: []
eggs:
  total: {value: 8462425.58, se: 884030.948, ci: [6968717.64, 10526252.3]}
  females: {value: 953.89269, se: 99.3421037, ci: [786.037044, 1185.83557]}
  spawned: {value: 8462425.58, se: 884030.948, ci: [6968717.64, 10526252.3]}
  spawningFemales: {value: 953.89269, se: 99.3421037, ci: [786.037044, 1185.83557]}
  n: 314
  meanLength: {value: 840.573248, se: 3.65269584, ci: [833.414096, 847.732401]}
  meanFecundity: {value: 8871.46497, se: 73.0539169, ci: [8728.28192, 9014.64801]}
  line: {intercept: {value: -7940, se: null, ci: [null, null]}, slope: {value: 20, se: null, ci: [null, null]}, n: null, isFitted: false}
  byLength:
    - {length: 660, n: 2, females: {value: 6.07574962, se: 4.31268185, ci: [1.73732115, 21.2480769]}, eggs: {value: 31958.443, se: 22684.7066, ci: [9138.30927, 111764.884]}}
    - {length: 690, n: 1, females: {value: 3.03787481, se: 3.03787481, ci: [0.594152738, 15.53251]}, eggs: {value: 17801.9464, se: 17801.9464, ci: [3481.73504, 91020.5087]}}
    - {length: 700, n: 1, females: {value: 3.03787481, se: 3.03787481, ci: [0.594152738, 15.53251]}, eggs: {value: 18409.5213, se: 18409.5213, ci: [3600.56559, 94127.0107]}}
    - {length: 710, n: 2, females: {value: 6.07574962, se: 4.31268185, ci: [1.73732115, 21.2480769]}, eggs: {value: 38034.1926, se: 26997.3884, ci: [10875.6304, 133012.961]}}
    - {length: 730, n: 4, females: {value: 12.1514992, se: 6.14539517, ci: [4.76886031, 30.9631493]}, eggs: {value: 80928.9849, se: 40928.3318, ci: [31760.6097, 206214.574]}}
    - {length: 740, n: 6, females: {value: 18.2272489, se: 7.58287354, ci: [8.32988965, 39.884394]}, eggs: {value: 125038.927, se: 52018.5125, ci: [57143.043, 273606.943]}}
    - {length: 750, n: 8, females: {value: 24.3029985, se: 8.82051544, ci: [12.196399, 48.4270593]}, eggs: {value: 171579.169, se: 62272.839, ci: [86106.5766, 341895.038]}}
    - {length: 760, n: 17, females: {value: 51.6438718, se: 13.2732932, ci: [31.4583244, 84.7816768]}, eggs: {value: 374934.509, se: 96364.1089, ci: [228387.435, 615514.974]}}
    - {length: 770, n: 10, females: {value: 30.3787481, se: 9.93329987, ci: [16.2659627, 56.7361646]}, eggs: {value: 226625.461, se: 74102.417, ci: [121344.081, 423251.788]}}
    - {length: 780, n: 20, females: {value: 60.7574962, se: 14.5439575, ci: [38.2536883, 96.4998019]}, eggs: {value: 465402.421, se: 111406.714, ci: [293023.252, 739188.483]}}
    - {length: 790, n: 12, females: {value: 36.4544977, se: 10.9593263, ci: [20.4818477, 64.8833261]}, eggs: {value: 286532.352, se: 86140.3045, ci: [160987.323, 509982.943]}}
    - {length: 800, n: 20, females: {value: 60.7574962, se: 14.5439575, ci: [38.2536883, 96.4998019]}, eggs: {value: 489705.419, se: 117224.297, ci: [308324.728, 777788.404]}}
    - {length: 810, n: 20, females: {value: 60.7574962, se: 14.5439575, ci: [38.2536883, 96.4998019]}, eggs: {value: 501856.919, se: 120133.089, ci: [315975.465, 797088.364]}}
    - {length: 820, n: 11, females: {value: 33.4166229, se: 10.455511, ci: [18.3581663, 60.8269186]}, eggs: {value: 282704.63, se: 88453.6231, ci: [155310.087, 514595.731]}}
    - {length: 830, n: 14, females: {value: 42.5302473, se: 11.9210172, ci: [24.8088741, 72.9102792]}, eggs: {value: 368311.942, se: 103236.009, ci: [214844.85, 631403.018]}}
    - {length: 840, n: 22, females: {value: 66.8332458, se: 15.3557887, ci: [42.8477499, 104.245445]}, eggs: {value: 592142.558, se: 136052.288, ci: [379631.064, 923614.641]}}
    - {length: 850, n: 13, females: {value: 39.4923725, se: 11.4471749, ci: [22.633141, 68.9099003]}, eggs: {value: 357800.895, se: 103711.404, ci: [205056.257, 624323.697]}}
    - {length: 860, n: 17, females: {value: 51.6438718, se: 13.2732932, ci: [31.4583244, 84.7816768]}, eggs: {value: 478222.252, se: 122910.695, ci: [291304.084, 785078.327]}}
    - {length: 870, n: 13, females: {value: 39.4923725, se: 11.4471749, ci: [22.633141, 68.9099003]}, eggs: {value: 373597.844, se: 108290.274, ci: [214109.514, 651887.657]}}
    - {length: 880, n: 18, females: {value: 54.6817466, se: 13.704765, ci: [33.7091931, 88.7026101]}, eggs: {value: 528225.672, se: 132388.03, ci: [325630.805, 856867.213]}}
    - {length: 890, n: 11, females: {value: 33.4166229, se: 10.455511, ci: [18.3581663, 60.8269186]}, eggs: {value: 329487.902, se: 103091.338, ci: [181011.52, 599753.417]}}
    - {length: 900, n: 15, females: {value: 45.5681221, se: 12.3824613, ci: [27.0064083, 76.8874458]}, eggs: {value: 458415.309, se: 124567.56, ci: [271684.467, 773487.705]}}
    - {length: 910, n: 15, females: {value: 45.5681221, se: 12.3824613, ci: [27.0064083, 76.8874458]}, eggs: {value: 467528.933, se: 127044.053, ci: [277085.749, 788865.194]}}
    - {length: 920, n: 10, females: {value: 30.3787481, se: 9.93329987, ci: [16.2659627, 56.7361646]}, eggs: {value: 317761.705, se: 103902.317, ci: [170141.969, 593460.282]}}
    - {length: 930, n: 8, females: {value: 24.3029985, se: 8.82051544, ci: [12.196399, 48.4270593]}, eggs: {value: 259069.964, se: 94026.6946, ci: [130013.613, 516232.452]}}
    - {length: 940, n: 5, females: {value: 15.189374, se: 6.89652067, ci: [6.50167653, 35.4857832]}, eggs: {value: 164956.602, se: 74896.2145, ci: [70608.2072, 385375.606]}}
    - {length: 950, n: 5, females: {value: 15.189374, se: 6.89652067, ci: [6.50167653, 35.4857832]}, eggs: {value: 167994.477, se: 76275.5187, ci: [71908.5425, 392472.762]}}
    - {length: 960, n: 7, females: {value: 21.2651237, se: 8.22069357, ci: [10.2328942, 44.1913575]}, eggs: {value: 239445.292, se: 92565.0096, ci: [115222.388, 497594.685]}}
    - {length: 970, n: 4, females: {value: 12.1514992, se: 6.14539517, ci: [4.76886031, 30.9631493]}, eggs: {value: 139256.181, se: 70426.2287, ci: [54651.1392, 354837.691]}}
    - {length: 990, n: 2, females: {value: 6.07574962, se: 4.31268185, ci: [1.73732115, 21.2480769]}, eggs: {value: 72058.3905, se: 51148.4068, ci: [20604.6289, 252002.192]}}
    - {length: 1000, n: 1, females: {value: 3.03787481, se: 3.03787481, ci: [0.594152738, 15.53251]}, eggs: {value: 36636.7702, se: 36636.7702, ci: [7165.48202, 187322.071]}}
  independentClassesSe: 505850.478
aerial:
  year: 1991
  count: 1276
  basis: run
  abundance: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}
  proportion: {value: 0.421789942, se: 0.0393172418, ci: [0.346056196, 0.500470553]}
  factor: {value: 2.37084838, se: 0.220999151, ci: [1.99811956, 2.88970407]}
  meanFactor: {value: 3.57527942, se: 1.21470907, ci: [1.8705682, 6.83355087]}
  precision: {cv: 0.339752205, meanCv: 0.120282554, meetsStandard: false}
  goal: null
  years:
    - {year: 1986, count: 2031, abundance: {value: 9065, se: 1080, ci: [7183.12074, 11439.9059]}, proportion: {value: 0.224048538, se: 0.0266930415, ci: [0.177536426, 0.282746187]}, factor: {value: 4.46331856, se: 0.531757755, ci: [3.53674089, 5.6326469]}, inMean: true}
    - {year: 1987, count: 1312, abundance: {value: 6404, se: 563, ci: [5392.1622, 7605.7089]}, proportion: {value: 0.204871955, se: 0.0180110729, ci: [0.172502, 0.243316123]}, factor: {value: 4.88109756, se: 0.429115854, ci: [4.10987972, 5.79703422]}, inMean: true}
    - {year: 1988, count: 1966, abundance: {value: 3346, se: null, ci: [null, null]}, proportion: {value: 0.587567244, se: null, ci: [null, null]}, factor: {value: 1.70193286, se: null, ci: [null, null]}, inMean: false}
    - {year: 1989, count: 1180, abundance: {value: 2666, se: 249, ci: [2220.91475, 3200.28313]}, proportion: {value: 0.442610653, se: 0.0413391045, ci: [0.368717376, 0.531312605]}, factor: {value: 2.25932203, se: 0.211016949, ci: [1.88213114, 2.71210435]}, inMean: true}
    - {year: 1990, count: 1436, abundance: {value: 5603, se: 1164, ci: [3744.99849, 8382.80952]}, proportion: {value: 0.256291273, se: 0.0532434484, ci: [0.17130295, 0.383444747]}, factor: {value: 3.90181058, se: 0.810584958, ci: [2.60793767, 5.83761109]}, inMean: true}
    - {year: 1991, count: 1276, abundance: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}, proportion: {value: 0.421789942, se: 0.0393172418, ci: [0.346056196, 0.500470553]}, factor: {value: 2.37084838, se: 0.220999151, ci: [1.99811956, 2.88970407]}, inMean: true}
  predicted: []
uncertainty:
  draws: 2000
  groups: []
  abundance: {name: Abundance, value: 3025.20253, se: 283.434021, ci: [2550.29083, 3660.22173], formulaSe: 281.994916, mean: 3041.91032, shares: {marking: 1}, failed: 0}
  prediction: null
  periods: []
  season: null
  females: {name: Females, value: 953.89269, se: 97.2197216, ci: [789.797956, 1166.68876], formulaSe: 99.3421037, mean: 959.793591, shares: {marking: 0.807686684, sample: 0.192313316}, failed: 0}
  eggs: {name: Eggs, value: 8462425.58, se: 865765.724, ci: [6996392.04, 10360099.2], formulaSe: 884030.948, mean: 8515656.71, shares: {marking: 0.804482125, sample: 0.195517875}, failed: 0}
  spawnersByPeriod: []
  spawners: null
  eggsSpawned: null
  meanFactor: {name: …, value: 3.57527942, se: 1.2250714, ci: [1.46248261, 5.63555076], formulaSe: 1.21470907, mean: 3.56653603, shares: {marking: 0.00131578272, survey: 0.998684217}, failed: 0}
  predicted: []
scenarios:
  base:
    name: This report
    abundance: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}
    season: null
    spawners: null
    femaleShare: {value: 0.315315315, se: 0.0147079644, ci: [0.287256652, 0.344788876]}
    females: {value: 953.89269, se: 99.3421037, ci: [786.037044, 1185.83557]}
    eggs: {value: 8462425.58, se: 884030.948, ci: [6968717.64, 10526252.3]}
    meanFactor: {value: 3.57527942, se: 1.21470907, ci: [1.8705682, 6.83355087]}
    estimator: chapman
    problem: null
    warnings: […, …, …]
  each:
    - name: Stratified
      abundance: {value: 3172.21992, se: 574.930912, ci: [2296.68414, 4605.79005]}
      season: null
      spawners: null
      femaleShare: {value: 0.315315315, se: 0.0147079644, ci: [0.287256652, 0.344788876]}
      females: {value: 1000.24953, se: 187.001174, ci: [695.564138, 1438.39951]}
      eggs: {value: 8873678.63, se: 1660526.68, ci: [6168611.33, 12764975.5]}
      meanFactor: {value: 3.5983229, se: 1.19271005, ci: [1.911078, 6.77519584]}
      estimator: darroch
      problem: null
      warnings: […, …, …, …, …, …, …]
    - name: Recaptures once
      abundance: {value: 3025.20253, se: 281.994916, ci: [2549.60055, 3687.2624]}
      season: null
      spawners: null
      femaleShare: {value: 0.312703583, se: 0.0152842649, ci: [0.283593323, 0.343369767]}
      females: {value: 945.991671, se: 99.474784, ci: [777.9189, 1178.17648]}
      eggs: {value: 8392331.97, se: 885159.067, ci: [6896794.71, 10458211.5]}
      meanFactor: {value: 3.57527942, se: 1.21470907, ci: [1.8705682, 6.83355087]}
      estimator: chapman
      problem: null
      warnings: […, …, …]
methods:
  passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}, {text: …, equations: ["\\hat E = \\hat N_F \\, (-7940 + 20 \\, \\bar L)"]}, {text: …, equations: ["s^2 + \\frac{s^2 + v(k-1)/k}{k} + \\frac{v}{k}"]}, {text: …}, {text: …}]
  references: […, …, …, …, …, …, …]
