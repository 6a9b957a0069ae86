simulation: {fish: 4000, spawners: 4000, marked: 598, examined: 577, tagsSeenShed: 0, earlierYears: 5, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 598, fish: 598}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 577, fish: 577}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 91, fish: 91}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 598, examined: 577, recaptured: 91, seen: 1084}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0771619685, df: null, p: 0.734810274}
    examinedVsRecaptured: {statistic: 0.0547736492, df: null, p: 0.972407613}
    markedVsExamined: {statistic: 0.0293497099, df: null, p: 0.962028094}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    counts: {marked: 598, examined: 577, recaptured: 91}
    byClass: {breaks: [700, 820], marked: [197, 200, 201], examined: [197, 177, 203], recovered: [28, 26, 37], recaptured: [28, 26, 37], markedVsRecaptured: {statistic: 2.50210891, df: 2, p: 0.28620285}, examinedVsRecaptured: {statistic: 1.43728036, df: 2, p: 0.487414602}, withinStrata: null}
  sex:
    markedVsRecaptured: {statistic: 1.75189972, df: 1, p: 0.185638089}
    examinedVsRecaptured: {statistic: 3.09707353, df: 1, p: 0.07843317}
    markedVsExamined: {statistic: 0.477315585, df: 1, p: 0.489640769}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 245, M: 353}, examined: {F: 225, M: 352}, recaptured: {F: 43, M: 48}}
    recoveryRate: {F: 0.175510204, M: 0.135977337}
    changes: null
matrix: {recaptures: [[91]], released: [598], unmarked: [486], strata: {release: [All], recovery: [All]}, examined: [577], recapturedByRelease: [91], recapturedByRecovery: [91], neverRecaptured: [507]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 3791.71429, se: 335.891121, ci: [3209.27148, 4533.77887]}
  byRelease: [{value: 3791.71429, se: 335.891121, ci: [3198.27391, 4520.59096]}]
  byRecovery: [{value: 3791.71429, se: 335.891121, ci: [3197.86983, 4520.11378]}]
  unmarkedByRecovery: [{value: 3193.71429, se: 335.891121, ci: [2611.27148, 3935.77887]}]
  unmarkedPlusMarks: [{value: 3791.71429, se: 335.891121, ci: [3209.27148, 4533.77887]}]
  markingProbabilities: [0.157712305]
  captureProbabilities: [0.152173913]
  covariance: {byRelease: [[112822.845]], unmarkedByRecovery: [[112822.845]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 3791.71429, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 550, cases: [I, I], passes: true, total: 3730.38889, contrast: 0.300834034}
    - {length: 560, cases: [I, I], passes: true, total: 3736.36867, contrast: 0.545660047}
    - {length: 570, cases: [I, I], passes: true, total: 3734.45118, contrast: 0.0115157109}
    - {length: 580, cases: [I, I], passes: true, total: 3732.41026, contrast: 0.29474339}
    - {length: 590, cases: [I, I], passes: true, total: 3735.54464, contrast: 0.791972185}
    - {length: 600, cases: [I, I], passes: true, total: 3733.03288, contrast: 0.0829052602}
    - {length: 610, cases: [I, I], passes: true, total: 3733.80282, contrast: 0.134712165}
    - {length: 620, cases: [I, I], passes: true, total: 3741.18182, contrast: 0.788137814}
    - {length: 630, cases: [I, I], passes: true, total: 3735.13225, contrast: 0.45663799}
    - {length: 640, cases: [I, I], passes: true, total: 3732.44891, contrast: 0.282737076}
    - {length: 650, cases: [I, I], passes: true, total: 3732.00673, contrast: 0.346713821}
    - {length: 660, cases: [I, I], passes: true, total: 3736.44444, contrast: 0.496003211}
    - {length: 670, cases: [I, I], passes: true, total: 3736.52747, contrast: 0.430768177}
    - {length: 680, cases: [I, I], passes: true, total: 3741.45604, contrast: 0.705356731}
    - {length: 690, cases: [I, I], passes: true, total: 3744.9011, contrast: 0.947242526}
    - {length: 700, cases: [I, I], passes: true, total: 3743.01832, contrast: 0.77624045}
    - {length: 710, cases: [I, I], passes: true, total: 3742.2, contrast: 0.649734869}
    - {length: 720, cases: [I, I], passes: true, total: 3745.82258, contrast: 0.85975664}
    - {length: 730, cases: [I, I], passes: true, total: 3740.02424, contrast: 0.482392124}
    - {length: 740, cases: [I, I], passes: true, total: 3733.49952, contrast: 0.00689520538}
    - {length: 750, cases: [I, I], passes: true, total: 3733.60849, contrast: 0.0207373505}
    - {length: 760, cases: [I, I], passes: true, total: 3733.43535, contrast: 0.00494978284}
    - {length: 770, cases: [I, I], passes: true, total: 3733.79722, contrast: 0.0955134573}
    - {length: 780, cases: [I, I], passes: true, total: 3764.97083, contrast: 1.89907126}
    - {length: 790, cases: [I, I], passes: true, total: 3757.45083, contrast: 1.44168919}
    - {length: 800, cases: [I, I], passes: true, total: 3780.73209, contrast: 2.90545557}
    - {length: 810, cases: [I, I], passes: true, total: 3764.91321, contrast: 1.98163501}
    - {length: 820, cases: [I, I], passes: true, total: 3796.05742, contrast: 3.81026289}
    - {length: 830, cases: [I, I], passes: true, total: 3731.73761, contrast: 0.137184351}
    - {length: 840, cases: [I, I], passes: true, total: 3735.25589, contrast: 0.297708395}
    - {length: 850, cases: [I, I], passes: true, total: 3746.10218, contrast: 0.730114783}
    - {length: 860, cases: [I, I], passes: true, total: 3745.01536, contrast: 0.459358633}
    - {length: 870, cases: [I, I], passes: true, total: 3739.12, contrast: 0.149049358}
    - {length: 880, cases: [I, I], passes: true, total: 3734.45118, contrast: 0.0115157109}
    - {length: 890, cases: [I, I], passes: true, total: 3733.33333, contrast: 0.0572372186}
    - {length: 900, cases: [I, I], passes: true, total: 3740.25055, contrast: 0.210635403}
    - {length: 910, cases: [I, I], passes: true, total: 3745.28916, contrast: 0.446434383}
    - {length: 920, cases: [I, I], passes: true, total: 3775.84578, contrast: 2.97480263}
    - {length: 930, cases: [I, I], passes: true, total: 3774.29412, contrast: 2.381433}
  proposedBreak: 820
abundance: {source: markRecapture, total: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}, beforeAllowances: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}, estimator: chapman, rule: chapman, reasons: […, …, …, …], comparison: null}
travel:
  all: {name: All, n: 91, days: {value: 10.3516484, se: 0.487041761, ci: [9.39706404, 11.3062327]}, median: 10, slow: 16, speed: null}
  byStratum: []
  histogram:
    - {days: 3, count: 2}
    - {days: 4, count: 3}
    - {days: 5, count: 7}
    - {days: 6, count: 6}
    - {days: 7, count: 12}
    - {days: 8, count: 7}
    - {days: 9, count: 6}
    - {days: 10, count: 9}
    - {days: 11, count: 4}
    - {days: 12, count: 10}
    - {days: 13, count: 6}
    - {days: 14, count: 3}
    - {days: 15, count: 5}
    - {days: 16, count: 2}
    - {days: 17, count: 2}
    - {days: 18, count: 3}
    - {days: 19, count: 1}
    - {days: 20, count: 1}
    - {days: 21, count: 1}
    - {days: 30, count: 1}
  arrivals: []
  tooLate: 0.00345473924
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 427, proportion: {value: 0.393911439, se: 0.0148474924, ci: [0.365247928, 0.423324205]}, abundance: {value: 1482.00616, se: 141.113683, ci: [1240.91484, 1806.80098]}}, {sex: M, n: 657, proportion: {value: 0.606088561, se: 0.0148474924, ci: [0.576675795, 0.634752072]}, abundance: {value: 2280.27645, se: 207.143329, ci: [1926.5075, 2757.90588]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 267, proportion: {value: 0.301014656, se: 0.0154102965, ci: [0.271739055, 0.332006374]}, abundance: {value: 1132.50221, se: 114.698696, ci: [936.645248, 1396.1409]}}
    - {age: "1.3", broodYear: 2019, n: 286, proportion: {value: 0.322435175, se: 0.0157028966, ci: [0.292497949, 0.353903779]}, abundance: {value: 1213.09225, se: 121.37137, ci: [1005.80093, 1492.11868]}}
    - {age: "1.4", broodYear: 2018, n: 334, proportion: {value: 0.376550169, se: 0.0162777854, ci: [0.345260992, 0.40890402]}, abundance: {value: 1416.68815, se: 138.1619, ci: [1180.65715, 1734.4797]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 109, proportion: {value: 0.117357182, se: 0.0104572419, ci: [0.0983992152, 0.139402921]}, abundance: {value: 441.530884, se: 55.1218148, ci: [348.296049, 568.637058]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 250, proportion: {value: 0.276554257, se: 0.0140871122, ci: [0.249844367, 0.304958779]}, abundance: {value: 1040.47527, se: 105.29088, ci: [860.680274, 1282.49244]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 267, proportion: {value: 0.301014656, se: 0.0151279747, ci: [0.27225764, 0.331425812]}, abundance: {value: 1132.50221, se: 114.252343, ci: [937.394415, 1395.12889]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 177, proportion: {value: 0.205077993, se: 0.013498593, ci: [0.179921974, 0.232752982]}, abundance: {value: 771.561367, se: 84.4658315, ci: [627.64803, 965.675809]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 84, proportion: {value: 0.0999959117, se: 0.0102471438, ci: [0.0816719362, 0.12188541]}, abundance: {value: 376.21288, se: 50.688715, ci: [291.000699, 493.559627]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 267, proportion: {value: 0.301014656, se: 0.0154102965, ci: [0.271739055, 0.332006374]}, abundance: {value: 1132.50221, se: 114.698696, ci: [936.645248, 1396.1409]}}
    - {age: "5", broodYear: 2019, n: 286, proportion: {value: 0.322435175, se: 0.0157028966, ci: [0.292497949, 0.353903779]}, abundance: {value: 1213.09225, se: 121.37137, ci: [1005.80093, 1492.11868]}}
    - {age: "6", broodYear: 2018, n: 334, proportion: {value: 0.376550169, se: 0.0162777854, ci: [0.345260992, 0.40890402]}, abundance: {value: 1416.68815, se: 138.1619, ci: [1180.65715, 1734.4797]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 109, proportion: {value: 0.117357182, se: 0.0104572419, ci: [0.0983992152, 0.139402921]}, abundance: {value: 441.530884, se: 55.1218148, ci: [348.296049, 568.637058]}}
    - {sex: F, age: "6", broodYear: 2018, n: 250, proportion: {value: 0.276554257, se: 0.0140871122, ci: [0.249844367, 0.304958779]}, abundance: {value: 1040.47527, se: 105.29088, ci: [860.680274, 1282.49244]}}
    - {sex: M, age: "4", broodYear: 2020, n: 267, proportion: {value: 0.301014656, se: 0.0151279747, ci: [0.27225764, 0.331425812]}, abundance: {value: 1132.50221, se: 114.252343, ci: [937.394415, 1395.12889]}}
    - {sex: M, age: "5", broodYear: 2019, n: 177, proportion: {value: 0.205077993, se: 0.013498593, ci: [0.179921974, 0.232752982]}, abundance: {value: 771.561367, se: 84.4658315, ci: [627.64803, 965.675809]}}
    - {sex: M, age: "6", broodYear: 2018, n: 84, proportion: {value: 0.0999959117, se: 0.0102471438, ci: [0.0816719362, 0.12188541]}, abundance: {value: 376.21288, se: 50.688715, ci: [291.000699, 493.559627]}}
  bySexAmongAged: [{sex: F, n: 359, proportion: {value: 0.393911439, se: 0.0148474924, ci: [0.365247928, 0.423324205]}, abundance: {value: 1482.00616, se: 141.113683, ci: [1240.91484, 1806.80098]}}, {sex: M, n: 528, proportion: {value: 0.606088561, se: 0.0148474924, ci: [0.576675795, 0.634752072]}, abundance: {value: 2280.27645, se: 207.143329, ci: [1926.5075, 2757.90588]}}]
  byLength:
    - {length: 400, n: 2, proportion: {value: 0.00184501845, se: 0.0013040226, ci: [0.000506116508, 0.00670215705]}, abundance: {value: 6.94148083, se: 4.92488241, ci: [1.98832977, 24.3085651]}}
    - {length: 450, n: 18, proportion: {value: 0.0166051661, se: 0.00388303535, ci: [0.0105290118, 0.0260953129]}, abundance: {value: 62.4733275, se: 15.5458731, ci: [38.7688381, 101.484972]}}
    - {length: 500, n: 84, proportion: {value: 0.0774907749, se: 0.00812449045, ci: [0.0630246337, 0.0949409021]}, abundance: {value: 291.542195, se: 39.7234719, ci: [224.831304, 383.56828]}}
    - {length: 550, n: 130, proportion: {value: 0.119926199, se: 0.0098719365, ci: [0.101916208, 0.140620475]}, abundance: {value: 451.196254, se: 54.1074317, ci: [359.431221, 575.775657]}}
    - {length: 600, n: 91, proportion: {value: 0.0839483395, se: 0.00842658896, ci: [0.0688731478, 0.10196191]}, abundance: {value: 315.837378, se: 41.9663103, ci: [245.202235, 412.911085]}}
    - {length: 650, n: 41, proportion: {value: 0.0378228782, se: 0.0057968301, ci: [0.0280018003, 0.0509080979]}, abundance: {value: 142.300357, se: 25.0408929, ci: [101.524247, 201.716376]}}
    - {length: 700, n: 104, proportion: {value: 0.0959409594, se: 0.00894924086, ci: [0.0798086173, 0.114926982]}, abundance: {value: 360.957003, se: 46.071052, ci: [283.158668, 467.29923]}}
    - {length: 750, n: 180, proportion: {value: 0.166051661, se: 0.0113077698, ci: [0.145086052, 0.189375791]}, abundance: {value: 624.733275, se: 69.169131, ci: [506.93628, 783.711707]}}
    - {length: 800, n: 164, proportion: {value: 0.151291513, se: 0.0108886071, ci: [0.131193586, 0.173852205]}, abundance: {value: 569.201428, se: 64.3897314, ci: [459.648954, 717.240629]}}
    - {length: 850, n: 160, proportion: {value: 0.147601476, se: 0.0107783546, ci: [0.127731062, 0.169960717]}, abundance: {value: 555.318466, se: 63.1897956, ci: [447.837971, 700.614264]}}
    - {length: 900, n: 88, proportion: {value: 0.0811808118, se: 0.00829903306, ci: [0.0663629565, 0.098956592]}, abundance: {value: 305.425156, se: 41.0082346, ci: [236.465387, 400.341093]}}
    - {length: 950, n: 16, proportion: {value: 0.0147601476, se: 0.00366439353, ci: [0.00910556459, 0.0238417537]}, abundance: {value: 55.5318466, se: 14.5678848, ci: [33.5972915, 92.4913959]}}
    - {length: 1000, n: 6, proportion: {value: 0.00553505535, se: 0.00225445461, ci: [0.00253916099, 0.0120231254]}, abundance: {value: 20.8244425, se: 8.64361408, ci: [9.55177139, 45.6261401]}}
  bySexLength:
    - {sex: F, length: 650, n: 3, proportion: {value: 0.00276752768, se: 0.00159635679, ci: [0.000941645828, 0.00810513093]}, abundance: {value: 10.4122212, se: 6.05188261, ci: [3.62224608, 30.0399208]}}
    - {sex: F, length: 700, n: 29, proportion: {value: 0.0267527675, se: 0.00490322382, ci: [0.0186906577, 0.0381572022]}, abundance: {value: 100.651472, se: 20.3780504, ci: [68.2278502, 149.95117]}}
    - {sex: F, length: 750, n: 97, proportion: {value: 0.0894833948, se: 0.00867363082, ci: [0.0739090731, 0.107957004]}, abundance: {value: 336.66182, se: 43.8696648, ci: [262.702286, 438.028727]}}
    - {sex: F, length: 800, n: 107, proportion: {value: 0.0987084871, se: 0.00906349418, ci: [0.0823444497, 0.11790666]}, abundance: {value: 371.369224, se: 47.0088544, ci: [291.937399, 479.833924]}}
    - {sex: F, length: 850, n: 120, proportion: {value: 0.110701107, se: 0.00953423011, ci: [0.0933800962, 0.130771555]}, abundance: {value: 416.48885, se: 51.0390034, ci: [330.048637, 534.092713]}}
    - {sex: F, length: 900, n: 61, proportion: {value: 0.0562730627, se: 0.00700259846, ci: [0.0440563626, 0.0716235995]}, abundance: {value: 211.715165, se: 32.1244403, ci: [158.366366, 286.751809]}}
    - {sex: F, length: 950, n: 9, proportion: {value: 0.00830258303, se: 0.00275728702, ci: [0.00437409365, 0.0157037023]}, abundance: {value: 31.2366637, se: 10.689263, ci: [16.3101265, 60.1794533]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.000922509225, se: 0.000922509225, ci: [0.000162864096, 0.00520690626]}, abundance: {value: 3.47074041, se: 3.47074041, ci: [0.679468685, 17.7707309]}}
    - {sex: M, length: 400, n: 2, proportion: {value: 0.00184501845, se: 0.0013040226, ci: [0.000506116508, 0.00670215705]}, abundance: {value: 6.94148083, se: 4.92488241, ci: [1.98832977, 24.3085651]}}
    - {sex: M, length: 450, n: 18, proportion: {value: 0.0166051661, se: 0.00388303535, ci: [0.0105290118, 0.0260953129]}, abundance: {value: 62.4733275, se: 15.5458731, ci: [38.7688381, 101.484972]}}
    - {sex: M, length: 500, n: 84, proportion: {value: 0.0774907749, se: 0.00812449045, ci: [0.0630246337, 0.0949409021]}, abundance: {value: 291.542195, se: 39.7234719, ci: [224.831304, 383.56828]}}
    - {sex: M, length: 550, n: 130, proportion: {value: 0.119926199, se: 0.0098719365, ci: [0.101916208, 0.140620475]}, abundance: {value: 451.196254, se: 54.1074317, ci: [359.431221, 575.775657]}}
    - {sex: M, length: 600, n: 91, proportion: {value: 0.0839483395, se: 0.00842658896, ci: [0.0688731478, 0.10196191]}, abundance: {value: 315.837378, se: 41.9663103, ci: [245.202235, 412.911085]}}
    - {sex: M, length: 650, n: 38, proportion: {value: 0.0350553506, se: 0.00558874289, ci: [0.0256452278, 0.0477491609]}, abundance: {value: 131.888136, se: 23.9146132, ci: [93.123639, 188.846455]}}
    - {sex: M, length: 700, n: 75, proportion: {value: 0.0691881919, se: 0.00771139065, ci: [0.0555525848, 0.0858664221]}, abundance: {value: 260.305531, se: 36.7978466, ci: [198.726022, 345.768165]}}
    - {sex: M, length: 750, n: 83, proportion: {value: 0.0765682657, se: 0.00808002258, ci: [0.0621916538, 0.0939353788]}, abundance: {value: 288.071454, se: 39.4008873, ci: [221.92564, 379.372634]}}
    - {sex: M, length: 800, n: 57, proportion: {value: 0.0525830258, se: 0.00678233347, ci: [0.0408056888, 0.0675202606]}, abundance: {value: 197.832204, se: 30.7538056, ci: [146.906293, 269.827178]}}
    - {sex: M, length: 850, n: 40, proportion: {value: 0.036900369, se: 0.00572844483, ci: [0.0272144319, 0.0498569632]}, abundance: {value: 138.829617, se: 24.6678887, ci: [98.7193097, 197.430776]}}
    - {sex: M, length: 900, n: 27, proportion: {value: 0.0249077491, se: 0.0047356093, ci: [0.017173746, 0.0359971075]}, abundance: {value: 93.7099912, se: 19.5509969, ci: [62.7745253, 141.233055]}}
    - {sex: M, length: 950, n: 7, proportion: {value: 0.00645756458, se: 0.00243395958, ci: [0.00313151043, 0.0132692791]}, abundance: {value: 24.2951829, se: 9.36655942, ci: [11.7380079, 50.553284]}}
    - {sex: M, length: 1000, n: 5, proportion: {value: 0.00461254613, se: 0.00205898041, ci: [0.00197176488, 0.0107520183]}, abundance: {value: 17.3537021, se: 7.86473661, ci: [7.45251168, 40.5943746]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 109, mean: {value: 781.87156, se: 3.83919246, ci: [774.346881, 789.396239]}, min: 692, max: 885, reported: false}
    - {sex: F, age: "1.4", n: 250, mean: {value: 858.868, se: 3.36292721, ci: [852.276784, 865.459216]}, min: 676, max: 1026, reported: false}
    - {sex: F, age: null, n: 359, mean: {value: 835.490251, se: 3.21389066, ci: [829.191141, 841.789361]}, min: 676, max: 1026, reported: false}
    - {sex: M, age: "1.2", n: 267, mean: {value: 573.88764, se: 2.83850132, ci: [568.32428, 579.451001]}, min: 412, max: 723, reported: false}
    - {sex: M, age: "1.3", n: 177, mean: {value: 753.367232, se: 4.24185044, ci: [745.053358, 761.681106]}, min: 587, max: 928, reported: false}
    - {sex: M, age: "1.4", n: 84, mean: {value: 882.321429, se: 6.85649477, ci: [868.882946, 895.759911]}, min: 728, max: 1040, reported: false}
    - {sex: M, age: null, n: 528, mean: {value: 683.123106, se: 5.64055273, ci: [672.067826, 694.178386]}, min: 412, max: 1040, reported: false}
    - {sex: null, age: "1.2", n: 267, mean: {value: 573.88764, se: 2.83850132, ci: [568.32428, 579.451001]}, min: 412, max: 723, reported: false}
    - {sex: null, age: "1.3", n: 286, mean: {value: 764.230769, se: 3.11093853, ci: [758.133442, 770.328097]}, min: 587, max: 928, reported: false}
    - {sex: null, age: "1.4", n: 334, mean: {value: 864.766467, se: 3.09638461, ci: [858.697665, 870.835269]}, min: 676, max: 1040, reported: false}
    - {sex: null, age: null, n: 887, mean: {value: 744.791432, se: 4.38943097, ci: [736.188305, 753.394558]}, min: 412, max: 1040, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 427, mean: {value: 837.386417, se: 2.98338946, ci: [831.539081, 843.233753]}, min: 676, max: 1026, reported: false}
    - {sex: M, age: null, n: 657, mean: {value: 682.412481, se: 5.02963551, ci: [672.554577, 692.270385]}, min: 412, max: 1040, reported: false}
    - {sex: null, age: null, n: 1084, mean: {value: 743.458487, se: 3.99509559, ci: [735.628244, 751.288731]}, min: 412, max: 1040, reported: false}
  meanLength: {value: 743.458487, se: 3.99509559, ci: [735.628244, 751.288731]}
  basis: {sex: {n: 1084, effective: 1084, from: [marks, examined]}, age: {n: 887, effective: 887, from: [marks, examined]}, sexAge: {n: 887, effective: 887, from: [marks, examined]}, length: {n: 1084, effective: 1084, from: [marks, examined]}, sexLength: {n: 1084, effective: 1084, from: [marks, examined]}}
  byGroup: []
aerial:
  year: 2024
  count: 1042
  basis: run
  abundance: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}
  proportion: {value: 0.276959524, se: 0.024234554, ci: [0.23038694, 0.325573426]}
  factor: {value: 3.6106359, se: 0.315938407, ci: [3.07150375, 4.34052381]}
  meanFactor: {value: 4.62121949, se: 0.816506462, ci: [3.2772926, 6.51625356]}
  precision: {cv: 0.176686362, meanCv: 0.0979249766, meetsStandard: true}
  goal: null
  years:
    - {year: 2019, count: 700, abundance: {value: 4042, se: 404, ci: [3324.52509, 4914.31514]}, proportion: {value: 0.173181593, se: 0.0173095902, ci: [0.142441008, 0.210556389]}, factor: {value: 5.77428571, se: 0.577142857, ci: [4.74932156, 7.0204502]}, inMean: true}
    - {year: 2020, count: 1274, abundance: {value: 5508, se: 551, ci: [4529.54684, 6697.81439]}, proportion: {value: 0.231299927, se: 0.0231383914, ci: [0.190211303, 0.28126434]}, factor: {value: 4.32339089, se: 0.432496075, ci: [3.55537428, 5.25731114]}, inMean: true}
    - {year: 2021, count: 714, abundance: {value: 3266, se: 327, ci: [2685.37046, 3972.17299]}, proportion: {value: 0.218616044, se: 0.0218883792, ci: [0.17975048, 0.265885102]}, factor: {value: 4.57422969, se: 0.457983193, ci: [3.76102305, 5.56326749]}, inMean: true}
    - {year: 2022, count: 1229, abundance: {value: 6494, se: 649, ci: [5341.4089, 7895.30193]}, proportion: {value: 0.189251617, se: 0.0189135047, ci: [0.155662191, 0.230089106]}, factor: {value: 5.28397071, se: 0.528071603, ci: [4.34614231, 6.42416756]}, inMean: true}
    - {year: 2023, count: 995, abundance: {value: 4140, se: 414, ci: [3404.80185, 5033.94933]}, proportion: {value: 0.240338164, se: 0.0240338164, ci: [0.197657929, 0.292234334]}, factor: {value: 4.16080402, se: 0.416080402, ci: [3.42191141, 5.05924556]}, inMean: true}
    - {year: 2024, count: 1042, abundance: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}, proportion: {value: 0.276959524, se: 0.024234554, ci: [0.23038694, 0.325573426]}, factor: {value: 3.6106359, se: 0.315938407, ci: [3.07150375, 4.34052381]}, inMean: true}
    - {year: 2025, count: 871, abundance: null, proportion: null, factor: null, inMean: false}
  predicted: [{year: 2025, count: 871, abundance: {value: 4025.08217, se: 711.177128, ci: [2854.52185, 5675.65685]}}]
truth:
  chapman: {name: Chapman, truth: 4000, estimate: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}, error: -0.0594293478, covered: true}
  darroch: null
  abundance: {name: "Abundance, as adopted", truth: 4000, estimate: {value: 3762.28261, se: 329.20782, ci: [3200.50691, 4522.82581]}, error: -0.0594293478, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.399, estimate: {value: 0.393911439, se: 0.0148474924, ci: [0.365247928, 0.423324205]}, error: -0.0127532854, covered: true}
  females: {name: Females, truth: 1596, estimate: {value: 1482.00616, se: 141.113683, ci: [1240.91484, 1806.80098]}, error: -0.0714247138, covered: true}
  eggs: null
  predicted: {name: "Next year, from its count", truth: 5116, estimate: {value: 4025.08217, se: 711.177128, ci: [2854.52185, 5675.65685]}, error: -0.213236479, covered: true}
  ages:
    - {name: Share of age 1.2, truth: 0.2985, estimate: {value: 0.301014656, se: 0.0154102965, ci: [0.271739055, 0.332006374]}, error: 0.00842430869, covered: true}
    - {name: Share of age 1.3, truth: 0.31925, estimate: {value: 0.322435175, se: 0.0157028966, ci: [0.292497949, 0.353903779]}, error: 0.0099770548, covered: true}
    - {name: Share of age 1.4, truth: 0.38225, estimate: {value: 0.376550169, se: 0.0162777854, ci: [0.345260992, 0.40890402]}, error: -0.0149112646, covered: true}
repeats:
  studies: 200
  chapman:
    name: Chapman
    truth: 4000
    estimated: 200
    mean: 4021.9646
    bias: 0.00549114976
    biasSe: 0.00660584429
    cv: 0.0934207459
    statedCv: 0.0892649982
    coverage: 0.925
    histogram:
      bins:
        - {from: 3200, to: 3250, count: 2}
        - {from: 3250, to: 3300, count: 2}
        - {from: 3300, to: 3350, count: 4}
        - {from: 3350, to: 3400, count: 2}
        - {from: 3400, to: 3450, count: 4}
        - {from: 3450, to: 3500, count: 3}
        - {from: 3500, to: 3550, count: 5}
        - {from: 3550, to: 3600, count: 3}
        - {from: 3600, to: 3650, count: 3}
        - {from: 3650, to: 3700, count: 9}
        - {from: 3700, to: 3750, count: 7}
        - {from: 3750, to: 3800, count: 10}
        - {from: 3800, to: 3850, count: 9}
        - {from: 3850, to: 3900, count: 7}
        - {from: 3900, to: 3950, count: 13}
        - {from: 3950, to: 4000, count: 20}
        - {from: 4000, to: 4050, count: 10}
        - {from: 4050, to: 4100, count: 15}
        - {from: 4100, to: 4150, count: 6}
        - {from: 4150, to: 4200, count: 7}
        - {from: 4200, to: 4250, count: 11}
        - {from: 4250, to: 4300, count: 7}
        - {from: 4300, to: 4350, count: 3}
        - {from: 4350, to: 4400, count: 10}
        - {from: 4400, to: 4450, count: 1}
        - {from: 4450, to: 4500, count: 4}
        - {from: 4500, to: 4550, count: 7}
        - {from: 4550, to: 4600, count: 2}
        - {from: 4600, to: 4650, count: 1}
        - {from: 4650, to: 4700, count: 2}
        - {from: 4700, to: 4750, count: 4}
        - {from: 4800, to: 4850, count: 2}
        - {from: 4850, to: 4900, count: 2}
        - {from: 4900, to: 4950, count: 1}
        - {from: 5000, to: 5050, count: 1}
        - {from: 5100, to: 5150, count: 1}
      beyond: 0
  darroch: null
  abundance:
    name: Abundance, as adopted
    truth: 4000
    estimated: 200
    mean: 4021.9646
    bias: 0.00549114976
    biasSe: 0.00660584429
    cv: 0.0934207459
    statedCv: 0.0892649982
    coverage: 0.925
    histogram:
      bins:
        - {from: 3200, to: 3250, count: 2}
        - {from: 3250, to: 3300, count: 2}
        - {from: 3300, to: 3350, count: 4}
        - {from: 3350, to: 3400, count: 2}
        - {from: 3400, to: 3450, count: 4}
        - {from: 3450, to: 3500, count: 3}
        - {from: 3500, to: 3550, count: 5}
        - {from: 3550, to: 3600, count: 3}
        - {from: 3600, to: 3650, count: 3}
        - {from: 3650, to: 3700, count: 9}
        - {from: 3700, to: 3750, count: 7}
        - {from: 3750, to: 3800, count: 10}
        - {from: 3800, to: 3850, count: 9}
        - {from: 3850, to: 3900, count: 7}
        - {from: 3900, to: 3950, count: 13}
        - {from: 3950, to: 4000, count: 20}
        - {from: 4000, to: 4050, count: 10}
        - {from: 4050, to: 4100, count: 15}
        - {from: 4100, to: 4150, count: 6}
        - {from: 4150, to: 4200, count: 7}
        - {from: 4200, to: 4250, count: 11}
        - {from: 4250, to: 4300, count: 7}
        - {from: 4300, to: 4350, count: 3}
        - {from: 4350, to: 4400, count: 10}
        - {from: 4400, to: 4450, count: 1}
        - {from: 4450, to: 4500, count: 4}
        - {from: 4500, to: 4550, count: 7}
        - {from: 4550, to: 4600, count: 2}
        - {from: 4600, to: 4650, count: 1}
        - {from: 4650, to: 4700, count: 2}
        - {from: 4700, to: 4750, count: 4}
        - {from: 4800, to: 4850, count: 2}
        - {from: 4850, to: 4900, count: 2}
        - {from: 4900, to: 4950, count: 1}
        - {from: 5000, to: 5050, count: 1}
        - {from: 5100, to: 5150, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare: null
  females: null
  eggs: null
  predicted:
    name: Next year, from its count
    truth: 3953.375
    estimated: 200
    mean: 4188.37954
    bias: 0.0626591528
    biasSe: 0.0172033242
    cv: 0.243291745
    statedCv: 0.222912645
    coverage: 0.88
    histogram:
      bins:
        - {from: 1200, to: 1400, count: 1}
        - {from: 1400, to: 1600, count: 3}
        - {from: 1600, to: 1800, count: 2}
        - {from: 1800, to: 2000, count: 1}
        - {from: 2000, to: 2200, count: 7}
        - {from: 2200, to: 2400, count: 5}
        - {from: 2400, to: 2600, count: 11}
        - {from: 2600, to: 2800, count: 10}
        - {from: 2800, to: 3000, count: 10}
        - {from: 3000, to: 3200, count: 6}
        - {from: 3200, to: 3400, count: 10}
        - {from: 3400, to: 3600, count: 10}
        - {from: 3600, to: 3800, count: 16}
        - {from: 3800, to: 4000, count: 11}
        - {from: 4000, to: 4200, count: 11}
        - {from: 4200, to: 4400, count: 6}
        - {from: 4400, to: 4600, count: 11}
        - {from: 4600, to: 4800, count: 10}
        - {from: 4800, to: 5000, count: 6}
        - {from: 5000, to: 5200, count: 8}
        - {from: 5200, to: 5400, count: 3}
        - {from: 5400, to: 5600, count: 3}
        - {from: 5600, to: 5800, count: 11}
        - {from: 5800, to: 6000, count: 4}
        - {from: 6000, to: 6200, count: 6}
        - {from: 6400, to: 6600, count: 2}
        - {from: 6600, to: 6800, count: 2}
        - {from: 6800, to: 7000, count: 1}
        - {from: 7000, to: 7200, count: 2}
        - {from: 7200, to: 7400, count: 1}
        - {from: 7400, to: 7600, count: 3}
        - {from: 7600, to: 7800, count: 3}
        - {from: 7800, to: 8000, count: 1}
        - {from: 8000, to: 8200, count: 1}
        - {from: 8800, to: 9000, count: 1}
        - {from: 9000, to: 9200, count: 1}
      beyond: 0
  ages: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}, {text: …, equations: ["s^2 + \\frac{s^2 + v(k-1)/k}{k} + \\frac{v}{k}"]}], references: […, …, …, …, …, …]}
