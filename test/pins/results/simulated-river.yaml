data:
  tables:
    - {role: marks, file: simulated-marks.csv, columns: [date, tag, length, sex, age], found: 1534, fish: 1534}
    - {role: examined, file: simulated-carcasses.csv, columns: [date, tag, length, sex, age], found: 2510, fish: 2510}
    - {role: recaptures, file: simulated-carcasses.csv, columns: [date, tag, length, sex, age, tag_lost, release_date, release_length, release_sex, release_age], found: 350, fish: 350}
  rows: [{role: marks, file: simulated-marks.csv, read: 1534, leftOut: [], counted: 1534}, {role: examined, file: simulated-carcasses.csv, read: 2510, leftOut: [], counted: 2510}]
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
tallies: {marked: 1534, examined: 2510, recaptured: 350, seen: 3694}
growth: {n: 337, mean: {value: -0.0415430267, se: 0.532182945, ci: [-1.08460243, 1.00151638]}, test: {statistic: -0.0780615521, df: 336, p: 0.937825556}, regression: {intercept: {value: 10.5720087, se: 5.23300861, ci: [0.315500301, 20.8285171]}, slope: {value: 0.98680383, se: 0.00652401527, ci: [0.974016995, 0.999590665]}}, corrected: false}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.121429594, df: null, p: 0.00057852333}
    examinedVsRecaptured: {statistic: 0.104655663, df: null, p: 0.00239217261}
    markedVsExamined: {statistic: 0.0205607816, df: null, p: 0.815686706}
    case: IV
    rule: null
    counts: {marked: 1534, examined: 2510, recaptured: 350}
    byClass: {breaks: [750, 830], marked: [522, 522, 490], examined: [861, 846, 803], recovered: [88, 121, 128], recaptured: [96, 124, 130], markedVsRecaptured: {statistic: 13.3313729, df: 2, p: 0.00127388184}, examinedVsRecaptured: {statistic: 9.3340647, df: 2, p: 0.00940012446}}
  sex: {markedVsRecaptured: {statistic: 2.02541826, df: 1, p: 0.154686329}, examinedVsRecaptured: {statistic: 3.10137437, df: 1, p: 0.078226228}, markedVsExamined: {statistic: 0.392512539, df: 1, p: 0.530981652}, case: I, rule: null, sampled: false, counts: {marked: {F: 681, M: 853}, examined: {F: 1089, M: 1421}, recaptured: {F: 167, M: 183}}, recoveryRate: {F: 0.245227606, M: 0.214536928}}
matrix: {recaptures: [[163.857143, 36.9290323], [27.1428571, 122.070968]], released: [854, 680], unmarked: [947, 1213], strata: {release: [6 Jun–4 Jul, 5 Jul–9 Aug], recovery: [17 Jun–22 Jul, 23 Jul–5 Sep]}, examined: [1138, 1372], recapturedByRelease: [200.786175, 149.213825], recapturedByRecovery: [191, 159], neverRecaptured: [653.213825, 530.786175]}
consistency: {mixing: {statistic: 138.14975, df: 2, p: 1.00268131e-30}, markedFraction: {statistic: 13.9895697, df: 1, p: 0.000183827576}, recoveryRate: {statistic: 0.528558934, df: 1, p: 0.467213344}}
chapman: {total: {value: 10980.1538, se: 476.762211, ci: [10114.5045, 11995.8235]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 11112.0381, se: 515.642517, ci: [10168.2824, 12193.3649]}
  byRelease: [{value: 4570.1412, se: 423.202352, ci: [3828.86736, 5496.12475]}, {value: 6541.89688, se: 576.1453, ci: [5517.01635, 7783.93197]}]
  byRecovery: [{value: 4739.92145, se: 381.769666, ci: [4065.97094, 5568.99963]}, {value: 6372.11663, se: 571.705558, ci: [5371.17981, 7623.57346]}]
  unmarkedByRecovery: [{value: 3944.38103, se: 351.856704, ci: [3330.21239, 4716.82474]}, {value: 5633.65705, se: 542.368885, ci: [4691.90871, 6830.33877]}]
  unmarkedPlusMarks: [{value: 4798.38103, se: 351.856704, ci: [4184.21239, 5570.82474]}, {value: 6313.65705, se: 542.368885, ci: [5371.90871, 7510.33877]}]
  markingProbabilities: [0.186865123, 0.103945387]
  captureProbabilities: [0.240088367, 0.215313071]
  covariance: {byRelease: [[179100.231, -122578.216], [-122578.216, 331943.407]], unmarkedByRecovery: [[123803.14, -76039.9714], [-76039.9714, 294164.007]]}
  fittedCovariance: null
  condition: 1.72989579
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 11045.0381, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
groups:
  each:
    - name: small
      label: under 650 mm
      tallies: {marked: 238, examined: 342, recaptured: 15, seen: 565}
      samplingBias:
        length:
          markedVsRecaptured: {statistic: 0.127666451, df: null, p: 0.965044618}
          examinedVsRecaptured: {statistic: 0.114619883, df: null, p: 0.970226065}
          markedVsExamined: {statistic: 0.0544989926, df: null, p: 0.798765329}
          case: I
          rule: null
          counts: {marked: 238, examined: 342, recaptured: 15}
          byClass: {breaks: [540, 580], marked: [69, 90, 79], examined: [98, 134, 110], recovered: [3, 5, 5], recaptured: [4, 5, 6], markedVsRecaptured: {statistic: 0.282430334, df: 2, p: 0.868302462}, examinedVsRecaptured: {statistic: 0.458090179, df: 2, p: 0.795292673}}
        sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, sampled: false, counts: {marked: {F: 0, M: 238}, examined: {F: 0, M: 342}, recaptured: {F: 0, M: 15}}, recoveryRate: {F: null, M: null}}
      matrix: {recaptures: [[7.875, 3.6], [1.125, 2.4]], released: [165, 73], unmarked: [192, 135], strata: {release: [6 Jun–4 Jul, 5 Jul–7 Aug], recovery: [18 Jun–22 Jul, 23 Jul–28 Aug]}, examined: [201, 141], recapturedByRelease: [11.475, 3.525], recapturedByRecovery: [9, 6], neverRecaptured: [153.525, 69.475]}
      consistency: {mixing: {statistic: 1.66758827, df: 2, p: 0.434397991}, markedFraction: {statistic: 0.00976456775, df: 1, p: 0.921284502}, recoveryRate: {statistic: 0.387278681, df: 1, p: 0.533733322}}
      chapman: {total: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}}
      darroch:
        admissible: true
        reason: null
        method: moments
        warnings: […]
        total: {value: 5498.81818, se: 1556.12137, ci: [3263.07651, 9587.19109]}
        byRelease: [{value: 3597.5, se: 1867.28599, ci: [1430.37859, 9476.09186]}, {value: 1901.31818, se: 2468.62223, ci: [321.256058, 13537.9177]}]
        byRecovery: [{value: 1802.90909, se: 2654.64051, ci: [369.424284, 15437.002]}, {value: 3695.90909, se: 3091.89397, ci: [957.525579, 15618.015]}]
        unmarkedByRecovery: [{value: 1722.18182, se: 2541.06198, ci: [352.46461, 14783.7309]}, {value: 3538.63636, se: 2989.67471, ci: [908.137463, 15119.0631]}]
        unmarkedPlusMarks: [{value: 1887.18182, se: 2541.06198, ci: [517.46461, 14948.7309]}, {value: 3611.63636, se: 2989.67471, ci: [981.137463, 15192.0631]}]
        markingProbabilities: [0.0458651842, 0.0383944154]
        captureProbabilities: [0.111486486, 0.038150289]
        covariance: {byRelease: [[3486756.97, -3579669.46], [-3579669.46, 6094095.69]], unmarkedByRecovery: [[6456995.96, -6486818.55], [-6486818.55, 8938154.87]]}
        fittedCovariance: null
        condition: 5.33451109
        fit: null
        deviance: null
        aic: null
        fitted: null
        boundary: {release: [], recovery: []}
        otherMaxima: []
        schaefer: {value: 5433.71131, se: null, ci: [null, null]}
        byLikelihood: null
        models: []
        mixing: null
        poolings: null
      abundance: {total: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}, beforeAllowances: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}, estimator: chapman, rule: chapman, reasons: […, …], comparison: {statistic: 0.193139672, df: null, p: 0.423424792}}
    - name: large
      label: 650 mm and over
      tallies: {marked: 1296, examined: 2168, recaptured: 335, seen: 3129}
      samplingBias:
        length:
          markedVsRecaptured: {statistic: 0.0216049383, df: null, p: 0.999731307}
          examinedVsRecaptured: {statistic: 0.0279231151, df: null, p: 0.977427551}
          markedVsExamined: {statistic: 0.037048426, df: null, p: 0.215503171}
          case: I
          rule: null
          counts: {marked: 1296, examined: 2168, recaptured: 335}
          byClass: {breaks: [770, 840], marked: [396, 459, 441], examined: [732, 731, 705], recovered: [104, 107, 113], recaptured: [111, 109, 115], markedVsRecaptured: {statistic: 1.12605311, df: 2, p: 0.56948288}, examinedVsRecaptured: {statistic: 0.609378783, df: 2, p: 0.737352367}}
        sex: {markedVsRecaptured: {statistic: 1.31646401, df: 1, p: 0.251227638}, examinedVsRecaptured: {statistic: 0.0228721022, df: 1, p: 0.879790141}, markedVsExamined: {statistic: 1.74063796, df: 1, p: 0.187058013}, case: I, rule: null, sampled: false, counts: {marked: {F: 681, M: 615}, examined: {F: 1089, M: 1079}, recaptured: {F: 167, M: 168}}, recoveryRate: {F: 0.245227606, M: 0.273170732}}
      matrix: {recaptures: [[155.994253, 33.66], [26.0057471, 119.34]], released: [689, 607], unmarked: [755, 1078], strata: {release: [7 Jun–4 Jul, 5 Jul–9 Aug], recovery: [17 Jun–22 Jul, 23 Jul–5 Sep]}, examined: [937, 1231], recapturedByRelease: [189.654253, 145.345747], recapturedByRecovery: [182, 153], neverRecaptured: [499.345747, 461.654253]}
      consistency: {mixing: {statistic: 137.662659, df: 2, p: 1.27918548e-30}, markedFraction: {statistic: 19.9249347, df: 1, p: 0.0000080542978}, recoveryRate: {statistic: 2.15910336, df: 1, p: 0.141727371}}
      chapman: {total: {value: 8371.59821, se: 360.901313, ci: [7718.71744, 9143.58957]}}
      darroch:
        admissible: true
        reason: null
        method: moments
        warnings: []
        total: {value: 8590.56332, se: 412.678469, ci: [7839.76324, 9461.02571]}
        byRelease: [{value: 3099.49033, se: 303.243618, ci: [2574.57118, 3770.54034]}, {value: 5491.07299, se: 473.417785, ci: [4647.79858, 6510.33037]}]
        byRecovery: [{value: 3263.66261, se: 266.253723, ci: [2797.55306, 3846.54288]}, {value: 5326.90071, se: 464.662348, ci: [4512.65415, 6343.17875]}]
        unmarkedByRecovery: [{value: 2629.73882, se: 240.453226, ci: [2214.52337, 3163.07768]}, {value: 4664.8245, se: 441.235755, ci: [3898.92733, 5638.66695]}]
        unmarkedPlusMarks: [{value: 3318.73882, se: 240.453226, ci: [2903.52337, 3852.07768]}, {value: 5271.8245, se: 441.235755, ci: [4505.92733, 6245.66695]}]
        markingProbabilities: [0.222294612, 0.110543058]
        captureProbabilities: [0.287100755, 0.231091223]
        covariance: {byRelease: [[91956.692, -72888.7862], [-72888.7862, 224124.4]], unmarkedByRecovery: [[57817.7537, -41101.6131], [-41101.6131, 194688.992]]}
        fittedCovariance: null
        condition: 1.68179171
        fit: null
        deviance: null
        aic: null
        fitted: null
        boundary: {release: [], recovery: []}
        otherMaxima: []
        schaefer: {value: 8470.61571, se: null, ci: [null, null]}
        byLikelihood: null
        models: []
        mixing: null
        poolings: null
      abundance: {total: {value: 8371.59821, se: 360.901313, ci: [7718.71744, 9143.58957]}, beforeAllowances: {value: 8371.59821, se: 360.901313, ci: [7718.71744, 9143.58957]}, estimator: chapman, rule: chapman, reasons: […, …, …], comparison: {statistic: 0.399405632, df: null, p: 0.344797172}}
  scan:
    - {length: 570, cases: [I, I], passes: true, total: 12439.0081, contrast: 41.5330404}
    - {length: 580, cases: [I, I], passes: true, total: 12895.3099, contrast: 51.2265251}
    - {length: 590, cases: [I, I], passes: true, total: 13156.6158, contrast: 57.6132917}
    - {length: 600, cases: [I, I], passes: true, total: 13060.3717, contrast: 59.7326229}
    - {length: 610, cases: [I, I], passes: true, total: 13511.6283, contrast: 67.9816966}
    - {length: 620, cases: [I, I], passes: true, total: 13505.0161, contrast: 69.9266518}
    - {length: 630, cases: [I, I], passes: true, total: 13732.9383, contrast: 74.2327995}
    - {length: 640, cases: [I, I], passes: true, total: 13329.4762, contrast: 70.3675339}
    - {length: 650, cases: [I, I], passes: true, total: 13494.1607, contrast: 73.7684535}
    - {length: 660, cases: [I, I], passes: true, total: 13702.8571, contrast: 77.9430321}
    - {length: 670, cases: [I, I], passes: true, total: 13209.7313, contrast: 72.40775}
    - {length: 680, cases: [I, I], passes: true, total: 13116.5913, contrast: 72.7002076}
    - {length: 690, cases: [II, I], passes: true, total: 12408.7055, contrast: 59.8342973}
    - {length: 700, cases: [II, I], passes: true, total: 12455.6569, contrast: 63.2175246}
    - {length: 710, cases: [IV, I], passes: false, total: 12020.4385, contrast: 52.2449838}
    - {length: 720, cases: [IV, I], passes: false, total: 11637.9137, contrast: 38.9017559}
    - {length: 730, cases: [IV, I], passes: false, total: 11574.9161, contrast: 37.2642677}
    - {length: 740, cases: [IV, I], passes: false, total: 11424.6087, contrast: 30.3463143}
    - {length: 750, cases: [IV, I], passes: false, total: 11200.3966, contrast: 17.3274318}
    - {length: 760, cases: [IV, I], passes: false, total: 11261.3285, contrast: 21.8520093}
    - {length: 770, cases: [IV, I], passes: false, total: 11127.3867, contrast: 12.9695847}
    - {length: 780, cases: [IV, I], passes: false, total: 11145.504, contrast: 14.3167336}
    - {length: 790, cases: [IV, I], passes: false, total: 11106.7676, contrast: 11.6562367}
    - {length: 800, cases: [IV, I], passes: false, total: 11176.6777, contrast: 17.2754373}
    - {length: 810, cases: [IV, I], passes: false, total: 11099.0348, contrast: 11.2453576}
    - {length: 820, cases: [IV, I], passes: false, total: 11083.4124, contrast: 10.1236547}
    - {length: 830, cases: [IV, I], passes: false, total: 11087.7552, contrast: 10.6003134}
    - {length: 840, cases: [IV, I], passes: false, total: 11059.9848, contrast: 8.31780731}
    - {length: 850, cases: [IV, I], passes: false, total: 11003.6824, contrast: 3.46144616}
    - {length: 860, cases: [IV, I], passes: false, total: 10986.6088, contrast: 2.03727429}
    - {length: 870, cases: [IV, I], passes: false, total: 10960.6184, contrast: 0.0758354413}
    - {length: 880, cases: [IV, I], passes: false, total: 10970.4458, contrast: 0.704922524}
    - {length: 890, cases: [IV, I], passes: false, total: 10984.073, contrast: 1.9509493}
    - {length: 900, cases: [IV, I], passes: false, total: 10978.4, contrast: 1.93593111}
    - {length: 910, cases: [IV, I], passes: false, total: 10983.9719, contrast: 1.96191654}
    - {length: 920, cases: [IV, I], passes: false, total: 10973.1218, contrast: 0.779582013}
    - {length: 930, cases: [IV, I], passes: false, total: 10979.4786, contrast: 1.30241629}
  proposedBreak: 660
abundance:
  total: {value: 13494.1607, se: 1226.30968, ci: [11369.9906, 16206.1505]}
  beforeAllowances: {value: 13494.1607, se: 1226.30968, ci: [11369.9906, 16206.1505]}
  estimator: chapman
  rule: chapman
  reasons: […, …]
  comparison: null
  groups: [{name: small, label: under 650 mm, total: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}, estimator: chapman}, {name: large, label: 650 mm and over, total: {value: 8371.59821, se: 360.901313, ci: [7718.71744, 9143.58957]}, estimator: chapman}]
tagLoss: {proportion: {value: 0.0371428571, se: 0.0101229215, ci: [0.0218328388, 0.0625028378]}, lost: 13, checked: 350}
travel:
  all: {name: All, n: 337, days: {value: 17.5756677, se: 0.318469659, ci: [16.9514786, 18.1998567]}, median: 17, slow: 25, speed: null}
  byStratum: [{name: 6 Jun–4 Jul, n: 192, days: {value: 17.390625, se: 0.408638956, ci: [16.5897074, 18.1915426]}, median: 17, slow: 25, speed: null}, {name: 5 Jul–9 Aug, n: 145, days: {value: 17.8206897, se: 0.505967167, ci: [16.8290122, 18.8123671]}, median: 17, slow: 25, speed: null}]
  histogram:
    - {days: 7, count: 4}
    - {days: 8, count: 4}
    - {days: 9, count: 6}
    - {days: 10, count: 15}
    - {days: 11, count: 21}
    - {days: 12, count: 18}
    - {days: 13, count: 26}
    - {days: 14, count: 12}
    - {days: 15, count: 27}
    - {days: 16, count: 27}
    - {days: 17, count: 29}
    - {days: 18, count: 16}
    - {days: 19, count: 19}
    - {days: 20, count: 15}
    - {days: 21, count: 28}
    - {days: 22, count: 11}
    - {days: 23, count: 9}
    - {days: 24, count: 11}
    - {days: 25, count: 10}
    - {days: 26, count: 5}
    - {days: 27, count: 4}
    - {days: 28, count: 1}
    - {days: 29, count: 3}
    - {days: 30, count: 4}
    - {days: 31, count: 3}
    - {days: 32, count: 3}
    - {days: 33, count: 2}
    - {days: 34, count: 1}
    - {days: 36, count: 1}
    - {days: 37, count: 1}
    - {days: 41, count: 1}
  arrivals: []
  tooLate: 0.000133473125
  verdict: …
recaptureModel:
  fates: [Not recaptured, The same stratum, A later stratum]
  strata:
    - name: 6 Jun–4 Jul
      fish: [662, 156, 36]
      steps:
        - {simple: intercept, fuller: full, deviances: [1095.58245, 1070.18071], test: {name: G², statistic: 25.4017332, df: 6, p: 0.00028764528}}
        - {simple: mainEffects, fuller: full, deviances: [1074.52699, 1070.18071], test: {name: G², statistic: 4.34628089, df: 2, p: 0.113819611}}
        - {simple: length, fuller: mainEffects, deviances: [1077.2577, 1074.52699], test: {name: G², statistic: 2.7307044, df: 2, p: 0.255290747}}
        - {simple: intercept, fuller: length, deviances: [1095.58245, 1077.2577], test: {name: G², statistic: 18.324748, df: 2, p: 0.00010491354}}
      chosen: length
      status: converged
      coefficients: [{fate: 1, intercept: -3.73410445, length: 0.00297329164}, {fate: 2, intercept: -5.96255591, length: 0.00393410126}]
      sparse: false
    - name: 5 Jul–9 Aug
      fish: [535, 145, 0]
      steps:
        - {simple: intercept, fuller: full, deviances: [704.768001, 688.478635], test: {name: G², statistic: 16.2893659, df: 3, p: 0.00098913071}}
        - {simple: mainEffects, fuller: full, deviances: [690.132952, 688.478635], test: {name: G², statistic: 1.65431693, df: 1, p: 0.198372391}}
        - {simple: length, fuller: mainEffects, deviances: [690.265846, 690.132952], test: {name: G², statistic: 0.132894408, df: 1, p: 0.715449693}}
        - {simple: intercept, fuller: length, deviances: [704.768001, 690.265846], test: {name: G², statistic: 14.5021546, df: 1, p: 0.000139999326}}
      chosen: length
      status: converged
      coefficients: [{fate: 1, intercept: -4.4667431, length: 0.00398606875}]
      sparse: false
  verdict: …
agreement:
  traits:
    - {trait: sex, classes: [F, M], fish: [[160, 0], [0, 177]], shares: [[1, 0], [0, 1]], n: 337, agreed: {value: 1, se: 0, ci: [0.988729485, 1]}, kappa: {value: 1, se: null, ci: [null, null]}}
    - {trait: age, classes: ["1.2", "1.3", "1.4", "1.5"], fish: [[9, 0, 0, 0], [0, 89, 0, 0], [0, 0, 88, 0], [0, 0, 0, 9]], shares: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], n: 195, agreed: {value: 1, se: 0, ci: [0.980680795, 1]}, kappa: {value: 1, se: null, ci: [null, null]}}
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 1603, proportion: {value: 0.317826758, se: 0.0286317671, ci: [0.264753986, 0.376096423]}, abundance: {value: 4288.80535, se: 199.429947, ci: [3915.40541, 4697.81527]}}, {sex: M, n: 2091, proportion: {value: 0.682173242, se: 0.0286317671, ci: [0.623903577, 0.735246014]}, abundance: {value: 9205.35537, se: 1187.49851, ci: [7156.28459, 11841.14]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 433, proportion: {value: 0.375103418, se: 0.0536512852, ci: [0.278351832, 0.482977337]}, abundance: {value: 5061.7058, se: 1150.75605, ci: [3259.96489, 7859.24589]}}
    - {age: "1.3", broodYear: 2019, n: 1303, proportion: {value: 0.335501138, se: 0.0288090227, ci: [0.281801717, 0.39382224]}, abundance: {value: 4527.30628, se: 212.51811, ci: [4129.57412, 4963.34526]}}
    - {age: "1.4", broodYear: 2018, n: 1071, proportion: {value: 0.271641123, se: 0.0248016766, ci: [0.226004611, 0.322651377]}, abundance: {value: 3665.56896, se: 178.9235, ci: [3331.32743, 4033.3459]}}
    - {age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0177543217, se: 0.00261499671, ci: [0.013307839, 0.0236508742]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 478, proportion: {value: 0.121236654, se: 0.0118136229, ci: [0.0999718719, 0.146289426]}, abundance: {value: 1635.9869, se: 97.3277208, ci: [1456.07945, 1838.12299]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 712, proportion: {value: 0.180586815, se: 0.0169475086, ci: [0.149800649, 0.21609187]}, abundance: {value: 2436.86751, se: 130.154949, ci: [2194.83041, 2705.59549]}}
    - {sex: F, age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0177543217, se: 0.00261499671, ci: [0.013307839, 0.0236508742]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 433, proportion: {value: 0.375103418, se: 0.0536512852, ci: [0.278351832, 0.482977337]}, abundance: {value: 5061.7058, se: 1150.75605, ci: [3259.96489, 7859.24589]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 825, proportion: {value: 0.214264484, se: 0.0184468659, ci: [0.180414985, 0.252508182]}, abundance: {value: 2891.31938, se: 149.741766, ci: [2612.41253, 3200.00293]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 359, proportion: {value: 0.0910543072, se: 0.00919099398, ci: [0.0746094783, 0.110690215]}, abundance: {value: 1228.70145, se: 79.929155, ci: [1081.7644, 1395.5971]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 433, proportion: {value: 0.375103418, se: 0.0536512852, ci: [0.278351832, 0.482977337]}, abundance: {value: 5061.7058, se: 1150.75605, ci: [3259.96489, 7859.24589]}}
    - {age: "5", broodYear: 2019, n: 1303, proportion: {value: 0.335501138, se: 0.0288090227, ci: [0.281801717, 0.39382224]}, abundance: {value: 4527.30628, se: 212.51811, ci: [4129.57412, 4963.34526]}}
    - {age: "6", broodYear: 2018, n: 1071, proportion: {value: 0.271641123, se: 0.0248016766, ci: [0.226004611, 0.322651377]}, abundance: {value: 3665.56896, se: 178.9235, ci: [3331.32743, 4033.3459]}}
    - {age: "7", broodYear: 2017, n: 70, proportion: {value: 0.0177543217, se: 0.00261499671, ci: [0.013307839, 0.0236508742]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 478, proportion: {value: 0.121236654, se: 0.0118136229, ci: [0.0999718719, 0.146289426]}, abundance: {value: 1635.9869, se: 97.3277208, ci: [1456.07945, 1838.12299]}}
    - {sex: F, age: "6", broodYear: 2018, n: 712, proportion: {value: 0.180586815, se: 0.0169475086, ci: [0.149800649, 0.21609187]}, abundance: {value: 2436.86751, se: 130.154949, ci: [2194.83041, 2705.59549]}}
    - {sex: F, age: "7", broodYear: 2017, n: 70, proportion: {value: 0.0177543217, se: 0.00261499671, ci: [0.013307839, 0.0236508742]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
    - {sex: M, age: "4", broodYear: 2020, n: 433, proportion: {value: 0.375103418, se: 0.0536512852, ci: [0.278351832, 0.482977337]}, abundance: {value: 5061.7058, se: 1150.75605, ci: [3259.96489, 7859.24589]}}
    - {sex: M, age: "5", broodYear: 2019, n: 825, proportion: {value: 0.214264484, se: 0.0184468659, ci: [0.180414985, 0.252508182]}, abundance: {value: 2891.31938, se: 149.741766, ci: [2612.41253, 3200.00293]}}
    - {sex: M, age: "6", broodYear: 2018, n: 359, proportion: {value: 0.0910543072, se: 0.00919099398, ci: [0.0746094783, 0.110690215]}, abundance: {value: 1228.70145, se: 79.929155, ci: [1081.7644, 1395.5971]}}
  bySexAmongAged: [{sex: F, n: 1260, proportion: {value: 0.319577791, se: 0.0289321927, ci: [0.265951102, 0.378442948]}, abundance: {value: 4312.43408, se: 204.226958, ci: [3930.37598, 4731.63071]}}, {sex: M, n: 1617, proportion: {value: 0.680422209, se: 0.0289321927, ci: [0.621557052, 0.734048898]}, abundance: {value: 9181.72664, se: 1188.00413, ci: [7132.56951, 11819.598]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.000671881897, se: 0.000678854155, ci: [0.000116908292, 0.00385121516]}, abundance: {value: 9.0664823, se: 9.0664823, ci: [1.77323808, 46.3564946]}}
    - {length: 450, n: 33, proportion: {value: 0.0221721026, se: 0.00493028053, ci: [0.0143669462, 0.0340710023]}, abundance: {value: 299.193916, se: 84.3245021, ci: [174.028513, 514.381222]}}
    - {length: 500, n: 182, proportion: {value: 0.122282505, se: 0.0191766493, ci: [0.0895758659, 0.164769948]}, abundance: {value: 1650.09978, se: 390.071898, ci: [1044.77139, 2606.14839]}}
    - {length: 550, n: 248, proportion: {value: 0.16662671, se: 0.0253406629, ci: [0.122958843, 0.221879489]}, abundance: {value: 2248.48761, se: 524.883167, ci: [1431.58572, 3531.53601]}}
    - {length: 600, n: 101, proportion: {value: 0.0678600716, se: 0.0115576673, ci: [0.0485269407, 0.0941334961]}, abundance: {value: 915.714712, se: 224.424542, ci: [570.40225, 1470.07385]}}
    - {length: 650, n: 181, proportion: {value: 0.0358868641, se: 0.0040945796, ci: [0.0286867292, 0.0448108015]}, abundance: {value: 484.263112, se: 40.6773743, ci: [410.872787, 570.762457]}}
    - {length: 700, n: 541, proportion: {value: 0.107264052, se: 0.0103666653, ci: [0.0886148908, 0.129281232]}, abundance: {value: 1447.43836, se: 84.2127325, ci: [1291.5718, 1622.11487]}}
    - {length: 750, n: 783, proportion: {value: 0.155245385, se: 0.0145376504, ci: [0.128901454, 0.185824771]}, abundance: {value: 2094.90617, se: 111.139935, ci: [1888.15639, 2324.29468]}}
    - {length: 800, n: 762, proportion: {value: 0.151081715, se: 0.0141761252, ci: [0.125407815, 0.180924358]}, abundance: {value: 2038.72095, se: 108.832312, ci: [1836.32996, 2263.41844]}}
    - {length: 850, n: 586, proportion: {value: 0.116186201, se: 0.0111432819, ci: [0.0961099296, 0.139807523]}, abundance: {value: 1567.83527, se: 89.2874752, ci: [1402.37493, 1752.81757]}}
    - {length: 900, n: 222, proportion: {value: 0.0440159328, se: 0.00482118485, ci: [0.0354949935, 0.054466897]}, abundance: {value: 593.958071, se: 46.1492851, ci: [510.174468, 691.501069]}}
    - {length: 950, n: 50, proportion: {value: 0.00991349837, se: 0.00164390394, ci: [0.0071699627, 0.0136923507]}, abundance: {value: 133.77434, se: 19.6190927, ci: [100.508028, 178.05119]}}
    - {length: 1000, n: 4, proportion: {value: 0.00079307987, se: 0.000402499868, ci: [0.00030432819, 0.00206514622]}, abundance: {value: 10.7019472, se: 5.36331524, ci: [4.23195145, 27.0635605]}}
  bySexLength:
    - {sex: F, length: 650, n: 18, proportion: {value: 0.00356885941, se: 0.000896237089, ci: [0.00219154672, 0.00580672906]}, abundance: {value: 48.1587625, se: 11.4986975, ci: [30.3562, 76.4017369]}}
    - {sex: F, length: 700, n: 148, proportion: {value: 0.0293439552, se: 0.00350293446, ci: [0.0232188499, 0.0370236114]}, abundance: {value: 395.972047, se: 36.0437811, ci: [331.392576, 473.136314]}}
    - {sex: F, length: 750, n: 363, proportion: {value: 0.0719719982, se: 0.00728560486, ci: [0.0589622353, 0.0875851388]}, abundance: {value: 971.20171, se: 63.6116436, ci: [854.313374, 1104.08287]}}
    - {sex: F, length: 800, n: 514, proportion: {value: 0.101910763, se: 0.00990036684, ci: [0.0841173268, 0.122962744]}, abundance: {value: 1375.20022, se: 81.1475478, ci: [1225.12961, 1543.65352]}}
    - {sex: F, length: 850, n: 405, proportion: {value: 0.0802993368, se: 0.00801441989, ci: [0.0659586153, 0.0974327737]}, abundance: {value: 1083.57216, se: 68.5715902, ci: [957.293581, 1226.5084]}}
    - {sex: F, length: 900, n: 130, proportion: {value: 0.0257750958, se: 0.00317632845, ci: [0.0202434107, 0.0327678066]}, abundance: {value: 347.813285, se: 33.3970617, ci: [288.271146, 419.653796]}}
    - {sex: F, length: 950, n: 22, proportion: {value: 0.00436193928, se: 0.00100382003, ci: [0.00278795708, 0.00681846037]}, abundance: {value: 58.8607097, se: 12.7503716, ci: [38.6855225, 89.5576155]}}
    - {sex: F, length: 1000, n: 3, proportion: {value: 0.000594809902, se: 0.000347305509, ci: [0.000200027757, 0.00176737129]}, abundance: {value: 8.02646042, se: 4.64120726, ci: [2.8013249, 22.9977133]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.000671881897, se: 0.000678854155, ci: [0.000116908292, 0.00385121516]}, abundance: {value: 9.0664823, se: 9.0664823, ci: [1.77323808, 46.3564946]}}
    - {sex: M, length: 450, n: 33, proportion: {value: 0.0221721026, se: 0.00493028053, ci: [0.0143669462, 0.0340710023]}, abundance: {value: 299.193916, se: 84.3245021, ci: [174.028513, 514.381222]}}
    - {sex: M, length: 500, n: 182, proportion: {value: 0.122282505, se: 0.0191766493, ci: [0.0895758659, 0.164769948]}, abundance: {value: 1650.09978, se: 390.071898, ci: [1044.77139, 2606.14839]}}
    - {sex: M, length: 550, n: 248, proportion: {value: 0.16662671, se: 0.0253406629, ci: [0.122958843, 0.221879489]}, abundance: {value: 2248.48761, se: 524.883167, ci: [1431.58572, 3531.53601]}}
    - {sex: M, length: 600, n: 101, proportion: {value: 0.0678600716, se: 0.0115576673, ci: [0.0485269407, 0.0941334961]}, abundance: {value: 915.714712, se: 224.424542, ci: [570.40225, 1470.07385]}}
    - {sex: M, length: 650, n: 163, proportion: {value: 0.0323180047, se: 0.00377282813, ci: [0.0257025244, 0.0405653255]}, abundance: {value: 436.104349, se: 38.1807204, ci: [367.460241, 517.571651]}}
    - {sex: M, length: 700, n: 393, proportion: {value: 0.0779200972, se: 0.00780633968, ci: [0.0639595504, 0.0946198077]}, abundance: {value: 1051.46631, se: 67.1623073, ci: [927.855368, 1191.54498]}}
    - {sex: M, length: 750, n: 420, proportion: {value: 0.0832733863, se: 0.00827436893, ci: [0.0684575157, 0.100948292]}, abundance: {value: 1123.70446, se: 70.3252098, ci: [994.106916, 1270.19709]}}
    - {sex: M, length: 800, n: 248, proportion: {value: 0.0491709519, se: 0.00527873, ci: [0.0398177981, 0.0605825284]}, abundance: {value: 663.520728, se: 49.4998988, ci: [573.378416, 767.834547]}}
    - {sex: M, length: 850, n: 181, proportion: {value: 0.0358868641, se: 0.0040945796, ci: [0.0286867292, 0.0448108015]}, abundance: {value: 484.263112, se: 40.6773743, ci: [410.872787, 570.762457]}}
    - {sex: M, length: 900, n: 92, proportion: {value: 0.018240837, se: 0.0024719203, ci: [0.0139895005, 0.0237530093]}, abundance: {value: 246.144786, se: 27.4009273, ci: [198.027808, 305.953272]}}
    - {sex: M, length: 950, n: 28, proportion: {value: 0.00555155909, se: 0.00115409925, ci: [0.0037027335, 0.0083158234]}, abundance: {value: 74.9136306, se: 14.448565, ci: [51.5094167, 108.951963]}}
    - {sex: M, length: 1000, n: 1, proportion: {value: 0.000198269967, se: 0.000199042821, ci: [0.0000348101293, 0.00112843098]}, abundance: {value: 2.67548681, se: 2.67548681, ci: [0.523276274, 13.6796373]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 478, mean: {value: 776.531381, se: 1.82731905, ci: [772.949901, 780.11286]}, min: 681, max: 887, reported: false}
    - {sex: F, age: "1.4", n: 712, mean: {value: 849.391854, se: 1.61766907, ci: [846.221281, 852.562427]}, min: 718, max: 996, reported: false}
    - {sex: F, age: "1.5", n: 70, mean: {value: 908.714286, se: 5.16113378, ci: [898.598649, 918.829922]}, min: 807, max: 1032, reported: false}
    - {sex: F, age: null, n: 1260, mean: {value: 825.046825, se: 1.6371779, ci: [821.838016, 828.255635]}, min: 681, max: 1032, reported: false}
    - {sex: M, age: "1.2", n: 433, mean: {value: 560.173077, se: 1.81771717, ci: [556.610417, 563.735737]}, min: 450, max: 676, reported: false}
    - {sex: M, age: "1.3", n: 825, mean: {value: 744.853963, se: 2.10907891, ci: [740.720244, 748.987682]}, min: 621, max: 915, reported: false}
    - {sex: M, age: "1.4", n: 359, mean: {value: 864.537604, se: 2.64463696, ci: [859.354211, 869.720998]}, min: 723, max: 1005, reported: false}
    - {sex: M, age: null, n: 1617, mean: {value: 659.059114, se: 12.8682108, ci: [633.837885, 684.280344]}, min: 450, max: 1005, reported: false}
    - {sex: null, age: "1.2", n: 433, mean: {value: 560.173077, se: 1.81771717, ci: [556.610417, 563.735737]}, min: 450, max: 676, reported: false}
    - {sex: null, age: "1.3", n: 1303, mean: {value: 756.300911, se: 1.60692982, ci: [753.151387, 759.450436]}, min: 621, max: 915, reported: false}
    - {sex: null, age: "1.4", n: 1071, mean: {value: 854.468721, se: 1.41002455, ci: [851.705123, 857.232318]}, min: 718, max: 1005, reported: false}
    - {sex: null, age: "1.5", n: 70, mean: {value: 908.714286, se: 5.16113378, ci: [898.598649, 918.829922]}, min: 807, max: 1032, reported: false}
    - {sex: null, age: null, n: 2877, mean: {value: 712.1051, se: 13.4034713, ci: [685.834779, 738.375421]}, min: 450, max: 1032, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 1603, mean: {value: 825.797879, se: 1.45400126, ci: [822.948089, 828.647669]}, min: 672, max: 1032, reported: false}
    - {sex: M, age: null, n: 2091, mean: {value: 660.113081, se: 12.844111, ci: [634.939086, 685.287076]}, min: 442, max: 1005, reported: false}
    - {sex: null, age: null, n: 3694, mean: {value: 712.772143, se: 13.3843174, ci: [686.539363, 739.004924]}, min: 442, max: 1032, reported: false}
  meanLength: {value: 712.772143, se: 13.3843174, ci: [686.539363, 739.004924]}
  basis: {sex: {n: 3694, effective: 3694, from: [marks, examined]}, age: {n: 2877, effective: 2877, from: [marks, examined]}, sexAge: {n: 2877, effective: 2877, from: [marks, examined]}, length: {n: 3694, effective: 3694, from: [marks, examined]}, sexLength: {n: 3694, effective: 3694, from: [marks, examined]}}
  byGroup:
    - name: small
      bySex: [{sex: F, n: 0, proportion: {value: 0, se: 0, ci: [0, 0.00675312736]}, abundance: {value: 0, se: 0, ci: [0, null]}}, {sex: M, n: 565, proportion: {value: 1, se: 0, ci: [0.993246873, 1]}, abundance: {value: 5122.5625, se: 1172.00071, ci: [3290.1675, 7975.47436]}}]
      byAge:
        - {age: "1.2", broodYear: 2020, n: 423, proportion: {value: 0.981438515, se: 0.00650884125, ci: [0.96380556, 0.990565261]}, abundance: {value: 5027.48013, se: 1150.70449, ci: [3228.5424, 7828.78257]}}
        - {age: "1.3", broodYear: 2019, n: 8, proportion: {value: 0.0185614849, se: 0.00650884125, ci: [0.00943473918, 0.03619444]}, abundance: {value: 95.0823666, se: 39.0734323, ci: [43.8387456, 206.225254]}}
      bySexAge:
        - {sex: M, age: "1.2", broodYear: 2020, n: 423, proportion: {value: 0.981438515, se: 0.00650884125, ci: [0.96380556, 0.990565261]}, abundance: {value: 5027.48013, se: 1150.70449, ci: [3228.5424, 7828.78257]}}
        - {sex: M, age: "1.3", broodYear: 2019, n: 8, proportion: {value: 0.0185614849, se: 0.00650884125, ci: [0.00943473918, 0.03619444]}, abundance: {value: 95.0823666, se: 39.0734323, ci: [43.8387456, 206.225254]}}
    - name: large
      bySex: [{sex: F, n: 1603, proportion: {value: 0.512304251, se: 0.00893727441, ci: [0.494785961, 0.529792365]}, abundance: {value: 4288.80535, se: 199.429947, ci: [3915.40541, 4697.81527]}}, {sex: M, n: 1526, proportion: {value: 0.487695749, se: 0.00893727441, ci: [0.470207635, 0.505214039]}, abundance: {value: 4082.79287, se: 191.225136, ci: [3724.87404, 4475.1037]}}]
      byAge:
        - {age: "1.2", broodYear: 2020, n: 10, proportion: {value: 0.00408830744, se: 0.00129045468, ci: [0.0022222251, 0.00750961233]}, abundance: {value: 34.2256673, se: 10.8935104, ci: [18.6181391, 62.9169378]}}
        - {age: "1.3", broodYear: 2019, n: 1295, proportion: {value: 0.529435814, se: 0.0100943105, ci: [0.509624677, 0.549154637]}, abundance: {value: 4432.22391, se: 208.895223, ci: [4041.34521, 4860.90838]}}
        - {age: "1.4", broodYear: 2018, n: 1071, proportion: {value: 0.437857727, se: 0.0100334479, ci: [0.418309172, 0.457601166]}, abundance: {value: 3665.56896, se: 178.9235, ci: [3331.32743, 4033.3459]}}
        - {age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0286181521, se: 0.00337191295, ci: [0.022713759, 0.03600084]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
      bySexAge:
        - {sex: F, age: "1.3", broodYear: 2019, n: 478, proportion: {value: 0.195421096, se: 0.00801919199, ci: [0.180189638, 0.21160774]}, abundance: {value: 1635.9869, se: 97.3277208, ci: [1456.07945, 1838.12299]}}
        - {sex: F, age: "1.4", broodYear: 2018, n: 712, proportion: {value: 0.29108749, se: 0.00918689302, ci: [0.273423913, 0.309406235]}, abundance: {value: 2436.86751, se: 130.154949, ci: [2194.83041, 2705.59549]}}
        - {sex: F, age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0286181521, se: 0.00337191295, ci: [0.022713759, 0.03600084]}, abundance: {value: 239.579671, se: 30.033821, ci: [187.567952, 306.013997]}}
        - {sex: M, age: "1.2", broodYear: 2020, n: 10, proportion: {value: 0.00408830744, se: 0.00129045468, ci: [0.0022222251, 0.00750961233]}, abundance: {value: 34.2256673, se: 10.8935104, ci: [18.6181391, 62.9169378]}}
        - {sex: M, age: "1.3", broodYear: 2019, n: 817, proportion: {value: 0.334014718, se: 0.00953840341, ci: [0.315596731, 0.352953249]}, abundance: {value: 2796.23702, se: 144.554015, ci: [2526.96775, 3094.19914]}}
        - {sex: M, age: "1.4", broodYear: 2018, n: 359, proportion: {value: 0.146770237, se: 0.00715669591, ci: [0.133300176, 0.161348058]}, abundance: {value: 1228.70145, se: 79.929155, ci: [1081.7644, 1395.5971]}}
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …]}
