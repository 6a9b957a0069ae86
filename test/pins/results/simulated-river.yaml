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
  scope: null
  population: fish
  unaged: null
tallies: {marked: 1534, examined: 2510, recaptured: 350, seen: 3694}
growth: {n: 337, mean: {value: -0.0415430267, se: 0.532182945, ci: [-1.08460243, 1.00151638]}, test: {statistic: -0.0780615521, df: 336, p: 0.937825556}, regression: {intercept: {value: 10.5720087, se: 5.23300861, ci: [0.315500301, 20.8285171]}, slope: {value: 0.98680383, se: 0.00652401527, ci: [0.974016995, 0.999590665]}}, corrected: false}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.117258335, df: null, p: 0.000789987273}
    examinedVsRecaptured: {statistic: 0.104655663, df: null, p: 0.00239217261}
    markedVsExamined: {statistic: 0.0205607816, df: null, p: 0.815686706}
    case: IV
    rule: null
    decidedBy: strata
    pooledCase: IV
    withinStrata: {markedVsRecaptured: {statistic: 0.118532712, df: null, p: 0.000666539154}, examinedVsRecaptured: {statistic: 0.110932786, df: null, p: 0.00107107369}, markedVsExamined: {statistic: 0.0260778758, df: null, p: 0.543149459}}
    counts: {marked: 1534, examined: 2510, recaptured: 350}
    byClass:
      breaks: [750, 830]
      marked: [522, 522, 490]
      examined: [861, 846, 803]
      recovered: [96, 124, 130]
      recaptured: [96, 124, 130]
      markedVsRecaptured: {statistic: 9.90507718, df: 2, p: 0.00706544988}
      examinedVsRecaptured: {statistic: 9.3340647, df: 2, p: 0.00940012446}
      withinStrata: {markedVsRecaptured: {statistic: 10.3802433, df: 2, p: 0.00557132913}, examinedVsRecaptured: {statistic: 11.0411067, df: 2, p: 0.00400363197}}
  sex:
    markedVsRecaptured: {statistic: 2.02541826, df: 1, p: 0.154686329}
    examinedVsRecaptured: {statistic: 3.10137437, df: 1, p: 0.078226228}
    markedVsExamined: {statistic: 0.392512539, df: 1, p: 0.530981652}
    case: III
    rule: unlisted
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 2.22173855, df: 1, p: 0.136079746}, examinedVsRecaptured: {statistic: 4.69878407, df: 1, p: 0.0301839645}, markedVsExamined: {statistic: 1.5587577, df: 1, p: 0.21184721}}
    sampled: false
    counts: {marked: {F: 681, M: 853}, examined: {F: 1089, M: 1421}, recaptured: {F: 167, M: 183}}
    recoveryRate: {F: 0.245227606, M: 0.214536928}
    changes: null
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
  sharings: null
groups:
  each:
    - name: small
      label: under 650 mm
      tallies: {marked: 238, examined: 342, recaptured: 15, seen: 565}
      samplingBias:
        length:
          markedVsRecaptured: {statistic: 0.105882353, df: null, p: 0.987812578}
          examinedVsRecaptured: {statistic: 0.114619883, df: null, p: 0.970226065}
          markedVsExamined: {statistic: 0.0544989926, df: null, p: 0.798765329}
          case: I
          rule: null
          decidedBy: strata
          pooledCase: I
          withinStrata: {markedVsRecaptured: {statistic: 0.110617698, df: null, p: 0.995285327}, examinedVsRecaptured: {statistic: 0.1140463, df: null, p: 0.992120186}, markedVsExamined: {statistic: 0.0545484267, df: null, p: 0.80360276}}
          counts: {marked: 238, examined: 342, recaptured: 15}
          byClass:
            breaks: [540, 580]
            marked: [69, 90, 79]
            examined: [98, 134, 110]
            recovered: [4, 5, 6]
            recaptured: [4, 5, 6]
            markedVsRecaptured: {statistic: 0.338338033, df: 2, p: 0.84436618}
            examinedVsRecaptured: {statistic: 0.458090179, df: 2, p: 0.795292673}
            withinStrata: {markedVsRecaptured: {statistic: 0.345177541, df: 2, p: 0.841483586}, examinedVsRecaptured: {statistic: 0.450635941, df: 2, p: 0.798262355}}
        sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, decidedBy: pooled, pooledCase: null, withinStrata: null, sampled: false, counts: {marked: {F: 0, M: 238}, examined: {F: 0, M: 342}, recaptured: {F: 0, M: 15}}, recoveryRate: {F: null, M: null}, changes: null}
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
        sharings: null
      abundance: {total: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}, beforeAllowances: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}, estimator: chapman, rule: chapman, reasons: […, …], comparison: {statistic: 0.193139672, df: null, p: 0.423424792}}
    - name: large
      label: 650 mm and over
      tallies: {marked: 1296, examined: 2168, recaptured: 335, seen: 3129}
      samplingBias:
        length:
          markedVsRecaptured: {statistic: 0.0293025613, df: null, p: 0.97626291}
          examinedVsRecaptured: {statistic: 0.0279231151, df: null, p: 0.977427551}
          markedVsExamined: {statistic: 0.037048426, df: null, p: 0.215503171}
          case: I
          rule: null
          decidedBy: strata
          pooledCase: I
          withinStrata: {markedVsRecaptured: {statistic: 0.0277905086, df: null, p: 0.986367104}, examinedVsRecaptured: {statistic: 0.0299796717, df: null, p: 0.957753985}, markedVsExamined: {statistic: 0.0392069508, df: null, p: 0.1689817}}
          counts: {marked: 1296, examined: 2168, recaptured: 335}
          byClass:
            breaks: [770, 840]
            marked: [396, 459, 441]
            examined: [732, 731, 705]
            recovered: [111, 109, 115]
            recaptured: [111, 109, 115]
            markedVsRecaptured: {statistic: 2.05281066, df: 2, p: 0.358292591}
            examinedVsRecaptured: {statistic: 0.609378783, df: 2, p: 0.737352367}
            withinStrata: {markedVsRecaptured: {statistic: 1.89835564, df: 2, p: 0.387059125}, examinedVsRecaptured: {statistic: 0.607929232, df: 2, p: 0.737886975}}
        sex:
          markedVsRecaptured: {statistic: 1.31646401, df: 1, p: 0.251227638}
          examinedVsRecaptured: {statistic: 0.0228721022, df: 1, p: 0.879790141}
          markedVsExamined: {statistic: 1.74063796, df: 1, p: 0.187058013}
          case: I
          rule: null
          decidedBy: strata
          pooledCase: I
          withinStrata: {markedVsRecaptured: {statistic: 1.15890366, df: 1, p: 0.281693028}, examinedVsRecaptured: {statistic: 0.0353784418, df: 1, p: 0.850804863}, markedVsExamined: {statistic: 2.8565001, df: 1, p: 0.0910053112}}
          sampled: false
          counts: {marked: {F: 681, M: 615}, examined: {F: 1089, M: 1079}, recaptured: {F: 167, M: 168}}
          recoveryRate: {F: 0.245227606, M: 0.273170732}
          changes: null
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
        sharings: null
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
  source: markRecapture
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
  bySex: [{sex: F, n: 1603, proportion: {value: 0.31899681, se: 0.0287583297, ci: [0.265682673, 0.377509377]}, abundance: {value: 4304.59422, se: 200.68178, ci: [3928.89501, 4716.21953]}}, {sex: M, n: 2091, proportion: {value: 0.68100319, se: 0.0287583297, ci: [0.622490623, 0.734317327]}, abundance: {value: 9189.5665, se: 1187.50437, ci: [7140.93691, 11825.9177]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 433, proportion: {value: 0.374845385, se: 0.0536702795, ci: [0.278076258, 0.482770173]}, abundance: {value: 5058.22387, se: 1150.70408, ci: [3256.82345, 7856.00728]}}
    - {age: "1.3", broodYear: 2019, n: 1303, proportion: {value: 0.335764961, se: 0.0288525579, ci: [0.28198452, 0.394171611]}, abundance: {value: 4530.86635, se: 213.210362, ci: [4131.88426, 4968.37485]}}
    - {age: "1.4", broodYear: 2018, n: 1071, proportion: {value: 0.27168385, se: 0.0248327723, ci: [0.225993351, 0.322759844]}, abundance: {value: 3666.14554, se: 179.589733, ci: [3330.71706, 4035.35421]}}
    - {age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0177058034, se: 0.00264307903, ci: [0.0132201939, 0.0236768614]}, abundance: {value: 238.924957, se: 30.4706767, ci: [186.270158, 306.4642]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 478, proportion: {value: 0.121442017, se: 0.0118199675, ci: [0.100163244, 0.146505277]}, abundance: {value: 1638.75809, se: 97.2152045, ci: [1459.02857, 1840.62747]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 712, proportion: {value: 0.17984899, se: 0.0168383837, ci: [0.149257688, 0.215124724]}, abundance: {value: 2426.91117, se: 128.687325, ci: [2187.51213, 2692.50979]}}
    - {sex: F, age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0177058034, se: 0.00263932257, ci: [0.013225654, 0.02366719]}, abundance: {value: 238.924957, se: 30.4725293, ci: [186.267361, 306.468801]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 433, proportion: {value: 0.374845385, se: 0.0536703716, ci: [0.27807611, 0.482770357]}, abundance: {value: 5058.22387, se: 1150.73193, ci: [3256.78961, 7856.0889]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 825, proportion: {value: 0.214322944, se: 0.0183764484, ci: [0.180592788, 0.252412389]}, abundance: {value: 2892.10826, se: 148.358551, ci: [2615.64339, 3197.79454]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 359, proportion: {value: 0.0918348607, se: 0.00925947764, ci: [0.0752645986, 0.111612917]}, abundance: {value: 1239.23437, se: 80.4289793, ci: [1091.3566, 1407.14943]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 433, proportion: {value: 0.374845385, se: 0.0536702795, ci: [0.278076258, 0.482770173]}, abundance: {value: 5058.22387, se: 1150.70408, ci: [3256.82345, 7856.00728]}}
    - {age: "5", broodYear: 2019, n: 1303, proportion: {value: 0.335764961, se: 0.0288525579, ci: [0.28198452, 0.394171611]}, abundance: {value: 4530.86635, se: 213.210362, ci: [4131.88426, 4968.37485]}}
    - {age: "6", broodYear: 2018, n: 1071, proportion: {value: 0.27168385, se: 0.0248327723, ci: [0.225993351, 0.322759844]}, abundance: {value: 3666.14554, se: 179.589733, ci: [3330.71706, 4035.35421]}}
    - {age: "7", broodYear: 2017, n: 70, proportion: {value: 0.0177058034, se: 0.00264307903, ci: [0.0132201939, 0.0236768614]}, abundance: {value: 238.924957, se: 30.4706767, ci: [186.270158, 306.4642]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 478, proportion: {value: 0.121442017, se: 0.0118199675, ci: [0.100163244, 0.146505277]}, abundance: {value: 1638.75809, se: 97.2152045, ci: [1459.02857, 1840.62747]}}
    - {sex: F, age: "6", broodYear: 2018, n: 712, proportion: {value: 0.17984899, se: 0.0168383837, ci: [0.149257688, 0.215124724]}, abundance: {value: 2426.91117, se: 128.687325, ci: [2187.51213, 2692.50979]}}
    - {sex: F, age: "7", broodYear: 2017, n: 70, proportion: {value: 0.0177058034, se: 0.00263932257, ci: [0.013225654, 0.02366719]}, abundance: {value: 238.924957, se: 30.4725293, ci: [186.267361, 306.468801]}}
    - {sex: M, age: "4", broodYear: 2020, n: 433, proportion: {value: 0.374845385, se: 0.0536703716, ci: [0.27807611, 0.482770357]}, abundance: {value: 5058.22387, se: 1150.73193, ci: [3256.78961, 7856.0889]}}
    - {sex: M, age: "5", broodYear: 2019, n: 825, proportion: {value: 0.214322944, se: 0.0183764484, ci: [0.180592788, 0.252412389]}, abundance: {value: 2892.10826, se: 148.358551, ci: [2615.64339, 3197.79454]}}
    - {sex: M, age: "6", broodYear: 2018, n: 359, proportion: {value: 0.0918348607, se: 0.00925947764, ci: [0.0752645986, 0.111612917]}, abundance: {value: 1239.23437, se: 80.4289793, ci: [1091.3566, 1407.14943]}}
  bySexAmongAged: [{sex: F, n: 1260, proportion: {value: 0.31899681, se: 0.0287583297, ci: [0.265682673, 0.377509377]}, abundance: {value: 4304.59422, se: 200.68178, ci: [3928.89501, 4716.21953]}}, {sex: M, n: 1617, proportion: {value: 0.68100319, se: 0.0287583297, ci: [0.622490623, 0.734317327]}, abundance: {value: 9189.5665, se: 1187.50437, ci: [7140.93691, 11825.9177]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.000672526521, se: 0.000680651074, ci: [0.000116743464, 0.00386401254]}, abundance: {value: 9.07518095, se: 9.07518095, ci: [1.77493937, 46.4009704]}}
    - {length: 450, n: 33, proportion: {value: 0.0221690084, se: 0.00493468756, ci: [0.0143585901, 0.0340810352]}, abundance: {value: 299.152162, se: 84.3463168, ci: [173.968075, 514.416316]}}
    - {length: 500, n: 182, proportion: {value: 0.122284067, se: 0.019181016, ci: [0.0895709874, 0.164782185]}, abundance: {value: 1650.12085, se: 390.089445, ci: [1044.76976, 2606.21902]}}
    - {length: 550, n: 248, proportion: {value: 0.166629891, se: 0.0253458051, ci: [0.122954238, 0.22189477]}, abundance: {value: 2248.53052, se: 524.913898, ci: [1431.58821, 3531.66469]}}
    - {length: 600, n: 101, proportion: {value: 0.0678577796, se: 0.0115631216, ci: [0.0485171027, 0.094145488]}, abundance: {value: 915.683784, se: 224.443842, ci: [570.351572, 1470.10516]}}
    - {length: 650, n: 181, proportion: {value: 0.035553613, se: 0.00408118068, ci: [0.0283820004, 0.0444544503]}, abundance: {value: 479.766168, se: 40.7343752, ci: [406.338896, 566.462078]}}
    - {length: 700, n: 541, proportion: {value: 0.106632297, se: 0.0103384609, ci: [0.0880401628, 0.128597032]}, abundance: {value: 1438.91335, se: 84.4101722, ci: [1282.75572, 1614.081]}}
    - {length: 750, n: 783, proportion: {value: 0.155627537, se: 0.01460027, ci: [0.129173089, 0.186340501]}, abundance: {value: 2100.063, se: 112.009556, ci: [1891.75388, 2331.30992]}}
    - {length: 800, n: 762, proportion: {value: 0.151327542, se: 0.0142257953, ci: [0.125567015, 0.181277338]}, abundance: {value: 2042.03818, se: 109.596564, ci: [1838.28381, 2268.37658]}}
    - {length: 850, n: 586, proportion: {value: 0.117219306, se: 0.011273542, ci: [0.0969112538, 0.141117985]}, abundance: {value: 1581.77616, se: 90.7524345, ci: [1413.67154, 1769.87068]}}
    - {length: 900, n: 222, proportion: {value: 0.0435522161, se: 0.00480881765, ci: [0.0350606094, 0.053985409]}, abundance: {value: 587.700603, se: 46.3425051, ci: [503.662403, 685.760932]}}
    - {length: 950, n: 50, proportion: {value: 0.00977719183, se: 0.00163606524, ci: [0.00705074949, 0.0135435374]}, abundance: {value: 131.934998, se: 19.5623164, ci: [98.8179556, 176.150615]}}
    - {length: 1000, n: 4, proportion: {value: 0.000697024362, se: 0.000367344295, ci: [0.000258507013, 0.0018780215]}, abundance: {value: 9.40575876, se: 4.88178471, ci: [3.61135684, 24.4972463]}}
  bySexLength:
    - {sex: F, length: 650, n: 18, proportion: {value: 0.00337813953, se: 0.000853784388, ci: [0.00206810662, 0.00551342224]}, abundance: {value: 45.5851577, se: 10.9899557, ci: [28.6089537, 72.634834]}}
    - {sex: F, length: 700, n: 148, proportion: {value: 0.0293241287, se: 0.00352887291, ci: [0.0231593876, 0.0370675781]}, abundance: {value: 395.704505, se: 36.4865197, ci: [330.408154, 473.904938]}}
    - {sex: F, length: 750, n: 363, proportion: {value: 0.0727473725, se: 0.00740436775, ci: [0.0595314541, 0.0886207459]}, abundance: {value: 981.664736, se: 65.0837383, ci: [862.166106, 1117.72621]}}
    - {sex: F, length: 800, n: 514, proportion: {value: 0.101971102, se: 0.00993563362, ci: [0.0841188802, 0.123102795]}, abundance: {value: 1376.01444, se: 81.8049166, ci: [1224.7943, 1545.90509]}}
    - {sex: F, length: 850, n: 405, proportion: {value: 0.0811809802, se: 0.008135692, ci: [0.0666276444, 0.0985774379]}, abundance: {value: 1095.46919, se: 70.0003279, ci: [966.638103, 1241.47057]}}
    - {sex: F, length: 900, n: 130, proportion: {value: 0.0255943803, se: 0.00318688507, ci: [0.0200512365, 0.0326189126]}, abundance: {value: 345.374681, se: 33.6941227, ci: [285.394374, 417.960834]}}
    - {sex: F, length: 950, n: 22, proportion: {value: 0.00425044508, se: 0.00099117771, ci: [0.00270084534, 0.00668316385]}, abundance: {value: 57.356189, se: 12.5998893, ci: [37.4790806, 87.7751634]}}
    - {sex: F, length: 1000, n: 3, proportion: {value: 0.000550261191, se: 0.000333906695, ci: [0.000178005086, 0.00169968066]}, abundance: {value: 7.42531294, se: 4.45286297, ci: [2.50567344, 22.0041732]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.000672526521, se: 0.000680651074, ci: [0.000116743464, 0.00386401254]}, abundance: {value: 9.07518095, se: 9.07518095, ci: [1.77493937, 46.4009704]}}
    - {sex: M, length: 450, n: 33, proportion: {value: 0.0221690084, se: 0.00493468756, ci: [0.0143585901, 0.0340810352]}, abundance: {value: 299.152162, se: 84.3463168, ci: [173.968075, 514.416316]}}
    - {sex: M, length: 500, n: 182, proportion: {value: 0.122284067, se: 0.019181016, ci: [0.0895709874, 0.164782185]}, abundance: {value: 1650.12085, se: 390.089445, ci: [1044.76976, 2606.21902]}}
    - {sex: M, length: 550, n: 248, proportion: {value: 0.166629891, se: 0.0253458051, ci: [0.122954238, 0.22189477]}, abundance: {value: 2248.53052, se: 524.913898, ci: [1431.58821, 3531.66469]}}
    - {sex: M, length: 600, n: 101, proportion: {value: 0.0678577796, se: 0.0115631216, ci: [0.0485171027, 0.094145488]}, abundance: {value: 915.683784, se: 224.443842, ci: [570.351572, 1470.10516]}}
    - {sex: M, length: 650, n: 163, proportion: {value: 0.0321754735, se: 0.0037805184, ci: [0.0255513905, 0.0404455432]}, abundance: {value: 434.18101, se: 38.4230851, ci: [365.165836, 516.239831]}}
    - {sex: M, length: 700, n: 393, proportion: {value: 0.0773081683, se: 0.00777812794, ci: [0.0634043627, 0.0939550539]}, abundance: {value: 1043.20885, se: 67.297914, ci: [919.426114, 1183.6565]}}
    - {sex: M, length: 750, n: 420, proportion: {value: 0.0828801646, se: 0.00826778215, ci: [0.0680819774, 0.100547821]}, abundance: {value: 1118.39826, se: 70.6510629, ci: [988.275907, 1265.65331]}}
    - {sex: M, length: 800, n: 248, proportion: {value: 0.0493564403, se: 0.00532811753, ci: [0.039920965, 0.0608806109]}, abundance: {value: 666.023738, se: 50.2209233, ci: [574.640952, 771.938752]}}
    - {sex: M, length: 850, n: 181, proportion: {value: 0.0360383261, se: 0.0041391715, ci: [0.0287649471, 0.0450654848]}, abundance: {value: 486.306965, se: 41.3152667, ci: [411.836459, 574.243633]}}
    - {sex: M, length: 900, n: 92, proportion: {value: 0.0179578358, se: 0.00246317402, ci: [0.0137283812, 0.0234593119]}, abundance: {value: 242.325922, se: 27.4290141, ci: [194.248803, 302.302262]}}
    - {sex: M, length: 950, n: 28, proportion: {value: 0.00552674675, se: 0.00115855303, ci: [0.00367388443, 0.00830627876]}, abundance: {value: 74.5788089, se: 14.5138389, ci: [51.1092538, 108.825669]}}
    - {sex: M, length: 1000, n: 1, proportion: {value: 0.000146763171, se: 0.000147978965, ci: [0.0000256097145, 0.000840582971]}, abundance: {value: 1.98044582, se: 1.98044582, ci: [0.387338972, 10.1259257]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 478, mean: {value: 777.131611, se: 1.87940823, ci: [773.448038, 780.815183]}, min: 681, max: 887, reported: false}
    - {sex: F, age: "1.4", n: 712, mean: {value: 849.320722, se: 1.63953772, ci: [846.107287, 852.534157]}, min: 718, max: 996, reported: false}
    - {sex: F, age: "1.5", n: 70, mean: {value: 907.328108, se: 5.1931322, ci: [897.149756, 917.50646]}, min: 807, max: 1032, reported: false}
    - {sex: F, age: null, n: 1260, mean: {value: 824.94182, se: 1.64961512, ci: [821.708634, 828.175006]}, min: 681, max: 1032, reported: false}
    - {sex: M, age: "1.2", n: 433, mean: {value: 560.004934, se: 1.82891915, ci: [556.420319, 563.58955]}, min: 450, max: 676, reported: false}
    - {sex: M, age: "1.3", n: 825, mean: {value: 744.788081, se: 2.14718559, ci: [740.579675, 748.996488]}, min: 621, max: 915, reported: false}
    - {sex: M, age: "1.4", n: 359, mean: {value: 864.544659, se: 2.61527868, ci: [859.418807, 869.670511]}, min: 723, max: 1005, reported: false}
    - {sex: M, age: null, n: 1617, mean: {value: 658.74416, se: 12.8787291, ci: [633.502314, 683.986005]}, min: 450, max: 1005, reported: false}
    - {sex: null, age: "1.2", n: 433, mean: {value: 560.004934, se: 1.82891915, ci: [556.420319, 563.58955]}, min: 450, max: 676, reported: false}
    - {sex: null, age: "1.3", n: 1303, mean: {value: 756.6126, se: 1.64074001, ci: [753.396809, 759.828391]}, min: 621, max: 915, reported: false}
    - {sex: null, age: "1.4", n: 1071, mean: {value: 854.407888, se: 1.41583795, ci: [851.632897, 857.18288]}, min: 718, max: 1005, reported: false}
    - {sex: null, age: "1.5", n: 70, mean: {value: 907.328108, se: 5.1931322, ci: [897.149756, 917.50646]}, min: 807, max: 1032, reported: false}
    - {sex: null, age: null, n: 2877, mean: {value: 712.153063, se: 13.4175341, ci: [685.85518, 738.450947]}, min: 450, max: 1032, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 1603, mean: {value: 825.760977, se: 1.46635324, ci: [822.886978, 828.634977]}, min: 672, max: 1032, reported: false}
    - {sex: M, age: null, n: 2091, mean: {value: 659.932522, se: 12.8453342, ci: [634.75613, 685.108914]}, min: 442, max: 1005, reported: false}
    - {sex: null, age: null, n: 3694, mean: {value: 712.83127, se: 13.3898649, ci: [686.587617, 739.074923]}, min: 442, max: 1032, reported: false}
  meanLength: {value: 712.83127, se: 13.3898649, ci: [686.587617, 739.074923]}
  basis: {sex: {n: 3694, effective: 3694, from: [marks, examined]}, age: {n: 2877, effective: 2877, from: [marks, examined]}, sexAge: {n: 2877, effective: 2877, from: [marks, examined]}, length: {n: 3694, effective: 3694, from: [marks, examined]}, sexLength: {n: 3694, effective: 3694, from: [marks, examined]}}
  byGroup:
    - name: small
      bySex: [{sex: F, n: 0, proportion: {value: 0, se: 0, ci: [0, 0.00675312736]}, abundance: {value: 0, se: 0, ci: [0, null]}}, {sex: M, n: 565, proportion: {value: 1, se: 0, ci: [0.993246873, 1]}, abundance: {value: 5122.5625, se: 1172.00071, ci: [3352.8722, 8562.17079]}}]
      byAge:
        - {age: "1.2", broodYear: 2020, n: 423, proportion: {value: 0.981395905, se: 0.0065493476, ci: [0.963632692, 0.990567796]}, abundance: {value: 5027.26186, se: 1150.65936, ci: [3228.39638, 7828.45686]}}
        - {age: "1.3", broodYear: 2019, n: 8, proportion: {value: 0.0186040952, se: 0.0065493476, ci: [0.00943220427, 0.0363673083]}, abundance: {value: 95.3006406, se: 39.2418279, ci: [43.8761485, 206.996567]}}
      bySexAge:
        - {sex: M, age: "1.2", broodYear: 2020, n: 423, proportion: {value: 0.981395905, se: 0.0065569587, ci: [0.963605763, 0.99057497]}, abundance: {value: 5027.26186, se: 1150.68702, ci: [3228.36287, 7828.53813]}}
        - {sex: M, age: "1.3", broodYear: 2019, n: 8, proportion: {value: 0.0186040952, se: 0.0065569587, ci: [0.00942503007, 0.0363942371]}, abundance: {value: 95.3006406, se: 40.0449454, ci: [43.2375546, 210.053787]}}
    - name: large
      bySex: [{sex: F, n: 1603, proportion: {value: 0.514190255, se: 0.0091360097, ci: [0.496280277, 0.532063863]}, abundance: {value: 4304.59422, se: 200.68178, ci: [3928.89501, 4716.21953]}}, {sex: M, n: 1526, proportion: {value: 0.485809745, se: 0.0091360097, ci: [0.467936137, 0.503719723]}, abundance: {value: 4067.004, se: 191.26153, ci: [3709.08444, 4459.46211]}}]
      byAge:
        - {age: "1.2", broodYear: 2020, n: 10, proportion: {value: 0.00369845899, se: 0.00120411427, ci: [0.00197340212, 0.0069210235]}, abundance: {value: 30.9620127, se: 10.1453216, ci: [16.5575588, 57.8978001]}}
        - {age: "1.3", broodYear: 2019, n: 1295, proportion: {value: 0.529834996, se: 0.0102650807, ci: [0.509687939, 0.549885293]}, abundance: {value: 4435.56571, se: 209.567978, ci: [4043.47312, 4865.67922]}}
        - {age: "1.4", broodYear: 2018, n: 1071, proportion: {value: 0.4379266, se: 0.0102081413, ci: [0.418039971, 0.458014712]}, abundance: {value: 3666.14554, se: 179.589733, ci: [3330.71706, 4035.35421]}}
        - {age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0285399455, se: 0.00343338264, ci: [0.0225422235, 0.036074563]}, abundance: {value: 238.924957, se: 30.4706767, ci: [186.270158, 306.4642]}}
      bySexAge:
        - {sex: F, age: "1.3", broodYear: 2019, n: 478, proportion: {value: 0.195752119, se: 0.00797889028, ci: [0.180593645, 0.211853987]}, abundance: {value: 1638.75809, se: 97.2152045, ci: [1459.02857, 1840.62747]}}
        - {sex: F, age: "1.4", broodYear: 2018, n: 712, proportion: {value: 0.28989819, se: 0.00895358758, ci: [0.27267691, 0.307746901]}, abundance: {value: 2426.91117, se: 128.687325, ci: [2187.51213, 2692.50979]}}
        - {sex: F, age: "1.5", broodYear: 2017, n: 70, proportion: {value: 0.0285399455, se: 0.00342583132, ci: [0.0225538958, 0.0360561515]}, abundance: {value: 238.924957, se: 30.4725293, ci: [186.267361, 306.468801]}}
        - {sex: M, age: "1.2", broodYear: 2020, n: 10, proportion: {value: 0.00369845899, se: 0.00120385785, ci: [0.00197365782, 0.00692013128]}, abundance: {value: 30.9620127, se: 10.1661945, ci: [16.5373033, 57.9687156]}}
        - {sex: M, age: "1.3", broodYear: 2019, n: 817, proportion: {value: 0.334082877, se: 0.0091546904, ci: [0.316394419, 0.35225067]}, abundance: {value: 2796.80762, se: 142.851889, ci: [2530.5463, 3091.08466]}}
        - {sex: M, age: "1.4", broodYear: 2018, n: 359, proportion: {value: 0.14802841, se: 0.00718257872, ci: [0.1345059, 0.162654909]}, abundance: {value: 1239.23437, se: 80.4289793, ci: [1091.3566, 1407.14943]}}
methods: {passages: [{text: …}, {text: …}, {text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …, …]}
