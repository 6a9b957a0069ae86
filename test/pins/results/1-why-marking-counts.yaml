simulation: {fish: 5000, spawners: 5000, marked: 472, examined: 505, tagsSeenShed: 0, earlierYears: 0, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 472, fish: 472}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 505, fish: 505}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 63, fish: 63}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 472, examined: 505, recaptured: 63, seen: 914}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.107613667, df: null, p: 0.540419771}
    examinedVsRecaptured: {statistic: 0.137450888, df: null, p: 0.240495126}
    markedVsExamined: {statistic: 0.0668862225, df: null, p: 0.22509621}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    counts: {marked: 472, examined: 505, recaptured: 63}
    byClass: {breaks: [710, 820], marked: [158, 151, 163], examined: [199, 146, 160], recovered: [21, 16, 26], recaptured: [21, 16, 26], markedVsRecaptured: {statistic: 1.94402698, df: 2, p: 0.378320526}, examinedVsRecaptured: {statistic: 3.0689741, df: 2, p: 0.215566237}, withinStrata: null}
  sex:
    markedVsRecaptured: {statistic: 0.000124079169, df: 1, p: 0.991112481}
    examinedVsRecaptured: {statistic: 0.511892715, df: 1, p: 0.47432066}
    markedVsExamined: {statistic: 1.64370443, df: 1, p: 0.199817963}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 187, M: 285}, examined: {F: 180, M: 325}, recaptured: {F: 25, M: 38}}
    recoveryRate: {F: 0.13368984, M: 0.133333333}
    changes: null
matrix: {recaptures: [[63]], released: [472], unmarked: [442], strata: {release: [All], recovery: [All]}, examined: [505], recapturedByRelease: [63], recapturedByRecovery: [63], neverRecaptured: [409]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 3738.65625, se: 403.127073, ci: [3064.4503, 4699.29015]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 3783.49206, se: 415.124775, ci: [3078.2139, 4718.60762]}
  byRelease: [{value: 3783.49206, se: 415.124775, ci: [3064.58959, 4701.73993]}]
  byRecovery: [{value: 3783.49206, se: 415.124775, ci: [3065.48797, 4702.83663]}]
  unmarkedByRecovery: [{value: 3311.49206, se: 415.124775, ci: [2606.2139, 4246.60762]}]
  unmarkedPlusMarks: [{value: 3783.49206, se: 415.124775, ci: [3078.2139, 4718.60762]}]
  markingProbabilities: [0.124752475]
  captureProbabilities: [0.133474576]
  covariance: {byRelease: [[172328.579]], unmarkedByRecovery: [[172328.579]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 3783.49206, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 590, cases: [I, I], passes: true, total: 3678.77987, contrast: 1.10428891}
    - {length: 600, cases: [III, I], passes: true, total: 3676.72, contrast: 0.865905549}
    - {length: 610, cases: [I, I], passes: true, total: 3678.33163, contrast: 0.708862174}
    - {length: 620, cases: [I, I], passes: true, total: 3680.51716, contrast: 0.623496093}
    - {length: 630, cases: [I, I], passes: true, total: 3687.52083, contrast: 0.702797852}
    - {length: 640, cases: [I, I], passes: true, total: 3693.00946, contrast: 0.861993412}
    - {length: 650, cases: [I, I], passes: true, total: 3703.12766, contrast: 1.2748865}
    - {length: 660, cases: [I, I], passes: true, total: 3711.04255, contrast: 1.58503802}
    - {length: 670, cases: [I, I], passes: true, total: 3702.06865, contrast: 1.16225945}
    - {length: 680, cases: [I, I], passes: true, total: 3713.91876, contrast: 1.51656037}
    - {length: 690, cases: [I, I], passes: true, total: 3704.50556, contrast: 1.03209163}
    - {length: 700, cases: [I, I], passes: true, total: 3694.95455, contrast: 0.932525303}
    - {length: 710, cases: [I, I], passes: true, total: 3692.40803, contrast: 1.1123019}
    - {length: 720, cases: [I, I], passes: true, total: 3697.39959, contrast: 0.910594803}
    - {length: 730, cases: [I, I], passes: true, total: 3702.51728, contrast: 1.05996557}
    - {length: 740, cases: [I, I], passes: true, total: 3720.1311, contrast: 1.98368487}
    - {length: 750, cases: [I, I], passes: true, total: 3716.67, contrast: 1.92479716}
    - {length: 760, cases: [I, I], passes: true, total: 3688.49524, contrast: 0.36080267}
    - {length: 770, cases: [I, I], passes: true, total: 3687.29735, contrast: 0.314564713}
    - {length: 780, cases: [I, I], passes: true, total: 3694.34091, contrast: 0.52758665}
    - {length: 790, cases: [I, I], passes: true, total: 3694.88571, contrast: 0.535082422}
    - {length: 800, cases: [I, I], passes: true, total: 3703.50386, contrast: 0.533482434}
    - {length: 810, cases: [I, I], passes: true, total: 3740.92278, contrast: 1.93187087}
    - {length: 820, cases: [I, I], passes: true, total: 3798.5575, contrast: 4.51538189}
    - {length: 830, cases: [I, I], passes: true, total: 3904.58869, contrast: 9.63524914}
    - {length: 840, cases: [I, I], passes: true, total: 3830.77019, contrast: 6.41244331}
    - {length: 850, cases: [I, I], passes: true, total: 3883.25581, contrast: 9.0442836}
    - {length: 860, cases: [I, I], passes: true, total: 3843.3617, contrast: 6.9450284}
    - {length: 870, cases: [I, I], passes: true, total: 3832.625, contrast: 6.58110728}
    - {length: 880, cases: [I, I], passes: true, total: 3841.82353, contrast: 6.97897115}
    - {length: 890, cases: [I, I], passes: true, total: 3834.85849, contrast: 6.79657229}
    - {length: 900, cases: [I, I], passes: true, total: 3748.08991, contrast: 1.65607299}
  proposedBreak: 830
abundance: {source: markRecapture, total: {value: 3738.65625, se: 403.127073, ci: [3064.4503, 4699.29015]}, beforeAllowances: {value: 3738.65625, se: 403.127073, ci: [3064.4503, 4699.29015]}, estimator: chapman, rule: chapman, reasons: […, …, …, …], comparison: null}
travel:
  all: {name: All, n: 63, days: {value: 9.53968254, se: 0.408452299, ci: [8.73913074, 10.3402343]}, median: 9, slow: 14, speed: null}
  byStratum: []
  histogram: [{days: 3, count: 1}, {days: 4, count: 3}, {days: 5, count: 1}, {days: 6, count: 6}, {days: 7, count: 5}, {days: 8, count: 8}, {days: 9, count: 11}, {days: 10, count: 9}, {days: 11, count: 2}, {days: 12, count: 5}, {days: 13, count: 4}, {days: 14, count: 2}, {days: 15, count: 3}, {days: 16, count: 1}, {days: 17, count: 2}]
  arrivals: []
  tooLate: 0.000336292709
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 342, proportion: {value: 0.374179431, se: 0.0160150937, ci: [0.34339549, 0.40601657]}, abundance: {value: 1398.92827, se: 162.16224, ci: [1127.79897, 1784.15935]}}, {sex: M, n: 572, proportion: {value: 0.625820569, se: 0.0160150937, ci: [0.59398343, 0.65660451]}, abundance: {value: 2339.72798, se: 259.212567, ci: [1906.16195, 2956.5717]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 234, proportion: {value: 0.324549237, se: 0.0174490142, ci: [0.291381364, 0.359576792]}, abundance: {value: 1213.37803, se: 146.027145, ci: [969.434804, 1559.96867]}}
    - {age: "1.3", broodYear: 2019, n: 233, proportion: {value: 0.323162275, se: 0.0174295574, ci: [0.290039543, 0.358159388]}, abundance: {value: 1208.19266, se: 145.49419, ci: [965.144171, 1553.51456]}}
    - {age: "1.4", broodYear: 2018, n: 254, proportion: {value: 0.352288488, se: 0.0178022045, ci: [0.31828755, 0.387855086]}, abundance: {value: 1317.08556, se: 156.675069, ci: [1055.27217, 1689.03304]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 85, proportion: {value: 0.12198204, se: 0.0120479455, ci: [0.100319737, 0.147554778]}, abundance: {value: 456.048916, se: 66.6525444, ci: [345.959149, 614.658801]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 179, proportion: {value: 0.252197391, se: 0.0153104466, ci: [0.223432343, 0.283314641]}, abundance: {value: 942.879352, se: 116.592623, ci: [748.283271, 1219.50998]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 234, proportion: {value: 0.324549237, se: 0.0168385551, ci: [0.292504036, 0.358327068]}, abundance: {value: 1213.37803, se: 145.153816, ci: [970.85301, 1557.9342]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 148, proportion: {value: 0.201180235, se: 0.0146082727, ci: [0.17411454, 0.231275046]}, abundance: {value: 752.143741, se: 97.7544332, ci: [589.356244, 984.071601]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 75, proportion: {value: 0.100091097, se: 0.0109425941, ci: [0.0806457747, 0.123594752]}, abundance: {value: 374.206206, se: 57.4516092, ci: [279.746488, 511.260194]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 234, proportion: {value: 0.324549237, se: 0.0174490142, ci: [0.291381364, 0.359576792]}, abundance: {value: 1213.37803, se: 146.027145, ci: [969.434804, 1559.96867]}}
    - {age: "5", broodYear: 2019, n: 233, proportion: {value: 0.323162275, se: 0.0174295574, ci: [0.290039543, 0.358159388]}, abundance: {value: 1208.19266, se: 145.49419, ci: [965.144171, 1553.51456]}}
    - {age: "6", broodYear: 2018, n: 254, proportion: {value: 0.352288488, se: 0.0178022045, ci: [0.31828755, 0.387855086]}, abundance: {value: 1317.08556, se: 156.675069, ci: [1055.27217, 1689.03304]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 85, proportion: {value: 0.12198204, se: 0.0120479455, ci: [0.100319737, 0.147554778]}, abundance: {value: 456.048916, se: 66.6525444, ci: [345.959149, 614.658801]}}
    - {sex: F, age: "6", broodYear: 2018, n: 179, proportion: {value: 0.252197391, se: 0.0153104466, ci: [0.223432343, 0.283314641]}, abundance: {value: 942.879352, se: 116.592623, ci: [748.283271, 1219.50998]}}
    - {sex: M, age: "4", broodYear: 2020, n: 234, proportion: {value: 0.324549237, se: 0.0168385551, ci: [0.292504036, 0.358327068]}, abundance: {value: 1213.37803, se: 145.153816, ci: [970.85301, 1557.9342]}}
    - {sex: M, age: "5", broodYear: 2019, n: 148, proportion: {value: 0.201180235, se: 0.0146082727, ci: [0.17411454, 0.231275046]}, abundance: {value: 752.143741, se: 97.7544332, ci: [589.356244, 984.071601]}}
    - {sex: M, age: "6", broodYear: 2018, n: 75, proportion: {value: 0.100091097, se: 0.0109425941, ci: [0.0806457747, 0.123594752]}, abundance: {value: 374.206206, se: 57.4516092, ci: [279.746488, 511.260194]}}
  bySexAmongAged: [{sex: F, n: 264, proportion: {value: 0.374179431, se: 0.0160150937, ci: [0.34339549, 0.40601657]}, abundance: {value: 1398.92827, se: 162.16224, ci: [1127.79897, 1784.15935]}}, {sex: M, n: 457, proportion: {value: 0.625820569, se: 0.0160150937, ci: [0.59398343, 0.65660451]}, abundance: {value: 2339.72798, se: 259.212567, ci: [1906.16195, 2956.5717]}}]
  byLength:
    - {length: 400, n: 3, proportion: {value: 0.00328227571, se: 0.00189294603, ci: [0.00111688427, 0.0096055109]}, abundance: {value: 12.2713006, se: 7.15915185, ci: [4.25777558, 35.5800936]}}
    - {length: 450, n: 13, proportion: {value: 0.0142231947, se: 0.00391879448, ci: [0.00833070029, 0.0241819505]}, abundance: {value: 53.1756359, se: 15.6535239, ci: [30.3531641, 94.2130496]}}
    - {length: 500, n: 67, proportion: {value: 0.0733041575, se: 0.00862576301, ci: [0.0581341691, 0.0920458619]}, abundance: {value: 274.059047, se: 43.6021371, ci: [202.635704, 378.306328]}}
    - {length: 550, n: 119, proportion: {value: 0.130196937, se: 0.0111371857, ci: [0.109918897, 0.153570463]}, abundance: {value: 486.761591, se: 66.8456837, ci: [375.818127, 645.49615]}}
    - {length: 600, n: 82, proportion: {value: 0.0897155361, se: 0.00945773203, ci: [0.072865272, 0.110000143]}, abundance: {value: 335.41555, se: 50.4358192, ci: [252.323951, 455.596778]}}
    - {length: 650, n: 36, proportion: {value: 0.0393873085, se: 0.00643749528, ci: [0.0285843712, 0.0540458675]}, abundance: {value: 147.255607, se: 28.7163292, ci: [101.493225, 217.261727]}}
    - {length: 700, n: 78, proportion: {value: 0.0853391685, se: 0.00924631864, ci: [0.0689169363, 0.105232376]}, abundance: {value: 319.053816, se: 48.627591, ci: [239.044665, 435.009846]}}
    - {length: 750, n: 150, proportion: {value: 0.164113786, se: 0.012257749, ci: [0.141517074, 0.189522079]}, abundance: {value: 613.56503, se: 80.3288108, ci: [479.84858, 804.161485]}}
    - {length: 800, n: 163, proportion: {value: 0.17833698, se: 0.0126687039, ci: [0.154882047, 0.204484438]}, abundance: {value: 666.740666, se: 85.9405948, ci: [523.565317, 870.629327]}}
    - {length: 850, n: 130, proportion: {value: 0.142231947, se: 0.0115597415, ci: [0.121082921, 0.166375721]}, abundance: {value: 531.756359, se: 71.6496011, ci: [412.690307, 701.828839]}}
    - {length: 900, n: 51, proportion: {value: 0.0557986871, se: 0.00759641883, ci: [0.0426924959, 0.0726231262]}, abundance: {value: 208.61211, se: 36.0996278, ci: [150.070989, 295.499128]}}
    - {length: 950, n: 18, proportion: {value: 0.0196936543, se: 0.0045984204, ci: [0.0124929162, 0.0309148624]}, abundance: {value: 73.6278036, se: 18.8455283, ci: [45.1613449, 121.593005]}}
    - {length: 1000, n: 4, proportion: {value: 0.00437636761, se: 0.0021845858, ci: [0.00170316043, 0.0111982603]}, abundance: {value: 16.3617341, se: 8.3092489, ci: [6.41536849, 42.0130376]}}
  bySexLength:
    - {sex: F, length: 650, n: 2, proportion: {value: 0.00218818381, se: 0.00154643202, ci: [0.00060028417, 0.00794308543]}, abundance: {value: 8.18086707, se: 5.81516393, ci: [2.34039859, 28.7420051]}}
    - {sex: F, length: 700, n: 22, proportion: {value: 0.0240700219, se: 0.00507238469, ci: [0.0159484041, 0.0361754767]}, abundance: {value: 89.9895377, se: 21.2038187, ci: [57.3668501, 143.14619]}}
    - {sex: F, length: 750, n: 78, proportion: {value: 0.0853391685, se: 0.00924631864, ci: [0.0689169363, 0.105232376]}, abundance: {value: 319.053816, se: 48.627591, ci: [239.044665, 435.009846]}}
    - {sex: F, length: 800, n: 100, proportion: {value: 0.10940919, se: 0.0103307206, ci: [0.0907835106, 0.131304364]}, abundance: {value: 409.043353, se: 58.4783336, ci: [312.277559, 548.079159]}}
    - {sex: F, length: 850, n: 94, proportion: {value: 0.102844639, se: 0.0100528515, ci: [0.0847854927, 0.124228229]}, abundance: {value: 384.500752, se: 55.8124726, ci: [292.261709, 517.276774]}}
    - {sex: F, length: 900, n: 34, proportion: {value: 0.0371991247, se: 0.00626324226, ci: [0.0267405101, 0.0515316775]}, abundance: {value: 139.07474, se: 27.6914863, ci: [95.0959775, 206.75937]}}
    - {sex: F, length: 950, n: 11, proportion: {value: 0.0120350109, se: 0.00360876526, ci: [0.0067332485, 0.0214213512]}, abundance: {value: 44.9947689, se: 14.2637384, ci: [24.6322049, 83.0571932]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.0010940919, se: 0.0010940919, ci: [0.000193160201, 0.00617118384]}, abundance: {value: 4.09043353, se: 4.09043353, ci: [0.801206995, 20.9647883]}}
    - {sex: M, length: 400, n: 3, proportion: {value: 0.00328227571, se: 0.00189294603, ci: [0.00111688427, 0.0096055109]}, abundance: {value: 12.2713006, se: 7.15915185, ci: [4.25777558, 35.5800936]}}
    - {sex: M, length: 450, n: 13, proportion: {value: 0.0142231947, se: 0.00391879448, ci: [0.00833070029, 0.0241819505]}, abundance: {value: 53.1756359, se: 15.6535239, ci: [30.3531641, 94.2130496]}}
    - {sex: M, length: 500, n: 67, proportion: {value: 0.0733041575, se: 0.00862576301, ci: [0.0581341691, 0.0920458619]}, abundance: {value: 274.059047, se: 43.6021371, ci: [202.635704, 378.306328]}}
    - {sex: M, length: 550, n: 119, proportion: {value: 0.130196937, se: 0.0111371857, ci: [0.109918897, 0.153570463]}, abundance: {value: 486.761591, se: 66.8456837, ci: [375.818127, 645.49615]}}
    - {sex: M, length: 600, n: 82, proportion: {value: 0.0897155361, se: 0.00945773203, ci: [0.072865272, 0.110000143]}, abundance: {value: 335.41555, se: 50.4358192, ci: [252.323951, 455.596778]}}
    - {sex: M, length: 650, n: 34, proportion: {value: 0.0371991247, se: 0.00626324226, ci: [0.0267405101, 0.0515316775]}, abundance: {value: 139.07474, se: 27.6914863, ci: [95.0959775, 206.75937]}}
    - {sex: M, length: 700, n: 56, proportion: {value: 0.0612691466, se: 0.00793699438, ci: [0.0474819527, 0.0787287973]}, abundance: {value: 229.064278, se: 38.4752333, ci: [166.434448, 321.429779]}}
    - {sex: M, length: 750, n: 72, proportion: {value: 0.0787746171, se: 0.00891539746, ci: [0.0630209259, 0.098054233]}, abundance: {value: 294.511214, se: 45.8969922, ci: [219.163492, 404.098576]}}
    - {sex: M, length: 800, n: 63, proportion: {value: 0.0689277899, se: 0.00838404248, ci: [0.0542439329, 0.0872199959]}, abundance: {value: 257.697313, se: 41.7514961, ci: [189.443716, 357.647381]}}
    - {sex: M, length: 850, n: 36, proportion: {value: 0.0393873085, se: 0.00643749528, ci: [0.0285843712, 0.0540458675]}, abundance: {value: 147.255607, se: 28.7163292, ci: [101.493225, 217.261727]}}
    - {sex: M, length: 900, n: 17, proportion: {value: 0.0185995624, se: 0.00447135444, ci: [0.0116446115, 0.0295841415]}, abundance: {value: 69.5373701, se: 18.2324994, ci: [42.1534915, 116.162663]}}
    - {sex: M, length: 950, n: 7, proportion: {value: 0.00765864333, se: 0.00288516782, ci: [0.00371471151, 0.0157237859]}, abundance: {value: 28.6330347, se: 11.1593519, ci: [13.7472043, 60.1550895]}}
    - {sex: M, length: 1000, n: 3, proportion: {value: 0.00328227571, se: 0.00189294603, ci: [0.00111688427, 0.0096055109]}, abundance: {value: 12.2713006, se: 7.15915185, ci: [4.25777558, 35.5800936]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 85, mean: {value: 780.505882, se: 4.29221899, ci: [772.093288, 788.918477]}, min: 686, max: 861, reported: false}
    - {sex: F, age: "1.4", n: 179, mean: {value: 861.759777, se: 3.84522882, ci: [854.223267, 869.296287]}, min: 737, max: 1026, reported: false}
    - {sex: F, age: null, n: 264, mean: {value: 835.598485, se: 3.76295902, ci: [828.223221, 842.973749]}, min: 686, max: 1026, reported: false}
    - {sex: M, age: "1.2", n: 234, mean: {value: 576.713675, se: 2.87022224, ci: [571.088143, 582.339207]}, min: 466, max: 701, reported: false}
    - {sex: M, age: "1.3", n: 148, mean: {value: 756.141892, se: 4.65267263, ci: [747.022821, 765.260963]}, min: 598, max: 878, reported: false}
    - {sex: M, age: "1.4", n: 75, mean: {value: 873.186667, se: 7.30661044, ci: [858.865973, 887.50736]}, min: 647, max: 1037, reported: false}
    - {sex: M, age: null, n: 457, mean: {value: 683.477024, se: 5.94465304, ci: [671.825718, 695.12833]}, min: 466, max: 1037, reported: false}
    - {sex: null, age: "1.2", n: 234, mean: {value: 576.713675, se: 2.87022224, ci: [571.088143, 582.339207]}, min: 466, max: 701, reported: false}
    - {sex: null, age: "1.3", n: 233, mean: {value: 765.030043, se: 3.42618841, ci: [758.314837, 771.745249]}, min: 598, max: 878, reported: false}
    - {sex: null, age: "1.4", n: 254, mean: {value: 865.133858, se: 3.47118625, ci: [858.330458, 871.937258]}, min: 647, max: 1037, reported: false}
    - {sex: null, age: null, n: 721, mean: {value: 739.177531, se: 4.85173996, ci: [729.668296, 748.686767]}, min: 466, max: 1037, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 342, mean: {value: 834.751462, se: 3.21314669, ci: [828.45381, 841.049114]}, min: 686, max: 1026, reported: false}
    - {sex: M, age: null, n: 572, mean: {value: 682.456294, se: 5.28681606, ci: [672.094325, 692.818263]}, min: 412, max: 1037, reported: false}
    - {sex: null, age: null, n: 914, mean: {value: 739.442013, se: 4.28151144, ci: [731.050405, 747.833621]}, min: 412, max: 1037, reported: false}
  meanLength: {value: 739.442013, se: 4.28151144, ci: [731.050405, 747.833621]}
  basis: {sex: {n: 914, effective: 914, from: [marks, examined]}, age: {n: 721, effective: 721, from: [marks, examined]}, sexAge: {n: 721, effective: 721, from: [marks, examined]}, length: {n: 914, effective: 914, from: [marks, examined]}, sexLength: {n: 914, effective: 914, from: [marks, examined]}}
  byGroup: []
truth:
  chapman: {name: Chapman, truth: 5000, estimate: {value: 3738.65625, se: 403.127073, ci: [3064.4503, 4699.29015]}, error: -0.25226875, covered: false}
  darroch: null
  abundance: {name: "Abundance, as adopted", truth: 5000, estimate: {value: 3738.65625, se: 403.127073, ci: [3064.4503, 4699.29015]}, error: -0.25226875, covered: false}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.3978, estimate: {value: 0.374179431, se: 0.0160150937, ci: [0.34339549, 0.40601657]}, error: -0.0593780013, covered: true}
  females: {name: Females, truth: 1989, estimate: {value: 1398.92827, se: 162.16224, ci: [1127.79897, 1784.15935]}, error: -0.296667537, covered: false}
  eggs: null
  predicted: null
  ages:
    - {name: Share of age 1.2, truth: 0.3048, estimate: {value: 0.324549237, se: 0.0174490142, ci: [0.291381364, 0.359576792]}, error: 0.0647940852, covered: true}
    - {name: Share of age 1.3, truth: 0.3152, estimate: {value: 0.323162275, se: 0.0174295574, ci: [0.290039543, 0.358159388]}, error: 0.0252610235, covered: true}
    - {name: Share of age 1.4, truth: 0.38, estimate: {value: 0.352288488, se: 0.0178022045, ci: [0.31828755, 0.387855086]}, error: -0.072925031, covered: true}
repeats:
  studies: 200
  chapman:
    name: Chapman
    truth: 5000
    estimated: 200
    mean: 5056.69833
    bias: 0.0113396661
    biasSe: 0.0108665839
    cv: 0.153676704
    statedCv: 0.124616984
    coverage: 0.935
    histogram:
      bins:
        - {from: 3600, to: 3800, count: 1}
        - {from: 3800, to: 4000, count: 5}
        - {from: 4000, to: 4200, count: 13}
        - {from: 4200, to: 4400, count: 17}
        - {from: 4400, to: 4600, count: 26}
        - {from: 4600, to: 4800, count: 22}
        - {from: 4800, to: 5000, count: 20}
        - {from: 5000, to: 5200, count: 20}
        - {from: 5200, to: 5400, count: 18}
        - {from: 5400, to: 5600, count: 23}
        - {from: 5600, to: 5800, count: 10}
        - {from: 5800, to: 6000, count: 8}
        - {from: 6000, to: 6200, count: 5}
        - {from: 6200, to: 6400, count: 3}
        - {from: 6400, to: 6600, count: 2}
        - {from: 6600, to: 6800, count: 1}
        - {from: 6800, to: 7000, count: 2}
        - {from: 7000, to: 7200, count: 1}
        - {from: 7600, to: 7800, count: 1}
        - {from: 8400, to: 8600, count: 1}
        - {from: 8800, to: 9000, count: 1}
      beyond: 0
  darroch: null
  abundance:
    name: Abundance, as adopted
    truth: 5000
    estimated: 200
    mean: 5056.69833
    bias: 0.0113396661
    biasSe: 0.0108665839
    cv: 0.153676704
    statedCv: 0.124616984
    coverage: 0.935
    histogram:
      bins:
        - {from: 3600, to: 3800, count: 1}
        - {from: 3800, to: 4000, count: 5}
        - {from: 4000, to: 4200, count: 13}
        - {from: 4200, to: 4400, count: 17}
        - {from: 4400, to: 4600, count: 26}
        - {from: 4600, to: 4800, count: 22}
        - {from: 4800, to: 5000, count: 20}
        - {from: 5000, to: 5200, count: 20}
        - {from: 5200, to: 5400, count: 18}
        - {from: 5400, to: 5600, count: 23}
        - {from: 5600, to: 5800, count: 10}
        - {from: 5800, to: 6000, count: 8}
        - {from: 6000, to: 6200, count: 5}
        - {from: 6200, to: 6400, count: 3}
        - {from: 6400, to: 6600, count: 2}
        - {from: 6600, to: 6800, count: 1}
        - {from: 6800, to: 7000, count: 2}
        - {from: 7000, to: 7200, count: 1}
        - {from: 7600, to: 7800, count: 1}
        - {from: 8400, to: 8600, count: 1}
        - {from: 8800, to: 9000, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare: null
  females: null
  eggs: null
  predicted: null
  ages: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …]}
