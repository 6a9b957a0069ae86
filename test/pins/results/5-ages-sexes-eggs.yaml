simulation: {fish: 6000, spawners: 6000, marked: 923, examined: 867, tagsSeenShed: 0, earlierYears: 0, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 923, fish: 923}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 867, fish: 867}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 138, fish: 138}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 923, examined: 867, recaptured: 138, seen: 1652}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.101386468, df: null, p: 0.169395364}
    examinedVsRecaptured: {statistic: 0.0774534878, df: null, p: 0.472796523}
    markedVsExamined: {statistic: 0.0339322779, df: null, p: 0.682009624}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    counts: {marked: 923, examined: 867, recaptured: 138}
    byClass: {breaks: [700, 820], marked: [308, 311, 304], examined: [310, 277, 280], recovered: [54, 44, 40], recaptured: [54, 44, 40], markedVsRecaptured: {statistic: 2.5405411, df: 2, p: 0.280755653}, examinedVsRecaptured: {statistic: 1.0797587, df: 2, p: 0.582818565}, withinStrata: null}
  sex:
    markedVsRecaptured: {statistic: 0.972244388, df: 1, p: 0.324121072}
    examinedVsRecaptured: {statistic: 0.242746017, df: 1, p: 0.622229794}
    markedVsExamined: {statistic: 0.693181394, df: 1, p: 0.405084374}
    case: I
    rule: null
    decidedBy: pooled
    pooledCase: I
    withinStrata: null
    sampled: false
    counts: {marked: {F: 383, M: 540}, examined: {F: 343, M: 524}, recaptured: {F: 52, M: 86}}
    recoveryRate: {F: 0.135770235, M: 0.159259259}
    changes: null
matrix: {recaptures: [[138]], released: [923], unmarked: [729], strata: {release: [All], recovery: [All]}, examined: [867], recapturedByRelease: [138], recapturedByRecovery: [138], neverRecaptured: [785]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 5769.01439, se: 411.922602, ci: [5048.94538, 6689.88026]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 5798.84783, se: 417.436444, ci: [5058.03422, 6700.78865]}
  byRelease: [{value: 5798.84783, se: 417.436444, ci: [5046.9097, 6687.89151]}]
  byRecovery: [{value: 5798.84783, se: 417.436444, ci: [5046.18573, 6687.06271]}]
  unmarkedByRecovery: [{value: 4875.84783, se: 417.436444, ci: [4135.03422, 5777.78865]}]
  unmarkedPlusMarks: [{value: 5798.84783, se: 417.436444, ci: [5058.03422, 6700.78865]}]
  markingProbabilities: [0.15916955]
  captureProbabilities: [0.149512459]
  covariance: {byRelease: [[174253.185]], unmarkedByRecovery: [[174253.185]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 5798.84783, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 550, cases: [I, I], passes: true, total: 5802.23485, contrast: 3.91288943}
    - {length: 560, cases: [I, I], passes: true, total: 5764.4375, contrast: 1.99959585}
    - {length: 570, cases: [I, I], passes: true, total: 5737.95082, contrast: 0.160183935}
    - {length: 580, cases: [I, I], passes: true, total: 5766.88057, contrast: 1.4247348}
    - {length: 590, cases: [I, I], passes: true, total: 5763.62727, contrast: 1.73921344}
    - {length: 600, cases: [I, I], passes: true, total: 5770.47225, contrast: 1.99179159}
    - {length: 610, cases: [I, I], passes: true, total: 5774.42312, contrast: 2.33536629}
    - {length: 620, cases: [I, I], passes: true, total: 5809.1122, contrast: 4.35099764}
    - {length: 630, cases: [I, I], passes: true, total: 5786.86364, contrast: 3.08295715}
    - {length: 640, cases: [I, I], passes: true, total: 5807, contrast: 4.338078}
    - {length: 650, cases: [I, I], passes: true, total: 5796.16641, contrast: 3.47980442}
    - {length: 660, cases: [I, I], passes: true, total: 5810.9328, contrast: 4.48568628}
    - {length: 670, cases: [I, I], passes: true, total: 5805.52535, contrast: 3.99260143}
    - {length: 680, cases: [I, I], passes: true, total: 5789.09965, contrast: 3.15596838}
    - {length: 690, cases: [I, I], passes: true, total: 5779.17957, contrast: 2.7911924}
    - {length: 700, cases: [I, I], passes: true, total: 5789.11337, contrast: 3.2358666}
    - {length: 710, cases: [I, I], passes: true, total: 5806.98738, contrast: 4.23188472}
    - {length: 720, cases: [I, I], passes: true, total: 5807.3375, contrast: 4.23759995}
    - {length: 730, cases: [I, I], passes: true, total: 5797.06162, contrast: 3.72314698}
    - {length: 740, cases: [I, I], passes: true, total: 5801.43077, contrast: 4.10376034}
    - {length: 750, cases: [I, I], passes: true, total: 5840.32333, contrast: 6.49350643}
    - {length: 760, cases: [I, I], passes: true, total: 5785.67157, contrast: 3.1378696}
    - {length: 770, cases: [I, I], passes: true, total: 5752.89803, contrast: 1.41609034}
    - {length: 780, cases: [I, I], passes: true, total: 5868.91344, contrast: 7.78023427}
    - {length: 790, cases: [I, I], passes: true, total: 5876.08634, contrast: 7.9460704}
    - {length: 800, cases: [I, I], passes: true, total: 5887.05303, contrast: 8.18894538}
    - {length: 810, cases: [I, I], passes: true, total: 5833.78231, contrast: 5.50459727}
    - {length: 820, cases: [I, I], passes: true, total: 5770.7901, contrast: 1.96874464}
    - {length: 830, cases: [I, I], passes: true, total: 5782.23718, contrast: 2.61041631}
    - {length: 840, cases: [I, I], passes: true, total: 5779.68056, contrast: 2.49327365}
    - {length: 850, cases: [I, I], passes: true, total: 5828.40418, contrast: 5.04583086}
    - {length: 860, cases: [I, I], passes: true, total: 5862.48739, contrast: 6.51816529}
    - {length: 870, cases: [I, I], passes: true, total: 5926.42944, contrast: 8.92302654}
    - {length: 880, cases: [I, I], passes: true, total: 6043.42283, contrast: 12.265562}
    - {length: 890, cases: [I, I], passes: true, total: 5853.51797, contrast: 5.99041867}
    - {length: 900, cases: [I, I], passes: true, total: 5838.14249, contrast: 5.3596793}
    - {length: 910, cases: [I, I], passes: true, total: 5760.15013, contrast: 1.85365883}
    - {length: 920, cases: [I, I], passes: true, total: 5742.25, contrast: 0.673916753}
  proposedBreak: 880
abundance: {source: markRecapture, total: {value: 5769.01439, se: 411.922602, ci: [5048.94538, 6689.88026]}, beforeAllowances: {value: 5769.01439, se: 411.922602, ci: [5048.94538, 6689.88026]}, estimator: chapman, rule: chapman, reasons: […, …, …, …], comparison: null}
travel:
  all: {name: All, n: 138, days: {value: 10.0652174, se: 0.372151052, ci: [9.33581473, 10.7946201]}, median: 9, slow: 16, speed: null}
  byStratum: []
  histogram:
    - {days: 3, count: 2}
    - {days: 4, count: 5}
    - {days: 5, count: 8}
    - {days: 6, count: 12}
    - {days: 7, count: 22}
    - {days: 8, count: 12}
    - {days: 9, count: 9}
    - {days: 10, count: 12}
    - {days: 11, count: 8}
    - {days: 12, count: 13}
    - {days: 13, count: 12}
    - {days: 14, count: 3}
    - {days: 15, count: 6}
    - {days: 16, count: 3}
    - {days: 17, count: 4}
    - {days: 18, count: 1}
    - {days: 19, count: 1}
    - {days: 20, count: 1}
    - {days: 21, count: 1}
    - {days: 22, count: 1}
    - {days: 25, count: 1}
    - {days: 27, count: 1}
  arrivals: []
  tooLate: 0.00000785089579
  verdict: …
selectivity: {method: null, years: [], classes: [{sex: F, age: null, length: null, event: marks, selectivity: {value: 1, se: null, ci: [null, null]}, fitted: null, seBothGears: null, multiplier: null}], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 383, proportion: {value: 0.414951246, se: 0.0162266588, ci: [0.383581294, 0.447026197]}, abundance: {value: 2393.85971, se: 194.768603, ci: [2053.06263, 2827.71097]}}, {sex: M, n: 540, proportion: {value: 0.585048754, se: 0.0162266588, ci: [0.552973803, 0.616418706]}, abundance: {value: 3375.15468, se: 258.451142, ci: [2922.88364, 3951.51538]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 223, proportion: {value: 0.302168022, se: 0.0169147639, ci: [0.270132604, 0.336252296]}, abundance: {value: 1743.21166, se: 158.007423, ci: [1467.37484, 2095.21335]}}
    - {age: "1.3", broodYear: 2019, n: 242, proportion: {value: 0.327913279, se: 0.0172925251, ci: [0.295010692, 0.362598091]}, abundance: {value: 1891.73643, se: 167.76981, ci: [1598.65963, 2265.39931]}}
    - {age: "1.4", broodYear: 2018, n: 273, proportion: {value: 0.369918699, se: 0.0177835186, ci: [0.335844633, 0.405339959]}, abundance: {value: 2134.0663, se: 183.550415, ci: [1813.17463, 2542.8156]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 90, proportion: {value: 0.126548779, se: 0.0121598491, ci: [0.104623037, 0.152287955]}, abundance: {value: 730.061726, se: 87.3743402, ci: [580.093656, 926.985211]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 210, proportion: {value: 0.288402467, se: 0.0158292474, ci: [0.258439858, 0.320338246]}, abundance: {value: 1663.79798, se: 149.769577, ci: [1402.28333, 1997.41936]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 223, proportion: {value: 0.302168022, se: 0.0163085168, ci: [0.271239578, 0.335001962]}, abundance: {value: 1743.21166, se: 155.989213, ci: [1470.78647, 2090.6652]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 152, proportion: {value: 0.2013645, se: 0.0144070698, ci: [0.174648015, 0.23102393]}, abundance: {value: 1161.6747, se: 117.400509, ci: [957.715722, 1423.91715]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 63, proportion: {value: 0.0815162321, se: 0.00983372777, ci: [0.0642554017, 0.102903909]}, abundance: {value: 470.268316, se: 65.9168954, ci: [358.938868, 620.820894]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 223, proportion: {value: 0.302168022, se: 0.0169147639, ci: [0.270132604, 0.336252296]}, abundance: {value: 1743.21166, se: 158.007423, ci: [1467.37484, 2095.21335]}}
    - {age: "5", broodYear: 2019, n: 242, proportion: {value: 0.327913279, se: 0.0172925251, ci: [0.295010692, 0.362598091]}, abundance: {value: 1891.73643, se: 167.76981, ci: [1598.65963, 2265.39931]}}
    - {age: "6", broodYear: 2018, n: 273, proportion: {value: 0.369918699, se: 0.0177835186, ci: [0.335844633, 0.405339959]}, abundance: {value: 2134.0663, se: 183.550415, ci: [1813.17463, 2542.8156]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 90, proportion: {value: 0.126548779, se: 0.0121598491, ci: [0.104623037, 0.152287955]}, abundance: {value: 730.061726, se: 87.3743402, ci: [580.093656, 926.985211]}}
    - {sex: F, age: "6", broodYear: 2018, n: 210, proportion: {value: 0.288402467, se: 0.0158292474, ci: [0.258439858, 0.320338246]}, abundance: {value: 1663.79798, se: 149.769577, ci: [1402.28333, 1997.41936]}}
    - {sex: M, age: "4", broodYear: 2020, n: 223, proportion: {value: 0.302168022, se: 0.0163085168, ci: [0.271239578, 0.335001962]}, abundance: {value: 1743.21166, se: 155.989213, ci: [1470.78647, 2090.6652]}}
    - {sex: M, age: "5", broodYear: 2019, n: 152, proportion: {value: 0.2013645, se: 0.0144070698, ci: [0.174648015, 0.23102393]}, abundance: {value: 1161.6747, se: 117.400509, ci: [957.715722, 1423.91715]}}
    - {sex: M, age: "6", broodYear: 2018, n: 63, proportion: {value: 0.0815162321, se: 0.00983372777, ci: [0.0642554017, 0.102903909]}, abundance: {value: 470.268316, se: 65.9168954, ci: [358.938868, 620.820894]}}
  bySexAmongAged: [{sex: F, n: 300, proportion: {value: 0.414951246, se: 0.0162266588, ci: [0.383581294, 0.447026197]}, abundance: {value: 2393.85971, se: 194.768603, ci: [2053.06263, 2827.71097]}}, {sex: M, n: 438, proportion: {value: 0.585048754, se: 0.0162266588, ci: [0.552973803, 0.616418706]}, abundance: {value: 3375.15468, se: 258.451142, ci: [2922.88364, 3951.51538]}}]
  byLength:
    - {length: 400, n: 2, proportion: {value: 0.00216684724, se: 0.00153136124, ci: [0.000594428929, 0.00786598115]}, abundance: {value: 12.5005729, se: 8.85698565, ci: [3.58368132, 43.6769726]}}
    - {length: 450, n: 16, proportion: {value: 0.0173347779, se: 0.00429829752, ci: [0.0106979334, 0.0279726057]}, abundance: {value: 100.004583, se: 25.7437628, ci: [60.9783216, 164.695417]}}
    - {length: 500, n: 55, proportion: {value: 0.059588299, se: 0.00779603977, ci: [0.0460647399, 0.0767625869]}, abundance: {value: 343.765754, se: 51.1368197, ci: [258.023867, 461.288969]}}
    - {length: 550, n: 111, proportion: {value: 0.120260022, se: 0.0107120439, ci: [0.100834544, 0.142833299]}, abundance: {value: 693.781795, se: 79.079138, ci: [557.501286, 871.448786]}}
    - {length: 600, n: 86, proportion: {value: 0.0931744312, se: 0.00957292801, ci: [0.076071255, 0.113649929]}, abundance: {value: 537.524634, se: 67.137737, ci: [422.739217, 689.313669]}}
    - {length: 650, n: 38, proportion: {value: 0.0411700975, se: 0.00654329156, ci: [0.0301401286, 0.0560034702]}, abundance: {value: 237.510885, se: 41.2949959, ci: [169.794616, 334.278562]}}
    - {length: 700, n: 83, proportion: {value: 0.0899241603, se: 0.00942131507, ci: [0.0731283862, 0.110119199]}, abundance: {value: 518.773775, se: 65.6592798, ci: [406.659484, 667.374855]}}
    - {length: 750, n: 168, proportion: {value: 0.182015168, se: 0.0127075245, ci: [0.158457021, 0.208209204]}, abundance: {value: 1050.04812, se: 104.729962, ci: [867.971764, 1283.88097]}}
    - {length: 800, n: 152, proportion: {value: 0.16468039, se: 0.0122146723, ci: [0.142152061, 0.189988302]}, abundance: {value: 950.04354, se: 97.6826178, ci: [780.507313, 1168.38346]}}
    - {length: 850, n: 126, proportion: {value: 0.136511376, se: 0.0113069969, ci: [0.115863286, 0.160172552]}, abundance: {value: 787.536092, se: 85.996167, ci: [638.861608, 980.282179]}}
    - {length: 900, n: 69, proportion: {value: 0.0747562297, se: 0.00866136457, ci: [0.0594956744, 0.0935417814]}, abundance: {value: 431.269765, se: 58.5856841, ci: [331.969086, 564.675876]}}
    - {length: 950, n: 14, proportion: {value: 0.0151679307, se: 0.00402511968, ci: [0.00905640514, 0.0252984012]}, abundance: {value: 87.5040102, se: 23.9896266, ci: [51.7139581, 148.647679]}}
    - {length: 1000, n: 2, proportion: {value: 0.00216684724, se: 0.00153136124, ci: [0.000594428929, 0.00786598115]}, abundance: {value: 12.5005729, se: 8.85698565, ci: [3.58368132, 43.6769726]}}
    - {length: 1050, n: 1, proportion: {value: 0.00108342362, se: 0.00108342362, ci: [0.00019127648, 0.00611126725]}, abundance: {value: 6.25028644, se: 6.25028644, ci: [1.22310143, 31.9808917]}}
  bySexLength:
    - {sex: F, length: 650, n: 3, proportion: {value: 0.00325027086, se: 0.00187450835, ci: [0.0011059878, 0.00951228863]}, abundance: {value: 18.7508593, se: 10.8692384, ci: [6.53496059, 53.9082236]}}
    - {sex: F, length: 700, n: 25, proportion: {value: 0.0270855905, se: 0.00534614842, ci: [0.0184125932, 0.039678743]}, abundance: {value: 156.257161, se: 32.7240293, ci: [104.335284, 235.21755]}}
    - {sex: F, length: 750, n: 96, proportion: {value: 0.104008667, se: 0.0100535909, ci: [0.0859283672, 0.12537148]}, abundance: {value: 600.027499, se: 71.9884501, ci: [476.494174, 762.302129]}}
    - {sex: F, length: 800, n: 103, proportion: {value: 0.111592633, se: 0.0103695134, ci: [0.0928679121, 0.133537]}, abundance: {value: 643.779504, se: 75.3221401, ci: [514.247416, 813.281912]}}
    - {sex: F, length: 850, n: 90, proportion: {value: 0.0975081257, se: 0.00976959575, ci: [0.0800056256, 0.118347024]}, abundance: {value: 562.52578, se: 69.091619, ci: [444.213813, 718.53376]}}
    - {sex: F, length: 900, n: 59, proportion: {value: 0.0639219935, se: 0.00805593059, ci: [0.0498779765, 0.0815808158]}, abundance: {value: 368.7669, se: 53.3123836, ci: [279.057638, 490.915074]}}
    - {sex: F, length: 950, n: 7, proportion: {value: 0.00758396533, se: 0.00285712733, ci: [0.00367844362, 0.0155712982]}, abundance: {value: 43.7520051, se: 16.7349117, ci: [21.232179, 90.4164537]}}
    - {sex: M, length: 400, n: 2, proportion: {value: 0.00216684724, se: 0.00153136124, ci: [0.000594428929, 0.00786598115]}, abundance: {value: 12.5005729, se: 8.85698565, ci: [3.58368132, 43.6769726]}}
    - {sex: M, length: 450, n: 16, proportion: {value: 0.0173347779, se: 0.00429829752, ci: [0.0106979334, 0.0279726057]}, abundance: {value: 100.004583, se: 25.7437628, ci: [60.9783216, 164.695417]}}
    - {sex: M, length: 500, n: 55, proportion: {value: 0.059588299, se: 0.00779603977, ci: [0.0460647399, 0.0767625869]}, abundance: {value: 343.765754, se: 51.1368197, ci: [258.023867, 461.288969]}}
    - {sex: M, length: 550, n: 111, proportion: {value: 0.120260022, se: 0.0107120439, ci: [0.100834544, 0.142833299]}, abundance: {value: 693.781795, se: 79.079138, ci: [557.501286, 871.448786]}}
    - {sex: M, length: 600, n: 86, proportion: {value: 0.0931744312, se: 0.00957292801, ci: [0.076071255, 0.113649929]}, abundance: {value: 537.524634, se: 67.137737, ci: [422.739217, 689.313669]}}
    - {sex: M, length: 650, n: 35, proportion: {value: 0.0379198267, se: 0.00629032875, ci: [0.0273901757, 0.0522798241]}, abundance: {value: 218.760026, se: 39.4228717, ci: [154.486817, 311.614533]}}
    - {sex: M, length: 700, n: 58, proportion: {value: 0.0628385699, se: 0.00799198921, ci: [0.0489227001, 0.0803782259]}, abundance: {value: 362.516614, se: 52.772438, ci: [273.791427, 483.51581]}}
    - {sex: M, length: 750, n: 72, proportion: {value: 0.0780065005, se: 0.00883209774, ci: [0.0624018405, 0.0971092144]}, abundance: {value: 450.020624, se: 60.1284266, ci: [347.920369, 586.732122]}}
    - {sex: M, length: 800, n: 49, proportion: {value: 0.0530877573, se: 0.0073839134, ci: [0.0403873436, 0.0694927852]}, abundance: {value: 306.264036, se: 47.786415, ci: [226.644136, 416.689363]}}
    - {sex: M, length: 850, n: 36, proportion: {value: 0.0390032503, se: 0.00637596462, ci: [0.0283043537, 0.0535235125]}, abundance: {value: 225.010312, se: 40.0527161, ci: [159.578265, 319.179964]}}
    - {sex: M, length: 900, n: 10, proportion: {value: 0.0108342362, se: 0.00340932362, ci: [0.00589543774, 0.0198279032]}, abundance: {value: 62.5028644, se: 20.1194512, ci: [33.8258142, 115.882501]}}
    - {sex: M, length: 950, n: 7, proportion: {value: 0.00758396533, se: 0.00285712733, ci: [0.00367844362, 0.0155712982]}, abundance: {value: 43.7520051, se: 16.7349117, ci: [21.232179, 90.4164537]}}
    - {sex: M, length: 1000, n: 2, proportion: {value: 0.00216684724, se: 0.00153136124, ci: [0.000594428929, 0.00786598115]}, abundance: {value: 12.5005729, se: 8.85698565, ci: [3.58368132, 43.6769726]}}
    - {sex: M, length: 1050, n: 1, proportion: {value: 0.00108342362, se: 0.00108342362, ci: [0.00019127648, 0.00611126725]}, abundance: {value: 6.25028644, se: 6.25028644, ci: [1.22310143, 31.9808917]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 90, mean: {value: 779.966667, se: 4.37851553, ci: [771.384934, 788.548399]}, min: 678, max: 877, reported: false}
    - {sex: F, age: "1.4", n: 210, mean: {value: 863.328571, se: 3.65353703, ci: [856.16777, 870.489372]}, min: 738, max: 986, reported: false}
    - {sex: F, age: null, n: 300, mean: {value: 838.32, se: 3.62270383, ci: [831.219631, 845.420369]}, min: 678, max: 986, reported: false}
    - {sex: M, age: "1.2", n: 223, mean: {value: 579.910314, se: 3.12683253, ci: [573.781835, 586.038793]}, min: 459, max: 691, reported: false}
    - {sex: M, age: "1.3", n: 152, mean: {value: 758.605263, se: 4.51942053, ci: [749.747362, 767.463165]}, min: 607, max: 872, reported: false}
    - {sex: M, age: "1.4", n: 63, mean: {value: 866.031746, se: 8.89153415, ci: [848.604659, 883.458833]}, min: 711, max: 1074, reported: false}
    - {sex: M, age: null, n: 438, mean: {value: 683.077626, se: 5.87697904, ci: [671.558958, 694.596293]}, min: 459, max: 1074, reported: false}
    - {sex: null, age: "1.2", n: 223, mean: {value: 579.910314, se: 3.12683253, ci: [573.781835, 586.038793]}, min: 459, max: 691, reported: false}
    - {sex: null, age: "1.3", n: 242, mean: {value: 766.549587, se: 3.33367714, ci: [760.0157, 773.083474]}, min: 607, max: 877, reported: false}
    - {sex: null, age: "1.4", n: 273, mean: {value: 863.952381, se: 3.47176405, ci: [857.147848, 870.756913]}, min: 711, max: 1074, reported: false}
    - {sex: null, age: null, n: 738, mean: {value: 746.184282, se: 4.7125592, ci: [736.947836, 755.420728]}, min: 459, max: 1074, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 383, mean: {value: 835, se: 3.16040965, ci: [828.805711, 841.194289]}, min: 678, max: 986, reported: false}
    - {sex: M, age: null, n: 540, mean: {value: 680.518519, se: 5.34545713, ci: [670.041615, 690.995422]}, min: 412, max: 1074, reported: false}
    - {sex: null, age: null, n: 923, mean: {value: 744.620802, se: 4.21587853, ci: [736.357832, 752.883772]}, min: 412, max: 1074, reported: false}
  meanLength: {value: 744.620802, se: 4.21587853, ci: [736.357832, 752.883772]}
  basis: {sex: {n: 923, effective: 923, from: [marks]}, age: {n: 738, effective: 738, from: [marks]}, sexAge: {n: 738, effective: 738, from: [marks]}, length: {n: 923, effective: 923, from: [marks]}, sexLength: {n: 923, effective: 923, from: [marks]}}
  byGroup: []
eggs:
  total: {value: 20970211, se: 1712825.09, ci: [17973299.8, 24785402.5]}
  females: {value: 2393.85971, se: 194.768603, ci: [2053.06263, 2827.71097]}
  spawned: {value: 20970211, se: 1712825.09, ci: [17973299.8, 24785402.5]}
  spawningFemales: {value: 2393.85971, se: 194.768603, ci: [2053.06263, 2827.71097]}
  n: 383
  meanLength: {value: 835, se: 3.16040965, ci: [828.805711, 841.194289]}
  meanFecundity: {value: 8760, se: 63.2081929, ci: [8636.11422, 8883.88578]}
  line: {intercept: {value: -7940, se: null, ci: [null, null]}, slope: {value: 20, se: null, ci: [null, null]}, n: null, isFitted: false}
  byLength:
    - {length: 650, n: 3, females: {value: 18.7508593, se: 10.8692384, ci: [6.52950756, 53.8470509]}, eggs: {value: 108379.967, se: 62842.2797, ci: [37730.6072, 311318.002]}}
    - {length: 700, n: 25, females: {value: 156.257161, se: 32.7240293, ci: [104.108744, 234.526894]}, eggs: {value: 1046172.95, se: 219267.982, ci: [696808.797, 1570700.36]}}
    - {length: 750, n: 96, females: {value: 600.027499, se: 71.9884501, ci: [474.692848, 758.454652]}, eggs: {value: 4558333.9, se: 547127.347, ci: [3605813.94, 5762473.69]}}
    - {length: 800, n: 103, females: {value: 643.779504, se: 75.3221401, ci: [512.253537, 809.076013]}, eggs: {value: 5515127.75, se: 645510.292, ci: [4387999.79, 6931776.58]}}
    - {length: 850, n: 90, females: {value: 562.52578, se: 69.091619, ci: [442.573727, 714.988788]}, eggs: {value: 5356620.49, se: 658108.332, ci: [4214098.25, 6808902.24]}}
    - {length: 900, n: 59, females: {value: 368.7669, se: 53.3123836, ci: [278.18269, 488.84791]}, eggs: {value: 3878677.76, se: 560865.108, ci: [2925730.85, 5142011.32]}}
    - {length: 950, n: 7, females: {value: 43.7520051, se: 16.7349117, ci: [21.2063663, 90.2671361]}, eggs: {value: 506898.231, se: 193913.735, ci: [245667.029, 1045910.87]}}
  independentClassesSe: 1246329.91
truth:
  chapman: {name: Chapman, truth: 6000, estimate: {value: 5769.01439, se: 411.922602, ci: [5048.94538, 6689.88026]}, error: -0.0384976019, covered: true}
  darroch: null
  abundance: {name: "Abundance, as adopted", truth: 6000, estimate: {value: 5769.01439, se: 411.922602, ci: [5048.94538, 6689.88026]}, error: -0.0384976019, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.397666667, estimate: {value: 0.414951246, se: 0.0162266588, ci: [0.383581294, 0.447026197]}, error: 0.043464994, covered: true}
  females: {name: Females, truth: 2386, estimate: {value: 2393.85971, se: 194.768603, ci: [2053.06263, 2827.71097]}, error: 0.00329409402, covered: true}
  eggs: {name: Eggs, truth: 21003206.4, estimate: {value: 20970211, se: 1712825.09, ci: [17973299.8, 24785402.5]}, error: -0.0015709671, covered: true}
  predicted: null
  ages:
    - {name: Share of age 1.2, truth: 0.3035, estimate: {value: 0.302168022, se: 0.0169147639, ci: [0.270132604, 0.336252296]}, error: -0.00438872593, covered: true}
    - {name: Share of age 1.3, truth: 0.319833333, estimate: {value: 0.327913279, se: 0.0172925251, ci: [0.295010692, 0.362598091]}, error: 0.0252629884, covered: true}
    - {name: Share of age 1.4, truth: 0.376666667, estimate: {value: 0.369918699, se: 0.0177835186, ci: [0.335844633, 0.405339959]}, error: -0.0179149579, covered: true}
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …}, {text: …, equations: […, …]}, {text: …, equations: ["\\hat E = \\hat N_F \\, (-7940 + 20 \\, \\bar L)"]}], references: […, …, …, …, …, …]}
