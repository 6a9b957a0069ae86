data:
  tables:
    - {role: marks, file: releases.csv, columns: [date], found: 3980, fish: 3193}
    - {role: marks, file: ages.csv, columns: [date, sex, age], found: 1936, fish: 1694}
    - {role: examined, file: examined.csv, columns: [date], found: 2300, fish: 2300}
    - {role: examined, file: examined-by-source.csv, columns: [source], found: 2300, fish: 2300}
    - {role: recaptures, file: recaptures.csv, columns: [tag, colour, release_date, date, release_position, position], found: 114, fish: 114}
    - {role: recaptures, file: recaptures-by-source.csv, columns: [source], found: 114, fish: 114}
  rows:
    - {role: marks, file: releases.csv, read: 84, leftOut: [], counted: 84}
    - {role: marks, file: ages.csv, read: 48, leftOut: [], counted: 48}
    - {role: examined, file: examined.csv, read: 72, leftOut: [], counted: 72}
    - {role: examined, file: examined-by-source.csv, read: 3, leftOut: [], counted: 3}
    - {role: recaptures, file: recaptures.csv, read: 114, leftOut: [], counted: 114}
    - {role: recaptures, file: recaptures-by-source.csv, read: 3, leftOut: [], counted: 3}
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 3193, examined: 2300, recaptured: 114, seen: 5379}
samplingBias: {length: null, sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, decidedBy: pooled, pooledCase: null, withinStrata: null, sampled: false, counts: {marked: {F: 839, M: 855}, examined: {F: 0, M: 0}, recaptured: {F: 0, M: 0}}, recoveryRate: {F: null, M: null}, changes: null}}
matrix: {recaptures: [[7, 7, 0, 0], [0, 14, 11, 0], [0, 0, 24, 6], [0, 0, 0, 45]], released: [397, 494, 581, 1721], unmarked: [265, 355, 478, 1088], strata: {release: [20 May–3 Jun, 4–14 Jun, 15–30 Jun, 1–28 Jul], recovery: [21 May–3 Jun, 4–14 Jun, 15–30 Jun, 1–31 Jul]}, examined: [272, 376, 513, 1139], recapturedByRelease: [14, 25, 30, 45], recapturedByRecovery: [7, 21, 35, 51], neverRecaptured: [383, 469, 551, 1676]}
consistency: {mixing: {statistic: 212.15792, df: 12, p: 1.00050289e-38}, markedFraction: {statistic: 7.94083623, df: 3, p: 0.0472503989}, recoveryRate: {statistic: 12.0373433, df: 3, p: 0.00725632669}}
chapman: {total: {value: 63906.7739, se: 5678.43755, ci: [53942.7442, 76586.9893]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 68973.5599, se: 7289.29208, ci: [56215.1113, 84934.024]}
  byRelease: [{value: 15426.2857, se: 5704.10992, ci: [7719.92925, 31242.502]}, {value: 3669.71429, se: 5142.99542, ci: [837.640418, 29842.0065]}, {value: 10440.7083, se: 3480.32596, ci: [5618.082, 19880.6359]}, {value: 39436.8516, se: 6064.8386, ci: [29296.3116, 53306.4718]}]
  byRecovery: [{value: 8958.89206, se: 4625.60059, ci: [3534.78629, 23400.1142]}, {value: 8940.22063, se: 3007.6531, ci: [4765.38882, 17085.815]}, {value: 7514.025, se: 2552.40093, ci: [4016.19566, 14504.3256]}, {value: 43560.4222, se: 6280.28272, ci: [32926.1384, 57752.3711]}]
  unmarkedByRecovery: [{value: 8728.33234, se: 4567.21129, ci: [3407.03912, 23061.659]}, {value: 8440.8998, se: 2904.74124, ci: [4439.8583, 16360.8859]}, {value: 7001.37222, se: 2416.75458, ci: [3708.0246, 13652.6319]}, {value: 41609.9556, se: 6246.51913, ci: [31096.6216, 55806.5706]}]
  unmarkedPlusMarks: [{value: 9125.33234, se: 4567.21129, ci: [3804.03912, 23458.659]}, {value: 8934.8998, se: 2904.74124, ci: [4933.8583, 16854.8859]}, {value: 7582.37222, se: 2416.75458, ci: [4289.0246, 14233.6319]}, {value: 43330.9556, se: 6246.51913, ci: [32817.6216, 57527.5706]}]
  markingProbabilities: [0.0257352941, 0.134615385, 0.0556475654, 0.0436393863]
  captureProbabilities: [0.0303608971, 0.0420571276, 0.0682723307, 0.0261475886]
  covariance:
    byRelease: [[32536870, -20606684.3, 11108073.5, -4387147.33], [-20606684.3, 26450401.9, -14270857.7, 5636292.84], [11108073.5, -14270857.7, 12112668.8, -4853891.44], [-4387147.33, 5636292.84, -4853891.44, 36782267.3]]
    unmarkedByRecovery: [[20859419, -6154913.7, 2502558.61, -1792655.22], [-6154913.7, 8437521.67, -3352484.18, 2401481.52], [2502558.61, -3352484.18, 5840702.71, -4115419.81], [-1792655.22, 2401481.52, -4115419.81, 39019001.2]]
  fittedCovariance: null
  condition: 7.68467568
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 67249.728, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
abundance: {source: markRecapture, total: {value: 68973.5599, se: 7289.29208, ci: [56215.1113, 84934.024]}, beforeAllowances: {value: 68973.5599, se: 7289.29208, ci: [56215.1113, 84934.024]}, estimator: darroch, rule: darroch, reasons: […, …], comparison: {statistic: 0.548350792, df: null, p: 0.291725529}}
sensitivity:
  possible: 52394
  sampled: false
  tried: 52394
  admissible: 12755
  median: 68058.1911
  middle: [64614.3797, 78691.0421]
  range: [60672.2655, 94325.2115]
  current: {value: 68973.5599, se: 7289.29208, above: 0.620148961}
  landmarks:
    - {name: lowest, value: 60672.2655, se: 40210.4749, strata: {by: date, breaks: [1987-06-01, 1987-06-05, 1987-06-24]}}
    - {name: median, value: 68058.1911, se: 6958.60093, strata: {by: date, breaks: [1987-06-11, 1987-06-17, 1987-07-07]}}
    - {name: highest, value: 94325.2115, se: 34145.7965, strata: {by: date, breaks: [1987-06-02, 1987-06-30, 1987-07-06]}}
    - {name: mostPrecise, value: 64628.7171, se: 5953.85751, strata: {by: date, breaks: [1987-06-07, 1987-06-13, 1987-06-19]}}
alternatives:
  each:
    - name: Selected
      total: {value: 68973.5599, se: 7289.29208, ci: [56215.1113, 84934.024]}
      estimator: darroch
      problem: null
      warnings: […]
      strata: [4, 4]
      consistency: {mixing: {statistic: 212.15792, df: 12, p: 1.00050289e-38}, markedFraction: {statistic: 7.94083623, df: 3, p: 0.0472503989}, recoveryRate: {statistic: 12.0373433, df: 3, p: 0.00725632669}}
      periods: [{name: Early run, total: {value: 25642.6044, se: 4596.5166, ci: [18177.1465, 36444.343]}, straddling: []}, {name: Late run, total: {value: 43330.9556, se: 6246.51913, ci: [32775.5678, 57474.0992]}, straddling: []}]
    - name: Five periods
      total: {value: 65224.261, se: 6781.80732, ci: [53338.7743, 80055.2327]}
      estimator: darroch
      problem: null
      warnings: […]
      strata: [5, 5]
      consistency: {mixing: {statistic: 263.162374, df: 20, p: 2.50329512e-44}, markedFraction: {statistic: 2.57059678, df: 4, p: 0.63204051}, recoveryRate: {statistic: 13.7769126, df: 4, p: 0.00804217395}}
      periods: [{name: Early run, total: {value: 23438.6016, se: 3756.29616, ci: [17210.9023, 32097.4722]}, straddling: []}, {name: Late run, total: {value: 41785.6594, se: 5970.35963, ci: [31693.9041, 55299.7022]}, straddling: []}]
    - name: Short first period
      total: {value: 72651.9893, se: 19678.913, ci: [43744.2127, 123341.466]}
      estimator: darroch
      problem: null
      warnings: […, …, …]
      strata: [4, 4]
      consistency: {mixing: {statistic: 181.143067, df: 12, p: 2.48561069e-32}, markedFraction: {statistic: 13.5643323, df: 3, p: 0.00356234758}, recoveryRate: {statistic: 11.22207, df: 3, p: 0.0105837135}}
      periods: [{name: Early run, total: {value: 29321.0338, se: 19177.7571, ci: [9685.22697, 95901.228]}, straddling: []}, {name: Late run, total: {value: 43330.9556, se: 6246.51913, ci: [32775.5678, 57474.0992]}, straddling: []}]
    - name: Short last period
      total: {value: 72698.4492, se: 9375.36662, ci: [56684.6562, 93710.5521]}
      estimator: darroch
      problem: null
      warnings: […]
      strata: [4, 4]
      consistency: {mixing: {statistic: 180.072771, df: 12, p: 4.12215087e-32}, markedFraction: {statistic: 6.93971687, df: 3, p: 0.0738442243}, recoveryRate: {statistic: 23.2905982, df: 3, p: 0.0000351247264}}
      periods: [{name: Early run, total: {value: 22780.8075, se: 4717.10556, ci: [15351.659, 34186.4404]}, straddling: [15 Jun–15 Jul]}, {name: Late run, total: {value: 49917.6417, se: 9131.63883, ci: [35076.1296, 71362.95]}, straddling: [15 Jun–15 Jul]}]
    - name: Long first period
      total: {value: 68911.7184, se: 7008.82995, ci: [56591.7449, 84195.4415]}
      estimator: darroch
      problem: null
      warnings: […]
      strata: [4, 4]
      consistency: {mixing: {statistic: 250.617631, df: 12, p: 1.01703639e-46}, markedFraction: {statistic: 7.17562131, df: 3, p: 0.0665058683}, recoveryRate: {statistic: 14.0800299, df: 3, p: 0.00279821772}}
      periods: [{name: Early run, total: {value: 25367.4667, se: 3945.57754, ci: [18796.0733, 34423.7854]}, straddling: []}, {name: Late run, total: {value: 43544.2517, se: 6143.58371, ci: [33131.528, 57414.7821]}, straddling: []}]
    - name: Long first and third
      total: {value: 72207.0829, se: 9168.69413, ci: [56514.1689, 92716.0081]}
      estimator: darroch
      problem: null
      warnings: […]
      strata: [4, 4]
      consistency: {mixing: {statistic: 208.277907, df: 12, p: 6.35425378e-38}, markedFraction: {statistic: 5.62154072, df: 3, p: 0.131547184}, recoveryRate: {statistic: 24.4856118, df: 3, p: 0.0000197775162}}
      periods: [{name: Early run, total: {value: 23871.6501, se: 4092.01662, ci: [17176.218, 33421.6536]}, straddling: [20 Jun–15 Jul]}, {name: Late run, total: {value: 48335.4327, se: 8882.23278, ci: [33914.6792, 69215.7814]}, straddling: [20 Jun–15 Jul]}]
    - name: Three periods
      total: {value: 67965.9687, se: 6849.3505, ci: [55915.8088, 82889.4075]}
      estimator: darroch
      problem: null
      warnings: []
      strata: [3, 3]
      consistency: {mixing: {statistic: 167.096066, df: 6, p: 1.85689821e-33}, markedFraction: {statistic: 4.90225857, df: 2, p: 0.0861961915}, recoveryRate: {statistic: 10.5323571, df: 2, p: 0.00516330413}}
      periods: [{name: Early run, total: {value: 24635.0131, se: 3454.17196, ci: [18792.3794, 32448.5256]}, straddling: []}, {name: Late run, total: {value: 43330.9556, se: 6246.51913, ci: [32775.5678, 57474.0992]}, straddling: []}]
  mean: 69804.7185
  cv: 0.0405621044
prediction: {statistic: CAT/CD, curve: {kind: exponential, a: 49.197, b: 0.126}, reported: true, at: 27.38, range: null, days: 14, perDay: {value: 1549.53884, se: 1698.92857, ci: [306.518814, 8965.43479]}, total: {value: 21693.5438, se: 23785, ci: [4291.2634, 125516.087]}, curveSe: null}
periods:
  each: [{name: Early run, straddling: [], total: {value: 25642.6044, se: 4596.5166, ci: [18177.1465, 36444.343]}}, {name: Late run, straddling: [], total: {value: 65024.4994, se: 24591.5682, ci: [44671.23, 169805.934]}}]
  strata:
    - {name: 20 May–3 Jun, period: Early run, predicted: false, total: {value: 9125.33234, se: 4567.21129, ci: [3725.04259, 23288.4695]}}
    - {name: 4–14 Jun, period: Early run, predicted: false, total: {value: 8934.8998, se: 2904.74124, ci: [4875.5119, 16755.2338]}}
    - {name: 15–30 Jun, period: Early run, predicted: false, total: {value: 7582.37222, se: 2416.75458, ci: [4208.37026, 14094.7054]}}
    - {name: 1–28 Jul, period: Late run, predicted: false, total: {value: 43330.9556, se: 6246.51913, ci: [32775.5678, 57474.0992]}}
    - {name: 29 Jul–11 Aug, period: Late run, predicted: true, total: {value: 21693.5438, se: 23785, ci: [4291.2634, 125516.087]}}
  total: {value: 90667.1037, se: 24876.897, ci: [69088.9348, 195709.271]}
independentCounts:
  parts:
    - {name: Sonar, method: null, days: 4–14 Jun, ours: {value: 8934.8998, se: 2904.74124, ci: [4875.5119, 16755.2338]}, total: {value: 12375, se: null, ci: [null, null]}}
    - {name: Sonar, method: null, days: 15–30 Jun, ours: {value: 7582.37222, se: 2416.75458, ci: [4208.37026, 14094.7054]}, total: {value: 9538, se: null, ci: [null, null]}}
    - {name: Sonar, method: null, days: 1–28 Jul, ours: {value: 43330.9556, se: 6246.51913, ci: [32775.5678, 57474.0992]}, total: {value: 35767, se: null, ci: [null, null]}}
    - {name: Sonar, method: null, days: 29 Jul–11 Aug, ours: {value: 21693.5438, se: 23785, ci: [4291.2634, 125516.087]}, total: {value: 12356, se: null, ci: [null, null]}}
  total: {value: 70036, se: null, ci: [null, null]}
  ours: {value: 81541.7714, se: 24675.7088, ci: [60686.6685, 186357.189]}
  difference: 0.164283674
  test: {statistic: 0.466279266, df: null, p: 0.641015618}
outside: {sites: [{site: Kasilof River, all: 3, recovered: 3}, {site: Commercial set nets, all: 34, recovered: 31}, {site: Commercial drift nets, all: 17, recovered: 15}], all: 54, recovered: 49, proportion: {value: 0.0153460695, se: 0.00217574978, ci: [0.0116276758, 0.0202292243]}, verdict: …}
travel:
  all: {name: All, n: 109, days: {value: 4.58715596, se: 0.440902876, ci: [3.7230022, 5.45130972]}, median: 2, slow: 12, speed: {value: 2.43559528, se: 0.182012005, ci: [2.07885831, 2.79233226]}}
  byStratum:
    - {name: 20 May–3 Jun, n: 14, days: {value: 5.78571429, se: 1.3100565, ci: [3.21805072, 8.35337785]}, median: 3, slow: 13, speed: {value: 2.42543171, se: 0.433032767, ci: [1.57670308, 3.27416034]}}
    - {name: 4–14 Jun, n: 24, days: {value: 4.20833333, se: 0.922699188, ci: [2.39987616, 6.01679051]}, median: 2, slow: 10, speed: {value: 2.68473399, se: 0.403850491, ci: [1.89320158, 3.47626641]}}
    - {name: 15–30 Jun, n: 29, days: {value: 3.55172414, se: 0.692297892, ci: [2.1948452, 4.90860307]}, median: 2, slow: 9, speed: {value: 3.16128827, se: 0.321254921, ci: [2.53164019, 3.79093634]}}
    - {name: 1–28 Jul, n: 42, days: {value: 5.11904762, se: 0.781019303, ci: [3.58827791, 6.64981732]}, median: 3, slow: 11, speed: {value: 1.79414116, se: 0.293955124, ci: [1.2179997, 2.37028261]}}
  histogram:
    - {days: 0, count: 1}
    - {days: 1, count: 29}
    - {days: 2, count: 25}
    - {days: 3, count: 13}
    - {days: 4, count: 6}
    - {days: 5, count: 1}
    - {days: 6, count: 5}
    - {days: 7, count: 4}
    - {days: 8, count: 5}
    - {days: 9, count: 4}
    - {days: 10, count: 3}
    - {days: 11, count: 2}
    - {days: 12, count: 3}
    - {days: 13, count: 2}
    - {days: 14, count: 1}
    - {days: 15, count: 1}
    - {days: 16, count: 1}
    - {days: 19, count: 2}
    - {days: 22, count: 1}
  arrivals: []
  tooLate: 0.0653177679
  verdict: …
recoverySources:
  by: source
  sources:
    - {name: Access sites, examined: 1360, recaptured: 55, proportion: {value: 0.0404411765, se: 0.0053436495, ci: [0.0312010099, 0.0522701723]}}
    - {name: "Roving, downstream", examined: 886, recaptured: 57, proportion: {value: 0.0643340858, se: 0.00824725335, ci: [0.0499852304, 0.0824444936]}}
    - {name: "Roving, upstream", examined: 54, recaptured: 2, proportion: {value: 0.037037037, se: 0.0259408961, ci: [0.0102163679, 0.125351769]}}
  test: {statistic: 6.68556296, df: 2, p: 0.0353385276}
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 839, proportion: {value: 0.485609049, se: 0.0133408979, ci: [0.459545576, 0.511751028]}, abundance: {value: 33494.1848, se: 3617.45454, ci: [27120.8909, 41365.1756]}}, {sex: M, n: 855, proportion: {value: 0.514390951, se: 0.0133408979, ci: [0.488248972, 0.540454424]}, abundance: {value: 35479.3751, se: 3889.53911, ci: [28637.7475, 43955.4842]}}]
  byAge:
    - {age: "1.2", broodYear: 1983, n: 31, proportion: {value: 0.0196274866, se: 0.00391599596, ci: [0.0132931935, 0.0288917319]}, abundance: {value: 1353.77762, se: 291.555333, ci: [891.872547, 2054.90556]}}
    - {age: "1.3", broodYear: 1982, n: 576, proportion: {value: 0.315379774, se: 0.0145252801, ci: [0.287659226, 0.344479819]}, abundance: {value: 21752.8657, se: 2249.18085, ci: [17772.0972, 26625.2857]}}
    - {age: "1.4", broodYear: 1981, n: 1052, proportion: {value: 0.6471091, se: 0.0146269521, ci: [0.617973683, 0.675190396]}, abundance: {value: 44633.4183, se: 5053.34907, ci: [35776.2411, 55683.3799]}}
    - {age: "1.5", broodYear: 1980, n: 30, proportion: {value: 0.0155493702, se: 0.00350532623, ci: [0.0100207966, 0.0240540014]}, abundance: {value: 1072.49541, se: 273.710291, ci: [655.509404, 1754.73671]}}
    - {age: "2.4", broodYear: 1980, n: 5, proportion: {value: 0.00233426991, se: 0.00117294265, ci: [0.000903451145, 0.00601746502]}, abundance: {value: 161.002906, se: 79.88796, ci: [64.1936522, 403.808394]}}
  bySexAge:
    - {sex: F, age: "1.2", broodYear: 1983, n: 1, proportion: {value: 0.000876186322, se: 0.000879765188, ci: [0.000153804806, 0.00497452718]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
    - {sex: F, age: "1.3", broodYear: 1982, n: 255, proportion: {value: 0.130604125, se: 0.0100090957, ci: [0.112235438, 0.151466155]}, abundance: {value: 9008.23141, se: 1017.89475, ci: [7223.73851, 11233.5508]}}
    - {sex: F, age: "1.4", broodYear: 1981, n: 571, proportion: {value: 0.347902458, se: 0.0131324313, ci: [0.32264932, 0.374040657]}, abundance: {value: 23996.071, se: 2796.73618, ci: [19110.2891, 30130.9637]}}
    - {sex: F, age: "1.5", broodYear: 1980, n: 10, proportion: {value: 0.00549723787, se: 0.00201469198, ci: [0.00271787995, 0.011087224]}, abundance: {value: 379.164066, se: 143.848651, ci: [184.794326, 777.975122]}}
    - {sex: F, age: "2.4", broodYear: 1980, n: 2, proportion: {value: 0.000729041794, se: 0.000545007803, ci: [0.000187412052, 0.00283157406]}, abundance: {value: 50.2846079, se: 34.6680364, ci: [14.8124206, 170.704158]}}
    - {sex: M, age: "1.2", broodYear: 1983, n: 30, proportion: {value: 0.0187513003, se: 0.00380571961, ci: [0.0126162639, 0.0277857283]}, abundance: {value: 1293.34393, se: 281.777215, ci: [848.029457, 1972.5005]}}
    - {sex: M, age: "1.3", broodYear: 1982, n: 321, proportion: {value: 0.184775649, se: 0.0106908061, ci: [0.164755835, 0.206626312]}, abundance: {value: 12744.6343, se: 1448.21267, ci: [10207.3441, 15912.6312]}}
    - {sex: M, age: "1.4", broodYear: 1981, n: 481, proportion: {value: 0.299206642, se: 0.0129384984, ci: [0.274502532, 0.325137644]}, abundance: {value: 20637.3472, se: 2462.22719, ci: [16347.6852, 26052.6242]}}
    - {sex: M, age: "1.5", broodYear: 1980, n: 20, proportion: {value: 0.0100521323, se: 0.00263270258, ci: [0.0060442277, 0.016673083]}, abundance: {value: 693.331349, se: 196.263296, ci: [402.361869, 1194.71649]}}
    - {sex: M, age: "2.4", broodYear: 1980, n: 3, proportion: {value: 0.00160522812, se: 0.00102511382, ci: [0.000492300974, 0.00522096751]}, abundance: {value: 110.718298, se: 69.6713, ci: [35.6932343, 343.441598]}}
  byTotalAge:
    - {age: "4", broodYear: 1983, n: 31, proportion: {value: 0.0196274866, se: 0.00391599596, ci: [0.0132931935, 0.0288917319]}, abundance: {value: 1353.77762, se: 291.555333, ci: [891.872547, 2054.90556]}}
    - {age: "5", broodYear: 1982, n: 576, proportion: {value: 0.315379774, se: 0.0145252801, ci: [0.287659226, 0.344479819]}, abundance: {value: 21752.8657, se: 2249.18085, ci: [17772.0972, 26625.2857]}}
    - {age: "6", broodYear: 1981, n: 1052, proportion: {value: 0.6471091, se: 0.0146269521, ci: [0.617973683, 0.675190396]}, abundance: {value: 44633.4183, se: 5053.34907, ci: [35776.2411, 55683.3799]}}
    - {age: "7", broodYear: 1980, n: 35, proportion: {value: 0.0178836401, se: 0.00379407572, ci: [0.0118215581, 0.0269695098]}, abundance: {value: 1233.49832, se: 301.199049, ci: [769.647462, 1976.90265]}}
  bySexTotalAge:
    - {sex: F, age: "4", broodYear: 1983, n: 1, proportion: {value: 0.000876186322, se: 0.000879765188, ci: [0.000153804806, 0.00497452718]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
    - {sex: F, age: "5", broodYear: 1982, n: 255, proportion: {value: 0.130604125, se: 0.0100090957, ci: [0.112235438, 0.151466155]}, abundance: {value: 9008.23141, se: 1017.89475, ci: [7223.73851, 11233.5508]}}
    - {sex: F, age: "6", broodYear: 1981, n: 571, proportion: {value: 0.347902458, se: 0.0131324313, ci: [0.32264932, 0.374040657]}, abundance: {value: 23996.071, se: 2796.73618, ci: [19110.2891, 30130.9637]}}
    - {sex: F, age: "7", broodYear: 1980, n: 12, proportion: {value: 0.00622627966, se: 0.00213145341, ci: [0.00321903289, 0.0120090737]}, abundance: {value: 429.448674, se: 153.376397, ci: [217.762951, 846.91249]}}
    - {sex: M, age: "4", broodYear: 1983, n: 30, proportion: {value: 0.0187513003, se: 0.00380571961, ci: [0.0126162639, 0.0277857283]}, abundance: {value: 1293.34393, se: 281.777215, ci: [848.029457, 1972.5005]}}
    - {sex: M, age: "5", broodYear: 1982, n: 321, proportion: {value: 0.184775649, se: 0.0106908061, ci: [0.164755835, 0.206626312]}, abundance: {value: 12744.6343, se: 1448.21267, ci: [10207.3441, 15912.6312]}}
    - {sex: M, age: "6", broodYear: 1981, n: 481, proportion: {value: 0.299206642, se: 0.0129384984, ci: [0.274502532, 0.325137644]}, abundance: {value: 20637.3472, se: 2462.22719, ci: [16347.6852, 26052.6242]}}
    - {sex: M, age: "7", broodYear: 1980, n: 23, proportion: {value: 0.0116573604, se: 0.00285356496, ci: [0.00724111518, 0.018716228]}, abundance: {value: 804.049646, se: 215.897634, ci: [479.391777, 1348.57514]}}
  bySexAmongAged: [{sex: F, n: 839, proportion: {value: 0.485609049, se: 0.0133408979, ci: [0.459545576, 0.511751028]}, abundance: {value: 33494.1848, se: 3617.45454, ci: [27120.8909, 41365.1756]}}, {sex: M, n: 855, proportion: {value: 0.514390951, se: 0.0133408979, ci: [0.488248972, 0.540454424]}, abundance: {value: 35479.3751, se: 3889.53911, ci: [28637.7475, 43955.4842]}}]
  byLength: []
  bySexLength: []
  lengthAtAge:
    - {sex: F, age: "1.2", n: 1, mean: {value: 660, se: null, ci: [null, null]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.3", n: 287, mean: {value: 869.853659, se: 4.09289421, ci: [861.831733, 877.875584]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.4", n: 691, mean: {value: 986.727931, se: 2.34857965, ci: [982.124799, 991.331062]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.5", n: 11, mean: {value: 1064.54545, se: 16.4628307, ci: [1032.2789, 1096.81201]}, min: null, max: null, reported: true}
    - {sex: F, age: "2.4", n: 2, mean: {value: 980, se: 10, ci: [960.40036, 999.59964]}, min: null, max: null, reported: true}
    - {sex: F, age: null, n: 992, mean: {value: 953.434476, se: 2.67397292, ci: [948.193585, 958.675366]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.2", n: 32, mean: {value: 631.875, se: 6.99967597, ci: [618.155887, 645.594113]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.3", n: 357, mean: {value: 843.537815, se: 4.4893124, ci: [834.738925, 852.336706]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.4", n: 531, mean: {value: 1040.35217, se: 3.24877021, ci: [1033.98469, 1046.71964]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.5", n: 21, mean: {value: 1117.66667, se: 10.8919659, ci: [1096.31881, 1139.01453]}, min: null, max: null, reported: true}
    - {sex: M, age: "2.4", n: 3, mean: {value: 1046.66667, se: 51.747249, ci: [945.243922, 1148.08941]}, min: null, max: null, reported: true}
    - {sex: M, age: null, n: 944, mean: {value: 953.814619, se: 4.48050686, ci: [945.032987, 962.596251]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.2", n: 33, mean: {value: 632.727273, se: 6.83757343, ci: [619.325875, 646.12867]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.3", n: 644, mean: {value: 855.265528, se: 3.12605636, ci: [849.13857, 861.392486]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.4", n: 1222, mean: {value: 1010.02946, se: 2.08135479, ci: [1005.95008, 1014.10884]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.5", n: 32, mean: {value: 1099.40625, se: 10.0407295, ci: [1079.72678, 1119.08572]}, min: null, max: null, reported: true}
    - {sex: null, age: "2.4", n: 5, mean: {value: 1020, se: 32.8633535, ci: [955.589011, 1084.41099]}, min: null, max: null, reported: true}
    - {sex: null, age: null, n: 1936, mean: {value: 953.619835, se: 2.5781254, ci: [948.566802, 958.672868]}, min: null, max: null, reported: true}
  lengthBySex: []
  meanLength: null
  basis: {sex: {n: 1694, effective: 1694, from: [marks]}, age: {n: 1694, effective: 1694, from: [marks]}, sexAge: {n: 1694, effective: 1694, from: [marks]}, length: null, sexLength: null}
  byGroup: []
periodComposition:
  from: marks
  each:
    - name: Early run
      n: 977
      bySexAge:
        - {sex: F, age: "1.2", n: 0, proportion: {value: 0, se: 0, ci: [4.31982361e-19, 0.00391649312]}, abundance: {value: 0, se: 0, ci: [0, null]}}
        - {sex: F, age: "1.3", n: 184, proportion: {value: 0.183968811, se: 0.0198842191, ci: [0.148271206, 0.225980634]}, abundance: {value: 4717.43944, se: 732.302792, ci: [3486.24151, 6383.44613]}}
        - {sex: F, age: "1.4", n: 309, proportion: {value: 0.31831573, se: 0.0184606048, ci: [0.28334184, 0.355465346]}, abundance: {value: 8162.44433, se: 1683.03853, ci: [5471.82494, 12176.1018]}}
        - {sex: F, age: "1.5", n: 7, proportion: {value: 0.00771618177, se: 0.0033965708, ci: [0.0033339398, 0.0177559697]}, abundance: {value: 197.862996, se: 98.2026663, ci: [78.8735274, 496.361284]}}
        - {sex: F, age: "2.4", n: 2, proportion: {value: 0.00196097897, se: 0.00142612548, ci: [0.000520555046, 0.00735784694]}, abundance: {value: 50.2846079, se: 34.6680364, ci: [14.8124206, 170.704158]}}
        - {sex: M, age: "1.2", n: 15, proportion: {value: 0.0150857761, se: 0.00453626834, ci: [0.00842405047, 0.0268728127]}, abundance: {value: 386.838587, se: 111.012468, ci: [222.881474, 671.406598]}}
        - {sex: M, age: "1.3", n: 192, proportion: {value: 0.192986962, se: 0.0159300541, ci: [0.163735297, 0.226051887]}, abundance: {value: 4948.68832, se: 814.205343, ci: [3592.33176, 6817.16436]}}
        - {sex: M, age: "1.4", n: 251, proportion: {value: 0.262750167, se: 0.0196267983, ci: [0.226219211, 0.302871269]}, abundance: {value: 6737.59858, se: 1484.93115, ci: [4396.68018, 10324.8889]}}
        - {sex: M, age: "1.5", n: 15, proportion: {value: 0.0152544139, se: 0.00438631224, ci: [0.00873250462, 0.0265169399]}, abundance: {value: 391.1629, se: 138.697064, ci: [199.265537, 767.861901]}}
        - {sex: M, age: "2.4", n: 2, proportion: {value: 0.00196097897, se: 0.00142612548, ci: [0.000520555046, 0.00735784694]}, abundance: {value: 50.2846079, se: 34.6680364, ci: [14.8124206, 170.704158]}}
      byAge:
        - {age: "1.2", n: 15, proportion: {value: 0.0150857761, se: 0.00453626834, ci: [0.00842405047, 0.0268728127]}, abundance: {value: 386.838587, se: 111.012468, ci: [222.881474, 671.406598]}}
        - {age: "1.3", n: 376, proportion: {value: 0.376955773, se: 0.0294836654, ci: [0.321372665, 0.435976262]}, abundance: {value: 9666.12776, se: 1463.97177, ci: [7195.56771, 12984.9415]}}
        - {age: "1.4", n: 560, proportion: {value: 0.581065897, se: 0.0284026008, ci: [0.524814055, 0.635286333]}, abundance: {value: 14900.0429, se: 3110.89888, ci: [9939.44361, 22336.389]}}
        - {age: "1.5", n: 22, proportion: {value: 0.0229705956, se: 0.00601211014, ci: [0.0138014294, 0.0379967192]}, abundance: {value: 589.025896, se: 207.973469, ci: [300.867135, 1153.17183]}}
        - {age: "2.4", n: 4, proportion: {value: 0.00392195794, se: 0.00204572366, ci: [0.00146756475, 0.0104382319]}, abundance: {value: 100.569216, se: 52.2482768, ci: [38.5817585, 262.148941]}}
      bySex: [{sex: F, n: 502, proportion: {value: 0.511961702, se: 0.0166107779, ci: [0.479441346, 0.544381111]}, abundance: {value: 13128.0314, se: 2333.44805, ci: [9291.3189, 18549.0574]}}, {sex: M, n: 475, proportion: {value: 0.488038298, se: 0.0166107779, ci: [0.455618889, 0.520558654]}, abundance: {value: 12514.573, se: 2328.29055, ci: [8717.62845, 17965.2687]}}]
      lengthAtAge:
        - {sex: F, age: "1.3", n: 184, mean: {value: 841, se: 4.15849996, ci: [832.84949, 849.15051]}, min: null, max: null, reported: true}
        - {sex: F, age: "1.4", n: 309, mean: {value: 954.226537, se: 3.45404128, ci: [947.456741, 960.996334]}, min: null, max: null, reported: true}
        - {sex: F, age: "1.5", n: 7, mean: {value: 1071.42857, se: 18.011712, ci: [1036.12626, 1106.73088]}, min: null, max: null, reported: true}
        - {sex: F, age: "2.4", n: 2, mean: {value: 980, se: 10, ci: [960.40036, 999.59964]}, min: null, max: null, reported: true}
        - {sex: F, age: null, n: 502, mean: {value: 914.462151, se: 3.67365333, ci: [907.261923, 921.66238]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.2", n: 15, mean: {value: 609.333333, se: 11.1610149, ci: [587.458146, 631.208521]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.3", n: 192, mean: {value: 827.34375, se: 5.70101419, ci: [816.169968, 838.517532]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.4", n: 251, mean: {value: 1015.63745, se: 4.55247931, ci: [1006.71475, 1024.56015]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.5", n: 15, mean: {value: 1096.13333, se: 8.88115537, ci: [1078.72659, 1113.54008]}, min: null, max: null, reported: true}
        - {sex: M, age: "2.4", n: 2, mean: {value: 995, se: 5, ci: [985.20018, 1004.79982]}, min: null, max: null, reported: true}
        - {sex: M, age: null, n: 475, mean: {value: 929.151579, se: 6.09489656, ci: [917.205801, 941.097357]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.2", n: 15, mean: {value: 609.333333, se: 11.1610149, ci: [587.458146, 631.208521]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.3", n: 376, mean: {value: 834.026596, se: 3.56471452, ci: [827.039884, 841.013308]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.4", n: 560, mean: {value: 981.751786, se: 3.07410004, ci: [975.72666, 987.776911]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.5", n: 22, mean: {value: 1088.27273, se: 8.46464044, ci: [1071.68234, 1104.86312]}, min: null, max: null, reported: true}
        - {sex: null, age: "2.4", n: 4, mean: {value: 987.5, se: 6.2915287, ci: [975.16883, 999.83117]}, min: null, max: null, reported: true}
        - {sex: null, age: null, n: 977, mean: {value: 921.603889, se: 3.51937355, ci: [914.706044, 928.501735]}, min: null, max: null, reported: true}
    - name: Late run
      n: 959
      bySexAge:
        - {sex: F, age: "1.2", n: 1, proportion: {value: 0.00092939877, se: 0.000990632663, ci: [0.000149857597, 0.00574073662]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
        - {sex: F, age: "1.3", n: 103, proportion: {value: 0.110102497, se: 0.0132279767, ci: [0.0868035482, 0.13870525]}, abundance: {value: 7159.35975, se: 3233.91726, ci: [3076.70631, 16659.5141]}}
        - {sex: F, age: "1.4", n: 382, proportion: {value: 0.408934419, se: 0.0358875947, ci: [0.341279485, 0.480223632]}, abundance: {value: 26590.7559, se: 12033.7157, ci: [11410.7558, 61965.0715]}}
        - {sex: F, age: "1.5", n: 4, proportion: {value: 0.00416679582, se: 0.0021177363, ci: [0.00159602295, 0.0108334757]}, abundance: {value: 270.943812, se: 139.348271, ci: [104.838258, 700.226722]}}
        - {sex: F, age: "2.4", n: 0, proportion: {value: 0, se: 0, ci: [4.31950608e-19, 0.00398971065]}, abundance: {value: 0, se: 0, ci: [0, null]}}
        - {sex: M, age: "1.2", n: 17, proportion: {value: 0.0166981806, se: 0.00511566211, ci: [0.00922387818, 0.0300454007]}, abundance: {value: 1085.79083, se: 324.158058, ci: [612.390105, 1925.14824]}}
        - {sex: M, age: "1.3", n: 165, proportion: {value: 0.169522024, se: 0.0144451189, ci: [0.143117548, 0.199662883]}, abundance: {value: 11023.0847, se: 3756.4943, ci: [5756.48362, 21108.0939]}}
        - {sex: M, age: "1.4", n: 280, proportion: {value: 0.282691693, se: 0.0316018285, ci: [0.225362708, 0.348051762]}, abundance: {value: 18381.8858, se: 5353.48181, ci: [10507.9253, 32156.0838]}}
        - {sex: M, age: "1.5", n: 6, proportion: {value: 0.00602559336, se: 0.00258519932, ci: [0.00265708601, 0.0136062498]}, abundance: {value: 391.811192, se: 166.47842, ci: [176.321138, 870.661406]}}
        - {sex: M, age: "2.4", n: 1, proportion: {value: 0.00092939877, se: 0.000990632663, ci: [0.000149857597, 0.00574073662]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
      byAge:
        - {age: "1.2", n: 18, proportion: {value: 0.0176275793, se: 0.00540822779, ci: [0.00972816542, 0.0317358664]}, abundance: {value: 1146.22452, se: 332.953166, ci: [656.151786, 2002.32733]}}
        - {age: "1.3", n: 268, proportion: {value: 0.279624521, se: 0.014775108, ci: [0.251639769, 0.309434613]}, abundance: {value: 18182.4445, se: 6938.32729, ci: [8826.98549, 37453.4758]}}
        - {age: "1.4", n: 662, proportion: {value: 0.691626112, se: 0.0156877842, ci: [0.66010781, 0.721455002]}, abundance: {value: 44972.6417, se: 17263.1382, ci: [21745.4637, 93009.6746]}}
        - {age: "1.5", n: 10, proportion: {value: 0.0101923892, se: 0.00333675195, ci: [0.00541615703, 0.0190996522]}, abundance: {value: 662.755004, se: 261.903699, ci: [314.127628, 1398.29851]}}
        - {age: "2.4", n: 1, proportion: {value: 0.00092939877, se: 0.000990632663, ci: [0.000149857597, 0.00574073662]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
      bySex: [{sex: F, n: 490, proportion: {value: 0.524133111, se: 0.0430392367, ci: [0.440587332, 0.60634966]}, abundance: {value: 34081.4931, se: 15339.4205, ci: [14687.0526, 79086.5401]}}, {sex: M, n: 469, proportion: {value: 0.475866889, se: 0.0430392367, ci: [0.39365034, 0.559412668]}, abundance: {value: 30943.0062, se: 9382.12793, ci: [17303.1835, 55334.883]}}]
      lengthAtAge:
        - {sex: F, age: "1.2", n: 1, mean: {value: 660, se: null, ci: [null, null]}, min: null, max: null, reported: true}
        - {sex: F, age: "1.3", n: 103, mean: {value: 921.398058, se: 5.90139387, ci: [909.831539, 932.964578]}, min: null, max: null, reported: true}
        - {sex: F, age: "1.4", n: 382, mean: {value: 1013.01832, se: 2.49225328, ci: [1008.1336, 1017.90305]}, min: null, max: null, reported: true}
        - {sex: F, age: "1.5", n: 4, mean: {value: 1052.5, se: 35.6779577, ci: [982.572488, 1122.42751]}, min: null, max: null, reported: true}
        - {sex: F, age: null, n: 490, mean: {value: 993.361224, se: 2.95430827, ci: [987.570887, 999.151562]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.2", n: 17, mean: {value: 651.764706, se: 5.45606072, ci: [641.071023, 662.458388]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.3", n: 165, mean: {value: 862.381818, se: 6.82524699, ci: [849.00458, 875.759056]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.4", n: 280, mean: {value: 1062.50714, se: 4.20162902, ci: [1054.2721, 1070.74218]}, min: null, max: null, reported: true}
        - {sex: M, age: "1.5", n: 6, mean: {value: 1171.5, se: 17.2428729, ci: [1137.70459, 1205.29541]}, min: null, max: null, reported: true}
        - {sex: M, age: "2.4", n: 1, mean: {value: 1150, se: null, ci: [null, null]}, min: null, max: null, reported: true}
        - {sex: M, age: null, n: 469, mean: {value: 978.793177, se: 6.37674814, ci: [966.29498, 991.291374]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.2", n: 18, mean: {value: 652.222222, se: 5.16432936, ci: [642.100323, 662.344122]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.3", n: 268, mean: {value: 885.063433, se: 5.08098086, ci: [875.104893, 895.021972]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.4", n: 662, mean: {value: 1033.95015, se: 2.47424372, ci: [1029.10072, 1038.79958]}, min: null, max: null, reported: true}
        - {sex: null, age: "1.5", n: 10, mean: {value: 1123.9, se: 25.4254684, ci: [1074.067, 1173.733]}, min: null, max: null, reported: true}
        - {sex: null, age: "2.4", n: 1, mean: {value: 1150, se: null, ci: [null, null]}, min: null, max: null, reported: true}
        - {sex: null, age: null, n: 959, mean: {value: 986.236705, se: 3.47080035, ci: [979.434061, 993.039349]}, min: null, max: null, reported: true}
  season:
    name: Season
    n: 1936
    bySexAge:
      - {sex: F, age: "1.2", n: 1, proportion: {value: 0.000666544836, se: 0.000692047362, ci: [0.000111594141, 0.00397027257]}, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}}
      - {sex: F, age: "1.3", n: 287, proportion: {value: 0.130993477, se: 0.00924443559, ci: [0.113936833, 0.150170789]}, abundance: {value: 11876.7992, se: 3298.88271, ci: [6960.64992, 20265.1133]}}
      - {sex: F, age: "1.4", n: 691, proportion: {value: 0.383305508, se: 0.0321204168, ci: [0.322892059, 0.447551104]}, abundance: {value: 34753.2002, se: 12117.2017, ci: [17892.9345, 67500.662]}}
      - {sex: F, age: "1.5", n: 11, proportion: {value: 0.00517063841, se: 0.00184663688, ci: [0.00260111125, 0.0102524003]}, abundance: {value: 468.806809, se: 169.494117, ci: [235.857206, 931.834255]}}
      - {sex: F, age: "2.4", n: 2, proportion: {value: 0.000554606972, se: 0.0004402685, ci: [0.000132622155, 0.00231617707]}, abundance: {value: 50.2846079, se: 34.6680364, ci: [14.8124206, 170.704158]}}
      - {sex: M, age: "1.2", n: 32, proportion: {value: 0.0162421579, se: 0.00382796791, ci: [0.0102629102, 0.0256148041]}, abundance: {value: 1472.62942, se: 338.82658, ci: [943.554236, 2298.3707]}}
      - {sex: M, age: "1.3", n: 357, proportion: {value: 0.176158412, se: 0.0121252299, ci: [0.153672429, 0.201152622]}, abundance: {value: 15971.773, se: 3816.62908, ci: [10063.9034, 25347.7726]}}
      - {sex: M, age: "1.4", n: 531, proportion: {value: 0.277051801, se: 0.0220307809, ci: [0.236125651, 0.322080524]}, abundance: {value: 25119.4844, se: 5490.69946, ci: [16448.2222, 38362.1091]}}
      - {sex: M, age: "1.5", n: 21, proportion: {value: 0.00863570203, se: 0.00253806799, ci: [0.00488763096, 0.0152140317]}, abundance: {value: 782.974092, se: 215.766315, ci: [460.742656, 1330.56582]}}
      - {sex: M, age: "2.4", n: 3, proportion: {value: 0.00122115181, se: 0.000844551197, ci: [0.00034332772, 0.00433367619]}, abundance: {value: 110.718298, se: 69.6713, ci: [35.6932343, 343.441598]}}
    byAge:
      - {age: "1.2", n: 33, proportion: {value: 0.0169087028, se: 0.00398868629, ci: [0.0106791698, 0.0266741624]}, abundance: {value: 1533.06311, se: 347.000813, ci: [989.228146, 2375.87508]}}
      - {age: "1.3", n: 644, proportion: {value: 0.30715189, se: 0.0146230282, ci: [0.279291923, 0.33649341]}, abundance: {value: 27848.5722, se: 7046.04551, ci: [17091.1039, 45376.9974]}}
      - {age: "1.4", n: 1222, proportion: {value: 0.660357308, se: 0.0170574657, ci: [0.626226192, 0.692900158]}, abundance: {value: 59872.6846, se: 17453.5628, ci: [34208.6422, 104790.431]}}
      - {age: "1.5", n: 32, proportion: {value: 0.0138063404, se: 0.00336032739, ci: [0.00859750623, 0.0221006183]}, abundance: {value: 1251.7809, se: 332.148123, ci: [750.759345, 2087.16073]}}
      - {age: "2.4", n: 5, proportion: {value: 0.00177575878, se: 0.00100960192, ci: [0.000612897127, 0.00513360716]}, abundance: {value: 161.002906, se: 79.88796, ci: [64.1936522, 403.808394]}}
    bySex: [{sex: F, n: 992, proportion: {value: 0.520690775, se: 0.0320089531, ci: [0.458247936, 0.582493727]}, abundance: {value: 47209.5245, se: 15463.6459, ci: [25251.5819, 88261.3697]}}, {sex: M, n: 944, proportion: {value: 0.479309225, se: 0.0320089531, ci: [0.417506273, 0.541752064]}, abundance: {value: 43457.5792, se: 9568.35066, ci: [28370.3243, 66568.1918]}}]
    lengthAtAge:
      - {sex: F, age: "1.2", n: 1, mean: {value: 660, se: null, ci: [null, null]}, min: null, max: null, reported: true}
      - {sex: F, age: "1.3", n: 287, mean: {value: 869.853659, se: 4.09289421, ci: [861.831733, 877.875584]}, min: null, max: null, reported: true}
      - {sex: F, age: "1.4", n: 691, mean: {value: 986.727931, se: 2.34857965, ci: [982.124799, 991.331062]}, min: null, max: null, reported: true}
      - {sex: F, age: "1.5", n: 11, mean: {value: 1064.54545, se: 16.4628307, ci: [1032.2789, 1096.81201]}, min: null, max: null, reported: true}
      - {sex: F, age: "2.4", n: 2, mean: {value: 980, se: 10, ci: [960.40036, 999.59964]}, min: null, max: null, reported: true}
      - {sex: F, age: null, n: 992, mean: {value: 953.434476, se: 2.67397292, ci: [948.193585, 958.675366]}, min: null, max: null, reported: true}
      - {sex: M, age: "1.2", n: 32, mean: {value: 631.875, se: 6.99967597, ci: [618.155887, 645.594113]}, min: null, max: null, reported: true}
      - {sex: M, age: "1.3", n: 357, mean: {value: 843.537815, se: 4.4893124, ci: [834.738925, 852.336706]}, min: null, max: null, reported: true}
      - {sex: M, age: "1.4", n: 531, mean: {value: 1040.35217, se: 3.24877021, ci: [1033.98469, 1046.71964]}, min: null, max: null, reported: true}
      - {sex: M, age: "1.5", n: 21, mean: {value: 1117.66667, se: 10.8919659, ci: [1096.31881, 1139.01453]}, min: null, max: null, reported: true}
      - {sex: M, age: "2.4", n: 3, mean: {value: 1046.66667, se: 51.747249, ci: [945.243922, 1148.08941]}, min: null, max: null, reported: true}
      - {sex: M, age: null, n: 944, mean: {value: 953.814619, se: 4.48050686, ci: [945.032987, 962.596251]}, min: null, max: null, reported: true}
      - {sex: null, age: "1.2", n: 33, mean: {value: 632.727273, se: 6.83757343, ci: [619.325875, 646.12867]}, min: null, max: null, reported: true}
      - {sex: null, age: "1.3", n: 644, mean: {value: 855.265528, se: 3.12605636, ci: [849.13857, 861.392486]}, min: null, max: null, reported: true}
      - {sex: null, age: "1.4", n: 1222, mean: {value: 1010.02946, se: 2.08135479, ci: [1005.95008, 1014.10884]}, min: null, max: null, reported: true}
      - {sex: null, age: "1.5", n: 32, mean: {value: 1099.40625, se: 10.0407295, ci: [1079.72678, 1119.08572]}, min: null, max: null, reported: true}
      - {sex: null, age: "2.4", n: 5, mean: {value: 1020, se: 32.8633535, ci: [955.589011, 1084.41099]}, min: null, max: null, reported: true}
      - {sex: null, age: null, n: 1936, mean: {value: 953.619835, se: 2.5781254, ci: [948.566802, 958.672868]}, min: null, max: null, reported: true}
  changes:
    - {period: Early run, intervals: 3, trait: sex, sex: null, test: {statistic: 0.576926664, df: 2, p: 0.749414284}, sparse: false}
    - {period: Early run, intervals: 3, trait: age, sex: F, test: {statistic: 25.5220654, df: 4, p: 0.0000395007131}, sparse: true}
    - {period: Early run, intervals: 3, trait: age, sex: M, test: {statistic: 13.3244742, df: 4, p: 0.00979451125}, sparse: false}
    - {period: Late run, intervals: 3, trait: sex, sex: null, test: {statistic: 27.6094924, df: 2, p: 0.00000101082253}, sparse: false}
    - {period: Late run, intervals: 3, trait: age, sex: F, test: {statistic: 3.06679904, df: 4, p: 0.546709643}, sparse: true}
    - {period: Late run, intervals: 3, trait: age, sex: M, test: {statistic: 6.37613695, df: 4, p: 0.172763991}, sparse: false}
harvest:
  each:
    - name: Early run
      total: {value: 13281, se: 870, ci: [11682.3631, 15098.3975]}
      n: 492
      bySexAge:
        - {sex: F, age: "1.2", n: 1, proportion: {value: 0.00203252033, se: 0.00203252033, ci: [0.000358879893, 0.0114220205]}, abundance: {value: 26.9939024, se: 26.9939024, ci: [5.27951349, 138.018545]}}
        - {sex: F, age: "1.3", n: 78, proportion: {value: 0.158536585, se: 0.0164832036, ci: [0.128924986, 0.19343906]}, abundance: {value: 2105.52439, se: 258.343283, ci: [1656.95075, 2675.53696]}}
        - {sex: F, age: "1.4", n: 200, proportion: {value: 0.406504065, se: 0.0221666761, ci: [0.363989083, 0.450467739]}, abundance: {value: 5398.78049, se: 459.751273, ci: [4570.24676, 6377.51795]}}
        - {sex: F, age: "1.5", n: 12, proportion: {value: 0.0243902439, se: 0.00696154112, ci: [0.0140062652, 0.042143656]}, abundance: {value: 323.926829, se: 94.6664674, ci: [184.826985, 567.712505]}}
        - {sex: F, age: "2.4", n: 1, proportion: {value: 0.00203252033, se: 0.00203252033, ci: [0.000358879893, 0.0114220205]}, abundance: {value: 26.9939024, se: 26.9939024, ci: [5.27951349, 138.018545]}}
        - {sex: M, age: "1.2", n: 4, proportion: {value: 0.0081300813, se: 0.00405260297, ci: [0.00316604151, 0.0207155009]}, abundance: {value: 107.97561, se: 54.1707776, ci: [42.6592942, 273.298762]}}
        - {sex: M, age: "1.3", n: 65, proportion: {value: 0.132113821, se: 0.0152814571, ci: [0.105023475, 0.164904455]}, abundance: {value: 1754.60366, se: 232.860815, ci: [1354.26992, 2273.27946]}}
        - {sex: M, age: "1.4", n: 113, proportion: {value: 0.229674797, se: 0.0189824812, ci: [0.194687017, 0.268851186]}, abundance: {value: 3050.31098, se: 321.265822, ci: [2482.79427, 3747.55056]}}
        - {sex: M, age: "1.5", n: 17, proportion: {value: 0.0345528455, se: 0.00824262262, ci: [0.0216831909, 0.054634467]}, abundance: {value: 458.896341, se: 113.295976, ci: [284.881329, 739.205525]}}
        - {sex: M, age: "2.4", n: 1, proportion: {value: 0.00203252033, se: 0.00203252033, ci: [0.000358879893, 0.0114220205]}, abundance: {value: 26.9939024, se: 26.9939024, ci: [5.27951349, 138.018545]}}
      byAge:
        - {age: "1.2", n: 5, proportion: {value: 0.0101626016, se: 0.00452630311, ci: [0.00434844909, 0.0235666407]}, abundance: {value: 134.969512, se: 60.6328071, ci: [58.2479088, 312.745463]}}
        - {age: "1.3", n: 143, proportion: {value: 0.290650407, se: 0.0204915535, ci: [0.252273266, 0.332271357]}, abundance: {value: 3860.12805, se: 371.063369, ci: [3198.64584, 4658.40524]}}
        - {age: "1.4", n: 313, proportion: {value: 0.636178862, se: 0.0217116503, ci: [0.592764904, 0.677482768]}, abundance: {value: 8449.09146, se: 623.799306, ci: [7312.24778, 9762.68156]}}
        - {age: "1.5", n: 29, proportion: {value: 0.0589430894, se: 0.0106287856, ci: [0.0413502954, 0.0833699307]}, abundance: {value: 782.823171, se: 149.901903, ci: [539.676228, 1135.51808]}}
        - {age: "2.4", n: 2, proportion: {value: 0.00406504065, se: 0.00287148921, ci: [0.00111548953, 0.0146989582]}, abundance: {value: 53.9878049, se: 38.2183187, ci: [15.4803062, 188.283296]}}
      bySex: [{sex: F, n: 292, proportion: {value: 0.593495935, se: 0.0221666761, ci: [0.549532261, 0.636010917]}, abundance: {value: 7882.21951, se: 594.058397, ci: [6801.22166, 9135.03302]}}, {sex: M, n: 200, proportion: {value: 0.406504065, se: 0.0221666761, ci: [0.363989083, 0.450467739]}, abundance: {value: 5398.78049, se: 459.751273, ci: [4570.24676, 6377.51795]}}]
    - name: Late run
      total: {value: 12237, se: 770, ci: [10818.497, 13841.4948]}
      n: 428
      bySexAge:
        - {sex: F, age: "1.2", n: 2, proportion: {value: 0.0046728972, se: 0.0033003659, ci: [0.00128241372, 0.0168757753]}, abundance: {value: 57.182243, se: 40.4668268, ci: [16.401617, 199.358936]}}
        - {sex: F, age: "1.3", n: 51, proportion: {value: 0.119158879, se: 0.015678267, ci: [0.0918033328, 0.153289992]}, abundance: {value: 1458.1472, se: 212.323044, ci: [1097.75686, 1936.85261]}}
        - {sex: F, age: "1.4", n: 165, proportion: {value: 0.385514019, se: 0.0235538627, ci: [0.340615924, 0.43244894]}, abundance: {value: 4717.53505, se: 413.357267, ci: [3974.42387, 5599.58818]}}
        - {sex: F, age: "1.5", n: 2, proportion: {value: 0.0046728972, se: 0.0033003659, ci: [0.00128241372, 0.0168757753]}, abundance: {value: 57.182243, se: 40.4668268, ci: [16.401617, 199.358936]}}
        - {sex: F, age: "2.4", n: 0, proportion: {value: 0, se: 0, ci: [0, 0.00889553039]}, abundance: {value: 0, se: 0, ci: [0, null]}}
        - {sex: M, age: "1.2", n: 2, proportion: {value: 0.0046728972, se: 0.0033003659, ci: [0.00128241372, 0.0168757753]}, abundance: {value: 57.182243, se: 40.4668268, ci: [16.401617, 199.358936]}}
        - {sex: M, age: "1.3", n: 48, proportion: {value: 0.112149533, se: 0.0152705511, ci: [0.0856388719, 0.145560465]}, abundance: {value: 1372.37383, se: 205.518258, ci: [1024.96219, 1837.5409]}}
        - {sex: M, age: "1.4", n: 152, proportion: {value: 0.355140187, se: 0.0231589374, ci: [0.311274877, 0.401582707]}, abundance: {value: 4345.85047, se: 393.413903, ci: [3640.62375, 5187.68695]}}
        - {sex: M, age: "1.5", n: 6, proportion: {value: 0.0140186916, se: 0.00568950056, ci: [0.00644030884, 0.0302431973]}, abundance: {value: 171.546729, se: 70.317904, ci: [79.2368065, 371.396596]}}
        - {sex: M, age: "2.4", n: 0, proportion: {value: 0, se: 0, ci: [0, 0.00889553039]}, abundance: {value: 0, se: 0, ci: [0, null]}}
      byAge:
        - {age: "1.2", n: 4, proportion: {value: 0.00934579439, se: 0.00465645293, ci: [0.00364022927, 0.0237806183]}, abundance: {value: 114.364486, se: 57.3216069, ci: [45.219105, 289.241365]}}
        - {age: "1.3", n: 99, proportion: {value: 0.231308411, se: 0.020405998, ci: [0.193856614, 0.273540517]}, abundance: {value: 2830.52103, se: 306.316129, ci: [2290.96375, 3497.15236]}}
        - {age: "1.4", n: 317, proportion: {value: 0.740654206, se: 0.0212096457, ci: [0.697121604, 0.779905314]}, abundance: {value: 9063.38551, se: 626.372025, ci: [7916.51136, 10376.4087]}}
        - {age: "1.5", n: 8, proportion: {value: 0.0186915888, se: 0.00655408293, ci: [0.00950107796, 0.0364450868]}, abundance: {value: 228.728972, se: 81.3270379, ci: [116.313169, 449.793805]}}
        - {age: "2.4", n: 0, proportion: {value: 0, se: 0, ci: [0, 0.00889553039]}, abundance: {value: 0, se: 0, ci: [0, null]}}
      bySex: [{sex: F, n: 220, proportion: {value: 0.514018692, se: 0.0241871836, ci: [0.466754302, 0.561033674]}, abundance: {value: 6290.04673, se: 493.872103, ci: [5394.15243, 7334.73671]}}, {sex: M, n: 208, proportion: {value: 0.485981308, se: 0.0241871836, ci: [0.438966326, 0.533245698]}, abundance: {value: 5946.95327, se: 476.745519, ci: [5083.53786, 6957.01579]}}]
  season:
    name: Season
    total: {value: 25518, se: 1161.80893, ci: [23340.6175, 27898.5046]}
    n: 920
    bySexAge:
      - {sex: F, age: "1.2", n: 3, proportion: {value: 0.00329869682, se: 0.00190458616, ci: [0.00112121026, 0.00966413495]}, abundance: {value: 84.1761454, se: 48.64396, ci: [29.3949388, 241.049097]}}
      - {sex: F, age: "1.3", n: 129, proportion: {value: 0.139653248, se: 0.0114419862, ci: [0.118736429, 0.163570888]}, abundance: {value: 3563.67159, se: 334.398455, ci: [2966.19602, 4281.49559]}}
      - {sex: F, age: "1.4", n: 365, proportion: {value: 0.396438417, se: 0.0161525014, ci: [0.365291892, 0.428447962]}, abundance: {value: 10116.3155, se: 618.251942, ci: [8975.32581, 11402.3538]}}
      - {sex: F, age: "1.5", n: 14, proportion: {value: 0.0149349115, se: 0.00397895226, ci: [0.00889966396, 0.0249598498]}, abundance: {value: 381.109072, se: 102.952922, ci: [226.538711, 641.144838]}}
      - {sex: F, age: "2.4", n: 1, proportion: {value: 0.0010578377, se: 0.00105884076, ci: [0.000186511311, 0.00597541862]}, abundance: {value: 26.9939024, se: 26.9939024, ci: [5.27951349, 138.018545]}}
      - {sex: M, age: "1.2", n: 6, proportion: {value: 0.00647220992, se: 0.00263812834, ci: [0.00296703904, 0.0140598906]}, abundance: {value: 165.157853, se: 67.6168413, ci: [76.3521352, 357.254139]}}
      - {sex: M, age: "1.3", n: 113, proportion: {value: 0.122540069, se: 0.0108205878, ci: [0.102900208, 0.145321233]}, abundance: {value: 3126.97749, se: 310.583183, ci: [2575.06157, 3797.18619]}}
      - {sex: M, age: "1.4", n: 265, proportion: {value: 0.289840953, se: 0.0151338305, ci: [0.261138772, 0.320330129]}, abundance: {value: 7396.16144, se: 507.923446, ci: [6465.7629, 8460.44077]}}
      - {sex: M, age: "1.5", n: 23, proportion: {value: 0.0247058183, se: 0.00510530341, ci: [0.0164988657, 0.0368421908]}, abundance: {value: 630.44307, se: 133.343863, ci: [418.384833, 949.982967]}}
      - {sex: M, age: "2.4", n: 1, proportion: {value: 0.0010578377, se: 0.00105884076, ci: [0.000186511311, 0.00597541862]}, abundance: {value: 26.9939024, se: 26.9939024, ci: [5.27951349, 138.018545]}}
    byAge:
      - {age: "1.2", n: 9, proportion: {value: 0.00977090674, se: 0.00324592586, ci: [0.00514580376, 0.018475898]}, abundance: {value: 249.333998, se: 83.4392229, ci: [131.659833, 472.182299]}}
      - {age: "1.3", n: 242, proportion: {value: 0.262193318, se: 0.0145364535, ci: [0.234752718, 0.291619154]}, abundance: {value: 6690.64908, se: 481.162753, ci: [5812.09119, 7702.01011]}}
      - {age: "1.4", n: 630, proportion: {value: 0.686279371, se: 0.0153865899, ci: [0.655409281, 0.715584059]}, abundance: {value: 17512.477, se: 884.006497, ci: [15863.806, 19332.4886]}}
      - {age: "1.5", n: 37, proportion: {value: 0.0396407298, se: 0.00642743589, ci: [0.0288409983, 0.0542585627]}, abundance: {value: 1011.55214, se: 170.542276, ci: [728.592369, 1404.40359]}}
      - {age: "2.4", n: 2, proportion: {value: 0.0021156754, se: 0.00149732283, ci: [0.000579456659, 0.00769326909]}, abundance: {value: 53.9878049, se: 38.2183187, ci: [15.4803062, 188.283296]}}
    bySex: [{sex: F, n: 512, proportion: {value: 0.555383112, se: 0.0164583179, ci: [0.522977735, 0.587324192]}, abundance: {value: 14172.2662, se: 772.538047, ci: [12737.2083, 15769.0073]}}, {sex: M, n: 408, proportion: {value: 0.444616888, se: 0.0164583179, ci: [0.412675808, 0.477022265]}, abundance: {value: 11345.7338, se: 662.312255, ci: [10120.1179, 12719.7801]}}]
  changes:
    - {period: Early run, intervals: 3, trait: sex, sex: null, test: {statistic: 2.51877824, df: 2, p: 0.283827359}, sparse: false}
    - {period: Early run, intervals: 3, trait: age, sex: F, test: {statistic: 7.29689404, df: 4, p: 0.12100616}, sparse: false}
    - {period: Early run, intervals: 3, trait: age, sex: M, test: {statistic: 16.0403304, df: 4, p: 0.00296552098}, sparse: false}
    - {period: Late run, intervals: 3, trait: sex, sex: null, test: {statistic: 3.89426791, df: 2, p: 0.142682421}, sparse: false}
    - {period: Late run, intervals: 3, trait: age, sex: F, test: {statistic: 1.68284384, df: 4, p: 0.793831652}, sparse: true}
    - {period: Late run, intervals: 3, trait: age, sex: M, test: {statistic: 5.66753543, df: 4, p: 0.225390763}, sparse: true}
gearComparison:
  classes:
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, trait: sex, sex: null, test: {statistic: 2.94251012, df: 1, p: 0.0862765638}, sparse: false}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, trait: age, sex: F, test: {statistic: 2.37062259, df: 2, p: 0.305651018}, sparse: false}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, trait: age, sex: M, test: {statistic: 12.3405362, df: 2, p: 0.00209067544}, sparse: false}
    - {gears: [Marks, Harvest], days: 4–14 Jun, trait: sex, sex: null, test: {statistic: 5.98126048, df: 1, p: 0.0144586652}, sparse: false}
    - {gears: [Marks, Harvest], days: 4–14 Jun, trait: age, sex: F, test: {statistic: 7.68216292, df: 2, p: 0.0214703694}, sparse: true}
    - {gears: [Marks, Harvest], days: 4–14 Jun, trait: age, sex: M, test: {statistic: 0.282382826, df: 2, p: 0.868323087}, sparse: false}
    - {gears: [Marks, Harvest], days: 15–30 Jun, trait: sex, sex: null, test: {statistic: 1.07859861, df: 1, p: 0.299011269}, sparse: false}
    - {gears: [Marks, Harvest], days: 15–30 Jun, trait: age, sex: F, test: {statistic: 7.69674896, df: 2, p: 0.0213143552}, sparse: true}
    - {gears: [Marks, Harvest], days: 15–30 Jun, trait: age, sex: M, test: {statistic: 3.81318467, df: 2, p: 0.148585856}, sparse: false}
    - {gears: [Marks, Harvest], days: 1–15 Jul, trait: sex, sex: null, test: {statistic: 1.6568445, df: 1, p: 0.198029913}, sparse: false}
    - {gears: [Marks, Harvest], days: 1–15 Jul, trait: age, sex: F, test: {statistic: 0.945270102, df: 2, p: 0.623357523}, sparse: true}
    - {gears: [Marks, Harvest], days: 1–15 Jul, trait: age, sex: M, test: {statistic: 4.27678386, df: 2, p: 0.117844192}, sparse: false}
    - {gears: [Marks, Harvest], days: 16–28 Jul, trait: sex, sex: null, test: {statistic: 0.614757196, df: 1, p: 0.433002244}, sparse: false}
    - {gears: [Marks, Harvest], days: 16–28 Jul, trait: age, sex: F, test: {statistic: 0.0840573568, df: 2, p: 0.958842282}, sparse: true}
    - {gears: [Marks, Harvest], days: 16–28 Jul, trait: age, sex: M, test: {statistic: 5.08202552, df: 2, p: 0.0787865673}, sparse: false}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, trait: sex, sex: null, test: {statistic: 0.0368487981, df: 1, p: 0.847773219}, sparse: false}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, trait: age, sex: F, test: {statistic: 0.986875469, df: 2, p: 0.610523963}, sparse: true}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, trait: age, sex: M, test: {statistic: 8.2231598, df: 2, p: 0.0163818724}, sparse: true}
  lengths:
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: F, age: "1.3", n: [34, 10], means: [847, 849], test: {statistic: -0.141421356, df: 28.2857143, p: 0.888539509}}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: F, age: "1.4", n: [117, 51], means: [956, 968], test: {statistic: -1.53644256, df: 118.851674, p: 0.12708783}}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: F, age: "1.5", n: [5, 5], means: [1078, 984], test: {statistic: 2.62532964, df: 7.29027837, p: 0.0329379614}}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: M, age: "1.3", n: [47, 10], means: [830, 823], test: {statistic: 0.295277178, df: 14.404156, p: 0.771995676}}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: M, age: "1.4", n: [100, 24], means: [1000, 1008], test: {statistic: -0.511101252, df: 35.4231487, p: 0.612451221}}
    - {gears: [Marks, Harvest], days: 16 May–3 Jun, sex: M, age: "1.5", n: [8, 10], means: [1099, 1109], test: {statistic: -0.441081091, df: 15.9999962, p: 0.665056371}}
    - {gears: [Marks, Harvest], days: 4–14 Jun, sex: F, age: "1.3", n: [96, 35], means: [840, 867], test: {statistic: -2.3152309, df: 60.0988266, p: 0.0240317436}}
    - {gears: [Marks, Harvest], days: 4–14 Jun, sex: F, age: "1.4", n: [124, 69], means: [945, 955], test: {statistic: -1, df: 141.299059, p: 0.319019947}}
    - {gears: [Marks, Harvest], days: 4–14 Jun, sex: M, age: "1.3", n: [95, 28], means: [822, 865], test: {statistic: -2.52941176, df: 43.5328424, p: 0.0151244008}}
    - {gears: [Marks, Harvest], days: 4–14 Jun, sex: M, age: "1.4", n: [89, 30], means: [1003, 1031], test: {statistic: -1.95560483, df: 42.042265, p: 0.0571791792}}
    - {gears: [Marks, Harvest], days: 15–30 Jun, sex: F, age: "1.3", n: [54, 33], means: [839, 878], test: {statistic: -3.19500449, df: 62.0483033, p: 0.00219902124}}
    - {gears: [Marks, Harvest], days: 15–30 Jun, sex: F, age: "1.4", n: [68, 80], means: [968, 979], test: {statistic: -1.19311752, df: 138.301641, p: 0.234866145}}
    - {gears: [Marks, Harvest], days: 15–30 Jun, sex: M, age: "1.3", n: [50, 27], means: [835, 833], test: {statistic: 0.108465229, df: 60.8189897, p: 0.913983718}}
    - {gears: [Marks, Harvest], days: 15–30 Jun, sex: M, age: "1.4", n: [62, 59], means: [1059, 1035], test: {statistic: 1.61441471, df: 117.303198, p: 0.109124289}}
    - {gears: [Marks, Harvest], days: 1–15 Jul, sex: F, age: "1.3", n: [32, 15], means: [887, 897], test: {statistic: -0.465746433, df: 22.0658362, p: 0.645961461}}
    - {gears: [Marks, Harvest], days: 1–15 Jul, sex: F, age: "1.4", n: [147, 60], means: [1009, 1032], test: {statistic: -2.57147817, df: 89.9164927, p: 0.0117680469}}
    - {gears: [Marks, Harvest], days: 1–15 Jul, sex: M, age: "1.3", n: [74, 16], means: [850, 888], test: {statistic: -1.27807831, df: 19.0070291, p: 0.216610389}}
    - {gears: [Marks, Harvest], days: 1–15 Jul, sex: M, age: "1.4", n: [158, 63], means: [1066, 1075], test: {statistic: -0.953998092, df: 113.083787, p: 0.34211943}}
    - {gears: [Marks, Harvest], days: 16–28 Jul, sex: F, age: "1.3", n: [39, 26], means: [936, 920], test: {statistic: 0.811232203, df: 41.9869835, p: 0.421807337}}
    - {gears: [Marks, Harvest], days: 16–28 Jul, sex: F, age: "1.4", n: [115, 72], means: [1014, 1004], test: {statistic: 1.16247639, df: 139.3407, p: 0.247029137}}
    - {gears: [Marks, Harvest], days: 16–28 Jul, sex: M, age: "1.3", n: [55, 29], means: [859, 882], test: {statistic: -1.15, df: 58.7248322, p: 0.254805613}}
    - {gears: [Marks, Harvest], days: 16–28 Jul, sex: M, age: "1.4", n: [72, 67], means: [1042, 1074], test: {statistic: -2.62154215, df: 125.270944, p: 0.00983766071}}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, sex: F, age: "1.3", n: [32, 10], means: [938, 920], test: {statistic: 0.66169316, df: 10.7568196, p: 0.52208976}}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, sex: F, age: "1.4", n: [120, 33], means: [1017, 1015], test: {statistic: 0.203069233, df: 45.414065, p: 0.839988038}}
    - {gears: [Marks, Harvest], days: 29 Jul–11 Aug, sex: M, age: "1.4", n: [50, 22], means: [1081, 1069], test: {statistic: 0.8, df: 45.1474201, p: 0.427900289}}
  verdict: …
spawners:
  total: {value: 65369.8949, se: 24904.0118, ci: [43660.8144, 170434.627]}
  each:
    - name: Early run
      total: {value: 12582.3955, se: 4678.12621, ci: [4898.90714, 23501.791]}
      unfloored: 12361.6044
      bySexAge:
        - {sex: F, age: "1.2", proportion: 0, abundance: {value: 0, se: 26.9939024, ci: [0, 21.7143889]}, floored: true}
        - {sex: F, age: "1.3", proportion: 0.207584878, abundance: {value: 2611.91505, se: 776.536304, ci: [1255.16796, 4337.25461]}, floored: false}
        - {sex: F, age: "1.4", proportion: 0.219645284, abundance: {value: 2763.66384, se: 1744.70339, ci: [0, 6861.94573]}, floored: false}
        - {sex: F, age: "1.5", proportion: 0, abundance: {value: 0, se: 136.401993, ci: [0, 329.317467]}, floored: true}
        - {sex: F, age: "2.4", proportion: 0.00185105494, abundance: {value: 23.2907054, se: 43.9379507, ci: [0, 145.652394]}, floored: false}
        - {sex: M, age: "1.2", proportion: 0.0221629479, abundance: {value: 278.862977, se: 123.524253, ci: [46.0246652, 570.830739]}, floored: false}
        - {sex: M, age: "1.3", proportion: 0.253853461, abundance: {value: 3194.08466, se: 846.84975, ci: [1741.93877, 5104.9666]}, floored: false}
        - {sex: M, age: "1.4", proportion: 0.293051318, abundance: {value: 3687.2876, se: 1519.28676, ci: [1244.73935, 7319.1917]}, floored: false}
        - {sex: M, age: "1.5", proportion: 0, abundance: {value: 0, se: 179.088955, ci: [0, 414.949831]}, floored: true}
        - {sex: M, age: "2.4", proportion: 0.00185105494, abundance: {value: 23.2907054, se: 43.9379507, ci: [0, 145.652394]}, floored: false}
      byAge:
        - {age: "1.2", proportion: 0.0221629479, abundance: {value: 278.862977, se: 126.491523, ci: [37.0237255, 573.591933]}, floored: true}
        - {age: "1.3", proportion: 0.46143834, abundance: {value: 5805.99971, se: 1510.26533, ci: [3209.6728, 9190.0924]}, floored: false}
        - {age: "1.4", proportion: 0.512696603, abundance: {value: 6450.95145, se: 3172.82483, ci: [1319.37621, 13973.6941]}, floored: false}
        - {age: "1.5", proportion: 0, abundance: {value: 0, se: 256.366036, ci: [0, 614.313499]}, floored: true}
        - {age: "2.4", proportion: 0.00370210988, abundance: {value: 46.5814109, se: 64.7342437, ci: [0, 212.686303]}, floored: false}
      bySex: [{sex: F, proportion: 0.429081217, abundance: {value: 5398.8696, se: 2407.87981, ci: [1362.79424, 10926.625]}, floored: true}, {sex: M, proportion: 0.570918783, abundance: {value: 7183.52594, se: 2373.24843, ci: [3262.46551, 12696.8327]}, floored: true}]
    - name: Late run
      total: {value: 52787.4994, se: 24603.6202, ci: [32371.085, 157578.535]}
      unfloored: 52787.4994
      bySexAge:
        - {sex: F, age: "1.2", proportion: 0.0000615950141, abundance: {value: 3.25144677, se: 72.7309764, ci: [0, 255.135512]}, floored: false}
        - {sex: F, age: "1.3", proportion: 0.108003081, abundance: {value: 5701.21255, se: 3240.87981, ci: [1590.58998, 15208.2001]}, floored: false}
        - {sex: F, age: "1.4", proportion: 0.414363649, abundance: {value: 21873.2208, se: 12040.813, ci: [6667.61594, 57255.3409]}, floored: false}
        - {sex: F, age: "1.5", proportion: 0.0040494733, abundance: {value: 213.761569, se: 145.10515, ci: [0, 644.977149]}, floored: false}
        - {sex: F, age: "2.4", proportion: 0, abundance: {value: 0, se: 0, ci: [0, 0]}, floored: false}
        - {sex: M, age: "1.2", proportion: 0.0194858366, abundance: {value: 1028.60859, se: 326.674166, ci: [534.318735, 1868.95609]}, floored: false}
        - {sex: M, age: "1.3", proportion: 0.182821899, abundance: {value: 9650.7109, se: 3762.11206, ci: [4363.607, 19741.7022]}, floored: false}
        - {sex: M, age: "1.4", proportion: 0.265896955, abundance: {value: 14036.0353, se: 5367.91784, ci: [6117.20063, 27828.275]}, floored: false}
        - {sex: M, age: "1.5", proportion: 0.00417266333, abundance: {value: 220.264463, se: 180.719872, ci: [0, 707.930998]}, floored: false}
        - {sex: M, age: "2.4", proportion: 0.00114484851, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}, floored: false}
      byAge:
        - {age: "1.2", proportion: 0.0195474317, abundance: {value: 1031.86004, se: 337.851413, ci: [511.520523, 1890.75066]}, floored: false}
        - {age: "1.3", proportion: 0.29082498, abundance: {value: 15351.9235, se: 6945.08568, ci: [5972.74383, 34630.5066]}, floored: false}
        - {age: "1.4", proportion: 0.680260603, abundance: {value: 35909.2562, se: 17274.4981, ci: [12644.9954, 83959.9778]}, floored: false}
        - {age: "1.5", proportion: 0.00822213663, abundance: {value: 434.026032, se: 274.240104, ci: [21.2177138, 1178.11042]}, floored: false}
        - {age: "2.4", proportion: 0.00114484851, abundance: {value: 60.4336898, se: 60.4336898, ci: [11.8197241, 308.994593]}, floored: false}
      bySex: [{sex: F, proportion: 0.526477798, abundance: {value: 27791.4464, se: 15347.3688, ci: [8368.8899, 72805.4096]}, floored: false}, {sex: M, proportion: 0.473522202, abundance: {value: 24996.053, se: 9394.23284, ci: [11318.8826, 49403.2064]}, floored: false}]
  season:
    name: Season
    total: {value: 65369.8949, se: 24904.0118, ci: [43660.8144, 170434.627]}
    unfloored: 65149.1037
    bySexAge:
      - {sex: F, age: "1.2", proportion: 0.0000497392075, abundance: {value: 3.25144677, se: 77.5787709, ci: [0, 257.777484]}, floored: true}
      - {sex: F, age: "1.3", proportion: 0.127170582, abundance: {value: 8313.1276, se: 3315.78791, ci: [3344.84874, 16722.693]}, floored: false}
      - {sex: F, age: "1.4", proportion: 0.376884263, abundance: {value: 24636.8847, se: 12132.9638, ci: [7727.64302, 57404.2177]}, floored: false}
      - {sex: F, age: "1.5", proportion: 0.00327003079, abundance: {value: 213.761569, se: 198.311774, ci: [0, 701.907463]}, floored: true}
      - {sex: F, age: "2.4", proportion: 0.000356291003, abundance: {value: 23.2907054, se: 43.9379507, ci: [0, 145.652394]}, floored: false}
      - {sex: M, age: "1.2", proportion: 0.0200011269, abundance: {value: 1307.47157, se: 345.507581, ci: [744.602548, 2137.97449]}, floored: false}
      - {sex: M, age: "1.3", proportion: 0.196494052, abundance: {value: 12844.7956, se: 3829.24528, ci: [6899.03206, 22237.0252]}, floored: false}
      - {sex: M, age: "1.4", proportion: 0.271123626, abundance: {value: 17723.3229, se: 5514.14243, ci: [8986.99202, 30998.5913]}, floored: false}
      - {sex: M, age: "1.5", proportion: 0.00336950921, abundance: {value: 220.264463, se: 253.644808, ci: [0, 807.482815]}, floored: true}
      - {sex: M, age: "2.4", proportion: 0.0012807791, abundance: {value: 83.7243952, se: 74.7178748, ci: [0, 317.458538]}, floored: false}
    byAge:
      - {age: "1.2", proportion: 0.0200508662, abundance: {value: 1310.72301, se: 356.891676, ci: [723.000432, 2161.71022]}, floored: true}
      - {age: "1.3", proportion: 0.323664635, abundance: {value: 21157.9232, se: 7062.4553, ci: [10353.018, 38708.352]}, floored: false}
      - {age: "1.4", proportion: 0.648007889, abundance: {value: 42360.2076, se: 17475.9355, ci: [16631.7115, 87308.2003]}, floored: false}
      - {age: "1.5", proportion: 0.00663954, abundance: {value: 434.026032, se: 373.372526, ci: [0, 1316.02699]}, floored: true}
      - {age: "2.4", proportion: 0.0016370701, abundance: {value: 107.015101, se: 88.5591669, ci: [0, 352.855156]}, floored: false}
    bySex: [{sex: F, proportion: 0.507730907, abundance: {value: 33190.316, se: 15482.9312, ci: [11174.3939, 74267.2364]}, floored: true}, {sex: M, proportion: 0.492269093, abundance: {value: 32179.5789, se: 9591.24559, ci: [17029.8837, 55322.6675]}, floored: true}]
  sampled:
    n: 420
    bySexAge:
      - {sex: F, age: "1.3", n: 40, proportion: {value: 0.0952380952, se: 0.0143405396, ci: [0.0707209178, 0.127092338]}, abundance: null}
      - {sex: F, age: "1.4", n: 202, proportion: {value: 0.480952381, se: 0.0244088675, ci: [0.433558224, 0.528691811]}, abundance: null}
      - {sex: F, age: "1.5", n: 1, proportion: {value: 0.00238095238, se: 0.00238095238, ci: [0.000420420274, 0.0133617586]}, abundance: null}
      - {sex: M, age: "1.1", n: 2, proportion: {value: 0.00476190476, se: 0.00336315464, ci: [0.00130685886, 0.0171940656]}, abundance: null}
      - {sex: M, age: "1.2", n: 6, proportion: {value: 0.0142857143, se: 0.00579721616, ci: [0.0065632823, 0.0308126244]}, abundance: null}
      - {sex: M, age: "1.3", n: 45, proportion: {value: 0.107142857, se: 0.0151100391, ci: [0.0810434892, 0.140363494]}, abundance: null}
      - {sex: M, age: "1.4", n: 121, proportion: {value: 0.288095238, se: 0.0221244242, ci: [0.246858368, 0.333173278]}, abundance: null}
      - {sex: M, age: "1.5", n: 3, proportion: {value: 0.00714285714, se: 0.0041140764, ci: [0.00243212937, 0.0207875407]}, abundance: null}
    byAge:
      - {age: "1.1", n: 2, proportion: {value: 0.00476190476, se: 0.00336315464, ci: [0.00130685886, 0.0171940656]}, abundance: null}
      - {age: "1.2", n: 6, proportion: {value: 0.0142857143, se: 0.00579721616, ci: [0.0065632823, 0.0308126244]}, abundance: null}
      - {age: "1.3", n: 85, proportion: {value: 0.202380952, se: 0.0196279781, ci: [0.166733625, 0.24342318]}, abundance: null}
      - {age: "1.4", n: 323, proportion: {value: 0.769047619, se: 0.0205887901, ci: [0.726412939, 0.806805309]}, abundance: null}
      - {age: "1.5", n: 4, proportion: {value: 0.00952380952, se: 0.00474482675, ci: [0.00370968058, 0.024228735]}, abundance: null}
    bySex: [{sex: F, n: 243, proportion: {value: 0.578571429, se: 0.0241231195, ci: [0.530844276, 0.624874327]}, abundance: null}, {sex: M, n: 177, proportion: {value: 0.421428571, se: 0.0241231195, ci: [0.375125673, 0.469155724]}, abundance: null}]
uncertainty:
  draws: 2000
  groups: []
  abundance: {name: Abundance, value: 68973.5599, se: 9149.2722, ci: [58051.2028, 93130.2141], formulaSe: 7289.29208, mean: 71689.1606, shares: {marking: 1}, failed: 105}
  prediction: {name: Days after tagging, value: 21693.5438, se: 25562.706, ci: [4214.32333, 128783.888], formulaSe: 23785, mean: 22288.8942, shares: {prediction: 1}, failed: 0}
  periods: [{name: Early run, value: 25642.6044, se: 6913.79871, ci: [18740.1412, 45697.7459], formulaSe: 4596.5166, mean: 27706.4012, shares: {marking: 1}, failed: 105}, {name: Late run, value: 65024.4994, se: 26440.3469, ci: [43548.8725, 172464.08], formulaSe: 24591.5682, mean: 66169.7356, shares: {marking: 0.0622343513, prediction: 0.937765649}, failed: 105}]
  season: {name: Season, value: 90667.1037, se: 27383.8698, ci: [68307.2704, 200934.934], formulaSe: 24876.897, mean: 93876.1368, shares: {marking: 0.113556154, prediction: 0.886443846}, failed: 105}
  females: {name: "Females, tagged days", value: 33494.1848, se: 4551.70521, ci: [28180.3654, 45384.7894], formulaSe: 3617.45454, mean: 34843.1953, shares: {marking: 0.962255607, sample: 0.0377443926}, failed: 105}
  eggs: null
  spawnersByPeriod:
    - {name: "Spawners: Early run", value: 12582.3955, se: 6847.93803, ci: [5708.33343, 32426.7793], formulaSe: 4678.12621, mean: 14712.2212, shares: {marking: 0.985015518, sample: 0.000497160727, harvest: 0.0144873212}, failed: 105}
    - {name: "Spawners: Late run", value: 52787.4994, se: 26442.6443, ci: [31283.2843, 160607.62], formulaSe: 24603.6202, mean: 53978.9734, shares: {marking: 0.0621456791, prediction: 0.937000106, sample: 0.0000027970538, harvest: 0.000851417693}, failed: 105}
  spawners: {name: Spawners, value: 65369.8949, se: 27391.5257, ci: [43079.0531, 175433.812], formulaSe: 24904.0118, mean: 68691.1946, shares: {marking: 0.111849473, prediction: 0.886395596, sample: 0.0000350693425, harvest: 0.00171986149}, failed: 105}
  eggsSpawned: null
  meanFactor: null
  predicted: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\mathbf{u}^{T} \\mathbf{m}^{-1} \\mathbf{a} + \\sum_i a_i"]}, {text: …}, {text: …}, {text: …}, {text: …, equations: […, …]}, {text: …}, {text: …}, {text: …}], references: […, …, …, …, …]}
