simulation: {fish: 8000, spawners: 8000, marked: 1951, examined: 1926, tagsSeenShed: 0, earlierYears: 0, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 1951, fish: 1951}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 1926, fish: 1926}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 489, fish: 489}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 1951, examined: 1926, recaptured: 489, seen: 3388}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0320856904, df: null, p: 0.815651973}
    examinedVsRecaptured: {statistic: 0.029989998, df: null, p: 0.874383296}
    markedVsExamined: {statistic: 0.0163880067, df: null, p: 0.957048134}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    counts: {marked: 1951, examined: 1926, recaptured: 489}
    byClass: {breaks: [690, 820], marked: [644, 644, 663], examined: [626, 655, 645], recovered: [152, 161, 176], recaptured: [152, 161, 176], markedVsRecaptured: {statistic: 1.50910941, df: 2, p: 0.470219955}, examinedVsRecaptured: {statistic: 1.85815949, df: 2, p: 0.394916968}, withinStrata: null}
  sex:
    markedVsRecaptured: {statistic: 1.49465554, df: 1, p: 0.221495529}
    examinedVsRecaptured: {statistic: 1.42529168, df: 1, p: 0.232534378}
    markedVsExamined: {statistic: 0.00142915747, df: 1, p: 0.969843796}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 792, M: 1159}, examined: {F: 783, M: 1143}, recaptured: {F: 210, M: 279}}
    recoveryRate: {F: 0.265151515, M: 0.240724763}
    changes: null
matrix: {recaptures: [[489]], released: [1951], unmarked: [1437], strata: {release: [All], recovery: [All]}, examined: [1926], recapturedByRelease: [489], recapturedByRecovery: [489], neverRecaptured: [1462]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 7675.53878, se: 258.908321, ci: [7202.45337, 8222.68204]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 7684.30675, se: 259.833748, ci: [7204.4797, 8224.46007]}
  byRelease: [{value: 7684.30675, se: 259.833748, ci: [7197.24379, 8216.58879]}]
  byRecovery: [{value: 7684.30675, se: 259.833748, ci: [7197.14923, 8216.48717]}]
  unmarkedByRecovery: [{value: 5733.30675, se: 259.833748, ci: [5253.4797, 6273.46007]}]
  unmarkedPlusMarks: [{value: 7684.30675, se: 259.833748, ci: [7204.4797, 8224.46007]}]
  markingProbabilities: [0.253894081]
  captureProbabilities: [0.250640697]
  covariance: {byRelease: [[67513.5766]], unmarkedByRecovery: [[67513.5766]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 7684.30675, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 520, cases: [I, I], passes: true, total: 7672.44906, contrast: 3.37865341}
    - {length: 530, cases: [I, I], passes: true, total: 7726.6985, contrast: 8.92984678}
    - {length: 540, cases: [I, I], passes: true, total: 7673.25018, contrast: 2.62406926}
    - {length: 550, cases: [I, I], passes: true, total: 7664.2236, contrast: 0.465901728}
    - {length: 560, cases: [I, I], passes: true, total: 7664.4397, contrast: 0.434595476}
    - {length: 570, cases: [I, I], passes: true, total: 7668.45504, contrast: 0.983853273}
    - {length: 580, cases: [I, I], passes: true, total: 7666.92885, contrast: 0.874017312}
    - {length: 590, cases: [I, I], passes: true, total: 7671.1032, contrast: 0.902920469}
    - {length: 600, cases: [I, I], passes: true, total: 7667.57106, contrast: 0.268760902}
    - {length: 610, cases: [I, I], passes: true, total: 7666.82214, contrast: 0.470314865}
    - {length: 620, cases: [I, I], passes: true, total: 7667.99053, contrast: 0.334279122}
    - {length: 630, cases: [I, I], passes: true, total: 7667.6605, contrast: 0.203240064}
    - {length: 640, cases: [I, I], passes: true, total: 7667.37386, contrast: 0.223972265}
    - {length: 650, cases: [I, I], passes: true, total: 7666.77514, contrast: 0.0593331147}
    - {length: 660, cases: [I, I], passes: true, total: 7666.78649, contrast: 0.0899896295}
    - {length: 670, cases: [I, I], passes: true, total: 7669.3586, contrast: 0.637917382}
    - {length: 680, cases: [I, I], passes: true, total: 7673.93128, contrast: 1.44780571}
    - {length: 690, cases: [I, I], passes: true, total: 7675.87435, contrast: 1.69472182}
    - {length: 700, cases: [I, I], passes: true, total: 7682.95149, contrast: 2.81221412}
    - {length: 710, cases: [I, I], passes: true, total: 7678.70351, contrast: 2.1649695}
    - {length: 720, cases: [I, I], passes: true, total: 7670.04055, contrast: 0.635096714}
    - {length: 730, cases: [I, I], passes: true, total: 7672.83282, contrast: 1.2337829}
    - {length: 740, cases: [I, I], passes: true, total: 7678.14812, contrast: 2.0390627}
    - {length: 750, cases: [I, I], passes: true, total: 7678.72932, contrast: 2.07461321}
    - {length: 760, cases: [I, I], passes: true, total: 7684.8722, contrast: 3.12116597}
    - {length: 770, cases: [I, I], passes: true, total: 7673.52968, contrast: 1.15925214}
    - {length: 780, cases: [I, I], passes: true, total: 7680.37188, contrast: 2.34040923}
    - {length: 790, cases: [I, I], passes: true, total: 7670.19216, contrast: 0.582568914}
    - {length: 800, cases: [I, I], passes: true, total: 7672.86355, contrast: 1.02299797}
    - {length: 810, cases: [I, I], passes: true, total: 7672.55141, contrast: 1.10615585}
    - {length: 820, cases: [I, I], passes: true, total: 7684.14491, contrast: 3.01733003}
    - {length: 830, cases: [I, I], passes: true, total: 7678.4476, contrast: 1.93918828}
    - {length: 840, cases: [I, I], passes: true, total: 7689.22773, contrast: 4.06923941}
    - {length: 850, cases: [I, I], passes: true, total: 7688.36473, contrast: 4.04801039}
    - {length: 860, cases: [I, I], passes: true, total: 7684.30715, contrast: 3.0142892}
    - {length: 870, cases: [I, I], passes: true, total: 7668.97731, contrast: 0.517213772}
    - {length: 880, cases: [I, I], passes: true, total: 7665.23758, contrast: 0.527921015}
    - {length: 890, cases: [I, I], passes: true, total: 7667.53842, contrast: 0.591933014}
    - {length: 900, cases: [I, I], passes: true, total: 7663.48559, contrast: 0.816140475}
    - {length: 910, cases: [I, I], passes: true, total: 7661.09017, contrast: 1.03796264}
    - {length: 920, cases: [I, I], passes: true, total: 7667.41328, contrast: 2.49897657}
    - {length: 930, cases: [I, I], passes: true, total: 7667.22996, contrast: 1.91647212}
    - {length: 940, cases: [I, I], passes: true, total: 7671.57841, contrast: 2.37314385}
    - {length: 950, cases: [I, I], passes: true, total: 7668.69255, contrast: 2.10320298}
  proposedBreak: 530
abundance: {source: markRecapture, total: {value: 7675.53878, se: 258.908321, ci: [7202.45337, 8222.68204]}, beforeAllowances: {value: 7675.53878, se: 258.908321, ci: [7202.45337, 8222.68204]}, estimator: chapman, rule: chapman, reasons: […, …, …, …], comparison: null}
travel:
  all: {name: All, n: 489, days: {value: 9.9795501, se: 0.184666894, ci: [9.61760964, 10.3414906]}, median: 9, slow: 15, speed: null}
  byStratum: []
  histogram:
    - {days: 2, count: 1}
    - {days: 3, count: 9}
    - {days: 4, count: 14}
    - {days: 5, count: 29}
    - {days: 6, count: 34}
    - {days: 7, count: 54}
    - {days: 8, count: 58}
    - {days: 9, count: 56}
    - {days: 10, count: 54}
    - {days: 11, count: 34}
    - {days: 12, count: 33}
    - {days: 13, count: 29}
    - {days: 14, count: 15}
    - {days: 15, count: 24}
    - {days: 16, count: 11}
    - {days: 17, count: 12}
    - {days: 18, count: 5}
    - {days: 19, count: 2}
    - {days: 20, count: 4}
    - {days: 21, count: 3}
    - {days: 22, count: 2}
    - {days: 23, count: 1}
    - {days: 24, count: 3}
    - {days: 26, count: 1}
    - {days: 27, count: 1}
  arrivals: []
  tooLate: 0.00000209635036
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 1365, proportion: {value: 0.402892562, se: 0.00842778149, ci: [0.38649582, 0.419509263]}, abundance: {value: 3092.41748, se: 122.722403, ci: [2867.08901, 3350.35541]}}, {sex: M, n: 2023, proportion: {value: 0.597107438, se: 0.00842778149, ci: [0.580490737, 0.61350418]}, abundance: {value: 4583.12129, se: 167.56997, ci: [4276.01761, 4936.09795]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 825, proportion: {value: 0.305782061, se: 0.00887183476, ci: [0.288683114, 0.323433283]}, abundance: {value: 2347.04206, se: 104.401232, ci: [2155.19093, 2566.15989]}}
    - {age: "1.3", broodYear: 2019, n: 879, proportion: {value: 0.325796887, se: 0.00902460845, ci: [0.308370779, 0.343718356]}, abundance: {value: 2500.66664, se: 109.123222, ci: [2300.14058, 2729.72097]}}
    - {age: "1.4", broodYear: 2018, n: 994, proportion: {value: 0.368421053, se: 0.00928849965, ci: [0.350418362, 0.386797899]}, abundance: {value: 2827.83008, se: 119.062243, ci: [2609.07472, 3077.83316]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 322, proportion: {value: 0.120535193, se: 0.00616125671, ci: [0.108979659, 0.133132928]}, abundance: {value: 925.172547, se: 56.6561671, ci: [821.732315, 1044.65143]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 759, proportion: {value: 0.282357369, se: 0.00815409999, ci: [0.266659859, 0.298602683]}, abundance: {value: 2167.24493, se: 96.2242227, ci: [1990.41996, 2369.2026]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 825, proportion: {value: 0.305782061, se: 0.00858856592, ci: [0.289219746, 0.322862005]}, abundance: {value: 2347.04206, se: 103.015811, ci: [2157.73737, 2563.26812]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 557, proportion: {value: 0.205261694, se: 0.00762465809, ci: [0.190727885, 0.220601109]}, abundance: {value: 1575.49409, se: 79.0487282, ci: [1430.38011, 1741.46369]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 235, proportion: {value: 0.0860636836, se: 0.00534004821, ci: [0.0761662021, 0.0971121048]}, abundance: {value: 660.58514, se: 46.6520196, ci: [575.965694, 759.540427]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 825, proportion: {value: 0.305782061, se: 0.00887183476, ci: [0.288683114, 0.323433283]}, abundance: {value: 2347.04206, se: 104.401232, ci: [2155.19093, 2566.15989]}}
    - {age: "5", broodYear: 2019, n: 879, proportion: {value: 0.325796887, se: 0.00902460845, ci: [0.308370779, 0.343718356]}, abundance: {value: 2500.66664, se: 109.123222, ci: [2300.14058, 2729.72097]}}
    - {age: "6", broodYear: 2018, n: 994, proportion: {value: 0.368421053, se: 0.00928849965, ci: [0.350418362, 0.386797899]}, abundance: {value: 2827.83008, se: 119.062243, ci: [2609.07472, 3077.83316]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 322, proportion: {value: 0.120535193, se: 0.00616125671, ci: [0.108979659, 0.133132928]}, abundance: {value: 925.172547, se: 56.6561671, ci: [821.732315, 1044.65143]}}
    - {sex: F, age: "6", broodYear: 2018, n: 759, proportion: {value: 0.282357369, se: 0.00815409999, ci: [0.266659859, 0.298602683]}, abundance: {value: 2167.24493, se: 96.2242227, ci: [1990.41996, 2369.2026]}}
    - {sex: M, age: "4", broodYear: 2020, n: 825, proportion: {value: 0.305782061, se: 0.00858856592, ci: [0.289219746, 0.322862005]}, abundance: {value: 2347.04206, se: 103.015811, ci: [2157.73737, 2563.26812]}}
    - {sex: M, age: "5", broodYear: 2019, n: 557, proportion: {value: 0.205261694, se: 0.00762465809, ci: [0.190727885, 0.220601109]}, abundance: {value: 1575.49409, se: 79.0487282, ci: [1430.38011, 1741.46369]}}
    - {sex: M, age: "6", broodYear: 2018, n: 235, proportion: {value: 0.0860636836, se: 0.00534004821, ci: [0.0761662021, 0.0971121048]}, abundance: {value: 660.58514, se: 46.6520196, ci: [575.965694, 759.540427]}}
  bySexAmongAged: [{sex: F, n: 1081, proportion: {value: 0.402892562, se: 0.00842778149, ci: [0.38649582, 0.419509263]}, abundance: {value: 3092.41748, se: 122.722403, ci: [2867.08901, 3350.35541]}}, {sex: M, n: 1617, proportion: {value: 0.597107438, se: 0.00842778149, ci: [0.580490737, 0.61350418]}, abundance: {value: 4583.12129, se: 167.56997, ci: [4276.01761, 4936.09795]}}]
  byLength:
    - {length: 400, n: 3, proportion: {value: 0.000885478158, se: 0.000511080092, ci: [0.000301187153, 0.00260032194]}, abundance: {value: 6.79652194, se: 3.92727994, ci: [2.37393237, 19.4647315]}}
    - {length: 450, n: 43, proportion: {value: 0.0126918536, se: 0.00192345172, ci: [0.00943634088, 0.0170511763]}, abundance: {value: 97.4168144, se: 15.1166046, ci: [72.0385665, 131.886825]}}
    - {length: 500, n: 205, proportion: {value: 0.0605076741, se: 0.00409679516, ci: [0.0529661627, 0.0690446871]}, abundance: {value: 464.428999, se: 35.1154035, ci: [400.982164, 539.177649]}}
    - {length: 550, n: 452, proportion: {value: 0.133412043, se: 0.00584246666, ci: [0.122376846, 0.145277603]}, abundance: {value: 1024.00931, se: 56.5846065, ci: [920.350704, 1143.00004]}}
    - {length: 600, n: 297, proportion: {value: 0.0876623377, se: 0.00485933374, ci: [0.0786005644, 0.097658104]}, abundance: {value: 672.855672, se: 43.6427517, ci: [593.364312, 765.083363]}}
    - {length: 650, n: 159, proportion: {value: 0.0469303424, se: 0.00363397207, ci: [0.0403076279, 0.0545793126]}, abundance: {value: 360.215663, se: 30.4097939, ci: [305.671164, 425.385936]}}
    - {length: 700, n: 310, proportion: {value: 0.0914994097, se: 0.004954093, ci: [0.0822481252, 0.101675996]}, abundance: {value: 702.307267, se: 44.7827519, ci: [620.678859, 796.882062]}}
    - {length: 750, n: 538, proportion: {value: 0.15879575, se: 0.00628004228, ci: [0.146876246, 0.171488121]}, abundance: {value: 1218.84293, se: 63.3338818, ci: [1102.65113, 1351.87683]}}
    - {length: 800, n: 584, proportion: {value: 0.172373081, se: 0.00648999599, ci: [0.160027647, 0.18546063]}, abundance: {value: 1323.05627, se: 66.8607858, ci: [1200.33081, 1463.44732]}}
    - {length: 850, n: 471, proportion: {value: 0.139020071, se: 0.00594466886, ci: [0.127778708, 0.151079096]}, abundance: {value: 1067.05394, se: 58.0958096, ci: [960.585394, 1189.18459]}}
    - {length: 900, n: 258, proportion: {value: 0.0761511216, se: 0.00455754559, ci: [0.0676920092, 0.0855703013]}, abundance: {value: 584.500887, se: 40.1378643, ci: [511.591086, 669.527095]}}
    - {length: 950, n: 61, proportion: {value: 0.0180047226, se: 0.00228475859, ci: [0.0140425894, 0.0230586314]}, abundance: {value: 138.195946, se: 18.1360978, ci: [107.037869, 178.665918]}}
    - {length: 1000, n: 7, proportion: {value: 0.0020661157, se: 0.000780226336, ci: [0.00100119349, 0.0042589164]}, abundance: {value: 15.8585512, se: 6.00910698, ci: [7.73713004, 32.5204937]}}
  bySexLength:
    - {sex: F, length: 600, n: 1, proportion: {value: 0.000295159386, se: 0.000295159386, ci: [0.0000521047795, 0.00167010391]}, abundance: {value: 2.26550731, se: 2.26550731, ci: [0.443135414, 11.5847555]}}
    - {sex: F, length: 650, n: 16, proportion: {value: 0.00472255018, se: 0.0011780203, ci: [0.00290904437, 0.00765791734]}, abundance: {value: 36.248117, se: 9.11913795, ci: [22.3133403, 58.9273378]}}
    - {sex: F, length: 700, n: 92, proportion: {value: 0.0271546635, se: 0.00279277865, ci: [0.0221941981, 0.0331861789]}, abundance: {value: 208.426673, se: 22.5479847, ci: [168.836789, 257.72257]}}
    - {sex: F, length: 750, n: 278, proportion: {value: 0.0820543093, se: 0.00471575889, ci: [0.073279417, 0.0917758976]}, abundance: {value: 629.811033, se: 41.9522302, ci: [553.492005, 718.562389]}}
    - {sex: F, length: 800, n: 399, proportion: {value: 0.117768595, se: 0.00553857965, ci: [0.107345194, 0.129057795]}, abundance: {value: 903.937418, se: 52.2962318, ci: [808.265391, 1014.03346]}}
    - {sex: F, length: 850, n: 350, proportion: {value: 0.103305785, se: 0.00522970157, ci: [0.0935025071, 0.114007622]}, abundance: {value: 792.927559, se: 48.2165539, ci: [704.872395, 894.585131]}}
    - {sex: F, length: 900, n: 194, proportion: {value: 0.0572609209, se: 0.00399224624, ci: [0.0499272148, 0.0655974828]}, abundance: {value: 439.508419, se: 34.0248943, ci: [378.121455, 512.032693]}}
    - {sex: F, length: 950, n: 33, proportion: {value: 0.00974025974, se: 0.00168753284, ci: [0.0069440504, 0.0136469647]}, abundance: {value: 74.7617413, se: 13.1886999, ci: [53.072754, 105.420863]}}
    - {sex: F, length: 1000, n: 2, proportion: {value: 0.000590318772, se: 0.000417356782, ci: [0.000161901629, 0.00214995726]}, abundance: {value: 4.53101463, se: 3.20526119, ci: [1.3003232, 15.7928452]}}
    - {sex: M, length: 400, n: 3, proportion: {value: 0.000885478158, se: 0.000511080092, ci: [0.000301187153, 0.00260032194]}, abundance: {value: 6.79652194, se: 3.92727994, ci: [2.37393237, 19.4647315]}}
    - {sex: M, length: 450, n: 43, proportion: {value: 0.0126918536, se: 0.00192345172, ci: [0.00943634088, 0.0170511763]}, abundance: {value: 97.4168144, se: 15.1166046, ci: [72.0385665, 131.886825]}}
    - {sex: M, length: 500, n: 205, proportion: {value: 0.0605076741, se: 0.00409679516, ci: [0.0529661627, 0.0690446871]}, abundance: {value: 464.428999, se: 35.1154035, ci: [400.982164, 539.177649]}}
    - {sex: M, length: 550, n: 452, proportion: {value: 0.133412043, se: 0.00584246666, ci: [0.122376846, 0.145277603]}, abundance: {value: 1024.00931, se: 56.5846065, ci: [920.350704, 1143.00004]}}
    - {sex: M, length: 600, n: 296, proportion: {value: 0.0873671783, se: 0.0048519308, ci: [0.0783202045, 0.0973488136]}, abundance: {value: 670.590165, se: 43.5545188, ci: [591.26428, 762.63629]}}
    - {sex: M, length: 650, n: 143, proportion: {value: 0.0422077922, se: 0.0034548116, ci: [0.0359399618, 0.0495125755]}, abundance: {value: 323.967546, se: 28.6670528, ci: [272.729348, 385.604246]}}
    - {sex: M, length: 700, n: 218, proportion: {value: 0.0643447462, se: 0.00421606092, ci: [0.0565659952, 0.0731103073]}, abundance: {value: 493.880594, se: 36.3806025, ci: [428.046289, 571.213254]}}
    - {sex: M, length: 750, n: 260, proportion: {value: 0.0767414404, se: 0.00457371444, ci: [0.0682500729, 0.086191538]}, abundance: {value: 589.031901, se: 40.3210435, ci: [515.777688, 674.433918]}}
    - {sex: M, length: 800, n: 185, proportion: {value: 0.0546044864, se: 0.00390403168, ci: [0.0474460032, 0.0627718425]}, abundance: {value: 419.118853, se: 33.117711, ci: [359.44694, 489.794764]}}
    - {sex: M, length: 850, n: 121, proportion: {value: 0.0357142857, se: 0.00318871902, ci: [0.0299727067, 0.0425075262]}, abundance: {value: 274.126385, se: 26.1505765, ci: [227.671301, 330.674955]}}
    - {sex: M, length: 900, n: 64, proportion: {value: 0.0188902007, se: 0.00233921152, ci: [0.0148213004, 0.024048871]}, abundance: {value: 144.992468, se: 18.5990587, ci: [112.948614, 186.385445]}}
    - {sex: M, length: 950, n: 28, proportion: {value: 0.00826446281, se: 0.001555599, ci: [0.00572415891, 0.0119186052]}, abundance: {value: 63.4342048, se: 12.1235848, ci: [43.7810603, 91.9955496]}}
    - {sex: M, length: 1000, n: 5, proportion: {value: 0.00147579693, se: 0.000659606613, ci: [0.000630531832, 0.00345027766]}, abundance: {value: 11.3275366, se: 5.07436126, ci: [4.90008443, 26.1967405]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 322, mean: {value: 781.770186, se: 2.47751248, ci: [776.914351, 786.626022]}, min: 629, max: 919, reported: false}
    - {sex: F, age: "1.4", n: 759, mean: {value: 860.335968, se: 1.86320038, ci: [856.684163, 863.987774]}, min: 698, max: 1016, reported: false}
    - {sex: F, age: null, n: 1081, mean: {value: 836.933395, se: 1.85728041, ci: [833.293192, 840.573598]}, min: 629, max: 1016, reported: false}
    - {sex: M, age: "1.2", n: 825, mean: {value: 579.795152, se: 1.55580908, ci: [576.745822, 582.844481]}, min: 412, max: 757, reported: false}
    - {sex: M, age: "1.3", n: 557, mean: {value: 753.375224, se: 2.27320873, ci: [748.919817, 757.830632]}, min: 587, max: 917, reported: false}
    - {sex: M, age: "1.4", n: 235, mean: {value: 871.612766, se: 3.89374177, ci: [863.981172, 879.24436]}, min: 701, max: 1048, reported: false}
    - {sex: M, age: null, n: 1617, mean: {value: 681.997526, se: 3.0295916, ci: [676.059636, 687.935417]}, min: 412, max: 1048, reported: false}
    - {sex: null, age: "1.2", n: 825, mean: {value: 579.795152, se: 1.55580908, ci: [576.745822, 582.844481]}, min: 412, max: 757, reported: false}
    - {sex: null, age: "1.3", n: 879, mean: {value: 763.777019, se: 1.76319019, ci: [760.32123, 767.232809]}, min: 587, max: 919, reported: false}
    - {sex: null, age: "1.4", n: 994, mean: {value: 863.002012, se: 1.70036427, ci: [859.669359, 866.334665]}, min: 698, max: 1048, reported: false}
    - {sex: null, age: null, n: 2698, mean: {value: 744.075241, se: 2.44680847, ci: [739.279584, 748.870897]}, min: 412, max: 1048, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 1365, mean: {value: 836.59707, se: 1.66047409, ci: [833.3426, 839.851539]}, min: 629, max: 1026, reported: false}
    - {sex: M, age: null, n: 2023, mean: {value: 681.787444, se: 2.72158288, ci: [676.45324, 687.121649]}, min: 412, max: 1048, reported: false}
    - {sex: null, age: null, n: 3388, mean: {value: 744.159091, se: 2.18859595, ci: [739.869522, 748.44866]}, min: 412, max: 1048, reported: false}
  meanLength: {value: 744.159091, se: 2.18859595, ci: [739.869522, 748.44866]}
  basis: {sex: {n: 3388, effective: 3388, from: [marks, examined]}, age: {n: 2698, effective: 2698, from: [marks, examined]}, sexAge: {n: 2698, effective: 2698, from: [marks, examined]}, length: {n: 3388, effective: 3388, from: [marks, examined]}, sexLength: {n: 3388, effective: 3388, from: [marks, examined]}}
  byGroup: []
truth:
  chapman: {name: Chapman, truth: 8000, estimate: {value: 7675.53878, se: 258.908321, ci: [7202.45337, 8222.68204]}, error: -0.0405576531, covered: true}
  darroch: null
  abundance: {name: "Abundance, as adopted", truth: 8000, estimate: {value: 7675.53878, se: 258.908321, ci: [7202.45337, 8222.68204]}, error: -0.0405576531, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.399, estimate: {value: 0.402892562, se: 0.00842778149, ci: [0.38649582, 0.419509263]}, error: 0.00975579444, covered: true}
  females: {name: Females, truth: 3192, estimate: {value: 3092.41748, se: 122.722403, ci: [2867.08901, 3350.35541]}, error: -0.0311975307, covered: true}
  eggs: null
  predicted: null
  ages:
    - {name: Share of age 1.2, truth: 0.303125, estimate: {value: 0.305782061, se: 0.00887183476, ci: [0.288683114, 0.323433283]}, error: 0.00876556136, covered: true}
    - {name: Share of age 1.3, truth: 0.32225, estimate: {value: 0.325796887, se: 0.00902460845, ci: [0.308370779, 0.343718356]}, error: 0.0110066302, covered: true}
    - {name: Share of age 1.4, truth: 0.374625, estimate: {value: 0.368421053, se: 0.00928849965, ci: [0.350418362, 0.386797899]}, error: -0.0165604201, covered: true}
repeats:
  studies: 40
  chapman:
    name: Chapman
    truth: 8000
    estimated: 40
    mean: 7950.69418
    bias: -0.00616322762
    biasSe: 0.00632574718
    cv: 0.040007538
    statedCv: 0.0327386586
    coverage: 0.85
    histogram:
      bins:
        - {from: 7200, to: 7300, count: 1}
        - {from: 7300, to: 7400, count: 2}
        - {from: 7500, to: 7600, count: 2}
        - {from: 7600, to: 7700, count: 3}
        - {from: 7700, to: 7800, count: 4}
        - {from: 7800, to: 7900, count: 6}
        - {from: 7900, to: 8000, count: 6}
        - {from: 8000, to: 8100, count: 4}
        - {from: 8100, to: 8200, count: 3}
        - {from: 8200, to: 8300, count: 4}
        - {from: 8300, to: 8400, count: 1}
        - {from: 8400, to: 8500, count: 1}
        - {from: 8500, to: 8600, count: 2}
        - {from: 8600, to: 8700, count: 1}
      beyond: 0
  darroch: null
  abundance:
    name: Abundance, as adopted
    truth: 8000
    estimated: 40
    mean: 7950.69418
    bias: -0.00616322762
    biasSe: 0.00632574718
    cv: 0.040007538
    statedCv: 0.0327386586
    coverage: 0.85
    histogram:
      bins:
        - {from: 7200, to: 7300, count: 1}
        - {from: 7300, to: 7400, count: 2}
        - {from: 7500, to: 7600, count: 2}
        - {from: 7600, to: 7700, count: 3}
        - {from: 7700, to: 7800, count: 4}
        - {from: 7800, to: 7900, count: 6}
        - {from: 7900, to: 8000, count: 6}
        - {from: 8000, to: 8100, count: 4}
        - {from: 8100, to: 8200, count: 3}
        - {from: 8200, to: 8300, count: 4}
        - {from: 8300, to: 8400, count: 1}
        - {from: 8400, to: 8500, count: 1}
        - {from: 8500, to: 8600, count: 2}
        - {from: 8600, to: 8700, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare: null
  females: null
  eggs: null
  predicted: null
  ages: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …]}
