simulation: {fish: 6000, spawners: 6000, marked: 676, examined: 871, tagsSeenShed: 0, earlierYears: 10, flaws: [the marking effort changes]}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 676, fish: 676}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 871, fish: 871}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 100, fish: 100}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 676, examined: 871, recaptured: 100, seen: 1447}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.108402367, df: null, p: 0.257597375}
    examinedVsRecaptured: {statistic: 0.143949483, df: null, p: 0.0485893237}
    markedVsExamined: {statistic: 0.0466307516, df: null, p: 0.379445209}
    case: III
    rule: unlisted
    decidedBy: pooled
    pooledCase: III
    withinStrata: {markedVsRecaptured: {statistic: 0.109286233, df: null, p: 0.249413382}, examinedVsRecaptured: {statistic: 0.141345746, df: null, p: 0.0562121792}, markedVsExamined: {statistic: 0.0427762364, df: null, p: 0.507832263}}
    counts: {marked: 676, examined: 871, recaptured: 100}
    byClass:
      breaks: [690, 810]
      marked: [224, 213, 239]
      examined: [274, 257, 340]
      recovered: [37, 37, 26]
      recaptured: [37, 37, 26]
      markedVsRecaptured: {statistic: 4.55698422, df: 2, p: 0.102438556}
      examinedVsRecaptured: {statistic: 8.17066837, df: 2, p: 0.0168175182}
      withinStrata: {markedVsRecaptured: {statistic: 4.68404973, df: 2, p: 0.0961327853}, examinedVsRecaptured: {statistic: 7.88209903, df: 2, p: 0.0194278142}}
  sex:
    markedVsRecaptured: {statistic: 0.00017129883, df: 1, p: 0.989557491}
    examinedVsRecaptured: {statistic: 0.0455333228, df: 1, p: 0.831026379}
    markedVsExamined: {statistic: 0.172947179, df: 1, p: 0.677505729}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.000425158232, df: 1, p: 0.983549292}, examinedVsRecaptured: {statistic: 0.0217567424, df: 1, p: 0.882736062}, markedVsExamined: {statistic: 0.100618236, df: 1, p: 0.751088984}}
    sampled: false
    counts: {marked: {F: 270, M: 406}, examined: {F: 357, M: 514}, recaptured: {F: 40, M: 60}}
    recoveryRate: {F: 0.148148148, M: 0.147783251}
    changes: null
matrix: {recaptures: [[53, 8], [4, 35]], released: [434, 242], unmarked: [355, 416], strata: {release: [27 May–30 Jun, 1–28 Jul], recovery: [2 Jun–10 Jul, 11 Jul–14 Aug]}, examined: [412, 459], recapturedByRelease: [61, 39], recapturedByRecovery: [57, 43], neverRecaptured: [373, 203]}
consistency: {mixing: {statistic: 59.5187028, df: 2, p: 1.19035884e-13}, markedFraction: {statistic: 4.26244574, df: 1, p: 0.0389637855}, recoveryRate: {statistic: 0.52327939, df: 1, p: 0.46944613}}
chapman: {total: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 5787.68952, se: 512.116473, ci: [4894.31081, 6912.58943]}
  byRelease: [{value: 2995.86177, se: 412.512276, ci: [2306.28062, 3939.42309]}, {value: 2791.82776, se: 447.546605, ci: [2054.33942, 3829.41939]}]
  byRecovery: [{value: 2995.41854, se: 389.883907, ci: [2337.11139, 3878.83905]}, {value: 2792.27098, se: 462.297856, ci: [2047.30896, 3886.64134]}]
  unmarkedByRecovery: [{value: 2581.00384, se: 378.136372, ci: [1954.40147, 3453.09212]}, {value: 2530.68568, se: 447.297896, ci: [1819.35098, 3602.58382]}]
  unmarkedPlusMarks: [{value: 3015.00384, se: 378.136372, ci: [2388.40147, 3887.09212]}, {value: 2772.68568, se: 447.297896, ci: [2061.35098, 3844.58382]}]
  markingProbabilities: [0.144866497, 0.0866815653]
  captureProbabilities: [0.137543383, 0.164382326]
  covariance: {byRelease: [[170166.378, -54100.5298], [-54100.5298, 200297.963]], unmarkedByRecovery: [[142987.116, -40399.621], [-40399.621, 200075.408]]}
  fittedCovariance: null
  condition: 1.65104134
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 5830.811, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 560, cases: [I, III], passes: true, total: 5804.1087, contrast: 0.60766918}
    - {length: 570, cases: [I, III], passes: true, total: 5807.24444, contrast: 0.658612198}
    - {length: 580, cases: [I, III], passes: true, total: 5800.50145, contrast: 0.0494433821}
    - {length: 590, cases: [I, III], passes: true, total: 5805.20292, contrast: 0.0685269138}
    - {length: 600, cases: [I, III], passes: true, total: 5820.3016, contrast: 0.63576835}
    - {length: 610, cases: [I, III], passes: true, total: 5845.12444, contrast: 1.65860003}
    - {length: 620, cases: [I, I], passes: true, total: 5883.52022, contrast: 3.65724126}
    - {length: 630, cases: [I, III], passes: true, total: 5844.87324, contrast: 1.97155489}
    - {length: 640, cases: [I, I], passes: true, total: 5904.14797, contrast: 4.83497218}
    - {length: 650, cases: [I, I], passes: true, total: 5905.38889, contrast: 5.01815198}
    - {length: 660, cases: [I, I], passes: true, total: 5913.18046, contrast: 5.0803769}
    - {length: 670, cases: [I, I], passes: true, total: 5907.12664, contrast: 4.71498501}
    - {length: 680, cases: [I, I], passes: true, total: 5882.91941, contrast: 3.43539853}
    - {length: 690, cases: [I, III], passes: true, total: 5859.00822, contrast: 2.39997047}
    - {length: 700, cases: [I, III], passes: true, total: 5848.96825, contrast: 2.02409236}
    - {length: 710, cases: [I, III], passes: true, total: 5855.96721, contrast: 2.32899399}
    - {length: 720, cases: [I, III], passes: true, total: 5865.79661, contrast: 2.89007044}
    - {length: 730, cases: [I, III], passes: true, total: 5870.52632, contrast: 3.10401227}
    - {length: 740, cases: [I, I], passes: true, total: 5870.68627, contrast: 3.20648349}
    - {length: 750, cases: [I, I], passes: true, total: 5954.73854, contrast: 6.64572103}
    - {length: 760, cases: [I, I], passes: true, total: 5900.97292, contrast: 4.20290027}
    - {length: 770, cases: [I, I], passes: true, total: 5900.8174, contrast: 4.5010051}
    - {length: 780, cases: [I, I], passes: true, total: 6109.59848, contrast: 12.3522623}
    - {length: 790, cases: [I, I], passes: true, total: 6118.15547, contrast: 12.2801733}
    - {length: 800, cases: [I, I], passes: true, total: 6121.48333, contrast: 12.3001842}
    - {length: 810, cases: [I, I], passes: true, total: 6135.99111, contrast: 12.5605091}
    - {length: 820, cases: [I, I], passes: true, total: 6202.40782, contrast: 14.3029769}
    - {length: 830, cases: [I, I], passes: true, total: 6208.28537, contrast: 14.1910336}
    - {length: 840, cases: [I, I], passes: true, total: 6153.84921, contrast: 12.2294347}
    - {length: 850, cases: [I, I], passes: true, total: 6210.89655, contrast: 13.1146761}
    - {length: 860, cases: [I, I], passes: true, total: 6177.1599, contrast: 11.7215699}
    - {length: 870, cases: [I, I], passes: true, total: 6394.88172, contrast: 15.3598696}
  proposedBreak: 870
abundance: {source: markRecapture, total: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, beforeAllowances: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, estimator: chapman, rule: chapman, reasons: […, …, …], comparison: {statistic: -0.0785118364, df: null, p: 0.468710458}}
travel:
  all: {name: All, n: 100, days: {value: 9.72, se: 0.37687712, ci: [8.98133442, 10.4586656]}, median: 9, slow: 15, speed: null}
  byStratum: [{name: 27 May–30 Jun, n: 61, days: {value: 10.0655738, se: 0.48127157, ci: [9.12229883, 11.0088487]}, median: 10, slow: 15, speed: null}, {name: 1–28 Jul, n: 39, days: {value: 9.17948718, se: 0.603489398, ci: [7.99666969, 10.3623047]}, median: 8, slow: 14, speed: null}]
  histogram: [{days: 3, count: 1}, {days: 4, count: 4}, {days: 5, count: 8}, {days: 6, count: 6}, {days: 7, count: 16}, {days: 8, count: 9}, {days: 9, count: 7}, {days: 10, count: 11}, {days: 11, count: 4}, {days: 12, count: 13}, {days: 13, count: 6}, {days: 14, count: 4}, {days: 15, count: 4}, {days: 16, count: 1}, {days: 17, count: 2}, {days: 18, count: 2}, {days: 19, count: 1}, {days: 21, count: 1}]
  arrivals: []
  tooLate: 0.000118343195
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 357, proportion: {value: 0.409873708, se: 0.0166834857, ci: [0.377659178, 0.442880636]}, abundance: {value: 2395.29789, se: 227.495174, ci: [2003.60261, 2913.29214]}}, {sex: M, n: 514, proportion: {value: 0.590126292, se: 0.0166834857, ci: [0.557119364, 0.622340822]}, abundance: {value: 3448.69221, se: 311.723081, ci: [2911.72344, 4159.18061]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 199, proportion: {value: 0.282425306, se: 0.0169942285, ci: [0.250393378, 0.316823049]}, abundance: {value: 1650.49069, se: 172.849457, ci: [1353.71934, 2044.04014]}}
    - {age: "1.3", broodYear: 2019, n: 230, proportion: {value: 0.326650068, se: 0.0177086346, ci: [0.292991036, 0.362194958]}, abundance: {value: 1908.93976, se: 193.657899, ci: [1576.04923, 2349.75322]}}
    - {age: "1.4", broodYear: 2018, n: 275, proportion: {value: 0.390924626, se: 0.0184275546, ci: [0.355519918, 0.427516293]}, abundance: {value: 2284.55964, se: 223.616091, ci: [1899.77746, 2793.57737]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 82, proportion: {value: 0.116146579, se: 0.0119028205, ci: [0.0948288582, 0.141507381]}, abundance: {value: 678.759457, se: 90.7254362, ci: [525.582178, 887.429971]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 207, proportion: {value: 0.293727129, se: 0.0161947552, ci: [0.26306271, 0.326382911]}, abundance: {value: 1716.53844, se: 175.082473, ci: [1415.63338, 2115.07973]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 199, proportion: {value: 0.282425306, se: 0.0165796218, ci: [0.251142707, 0.315960435]}, abundance: {value: 1650.49069, se: 171.659699, ci: [1355.68038, 2041.30087]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 148, proportion: {value: 0.210503489, se: 0.0151517476, ci: [0.182392128, 0.241666893]}, abundance: {value: 1230.18031, se: 137.823041, ci: [994.32726, 1544.41554]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 68, proportion: {value: 0.0971974961, se: 0.0111543374, ci: [0.0774803571, 0.121272633]}, abundance: {value: 568.021205, se: 81.4087526, ci: [431.555705, 756.277182]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 199, proportion: {value: 0.282425306, se: 0.0169942285, ci: [0.250393378, 0.316823049]}, abundance: {value: 1650.49069, se: 172.849457, ci: [1353.71934, 2044.04014]}}
    - {age: "5", broodYear: 2019, n: 230, proportion: {value: 0.326650068, se: 0.0177086346, ci: [0.292991036, 0.362194958]}, abundance: {value: 1908.93976, se: 193.657899, ci: [1576.04923, 2349.75322]}}
    - {age: "6", broodYear: 2018, n: 275, proportion: {value: 0.390924626, se: 0.0184275546, ci: [0.355519918, 0.427516293]}, abundance: {value: 2284.55964, se: 223.616091, ci: [1899.77746, 2793.57737]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 82, proportion: {value: 0.116146579, se: 0.0119028205, ci: [0.0948288582, 0.141507381]}, abundance: {value: 678.759457, se: 90.7254362, ci: [525.582178, 887.429971]}}
    - {sex: F, age: "6", broodYear: 2018, n: 207, proportion: {value: 0.293727129, se: 0.0161947552, ci: [0.26306271, 0.326382911]}, abundance: {value: 1716.53844, se: 175.082473, ci: [1415.63338, 2115.07973]}}
    - {sex: M, age: "4", broodYear: 2020, n: 199, proportion: {value: 0.282425306, se: 0.0165796218, ci: [0.251142707, 0.315960435]}, abundance: {value: 1650.49069, se: 171.659699, ci: [1355.68038, 2041.30087]}}
    - {sex: M, age: "5", broodYear: 2019, n: 148, proportion: {value: 0.210503489, se: 0.0151517476, ci: [0.182392128, 0.241666893]}, abundance: {value: 1230.18031, se: 137.823041, ci: [994.32726, 1544.41554]}}
    - {sex: M, age: "6", broodYear: 2018, n: 68, proportion: {value: 0.0971974961, se: 0.0111543374, ci: [0.0774803571, 0.121272633]}, abundance: {value: 568.021205, se: 81.4087526, ci: [431.555705, 756.277182]}}
  bySexAmongAged: [{sex: F, n: 289, proportion: {value: 0.409873708, se: 0.0166834857, ci: [0.377659178, 0.442880636]}, abundance: {value: 2395.29789, se: 227.495174, ci: [2003.60261, 2913.29214]}}, {sex: M, n: 415, proportion: {value: 0.590126292, se: 0.0166834857, ci: [0.557119364, 0.622340822]}, abundance: {value: 3448.69221, se: 311.723081, ci: [2911.72344, 4159.18061]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.00114810563, se: 0.00114883965, ci: [0.000202516485, 0.00648021882]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {length: 450, n: 14, proportion: {value: 0.0160734788, se: 0.00426603053, ci: [0.00959564948, 0.0268060001]}, abundance: {value: 93.9332507, se: 26.1025255, ci: [55.1737494, 160.887141]}}
    - {length: 500, n: 55, proportion: {value: 0.0631458094, se: 0.00825092432, ci: [0.0488256815, 0.0813068854]}, abundance: {value: 369.023485, se: 57.5315801, ci: [273.543659, 503.123028]}}
    - {length: 550, n: 99, proportion: {value: 0.113662457, se: 0.0107671303, ci: [0.0942477667, 0.1364739]}, abundance: {value: 664.242273, se: 84.7391101, ci: [520.567123, 858.558768]}}
    - {length: 600, n: 65, proportion: {value: 0.0746268657, se: 0.0089144869, ci: [0.0589731696, 0.0940204961]}, abundance: {value: 436.118664, se: 63.9851692, ci: [329.142623, 584.386914]}}
    - {length: 650, n: 51, proportion: {value: 0.0585533869, se: 0.00796450985, ci: [0.0448066275, 0.0761813099]}, abundance: {value: 342.185413, se: 54.8803452, ci: [251.442309, 470.491149]}}
    - {length: 700, n: 83, proportion: {value: 0.0952927669, se: 0.00996037023, ci: [0.077522957, 0.116620833]}, abundance: {value: 556.889986, se: 75.1486762, ci: [430.128445, 729.850227]}}
    - {length: 750, n: 137, proportion: {value: 0.157290471, se: 0.0123503486, ci: [0.134610978, 0.182983092]}, abundance: {value: 919.203954, se: 106.764085, ci: [736.902109, 1162.91634]}}
    - {length: 800, n: 142, proportion: {value: 0.163030999, se: 0.012530798, ci: [0.139975788, 0.189048865]}, abundance: {value: 952.751543, se: 109.608032, ci: [765.479272, 1202.86899]}}
    - {length: 850, n: 139, proportion: {value: 0.159586682, se: 0.0124231369, ci: [0.136755708, 0.18541056]}, abundance: {value: 932.622989, se: 107.903162, ci: [748.330003, 1178.90019]}}
    - {length: 900, n: 68, proportion: {value: 0.0780711825, se: 0.00910087796, ci: [0.0620416447, 0.0978103533]}, abundance: {value: 456.247218, se: 65.8812414, ci: [345.902239, 608.694289]}}
    - {length: 950, n: 14, proportion: {value: 0.0160734788, se: 0.00426613385, ci: [0.00959553203, 0.0268063225]}, abundance: {value: 93.9332507, se: 26.1026522, ci: [55.1736108, 160.887541]}}
    - {length: 1000, n: 3, proportion: {value: 0.00344431688, se: 0.00198755395, ci: [0.00117132171, 0.0100836179]}, abundance: {value: 20.1285537, se: 11.6935722, ci: [7.00377221, 58.0252172]}}
  bySexLength:
    - {sex: F, length: 650, n: 3, proportion: {value: 0.00344431688, se: 0.00198739771, ci: [0.00117141235, 0.0100828446]}, abundance: {value: 20.1285537, se: 11.6934495, ci: [7.00383968, 58.0246598]}}
    - {sex: F, length: 700, n: 24, proportion: {value: 0.027554535, se: 0.00555288273, ci: [0.0185812356, 0.0406816161]}, abundance: {value: 161.02843, se: 35.1482163, ci: [105.830772, 246.886377]}}
    - {sex: F, length: 750, n: 71, proportion: {value: 0.0815154994, se: 0.00928207213, ci: [0.0651200757, 0.101590269]}, abundance: {value: 476.375772, se: 67.7615493, ci: [362.693462, 632.973405]}}
    - {sex: F, length: 800, n: 97, proportion: {value: 0.111366246, se: 0.0106715587, ci: [0.0921469982, 0.1340024]}, abundance: {value: 650.823237, se: 83.5532828, ci: [509.235735, 842.49305]}}
    - {sex: F, length: 850, n: 102, proportion: {value: 0.117106774, se: 0.0109076903, ci: [0.0974042588, 0.140175694]}, abundance: {value: 684.370827, se: 86.5113643, ci: [537.577305, 882.645658]}}
    - {sex: F, length: 900, n: 50, proportion: {value: 0.0574052813, se: 0.00789090346, ci: [0.0438057134, 0.0748961622]}, abundance: {value: 335.475895, se: 54.2101464, ci: [245.931519, 462.319744]}}
    - {sex: F, length: 950, n: 9, proportion: {value: 0.0103329506, se: 0.00343049212, ci: [0.00544356371, 0.0195277372]}, abundance: {value: 60.3856612, se: 20.6246107, ci: [31.5545329, 116.132507]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.00114810563, se: 0.00114883965, ci: [0.000202516485, 0.00648021882]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.00114810563, se: 0.00114883965, ci: [0.000202516485, 0.00648021882]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {sex: M, length: 450, n: 14, proportion: {value: 0.0160734788, se: 0.00426603053, ci: [0.00959564948, 0.0268060001]}, abundance: {value: 93.9332507, se: 26.1025255, ci: [55.1737494, 160.887141]}}
    - {sex: M, length: 500, n: 55, proportion: {value: 0.0631458094, se: 0.00825092432, ci: [0.0488256815, 0.0813068854]}, abundance: {value: 369.023485, se: 57.5315801, ci: [273.543659, 503.123028]}}
    - {sex: M, length: 550, n: 99, proportion: {value: 0.113662457, se: 0.0107671303, ci: [0.0942477667, 0.1364739]}, abundance: {value: 664.242273, se: 84.7391101, ci: [520.567123, 858.558768]}}
    - {sex: M, length: 600, n: 65, proportion: {value: 0.0746268657, se: 0.0089144869, ci: [0.0589731696, 0.0940204961]}, abundance: {value: 436.118664, se: 63.9851692, ci: [329.142623, 584.386914]}}
    - {sex: M, length: 650, n: 48, proportion: {value: 0.05510907, se: 0.00774083598, ci: [0.0418092433, 0.0723203477]}, abundance: {value: 322.05686, se: 52.8606809, ci: [234.928059, 445.960889]}}
    - {sex: M, length: 700, n: 59, proportion: {value: 0.0677382319, se: 0.0085246824, ci: [0.0528687663, 0.086408233]}, abundance: {value: 395.861557, se: 60.1398917, ci: [295.72963, 535.676807]}}
    - {sex: M, length: 750, n: 66, proportion: {value: 0.0757749713, se: 0.00897719987, ci: [0.0599948739, 0.0952848888]}, abundance: {value: 442.828182, se: 64.6190405, ci: [334.725468, 592.492694]}}
    - {sex: M, length: 800, n: 45, proportion: {value: 0.0516647532, se: 0.00750871049, ci: [0.0388279116, 0.0684433594]}, abundance: {value: 301.928306, se: 50.8104103, ci: [218.473934, 421.37509]}}
    - {sex: M, length: 850, n: 37, proportion: {value: 0.0424799082, se: 0.00684148148, ci: [0.0309688737, 0.0580134086]}, abundance: {value: 248.252163, se: 45.1623037, ci: [174.94946, 355.484788]}}
    - {sex: M, length: 900, n: 18, proportion: {value: 0.0206659013, se: 0.00482596453, ci: [0.0131081127, 0.032438079]}, abundance: {value: 120.771322, se: 29.9370254, ci: [75.0399429, 195.683919]}}
    - {sex: M, length: 950, n: 5, proportion: {value: 0.00574052813, se: 0.00256284623, ci: [0.00245326731, 0.013373509]}, abundance: {value: 33.5475895, se: 15.1888871, ci: [14.4133483, 78.3809417]}}
    - {sex: M, length: 1000, n: 2, proportion: {value: 0.00229621125, se: 0.00162376808, ci: [0.000629472985, 0.00833936445]}, abundance: {value: 13.4190358, se: 9.51827231, ci: [3.84392108, 46.9663001]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 82, mean: {value: 775.967398, se: 4.36305093, ci: [767.415975, 784.51882]}, min: 656, max: 889, reported: false}
    - {sex: F, age: "1.4", n: 207, mean: {value: 865.053936, se: 3.69432655, ci: [857.813189, 872.294683]}, min: 708, max: 1026, reported: false}
    - {sex: F, age: null, n: 289, mean: {value: 839.760002, se: 3.75565354, ci: [832.399057, 847.120948]}, min: 656, max: 1026, reported: false}
    - {sex: M, age: "1.2", n: 199, mean: {value: 574.023164, se: 3.2000612, ci: [567.75116, 580.295169]}, min: 447, max: 702, reported: false}
    - {sex: M, age: "1.3", n: 148, mean: {value: 748.865936, se: 4.13277981, ci: [740.765837, 756.966036]}, min: 633, max: 928, reported: false}
    - {sex: M, age: "1.4", n: 68, mean: {value: 875.021295, se: 7.83603434, ci: [859.66295, 890.37964]}, min: 711, max: 1037, reported: false}
    - {sex: M, age: null, n: 415, mean: {value: 685.752863, se: 6.18502216, ci: [673.630443, 697.875284]}, min: 447, max: 1037, reported: false}
    - {sex: null, age: "1.2", n: 199, mean: {value: 574.023164, se: 3.2000612, ci: [567.75116, 580.295169]}, min: 447, max: 702, reported: false}
    - {sex: null, age: "1.3", n: 230, mean: {value: 758.545041, se: 3.19187151, ci: [752.289088, 764.800995]}, min: 633, max: 928, reported: false}
    - {sex: null, age: "1.4", n: 275, mean: {value: 867.519481, se: 3.39096021, ci: [860.873321, 874.165641]}, min: 708, max: 1037, reported: false}
    - {sex: null, age: null, n: 704, mean: {value: 749.032186, se: 4.8801382, ci: [739.467291, 758.597081]}, min: 447, max: 1037, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 357, mean: {value: 839.364146, se: 3.26417385, ci: [832.966482, 845.761809]}, min: 656, max: 1026, reported: false}
    - {sex: M, age: null, n: 514, mean: {value: 686.097276, se: 5.50996507, ci: [675.297943, 696.896609]}, min: 447, max: 1037, reported: false}
    - {sex: null, age: null, n: 871, mean: {value: 748.917336, se: 4.34623091, ci: [740.39888, 757.435792]}, min: 447, max: 1037, reported: false}
  meanLength: {value: 748.917336, se: 4.34623091, ci: [740.39888, 757.435792]}
  basis: {sex: {n: 871, effective: 871, from: [examined]}, age: {n: 704, effective: 704, from: [examined]}, sexAge: {n: 704, effective: 704, from: [examined]}, length: {n: 871, effective: 871, from: [examined]}, sexLength: {n: 871, effective: 871, from: [examined]}}
  byGroup: []
eggs:
  total: {value: 21191878.1, se: 2018724.94, ci: [17716262.1, 25788227.2]}
  females: {value: 2395.29789, se: 227.495174, ci: [2003.60261, 2913.29214]}
  spawned: {value: 21191878.1, se: 2018724.94, ci: [17716262.1, 25788227.2]}
  spawningFemales: {value: 2395.29789, se: 227.495174, ci: [2003.60261, 2913.29214]}
  n: 357
  meanLength: {value: 839.364146, se: 3.26417385, ci: [832.966482, 845.761809]}
  meanFecundity: {value: 8847.28291, se: 65.283477, ci: [8719.32965, 8975.23618]}
  line: {intercept: {value: -7940, se: null, ci: [null, null]}, slope: {value: 20, se: null, ci: [null, null]}, n: null, isFitted: false}
  byLength:
    - {length: 650, n: 3, females: {value: 20.1285537, se: 11.6934495, ci: [7.00383968, 58.0246598]}, eggs: {value: 111512.188, se: 64849.9039, ci: [38715.9371, 321184.735]}}
    - {length: 700, n: 24, females: {value: 161.02843, se: 35.1482163, ci: [105.830772, 246.886377]}, eggs: {value: 1088149.61, se: 237648.919, ci: [712770.553, 1661221.24]}}
    - {length: 750, n: 71, females: {value: 476.375772, se: 67.7615493, ci: [362.693462, 632.973405]}, eggs: {value: 3605292.35, se: 513116.929, ci: [2731502.2, 4758602.4]}}
    - {length: 800, n: 97, females: {value: 650.823237, se: 83.5532828, ci: [509.235735, 842.49305]}, eggs: {value: 5590236.13, se: 717915.945, ci: [4350737.4, 7182860.55]}}
    - {length: 850, n: 102, females: {value: 684.370827, se: 86.5113643, ci: [537.577305, 882.645658]}, eggs: {value: 6511184.56, se: 823301.215, ci: [5086945.21, 8334181.44]}}
    - {length: 900, n: 50, females: {value: 335.475895, se: 54.2101464, ci: [245.931519, 462.319744]}, eggs: {value: 3503710.25, se: 566307.451, ci: [2557607.32, 4799792.93]}}
    - {length: 950, n: 9, females: {value: 60.3856612, se: 20.6246107, ci: [31.5545329, 116.132507]}, eggs: {value: 697387.291, se: 238279.604, ci: [363605.26, 1337574.25]}}
    - {length: 1000, n: 1, females: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}, eggs: {value: 84405.7353, se: 84405.7353, ci: [16508.2177, 431562.527]}}
  independentClassesSe: 1379059.58
aerial:
  year: 2024
  count: 1563
  basis: run
  abundance: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}
  proportion: {value: 0.267454252, se: 0.02297257, ci: [0.223602443, 0.313884864]}
  factor: {value: 3.7389572, se: 0.321151955, ci: [3.18588156, 4.47222305]}
  meanFactor: {value: 4.5421853, se: 0.875350562, ci: [3.12405096, 6.60406875]}
  precision: {cv: 0.192715731, meanCv: 0.0987131839, meetsStandard: true}
  goal: null
  years:
    - {year: 2014, count: 1926, abundance: {value: 7221, se: 722, ci: [5938.82525, 8779.99247]}, proportion: {value: 0.266722061, se: 0.0266685124, ci: [0.219362375, 0.324306562]}, factor: {value: 3.74922118, se: 0.374870197, ci: [3.08350221, 4.55866691]}, inMean: true}
    - {year: 2015, count: 1224, abundance: {value: 4675, se: 468, ci: [3843.99449, 5685.65462]}, proportion: {value: 0.261818182, se: 0.0262098201, ci: [0.215278641, 0.318418771]}, factor: {value: 3.81944444, se: 0.382352941, ci: [3.14051837, 4.64514266]}, inMean: true}
    - {year: 2016, count: 932, abundance: {value: 3483, se: 348, ci: [2864.95462, 4234.37388]}, proportion: {value: 0.267585415, se: 0.0267354936, ci: [0.220103379, 0.325310563]}, factor: {value: 3.73712446, se: 0.373390558, ci: [3.07398564, 4.54331961]}, inMean: true}
    - {year: 2017, count: 723, abundance: {value: 3350, se: 335, ci: [2755.09328, 4073.3648]}, proportion: {value: 0.215820896, se: 0.0215820896, ci: [0.177494537, 0.262423056]}, factor: {value: 4.63347165, se: 0.463347165, ci: [3.81064078, 5.63397621]}, inMean: true}
    - {year: 2018, count: 1992, abundance: {value: 12289, se: 1229, ci: [10106.5091, 14942.7977]}, proportion: {value: 0.162096184, se: 0.0162109374, ci: [0.133308369, 0.197100699]}, factor: {value: 6.16917671, se: 0.616967871, ci: [5.07354873, 7.50140449]}, inMean: true}
    - {year: 2019, count: 1050, abundance: {value: 6063, se: 606, ci: [4986.78764, 7371.47271]}, proportion: {value: 0.173181593, se: 0.0173095902, ci: [0.142441008, 0.210556389]}, factor: {value: 5.77428571, se: 0.577142857, ci: [4.74932156, 7.0204502]}, inMean: true}
    - {year: 2020, count: 1911, abundance: {value: 8262, se: 826, ci: [6795.12021, 10045.5388]}, proportion: {value: 0.231299927, se: 0.0231243936, ci: [0.190233698, 0.281231228]}, factor: {value: 4.32339089, se: 0.432234432, ci: [3.55579289, 5.25669223]}, inMean: true}
    - {year: 2021, count: 1071, abundance: {value: 4899, se: 490, ci: [4028.85553, 5957.07659]}, proportion: {value: 0.218616044, se: 0.0218660669, ci: [0.179786172, 0.265832317]}, factor: {value: 4.57422969, se: 0.45751634, ci: [3.76176987, 5.56216302]}, inMean: true}
    - {year: 2022, count: 1844, abundance: {value: 9741, se: 974, ci: [8011.31333, 11844.1355]}, proportion: {value: 0.189302946, se: 0.0189283513, ci: [0.155688863, 0.230174495]}, factor: {value: 5.28253796, se: 0.528199566, ci: [4.34453001, 6.423067]}, inMean: true}
    - {year: 2023, count: 1492, abundance: {value: 6210, se: 621, ci: [5107.20277, 7550.924]}, proportion: {value: 0.240257649, se: 0.0240257649, ci: [0.197591712, 0.292136433]}, factor: {value: 4.16219839, se: 0.416219839, ci: [3.42305816, 5.06094102]}, inMean: true}
    - {year: 2024, count: 1563, abundance: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, proportion: {value: 0.267454252, se: 0.02297257, ci: [0.223602443, 0.313884864]}, factor: {value: 3.7389572, se: 0.321151955, ci: [3.18588156, 4.47222305]}, inMean: true}
    - {year: 2025, count: 1306, abundance: null, proportion: null, factor: null, inMean: false}
  predicted: [{year: 2025, count: 1306, abundance: {value: 5932.094, se: 1143.20783, ci: [4080.01055, 8624.91379]}}]
truth:
  chapman: {name: Chapman, truth: 6000, estimate: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, error: -0.0260016502, covered: true}
  darroch: {name: Darroch, truth: 6000, estimate: {value: 5787.68952, se: 512.116473, ci: [4894.31081, 6912.58943]}, error: -0.0353850795, covered: true}
  abundance: {name: "Abundance, as adopted", truth: 6000, estimate: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, error: -0.0260016502, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.397666667, estimate: {value: 0.409873708, se: 0.0166834857, ci: [0.377659178, 0.442880636]}, error: 0.0306966682, covered: true}
  females: {name: Females, truth: 2386, estimate: {value: 2395.29789, se: 227.495174, ci: [2003.60261, 2913.29214]}, error: 0.00389685399, covered: true}
  eggs: {name: Eggs, truth: 21003206.4, estimate: {value: 21191878.1, se: 2018724.94, ci: [17716262.1, 25788227.2]}, error: 0.00898299676, covered: true}
  predicted: {name: "Next year, from its count", truth: 7675, estimate: {value: 5932.094, se: 1143.20783, ci: [4080.01055, 8624.91379]}, error: -0.227088729, covered: true}
  ages:
    - {name: Share of age 1.2, truth: 0.3035, estimate: {value: 0.282425306, se: 0.0169942285, ci: [0.250393378, 0.316823049]}, error: -0.0694388587, covered: true}
    - {name: Share of age 1.3, truth: 0.319833333, estimate: {value: 0.326650068, se: 0.0177086346, ci: [0.292991036, 0.362194958]}, error: 0.0213133968, covered: true}
    - {name: Share of age 1.4, truth: 0.376666667, estimate: {value: 0.390924626, se: 0.0184275546, ci: [0.355519918, 0.427516293]}, error: 0.0378529881, covered: true}
repeats:
  studies: 100
  chapman:
    name: Chapman
    truth: 6000
    estimated: 100
    mean: 6031.00204
    bias: 0.00516700623
    biasSe: 0.00866652768
    cv: 0.0866652768
    statedCv: 0.0878902783
    coverage: 0.95
    histogram:
      bins:
        - {from: 4800, to: 5000, count: 2}
        - {from: 5000, to: 5200, count: 1}
        - {from: 5200, to: 5400, count: 7}
        - {from: 5400, to: 5600, count: 14}
        - {from: 5600, to: 5800, count: 12}
        - {from: 5800, to: 6000, count: 10}
        - {from: 6000, to: 6200, count: 15}
        - {from: 6200, to: 6400, count: 17}
        - {from: 6400, to: 6600, count: 9}
        - {from: 6600, to: 6800, count: 6}
        - {from: 6800, to: 7000, count: 5}
        - {from: 7200, to: 7400, count: 1}
        - {from: 7600, to: 7800, count: 1}
      beyond: 0
  darroch:
    name: Darroch
    truth: 6000
    estimated: 100
    mean: 6097.98805
    bias: 0.0163313418
    biasSe: 0.00889161428
    cv: 0.0889161428
    statedCv: 0.0962067045
    coverage: 0.95
    histogram:
      bins:
        - {from: 4800, to: 5000, count: 2}
        - {from: 5000, to: 5200, count: 3}
        - {from: 5200, to: 5400, count: 3}
        - {from: 5400, to: 5600, count: 10}
        - {from: 5600, to: 5800, count: 8}
        - {from: 5800, to: 6000, count: 19}
        - {from: 6000, to: 6200, count: 14}
        - {from: 6200, to: 6400, count: 16}
        - {from: 6400, to: 6600, count: 8}
        - {from: 6600, to: 6800, count: 7}
        - {from: 6800, to: 7000, count: 6}
        - {from: 7000, to: 7200, count: 1}
        - {from: 7200, to: 7400, count: 1}
        - {from: 7400, to: 7600, count: 1}
        - {from: 7600, to: 7800, count: 1}
      beyond: 0
  abundance:
    name: Abundance, as adopted
    truth: 6000
    estimated: 96
    mean: 6059.55196
    bias: 0.00992532688
    biasSe: 0.00937709087
    cv: 0.0918763516
    statedCv: 0.0887390708
    coverage: 0.9375
    histogram:
      bins:
        - {from: 4800, to: 5000, count: 3}
        - {from: 5000, to: 5200, count: 1}
        - {from: 5200, to: 5400, count: 5}
        - {from: 5400, to: 5600, count: 13}
        - {from: 5600, to: 5800, count: 11}
        - {from: 5800, to: 6000, count: 10}
        - {from: 6000, to: 6200, count: 15}
        - {from: 6200, to: 6400, count: 15}
        - {from: 6400, to: 6600, count: 8}
        - {from: 6600, to: 6800, count: 6}
        - {from: 6800, to: 7000, count: 6}
        - {from: 7200, to: 7400, count: 1}
        - {from: 7400, to: 7600, count: 1}
        - {from: 7600, to: 7800, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare:
    name: Share of females
    truth: 0.39989
    estimated: 96
    mean: 0.401947681
    bias: 0.00439343605
    biasSe: 0.00286771531
    cv: 0.0280977569
    statedCv: 0.0329824975
    coverage: 0.989583333
    histogram:
      bins:
        - {from: 0.365, to: 0.37, count: 1}
        - {from: 0.37, to: 0.375, count: 2}
        - {from: 0.375, to: 0.38, count: 2}
        - {from: 0.38, to: 0.385, count: 4}
        - {from: 0.385, to: 0.39, count: 11}
        - {from: 0.39, to: 0.395, count: 12}
        - {from: 0.395, to: 0.4, count: 11}
        - {from: 0.4, to: 0.405, count: 16}
        - {from: 0.405, to: 0.41, count: 13}
        - {from: 0.41, to: 0.415, count: 10}
        - {from: 0.415, to: 0.42, count: 3}
        - {from: 0.42, to: 0.425, count: 7}
        - {from: 0.425, to: 0.43, count: 1}
        - {from: 0.43, to: 0.435, count: 2}
        - {from: 0.45, to: 0.455, count: 1}
      beyond: 0
  females:
    name: Females
    truth: 2399.34
    estimated: 96
    mean: 2435.50888
    bias: 0.014215044
    biasSe: 0.0096720679
    cv: 0.0947665244
    statedCv: 0.0947191107
    coverage: 0.9375
    histogram:
      bins:
        - {from: 1850, to: 1900, count: 1}
        - {from: 1950, to: 2000, count: 3}
        - {from: 2100, to: 2150, count: 5}
        - {from: 2150, to: 2200, count: 7}
        - {from: 2200, to: 2250, count: 5}
        - {from: 2250, to: 2300, count: 4}
        - {from: 2300, to: 2350, count: 12}
        - {from: 2350, to: 2400, count: 4}
        - {from: 2400, to: 2450, count: 12}
        - {from: 2450, to: 2500, count: 10}
        - {from: 2500, to: 2550, count: 6}
        - {from: 2550, to: 2600, count: 6}
        - {from: 2600, to: 2650, count: 4}
        - {from: 2650, to: 2700, count: 3}
        - {from: 2700, to: 2750, count: 4}
        - {from: 2750, to: 2800, count: 1}
        - {from: 2800, to: 2850, count: 4}
        - {from: 2850, to: 2900, count: 1}
        - {from: 2900, to: 2950, count: 2}
        - {from: 2950, to: 3000, count: 1}
        - {from: 3050, to: 3100, count: 1}
      beyond: 0
  eggs:
    name: Eggs
    truth: 21064994.5
    estimated: 96
    mean: 21367260.2
    bias: 0.0134403802
    biasSe: 0.00964095906
    cv: 0.0944617213
    statedCv: 0.0948340653
    coverage: 0.947916667
    histogram:
      bins:
        - {from: 16500000, to: 17000000, count: 1}
        - {from: 17000000, to: 17500000, count: 3}
        - {from: 18000000, to: 18500000, count: 2}
        - {from: 18500000, to: 19000000, count: 5}
        - {from: 19000000, to: 19500000, count: 6}
        - {from: 19500000, to: 20000000, count: 10}
        - {from: 20000000, to: 20500000, count: 9}
        - {from: 20500000, to: 21000000, count: 4}
        - {from: 21000000, to: 21500000, count: 13}
        - {from: 21500000, to: 22000000, count: 10}
        - {from: 22000000, to: 22500000, count: 7}
        - {from: 22500000, to: 23000000, count: 7}
        - {from: 23000000, to: 23500000, count: 5}
        - {from: 23500000, to: 24000000, count: 4}
        - {from: 24000000, to: 24500000, count: 2}
        - {from: 24500000, to: 25000000, count: 2}
        - {from: 25000000, to: 25500000, count: 2}
        - {from: 25500000, to: 26000000, count: 3}
        - {from: 26500000, to: 27000000, count: 1}
      beyond: 0
  predicted:
    name: Next year, from its count
    truth: 5793.44
    estimated: 96
    mean: 6147.26413
    bias: 0.0580585543
    biasSe: 0.0254196311
    cv: 0.249060503
    statedCv: 0.2376874
    coverage: 0.916666667
    histogram:
      bins:
        - {from: 1500, to: 2000, count: 1}
        - {from: 2000, to: 2500, count: 3}
        - {from: 2500, to: 3000, count: 2}
        - {from: 3000, to: 3500, count: 5}
        - {from: 3500, to: 4000, count: 9}
        - {from: 4000, to: 4500, count: 6}
        - {from: 4500, to: 5000, count: 5}
        - {from: 5000, to: 5500, count: 8}
        - {from: 5500, to: 6000, count: 11}
        - {from: 6000, to: 6500, count: 10}
        - {from: 6500, to: 7000, count: 6}
        - {from: 7000, to: 7500, count: 5}
        - {from: 7500, to: 8000, count: 3}
        - {from: 8000, to: 8500, count: 7}
        - {from: 8500, to: 9000, count: 6}
        - {from: 9500, to: 10000, count: 2}
        - {from: 10000, to: 10500, count: 1}
        - {from: 10500, to: 11000, count: 1}
        - {from: 11000, to: 11500, count: 3}
        - {from: 11500, to: 12000, count: 1}
        - {from: 12500, to: 13000, count: 1}
      beyond: 0
  ages:
    - name: Share of age 1.2
      truth: 0.299606667
      estimated: 96
      mean: 0.299661603
      bias: 0.000505206941
      biasSe: 0.00488271757
      cv: 0.0478406664
      statedCv: 0.0464078395
      coverage: 0.96875
      histogram:
        bins:
          - {from: 0.26, to: 0.265, count: 1}
          - {from: 0.27, to: 0.275, count: 5}
          - {from: 0.275, to: 0.28, count: 7}
          - {from: 0.28, to: 0.285, count: 6}
          - {from: 0.285, to: 0.29, count: 9}
          - {from: 0.29, to: 0.295, count: 7}
          - {from: 0.295, to: 0.3, count: 11}
          - {from: 0.3, to: 0.305, count: 13}
          - {from: 0.305, to: 0.31, count: 13}
          - {from: 0.31, to: 0.315, count: 5}
          - {from: 0.315, to: 0.32, count: 8}
          - {from: 0.32, to: 0.325, count: 8}
          - {from: 0.325, to: 0.33, count: 2}
          - {from: 0.33, to: 0.335, count: 1}
        beyond: 0
    - name: Share of age 1.3
      truth: 0.319498333
      estimated: 96
      mean: 0.318221562
      bias: -0.00392643737
      biasSe: 0.00418223226
      cv: 0.04097734
      statedCv: 0.0440619217
      coverage: 0.989583333
      histogram:
        bins:
          - {from: 0.29, to: 0.292, count: 4}
          - {from: 0.292, to: 0.294, count: 2}
          - {from: 0.294, to: 0.296, count: 1}
          - {from: 0.296, to: 0.298, count: 1}
          - {from: 0.3, to: 0.302, count: 5}
          - {from: 0.302, to: 0.304, count: 4}
          - {from: 0.304, to: 0.306, count: 5}
          - {from: 0.306, to: 0.308, count: 9}
          - {from: 0.308, to: 0.31, count: 1}
          - {from: 0.31, to: 0.312, count: 3}
          - {from: 0.312, to: 0.314, count: 3}
          - {from: 0.314, to: 0.316, count: 6}
          - {from: 0.316, to: 0.318, count: 4}
          - {from: 0.318, to: 0.32, count: 4}
          - {from: 0.32, to: 0.322, count: 2}
          - {from: 0.322, to: 0.324, count: 6}
          - {from: 0.324, to: 0.326, count: 6}
          - {from: 0.326, to: 0.328, count: 3}
          - {from: 0.328, to: 0.33, count: 3}
          - {from: 0.33, to: 0.332, count: 5}
          - {from: 0.332, to: 0.334, count: 5}
          - {from: 0.334, to: 0.336, count: 3}
          - {from: 0.336, to: 0.338, count: 3}
          - {from: 0.338, to: 0.34, count: 3}
          - {from: 0.344, to: 0.346, count: 2}
          - {from: 0.346, to: 0.348, count: 2}
          - {from: 0.35, to: 0.352, count: 1}
        beyond: 0
    - name: Share of age 1.4
      truth: 0.380895
      estimated: 96
      mean: 0.382116836
      bias: 0.00288660363
      biasSe: 0.00303837245
      cv: 0.0297698486
      statedCv: 0.0385130785
      coverage: 0.989583333
      histogram:
        bins:
          - {from: 0.34, to: 0.345, count: 1}
          - {from: 0.35, to: 0.355, count: 1}
          - {from: 0.355, to: 0.36, count: 1}
          - {from: 0.36, to: 0.365, count: 4}
          - {from: 0.365, to: 0.37, count: 6}
          - {from: 0.37, to: 0.375, count: 9}
          - {from: 0.375, to: 0.38, count: 26}
          - {from: 0.38, to: 0.385, count: 15}
          - {from: 0.385, to: 0.39, count: 11}
          - {from: 0.39, to: 0.395, count: 10}
          - {from: 0.395, to: 0.4, count: 4}
          - {from: 0.4, to: 0.405, count: 1}
          - {from: 0.405, to: 0.41, count: 3}
          - {from: 0.41, to: 0.415, count: 1}
          - {from: 0.415, to: 0.42, count: 3}
        beyond: 0
planning:
  marked: 585
  examined: 585
  handled: 1170
  recaptures: 57.0375
  chance: 0.965718882
  choices:
    - {marked: 147, examined: 1901, handled: 2048, recaptures: 46.5745, chance: 0.962516787}
    - {marked: 293, examined: 1109, handled: 1402, recaptures: 54.1561667, chance: 0.962137027}
    - {marked: 585, examined: 584, handled: 1169, recaptures: 56.94, chance: 0.964965318}
    - {marked: 1170, examined: 276, handled: 1446, recaptures: 53.82, chance: 0.959868884}
    - {marked: 2340, examined: 108, handled: 2448, recaptures: 42.12, chance: 0.95423835}
  ages: {aged: 510, sampled: 510, agedInThisRun: 470, sampledInThisRun: 470}
  power: {mixing: 1, markedFraction: 0.238, recoveryRate: 0.242, all: 0.13, bias: -0.0526315789}
methods:
  passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}, {text: …, equations: ["\\hat E = \\hat N_F \\, (-7940 + 20 \\, \\bar L)"]}, {text: …, equations: ["s^2 + \\frac{s^2 + v(k-1)/k}{k} + \\frac{v}{k}"]}, {text: …}]
  references: […, …, …, …, …, …, …, …, …]
