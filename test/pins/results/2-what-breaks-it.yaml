simulation: {fish: 5000, spawners: 5000, marked: 758, examined: 721, tagsSeenShed: 0, earlierYears: 0, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 758, fish: 758}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 721, fish: 721}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 110, fish: 110}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 758, examined: 721, recaptured: 110, seen: 1369}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0594147278, df: null, p: 0.88678584}
    examinedVsRecaptured: {statistic: 0.0598537385, df: null, p: 0.88383402}
    markedVsExamined: {statistic: 0.0374059043, df: null, p: 0.679335548}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    counts: {marked: 758, examined: 721, recaptured: 110}
    byClass: {breaks: [710, 820], marked: [260, 242, 256], examined: [252, 237, 232], recovered: [37, 34, 39], recaptured: [37, 34, 39], markedVsRecaptured: {statistic: 0.165966483, df: 2, p: 0.920366571}, examinedVsRecaptured: {statistic: 0.649429346, df: 2, p: 0.722733539}, withinStrata: null}
  sex:
    markedVsRecaptured: {statistic: 0.0434757671, df: 1, p: 0.834831998}
    examinedVsRecaptured: {statistic: 0.712267497, df: 1, p: 0.398692084}
    markedVsExamined: {statistic: 1.12469904, df: 1, p: 0.288908873}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 317, M: 441}, examined: {F: 282, M: 439}, recaptured: {F: 47, M: 63}}
    recoveryRate: {F: 0.148264984, M: 0.142857143}
    changes: null
matrix: {recaptures: [[110]], released: [758], unmarked: [611], strata: {release: [All], recovery: [All]}, examined: [721], recapturedByRelease: [110], recapturedByRecovery: [110], neverRecaptured: [648]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 4935.91892, se: 396.520463, ci: [4250.90496, 5836.70748]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 4968.34545, se: 403.200735, ci: [4260.80208, 5849.00498]}
  byRelease: [{value: 4968.34545, se: 403.200735, ci: [4249.31462, 5835.45958]}]
  byRecovery: [{value: 4968.34545, se: 403.200735, ci: [4248.72027, 5834.76811]}]
  unmarkedByRecovery: [{value: 4210.34545, se: 403.200735, ci: [3502.80208, 5091.00498]}]
  unmarkedPlusMarks: [{value: 4968.34545, se: 403.200735, ci: [4260.80208, 5849.00498]}]
  markingProbabilities: [0.152565881]
  captureProbabilities: [0.145118734]
  covariance: {byRelease: [[162570.833]], unmarkedByRecovery: [[162570.833]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 4968.34545, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 550, cases: [I, I], passes: true, total: 4893.04854, contrast: 0.894275439}
    - {length: 560, cases: [I, I], passes: true, total: 4897.991, contrast: 0.746823652}
    - {length: 570, cases: [I, I], passes: true, total: 4898.67079, contrast: 0.320954895}
    - {length: 580, cases: [I, I], passes: true, total: 4896.387, contrast: 0.554747301}
    - {length: 590, cases: [I, I], passes: true, total: 4900.63043, contrast: 0.298348467}
    - {length: 600, cases: [I, I], passes: true, total: 4904.21212, contrast: 0.00788119921}
    - {length: 610, cases: [I, I], passes: true, total: 4907.70763, contrast: 0.0930156023}
    - {length: 620, cases: [I, I], passes: true, total: 4904.78571, contrast: 0.00263030904}
    - {length: 630, cases: [I, I], passes: true, total: 4904.1155, contrast: 0.00778657411}
    - {length: 640, cases: [I, I], passes: true, total: 4904.01057, contrast: 0.0359741261}
    - {length: 650, cases: [I, I], passes: true, total: 4902.6875, contrast: 0.0799993686}
    - {length: 660, cases: [I, I], passes: true, total: 4901.69812, contrast: 0.146186111}
    - {length: 670, cases: [I, I], passes: true, total: 4904.10817, contrast: 0.243604918}
    - {length: 680, cases: [I, I], passes: true, total: 4902.86234, contrast: 0.0873193113}
    - {length: 690, cases: [I, I], passes: true, total: 4903.86234, contrast: 0.170703494}
    - {length: 700, cases: [I, I], passes: true, total: 4905.25, contrast: 0.201237491}
    - {length: 710, cases: [I, I], passes: true, total: 4905.03485, contrast: 0.123947628}
    - {length: 720, cases: [I, I], passes: true, total: 4908.20021, contrast: 0.296712255}
    - {length: 730, cases: [I, I], passes: true, total: 4918.75556, contrast: 0.941645866}
    - {length: 740, cases: [I, I], passes: true, total: 4924.55714, contrast: 1.35882672}
    - {length: 750, cases: [I, I], passes: true, total: 4944.23492, contrast: 2.30395152}
    - {length: 760, cases: [I, I], passes: true, total: 4943.07758, contrast: 2.22187366}
    - {length: 770, cases: [I, I], passes: true, total: 4941.93677, contrast: 2.25506986}
    - {length: 780, cases: [I, I], passes: true, total: 4957.2875, contrast: 2.90533892}
    - {length: 790, cases: [I, I], passes: true, total: 4925.00385, contrast: 1.12348115}
    - {length: 800, cases: [I, I], passes: true, total: 4940.62387, contrast: 1.99932004}
    - {length: 810, cases: [I, I], passes: true, total: 4926.23118, contrast: 1.10563676}
    - {length: 820, cases: [I, I], passes: true, total: 4918.21944, contrast: 0.801379583}
    - {length: 830, cases: [I, I], passes: true, total: 4906.38961, contrast: 0.234591565}
    - {length: 840, cases: [I, I], passes: true, total: 4907.4375, contrast: 0.343669027}
    - {length: 850, cases: [I, I], passes: true, total: 4899.15476, contrast: 0.318364625}
    - {length: 860, cases: [I, I], passes: true, total: 4911.36941, contrast: 0.915422824}
    - {length: 870, cases: [I, I], passes: true, total: 4916.16162, contrast: 0.752806448}
    - {length: 880, cases: [I, I], passes: true, total: 4943.27174, contrast: 1.81663654}
    - {length: 890, cases: [I, I], passes: true, total: 4987.10583, contrast: 4.74749954}
    - {length: 900, cases: [I, I], passes: true, total: 4960.84536, contrast: 3.26969712}
    - {length: 910, cases: [I, I], passes: true, total: 4975.29138, contrast: 4.31958606}
    - {length: 920, cases: [I, I], passes: true, total: 5021.33333, contrast: 8.60234721}
    - {length: 930, cases: [I, I], passes: true, total: 4966.53722, contrast: 3.67555444}
  proposedBreak: 920
abundance: {source: markRecapture, total: {value: 4935.91892, se: 396.520463, ci: [4250.90496, 5836.70748]}, beforeAllowances: {value: 4935.91892, se: 396.520463, ci: [4250.90496, 5836.70748]}, estimator: chapman, rule: chapman, reasons: […, …, …, …], comparison: null}
travel:
  all: {name: All, n: 110, days: {value: 10.0818182, se: 0.361428871, ci: [9.37343061, 10.7902058]}, median: 10, slow: 15, speed: null}
  byStratum: []
  histogram:
    - {days: 3, count: 1}
    - {days: 4, count: 2}
    - {days: 5, count: 6}
    - {days: 6, count: 8}
    - {days: 7, count: 20}
    - {days: 8, count: 9}
    - {days: 9, count: 7}
    - {days: 10, count: 10}
    - {days: 11, count: 8}
    - {days: 12, count: 11}
    - {days: 13, count: 10}
    - {days: 14, count: 2}
    - {days: 15, count: 6}
    - {days: 16, count: 3}
    - {days: 17, count: 3}
    - {days: 18, count: 1}
    - {days: 19, count: 1}
    - {days: 20, count: 1}
    - {days: 21, count: 1}
  arrivals: []
  tooLate: 0.00653633965
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 552, proportion: {value: 0.403214025, se: 0.0132627649, ci: [0.377534771, 0.429434928]}, abundance: {value: 1990.23173, se: 172.685608, ci: [1691.6412, 2381.41338]}}, {sex: M, n: 817, proportion: {value: 0.596785975, se: 0.0132627649, ci: [0.570565072, 0.622465229]}, abundance: {value: 2945.68719, se: 245.469636, ci: [2521.35128, 3502.45887]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 322, proportion: {value: 0.291666667, se: 0.0136859353, ci: [0.265614055, 0.319164077]}, abundance: {value: 1439.64302, se: 133.825455, ci: [1208.38732, 1742.441]}}
    - {age: "1.3", broodYear: 2019, n: 376, proportion: {value: 0.34057971, se: 0.0142693037, ci: [0.313220885, 0.369044121]}, abundance: {value: 1681.07383, se: 152.204847, ci: [1417.95699, 2025.5606]}}
    - {age: "1.4", broodYear: 2018, n: 406, proportion: {value: 0.367753623, se: 0.0145189062, ci: [0.339814202, 0.396610178]}, abundance: {value: 1815.20207, se: 162.377997, ci: [1534.46667, 2182.78648]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 136, proportion: {value: 0.118255393, se: 0.00941325272, ci: [0.101042897, 0.137950059]}, abundance: {value: 583.699031, se: 65.9937309, ci: [470.58083, 733.493118]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 319, proportion: {value: 0.284958632, se: 0.0127016977, ci: [0.260754379, 0.310466043]}, abundance: {value: 1406.5327, se: 129.166441, ci: [1183.28346, 1698.82282]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 322, proportion: {value: 0.291666667, se: 0.0133948763, ci: [0.266151197, 0.31856639]}, abundance: {value: 1439.64302, se: 133.191823, ci: [1209.46331, 1741.01954]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 240, proportion: {value: 0.222324317, se: 0.0123859946, ci: [0.199024294, 0.247509199]}, abundance: {value: 1097.3748, se: 107.262808, ci: [912.246051, 1340.05265]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 87, proportion: {value: 0.0827949913, se: 0.00842894454, ci: [0.0677370583, 0.100838231]}, abundance: {value: 408.669364, se: 52.9925675, ci: [318.804685, 529.855898]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 322, proportion: {value: 0.291666667, se: 0.0136859353, ci: [0.265614055, 0.319164077]}, abundance: {value: 1439.64302, se: 133.825455, ci: [1208.38732, 1742.441]}}
    - {age: "5", broodYear: 2019, n: 376, proportion: {value: 0.34057971, se: 0.0142693037, ci: [0.313220885, 0.369044121]}, abundance: {value: 1681.07383, se: 152.204847, ci: [1417.95699, 2025.5606]}}
    - {age: "6", broodYear: 2018, n: 406, proportion: {value: 0.367753623, se: 0.0145189062, ci: [0.339814202, 0.396610178]}, abundance: {value: 1815.20207, se: 162.377997, ci: [1534.46667, 2182.78648]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 136, proportion: {value: 0.118255393, se: 0.00941325272, ci: [0.101042897, 0.137950059]}, abundance: {value: 583.699031, se: 65.9937309, ci: [470.58083, 733.493118]}}
    - {sex: F, age: "6", broodYear: 2018, n: 319, proportion: {value: 0.284958632, se: 0.0127016977, ci: [0.260754379, 0.310466043]}, abundance: {value: 1406.5327, se: 129.166441, ci: [1183.28346, 1698.82282]}}
    - {sex: M, age: "4", broodYear: 2020, n: 322, proportion: {value: 0.291666667, se: 0.0133948763, ci: [0.266151197, 0.31856639]}, abundance: {value: 1439.64302, se: 133.191823, ci: [1209.46331, 1741.01954]}}
    - {sex: M, age: "5", broodYear: 2019, n: 240, proportion: {value: 0.222324317, se: 0.0123859946, ci: [0.199024294, 0.247509199]}, abundance: {value: 1097.3748, se: 107.262808, ci: [912.246051, 1340.05265]}}
    - {sex: M, age: "6", broodYear: 2018, n: 87, proportion: {value: 0.0827949913, se: 0.00842894454, ci: [0.0677370583, 0.100838231]}, abundance: {value: 408.669364, se: 52.9925675, ci: [318.804685, 529.855898]}}
  bySexAmongAged: [{sex: F, n: 455, proportion: {value: 0.403214025, se: 0.0132627649, ci: [0.377534771, 0.429434928]}, abundance: {value: 1990.23173, se: 172.685608, ci: [1691.6412, 2381.41338]}}, {sex: M, n: 649, proportion: {value: 0.596785975, se: 0.0132627649, ci: [0.570565072, 0.622465229]}, abundance: {value: 2945.68719, se: 245.469636, ci: [2521.35128, 3502.45887]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.00073046019, se: 0.00073046019, ci: [0.000128955799, 0.00412605761]}, abundance: {value: 3.60549227, se: 3.60549227, ci: [0.705684781, 18.4538524]}}
    - {length: 450, n: 15, proportion: {value: 0.0109569028, se: 0.00281454674, ci: [0.00665117598, 0.0179994919]}, abundance: {value: 54.0823841, se: 14.5130431, ci: [32.3296083, 90.9779242]}}
    - {length: 500, n: 99, proportion: {value: 0.0723155588, se: 0.00700281996, ci: [0.0597590794, 0.0872655152]}, abundance: {value: 356.943735, se: 44.8250571, ci: [280.711863, 459.235547]}}
    - {length: 550, n: 174, proportion: {value: 0.127100073, se: 0.00900558812, ci: [0.110493167, 0.145793862]}, abundance: {value: 627.355655, se: 67.1048671, ci: [511.965057, 779.393764]}}
    - {length: 600, n: 99, proportion: {value: 0.0723155588, se: 0.00700281996, ci: [0.0597590794, 0.0872655152]}, abundance: {value: 356.943735, se: 44.8250571, ci: [280.711863, 459.235547]}}
    - {length: 650, n: 65, proportion: {value: 0.0474799123, se: 0.0057497502, ci: [0.0374256916, 0.0600665993]}, abundance: {value: 234.356998, se: 33.9807347, ci: [177.397523, 312.775162]}}
    - {length: 700, n: 138, proportion: {value: 0.100803506, se: 0.00813995629, ci: [0.0859555402, 0.11788552]}, abundance: {value: 497.557933, se: 56.5819777, ci: [400.608373, 626.018814]}}
    - {length: 750, n: 231, proportion: {value: 0.168736304, se: 0.0101258298, ci: [0.149830331, 0.189496149]}, abundance: {value: 832.868715, se: 83.4176641, ci: [689.012277, 1021.6338]}}
    - {length: 800, n: 213, proportion: {value: 0.15558802, se: 0.00979991304, ci: [0.137353965, 0.17574953]}, abundance: {value: 767.969854, se: 78.2996716, ci: [633.031851, 945.194413]}}
    - {length: 850, n: 207, proportion: {value: 0.151205259, se: 0.00968593923, ci: [0.133205546, 0.171156954]}, abundance: {value: 746.3369, se: 76.5876635, ci: [614.384477, 919.704313]}}
    - {length: 900, n: 95, proportion: {value: 0.069393718, se: 0.00687068471, ci: [0.0571022109, 0.0840950538]}, abundance: {value: 342.521766, se: 43.5868206, ci: [268.48122, 442.072168]}}
    - {length: 950, n: 28, proportion: {value: 0.0204528853, se: 0.00382689818, ci: [0.014188108, 0.0294013818]}, abundance: {value: 100.953784, se: 20.5005701, ci: [68.286518, 150.345022]}}
    - {length: 1000, n: 3, proportion: {value: 0.00219138057, se: 0.00126426897, ci: [0.000745540875, 0.00642313746]}, abundance: {value: 10.8164768, se: 6.28055986, ci: [3.76498445, 31.159864]}}
    - {length: 1050, n: 1, proportion: {value: 0.00073046019, se: 0.00073046019, ci: [0.000128955799, 0.00412605761]}, abundance: {value: 3.60549227, se: 3.60549227, ci: [0.705684781, 18.4538524]}}
  bySexLength:
    - {sex: F, length: 650, n: 5, proportion: {value: 0.00365230095, se: 0.00163096894, ci: [0.00156102293, 0.00852132032]}, abundance: {value: 18.0274614, se: 8.15395005, ci: [7.75022045, 42.0763475]}}
    - {sex: F, length: 700, n: 40, proportion: {value: 0.0292184076, se: 0.0045535068, ci: [0.0215299135, 0.0395415659]}, abundance: {value: 144.219691, se: 25.2215627, ci: [102.995058, 203.663152]}}
    - {sex: F, length: 750, n: 118, proportion: {value: 0.0861943024, se: 0.00758792731, ci: [0.0724613014, 0.10224311]}, abundance: {value: 425.448088, se: 50.6144877, ci: [338.995974, 540.597893]}}
    - {sex: F, length: 800, n: 145, proportion: {value: 0.105916728, se: 0.00832009362, ci: [0.0907038326, 0.123335055]}, abundance: {value: 522.796379, se: 58.6471172, ci: [422.221377, 655.874912]}}
    - {sex: F, length: 850, n: 159, proportion: {value: 0.11614317, se: 0.00866252998, ci: [0.100234987, 0.134199555]}, abundance: {value: 573.273271, se: 62.7479196, ci: [465.508788, 715.535604]}}
    - {sex: F, length: 900, n: 67, proportion: {value: 0.0489408327, se: 0.00583305937, ci: [0.0387209877, 0.0616849681]}, abundance: {value: 241.567982, se: 34.6438416, ci: [183.42415, 321.435803]}}
    - {sex: F, length: 950, n: 16, proportion: {value: 0.011687363, se: 0.00290577774, ci: [0.00720668642, 0.0189008139]}, abundance: {value: 57.6878763, se: 15.0286905, ci: [34.9942989, 95.6460302]}}
    - {sex: F, length: 1000, n: 2, proportion: {value: 0.00146092038, se: 0.00103264907, ci: [0.000400728527, 0.00531111735]}, abundance: {value: 7.21098454, se: 5.11351659, ci: [2.06596894, 25.2271348]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.00073046019, se: 0.00073046019, ci: [0.000128955799, 0.00412605761]}, abundance: {value: 3.60549227, se: 3.60549227, ci: [0.705684781, 18.4538524]}}
    - {sex: M, length: 450, n: 15, proportion: {value: 0.0109569028, se: 0.00281454674, ci: [0.00665117598, 0.0179994919]}, abundance: {value: 54.0823841, se: 14.5130431, ci: [32.3296083, 90.9779242]}}
    - {sex: M, length: 500, n: 99, proportion: {value: 0.0723155588, se: 0.00700281996, ci: [0.0597590794, 0.0872655152]}, abundance: {value: 356.943735, se: 44.8250571, ci: [280.711863, 459.235547]}}
    - {sex: M, length: 550, n: 174, proportion: {value: 0.127100073, se: 0.00900558812, ci: [0.110493167, 0.145793862]}, abundance: {value: 627.355655, se: 67.1048671, ci: [511.965057, 779.393764]}}
    - {sex: M, length: 600, n: 99, proportion: {value: 0.0723155588, se: 0.00700281996, ci: [0.0597590794, 0.0872655152]}, abundance: {value: 356.943735, se: 44.8250571, ci: [280.711863, 459.235547]}}
    - {sex: M, length: 650, n: 60, proportion: {value: 0.0438276114, se: 0.00553476201, ci: [0.0342003032, 0.0560078254]}, abundance: {value: 216.329536, se: 32.3037547, ci: [162.369254, 291.088813]}}
    - {sex: M, length: 700, n: 98, proportion: {value: 0.0715850986, se: 0.00697010493, ci: [0.0590942475, 0.0864735146]}, abundance: {value: 353.338243, se: 44.5162182, ci: [277.652734, 454.945984]}}
    - {sex: M, length: 750, n: 113, proportion: {value: 0.0825420015, se: 0.00744025028, ci: [0.0691064451, 0.0983138039]}, abundance: {value: 407.420627, se: 49.1040664, ci: [323.631148, 519.209974]}}
    - {sex: M, length: 800, n: 68, proportion: {value: 0.0496712929, se: 0.00587417131, ci: [0.0393696752, 0.062493113]}, abundance: {value: 245.173474, se: 34.9738735, ci: [186.440504, 325.763376]}}
    - {sex: M, length: 850, n: 48, proportion: {value: 0.0350620891, se: 0.00497308097, ci: [0.0265466203, 0.0461795188]}, abundance: {value: 173.063629, se: 28.1414645, ci: [126.573891, 238.792005]}}
    - {sex: M, length: 900, n: 28, proportion: {value: 0.0204528853, se: 0.00382689818, ci: [0.014188108, 0.0294013818]}, abundance: {value: 100.953784, se: 20.5005701, ci: [68.286518, 150.345022]}}
    - {sex: M, length: 950, n: 12, proportion: {value: 0.00876552228, se: 0.00252019445, ci: [0.00502130176, 0.0152588687]}, abundance: {value: 43.2659073, se: 12.8772079, ci: [24.4945569, 76.8098973]}}
    - {sex: M, length: 1000, n: 1, proportion: {value: 0.00073046019, se: 0.00073046019, ci: [0.000128955799, 0.00412605761]}, abundance: {value: 3.60549227, se: 3.60549227, ci: [0.705684781, 18.4538524]}}
    - {sex: M, length: 1050, n: 1, proportion: {value: 0.00073046019, se: 0.00073046019, ci: [0.000128955799, 0.00412605761]}, abundance: {value: 3.60549227, se: 3.60549227, ci: [0.705684781, 18.4538524]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 136, mean: {value: 778.676471, se: 3.72152782, ci: [771.38241, 785.970531]}, min: 681, max: 889, reported: false}
    - {sex: F, age: "1.4", n: 319, mean: {value: 860.789969, se: 2.91562121, ci: [855.075456, 866.504481]}, min: 723, max: 1026, reported: false}
    - {sex: F, age: null, n: 455, mean: {value: 836.246154, se: 2.91853406, ci: [830.525932, 841.966375]}, min: 681, max: 1026, reported: false}
    - {sex: M, age: "1.2", n: 322, mean: {value: 576.524845, se: 2.59514914, ci: [571.438446, 581.611244]}, min: 412, max: 720, reported: false}
    - {sex: M, age: "1.3", n: 240, mean: {value: 749.783333, se: 3.61244154, ci: [742.703078, 756.863589]}, min: 587, max: 898, reported: false}
    - {sex: M, age: "1.4", n: 87, mean: {value: 879.701149, se: 6.64967324, ci: [866.668029, 892.734269]}, min: 732, max: 1059, reported: false}
    - {sex: M, age: null, n: 649, mean: {value: 681.237288, se: 4.8421726, ci: [671.746804, 690.727772]}, min: 412, max: 1059, reported: false}
    - {sex: null, age: "1.2", n: 322, mean: {value: 576.524845, se: 2.59514914, ci: [571.438446, 581.611244]}, min: 412, max: 720, reported: false}
    - {sex: null, age: "1.3", n: 376, mean: {value: 760.234043, se: 2.76154367, ci: [754.821516, 765.646569]}, min: 587, max: 898, reported: false}
    - {sex: null, age: "1.4", n: 406, mean: {value: 864.842365, se: 2.72124175, ci: [859.508829, 870.1759]}, min: 723, max: 1059, reported: false}
    - {sex: null, age: null, n: 1104, mean: {value: 745.122283, se: 3.84972295, ci: [737.576964, 752.667601]}, min: 412, max: 1059, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 552, mean: {value: 836.041667, se: 2.65434916, ci: [830.839238, 841.244095]}, min: 681, max: 1026, reported: false}
    - {sex: M, age: null, n: 817, mean: {value: 683.28519, se: 4.33403248, ci: [674.790642, 691.779737]}, min: 412, max: 1059, reported: false}
    - {sex: null, age: null, n: 1369, mean: {value: 744.878744, se: 3.45476964, ci: [738.10752, 751.649968]}, min: 412, max: 1059, reported: false}
  meanLength: {value: 744.878744, se: 3.45476964, ci: [738.10752, 751.649968]}
  basis: {sex: {n: 1369, effective: 1369, from: [marks, examined]}, age: {n: 1104, effective: 1104, from: [marks, examined]}, sexAge: {n: 1104, effective: 1104, from: [marks, examined]}, length: {n: 1369, effective: 1369, from: [marks, examined]}, sexLength: {n: 1369, effective: 1369, from: [marks, examined]}}
  byGroup: []
truth:
  chapman: {name: Chapman, truth: 5000, estimate: {value: 4935.91892, se: 396.520463, ci: [4250.90496, 5836.70748]}, error: -0.0128162162, covered: true}
  darroch: null
  abundance: {name: "Abundance, as adopted", truth: 5000, estimate: {value: 4935.91892, se: 396.520463, ci: [4250.90496, 5836.70748]}, error: -0.0128162162, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.3978, estimate: {value: 0.403214025, se: 0.0132627649, ci: [0.377534771, 0.429434928]}, error: 0.0136099166, covered: true}
  females: {name: Females, truth: 1989, estimate: {value: 1990.23173, se: 172.685608, ci: [1691.6412, 2381.41338]}, error: 0.00061927278, covered: true}
  eggs: null
  predicted: null
  ages:
    - {name: Share of age 1.2, truth: 0.3048, estimate: {value: 0.291666667, se: 0.0136859353, ci: [0.265614055, 0.319164077]}, error: -0.043088364, covered: true}
    - {name: Share of age 1.3, truth: 0.3152, estimate: {value: 0.34057971, se: 0.0142693037, ci: [0.313220885, 0.369044121]}, error: 0.080519385, covered: true}
    - {name: Share of age 1.4, truth: 0.38, estimate: {value: 0.367753623, se: 0.0145189062, ci: [0.339814202, 0.396610178]}, error: -0.0322273074, covered: true}
repeats:
  studies: 100
  chapman:
    name: Chapman
    truth: 5000
    estimated: 100
    mean: 5032.86118
    bias: 0.00657223538
    biasSe: 0.00867285592
    cv: 0.0867285592
    statedCv: 0.080496081
    coverage: 0.94
    histogram:
      bins:
        - {from: 3900, to: 4000, count: 1}
        - {from: 4100, to: 4200, count: 1}
        - {from: 4300, to: 4400, count: 7}
        - {from: 4400, to: 4500, count: 3}
        - {from: 4500, to: 4600, count: 4}
        - {from: 4600, to: 4700, count: 5}
        - {from: 4700, to: 4800, count: 5}
        - {from: 4800, to: 4900, count: 11}
        - {from: 4900, to: 5000, count: 13}
        - {from: 5000, to: 5100, count: 9}
        - {from: 5100, to: 5200, count: 9}
        - {from: 5200, to: 5300, count: 9}
        - {from: 5300, to: 5400, count: 7}
        - {from: 5400, to: 5500, count: 3}
        - {from: 5500, to: 5600, count: 2}
        - {from: 5600, to: 5700, count: 1}
        - {from: 5700, to: 5800, count: 4}
        - {from: 5800, to: 5900, count: 3}
        - {from: 5900, to: 6000, count: 1}
        - {from: 6000, to: 6100, count: 1}
        - {from: 6100, to: 6200, count: 1}
      beyond: 0
  darroch: null
  abundance:
    name: Abundance, as adopted
    truth: 5000
    estimated: 100
    mean: 5032.86118
    bias: 0.00657223538
    biasSe: 0.00867285592
    cv: 0.0867285592
    statedCv: 0.080496081
    coverage: 0.94
    histogram:
      bins:
        - {from: 3900, to: 4000, count: 1}
        - {from: 4100, to: 4200, count: 1}
        - {from: 4300, to: 4400, count: 7}
        - {from: 4400, to: 4500, count: 3}
        - {from: 4500, to: 4600, count: 4}
        - {from: 4600, to: 4700, count: 5}
        - {from: 4700, to: 4800, count: 5}
        - {from: 4800, to: 4900, count: 11}
        - {from: 4900, to: 5000, count: 13}
        - {from: 5000, to: 5100, count: 9}
        - {from: 5100, to: 5200, count: 9}
        - {from: 5200, to: 5300, count: 9}
        - {from: 5300, to: 5400, count: 7}
        - {from: 5400, to: 5500, count: 3}
        - {from: 5500, to: 5600, count: 2}
        - {from: 5600, to: 5700, count: 1}
        - {from: 5700, to: 5800, count: 4}
        - {from: 5800, to: 5900, count: 3}
        - {from: 5900, to: 6000, count: 1}
        - {from: 6000, to: 6100, count: 1}
        - {from: 6100, to: 6200, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare: null
  females: null
  eggs: null
  predicted: null
  ages: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …]}
