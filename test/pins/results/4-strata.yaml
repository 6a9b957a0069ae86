simulation: {fish: 8000, spawners: 8000, marked: 1621, examined: 1512, tagsSeenShed: 0, earlierYears: 0, flaws: []}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 1621, fish: 1621}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 1512, fish: 1512}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 305, fish: 305}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 1621, examined: 1512, recaptured: 305, seen: 2828}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0333855847, df: null, p: 0.93716549}
    examinedVsRecaptured: {statistic: 0.0242648972, df: null, p: 0.998315622}
    markedVsExamined: {statistic: 0.0249564251, df: null, p: 0.714524223}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.0333434314, df: null, p: 0.937769052}, examinedVsRecaptured: {statistic: 0.0244640865, df: null, p: 0.998108957}, markedVsExamined: {statistic: 0.0242795128, df: null, p: 0.74601903}}
    counts: {marked: 1621, examined: 1512, recaptured: 305}
    byClass:
      breaks: [700, 830]
      marked: [547, 557, 517]
      examined: [495, 545, 472]
      recovered: [100, 107, 98]
      recaptured: [100, 107, 98]
      markedVsRecaptured: {statistic: 0.165498729, df: 2, p: 0.920581849}
      examinedVsRecaptured: {statistic: 0.200873269, df: 2, p: 0.904442421}
      withinStrata: {markedVsRecaptured: {statistic: 0.163977495, df: 2, p: 0.921282325}, examinedVsRecaptured: {statistic: 0.155758487, df: 2, p: 0.925076129}}
  sex:
    markedVsRecaptured: {statistic: 0.170817136, df: 1, p: 0.679386612}
    examinedVsRecaptured: {statistic: 0.0774709112, df: 1, p: 0.780754468}
    markedVsExamined: {statistic: 0.0389942954, df: 1, p: 0.843459965}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.171006834, df: 1, p: 0.679218549}, examinedVsRecaptured: {statistic: 0.0635010654, df: 1, p: 0.801045565}, markedVsExamined: {statistic: 0.0445993605, df: 1, p: 0.832742442}}
    sampled: false
    counts: {marked: {F: 658, M: 963}, examined: {F: 619, M: 893}, recaptured: {F: 127, M: 178}}
    recoveryRate: {F: 0.193009119, M: 0.184839045}
    changes: null
matrix: {recaptures: [[143, 10], [18, 134]], released: [816, 805], unmarked: [564, 643], strata: {release: [27 May–30 Jun, 1 Jul–3 Aug], recovery: [30 May–10 Jul, 11 Jul–20 Aug]}, examined: [725, 787], recapturedByRelease: [153, 152], recapturedByRecovery: [161, 144], neverRecaptured: [663, 653]}
consistency: {mixing: {statistic: 203.838196, df: 2, p: 5.45881117e-45}, markedFraction: {statistic: 3.58190677, df: 1, p: 0.058412068}, recoveryRate: {statistic: 0.00462146259, df: 1, p: 0.945800488}}
chapman: {total: {value: 8018.88889, se: 368.244148, ci: [7354.26665, 8808.93612]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 8032.56764, se: 373.289579, ci: [7350.8464, 8817.04362]}
  byRelease: [{value: 3567.32399, se: 274.027552, ci: [3080.50103, 4158.80427]}, {value: 4465.24365, se: 331.469831, ci: [3871.07628, 5174.55326]}]
  byRecovery: [{value: 3868.831, se: 276.315905, ci: [3372.2181, 4458.6075]}, {value: 4163.73665, se: 325.0675, ci: [3584.32981, 4863.15516]}]
  unmarkedByRecovery: [{value: 3009.6837, se: 263.456287, ci: [2545.3933, 3582.76905]}, {value: 3401.88394, se: 311.543317, ci: [2855.67156, 4082.93242]}]
  unmarkedPlusMarks: [{value: 3825.6837, se: 263.456287, ci: [3361.3933, 4398.76905]}, {value: 4206.88394, se: 311.543317, ci: [3660.67156, 4887.93242]}]
  markingProbabilities: [0.22874289, 0.180281316]
  captureProbabilities: [0.187395107, 0.189012915]
  covariance: {byRelease: [[75091.0993, -22809.1195], [-22809.1195, 109872.249]], unmarkedByRecovery: [[69409.2151, -13561.6719], [-13561.6719, 97059.2381]]}
  fittedCovariance: null
  condition: 1.23746737
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 8033.67576, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 510, cases: [I, I], passes: true, total: 8038.85892, contrast: 3.78718824}
    - {length: 520, cases: [I, I], passes: true, total: 8008.44963, contrast: 0.85753586}
    - {length: 530, cases: [I, I], passes: true, total: 8026.52403, contrast: 2.63300808}
    - {length: 540, cases: [I, I], passes: true, total: 8009.01049, contrast: 0.368982506}
    - {length: 550, cases: [II, I], passes: true, total: 8001.05138, contrast: 0.182103603}
    - {length: 560, cases: [I, I], passes: true, total: 8001.7213, contrast: 0.194425179}
    - {length: 570, cases: [I, I], passes: true, total: 8001.27214, contrast: 0.140613324}
    - {length: 580, cases: [I, I], passes: true, total: 8002.02545, contrast: 0.684753107}
    - {length: 590, cases: [I, I], passes: true, total: 7997.81555, contrast: 0.613988481}
    - {length: 600, cases: [I, I], passes: true, total: 8006.04408, contrast: 1.1107809}
    - {length: 610, cases: [I, I], passes: true, total: 8011.45355, contrast: 1.78012404}
    - {length: 620, cases: [I, I], passes: true, total: 8009.289, contrast: 1.51972426}
    - {length: 630, cases: [I, I], passes: true, total: 8014.52511, contrast: 1.71131508}
    - {length: 640, cases: [I, I], passes: true, total: 8005.22467, contrast: 1.02058928}
    - {length: 650, cases: [I, I], passes: true, total: 8003.41704, contrast: 0.809241558}
    - {length: 660, cases: [I, I], passes: true, total: 8003.94901, contrast: 0.761446247}
    - {length: 670, cases: [I, I], passes: true, total: 7999.88822, contrast: 0.2075551}
    - {length: 680, cases: [I, I], passes: true, total: 8001.32914, contrast: 0.539921448}
    - {length: 690, cases: [I, I], passes: true, total: 8004.22741, contrast: 0.794567326}
    - {length: 700, cases: [I, I], passes: true, total: 8001.54696, contrast: 0.154538939}
    - {length: 710, cases: [I, I], passes: true, total: 8007.65414, contrast: 0.618696674}
    - {length: 720, cases: [I, I], passes: true, total: 8008.84483, contrast: 0.767462464}
    - {length: 730, cases: [I, I], passes: true, total: 8012.87536, contrast: 1.2426531}
    - {length: 740, cases: [I, I], passes: true, total: 8025.47908, contrast: 2.48953213}
    - {length: 750, cases: [I, I], passes: true, total: 8010.28189, contrast: 1.04629208}
    - {length: 760, cases: [I, I], passes: true, total: 8012.23665, contrast: 1.11112353}
    - {length: 770, cases: [I, I], passes: true, total: 8003.2306, contrast: 0.166292556}
    - {length: 780, cases: [I, I], passes: true, total: 8002.78774, contrast: 0.0905352005}
    - {length: 790, cases: [I, I], passes: true, total: 8002.83205, contrast: 0.0729021095}
    - {length: 800, cases: [I, I], passes: true, total: 8002.02406, contrast: 0.00208794268}
    - {length: 810, cases: [I, I], passes: true, total: 8002.25101, contrast: 0.0214936471}
    - {length: 820, cases: [I, I], passes: true, total: 8001.82334, contrast: 0.0282123303}
    - {length: 830, cases: [I, I], passes: true, total: 8003.20139, contrast: 0.158456023}
    - {length: 840, cases: [I, I], passes: true, total: 8001.12507, contrast: 0.114472412}
    - {length: 850, cases: [I, I], passes: true, total: 8004.5, contrast: 0.738754986}
    - {length: 860, cases: [I, I], passes: true, total: 7998.57832, contrast: 0.907755376}
    - {length: 870, cases: [I, I], passes: true, total: 7997.52653, contrast: 0.431120552}
    - {length: 880, cases: [I, I], passes: true, total: 8003.72373, contrast: 0.48081648}
    - {length: 890, cases: [I, I], passes: true, total: 8001.73216, contrast: 0.430409569}
    - {length: 900, cases: [I, I], passes: true, total: 8000.75291, contrast: 0.318242511}
    - {length: 910, cases: [I, I], passes: true, total: 8001.7697, contrast: 0.331998669}
    - {length: 920, cases: [I, I], passes: true, total: 7999.08276, contrast: 0.623992722}
    - {length: 930, cases: [I, I], passes: true, total: 8004.59889, contrast: 1.45065718}
    - {length: 940, cases: [I, I], passes: true, total: 8002.80268, contrast: 1.25095796}
  proposedBreak: 510
abundance: {source: markRecapture, total: {value: 8032.56764, se: 373.289579, ci: [7350.8464, 8817.04362]}, beforeAllowances: {value: 8032.56764, se: 373.289579, ci: [7350.8464, 8817.04362]}, estimator: darroch, rule: chapman, reasons: […, …, …, …], comparison: {statistic: 0.0260867863, df: null, p: 0.489594058}}
travel:
  all: {name: All, n: 305, days: {value: 9.98032787, se: 0.177458145, ci: [9.6325163, 10.3281394]}, median: 10, slow: 14, speed: null}
  byStratum: [{name: 27 May–30 Jun, n: 153, days: {value: 9.85620915, se: 0.261544311, ci: [9.34359172, 10.3688266]}, median: 9, slow: 14, speed: null}, {name: 1 Jul–3 Aug, n: 152, days: {value: 10.1052632, se: 0.240206918, ci: [9.63446625, 10.5760601]}, median: 10, slow: 14, speed: null}]
  histogram: [{days: 4, count: 5}, {days: 5, count: 12}, {days: 6, count: 16}, {days: 7, count: 27}, {days: 8, count: 43}, {days: 9, count: 47}, {days: 10, count: 41}, {days: 11, count: 33}, {days: 12, count: 21}, {days: 13, count: 17}, {days: 14, count: 20}, {days: 15, count: 6}, {days: 16, count: 6}, {days: 17, count: 6}, {days: 18, count: 2}, {days: 20, count: 2}, {days: 22, count: 1}]
  arrivals: []
  tooLate: 0.0000101131663
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 1150, proportion: {value: 0.406581087, se: 0.00929117227, ci: [0.388514202, 0.424904327]}, abundance: {value: 3265.89009, se: 168.62703, ci: [2951.75903, 3613.45149]}}, {sex: M, n: 1678, proportion: {value: 0.593418913, se: 0.00929117227, ci: [0.575095673, 0.611485798]}, abundance: {value: 4766.67756, se: 234.144675, ci: [4329.4125, 5248.10582]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 670, proportion: {value: 0.293608904, se: 0.00958564399, ci: [0.275188728, 0.312730075]}, abundance: {value: 2358.43339, se: 133.866899, ci: [2110.31585, 2635.72301]}}
    - {age: "1.3", broodYear: 2019, n: 730, proportion: {value: 0.320756553, se: 0.00985630959, ci: [0.301763287, 0.340362538]}, abundance: {value: 2576.49871, se: 144.158547, ci: [2309.09221, 2874.87246]}}
    - {age: "1.4", broodYear: 2018, n: 879, proportion: {value: 0.385634542, se: 0.0102764533, ci: [0.365709219, 0.405950678]}, abundance: {value: 3097.63555, se: 165.10038, ci: [2790.57973, 3438.47763]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 274, proportion: {value: 0.114904662, se: 0.00650247647, ci: [0.102771854, 0.128265053]}, abundance: {value: 922.979468, se: 67.4860413, ci: [799.902717, 1064.99338]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 676, proportion: {value: 0.291676426, se: 0.00893390373, ci: [0.27448851, 0.309481508]}, abundance: {value: 2342.91062, se: 130.066362, ci: [2101.54034, 2612.00323]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 670, proportion: {value: 0.293608904, se: 0.00938386848, ci: [0.27556859, 0.312321073]}, abundance: {value: 2358.43339, se: 133.188114, ci: [2111.50376, 2634.24017]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 456, proportion: {value: 0.205851892, se: 0.00845416211, ci: [0.189785187, 0.222904555]}, abundance: {value: 1653.51924, se: 102.657047, ci: [1464.24616, 1867.25836]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 203, proportion: {value: 0.0939581167, se: 0.00625634099, ci: [0.0824042364, 0.106943162]}, abundance: {value: 754.724928, se: 61.3211345, ci: [643.787592, 884.77896]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 670, proportion: {value: 0.293608904, se: 0.00958564399, ci: [0.275188728, 0.312730075]}, abundance: {value: 2358.43339, se: 133.866899, ci: [2110.31585, 2635.72301]}}
    - {age: "5", broodYear: 2019, n: 730, proportion: {value: 0.320756553, se: 0.00985630959, ci: [0.301763287, 0.340362538]}, abundance: {value: 2576.49871, se: 144.158547, ci: [2309.09221, 2874.87246]}}
    - {age: "6", broodYear: 2018, n: 879, proportion: {value: 0.385634542, se: 0.0102764533, ci: [0.365709219, 0.405950678]}, abundance: {value: 3097.63555, se: 165.10038, ci: [2790.57973, 3438.47763]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 274, proportion: {value: 0.114904662, se: 0.00650247647, ci: [0.102771854, 0.128265053]}, abundance: {value: 922.979468, se: 67.4860413, ci: [799.902717, 1064.99338]}}
    - {sex: F, age: "6", broodYear: 2018, n: 676, proportion: {value: 0.291676426, se: 0.00893390373, ci: [0.27448851, 0.309481508]}, abundance: {value: 2342.91062, se: 130.066362, ci: [2101.54034, 2612.00323]}}
    - {sex: M, age: "4", broodYear: 2020, n: 670, proportion: {value: 0.293608904, se: 0.00938386848, ci: [0.27556859, 0.312321073]}, abundance: {value: 2358.43339, se: 133.188114, ci: [2111.50376, 2634.24017]}}
    - {sex: M, age: "5", broodYear: 2019, n: 456, proportion: {value: 0.205851892, se: 0.00845416211, ci: [0.189785187, 0.222904555]}, abundance: {value: 1653.51924, se: 102.657047, ci: [1464.24616, 1867.25836]}}
    - {sex: M, age: "6", broodYear: 2018, n: 203, proportion: {value: 0.0939581167, se: 0.00625634099, ci: [0.0824042364, 0.106943162]}, abundance: {value: 754.724928, se: 61.3211345, ci: [643.787592, 884.77896]}}
  bySexAmongAged: [{sex: F, n: 950, proportion: {value: 0.406581087, se: 0.00929117227, ci: [0.388514202, 0.424904327]}, abundance: {value: 3265.89009, se: 168.62703, ci: [2951.75903, 3613.45149]}}, {sex: M, n: 1329, proportion: {value: 0.593418913, se: 0.00929117227, ci: [0.575095673, 0.611485798]}, abundance: {value: 4766.67756, se: 234.144675, ci: [4329.4125, 5248.10582]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.000395820697, se: 0.000396377524, ci: [0.0000697381204, 0.00224318478]}, abundance: {value: 3.17945653, se: 3.17945653, ci: [0.621843532, 16.2564106]}}
    - {length: 450, n: 36, proportion: {value: 0.0127666338, se: 0.00212500182, ci: [0.00922123979, 0.0176508808]}, abundance: {value: 102.548849, se: 17.6662973, ci: [73.3437995, 143.38317]}}
    - {length: 500, n: 186, proportion: {value: 0.0655736714, se: 0.00467731646, ci: [0.0569897335, 0.0753472374]}, abundance: {value: 526.724952, se: 44.8884491, ci: [445.835, 622.29115]}}
    - {length: 550, n: 358, proportion: {value: 0.126239421, se: 0.00627248746, ci: [0.114456787, 0.139044553]}, abundance: {value: 1014.02669, se: 68.8431475, ci: [887.824247, 1158.16856]}}
    - {length: 600, n: 227, proportion: {value: 0.0802983173, se: 0.00513641114, ci: [0.0707983903, 0.0909482037]}, abundance: {value: 645.001665, se: 50.9234994, ci: [552.665087, 752.765387]}}
    - {length: 650, n: 134, proportion: {value: 0.046987308, se: 0.00399310415, ci: [0.0397618625, 0.0554499268]}, abundance: {value: 377.42873, se: 36.4994073, ci: [312.399715, 455.994161]}}
    - {length: 700, n: 263, proportion: {value: 0.0928527501, se: 0.00549621444, ci: [0.0826351015, 0.104190298]}, abundance: {value: 745.845996, se: 55.7752609, ci: [644.293886, 863.404514]}}
    - {length: 750, n: 457, proportion: {value: 0.162631713, se: 0.00704801616, ci: [0.149293868, 0.176913351]}, abundance: {value: 1306.35024, se: 83.5726705, ci: [1152.55142, 1480.67228]}}
    - {length: 800, n: 461, proportion: {value: 0.162817844, se: 0.00697269958, ci: [0.149616804, 0.176941288]}, abundance: {value: 1307.84534, se: 82.5129733, ci: [1155.86404, 1479.81024]}}
    - {length: 850, n: 431, proportion: {value: 0.152817521, se: 0.00681459431, ci: [0.139941764, 0.166648403]}, abundance: {value: 1227.51708, se: 78.9095318, ci: [1082.34428, 1392.16162]}}
    - {length: 900, n: 212, proportion: {value: 0.0748166083, se: 0.00497853111, ci: [0.0656336915, 0.0851672133]}, abundance: {value: 600.969467, se: 48.4935688, ci: [513.190334, 703.762867]}}
    - {length: 950, n: 58, proportion: {value: 0.0203868259, se: 0.00266717567, ci: [0.0157779771, 0.0263059664]}, abundance: {value: 163.758558, se: 22.6307783, ci: [125.062544, 214.427634]}}
    - {length: 1000, n: 3, proportion: {value: 0.00101974458, se: 0.000592868754, ci: [0.000344369419, 0.00301566555]}, abundance: {value: 8.19116732, se: 4.76242778, ci: [2.84452028, 23.5875351]}}
    - {length: 1050, n: 1, proportion: {value: 0.000395820697, se: 0.000396377524, ci: [0.0000697381204, 0.00224318478]}, abundance: {value: 3.17945653, se: 3.17945653, ci: [0.621843532, 16.2564106]}}
  bySexLength:
    - {sex: F, length: 650, n: 11, proportion: {value: 0.00369638742, se: 0.00112436591, ci: [0.00205298677, 0.00664655634]}, abundance: {value: 29.691482, se: 9.11029021, ci: [16.4933329, 53.4509374]}}
    - {sex: F, length: 700, n: 77, proportion: {value: 0.0271463625, se: 0.00307329062, ci: [0.0217417062, 0.0338480478]}, abundance: {value: 218.054993, se: 26.5426235, ci: [171.923304, 276.565066]}}
    - {sex: F, length: 750, n: 236, proportion: {value: 0.0838637711, se: 0.00525264192, ci: [0.0741348269, 0.094738831]}, abundance: {value: 673.641414, se: 52.5717302, ci: [578.230332, 784.795832]}}
    - {sex: F, length: 800, n: 323, proportion: {value: 0.113620099, se: 0.00599450058, ci: [0.102398009, 0.125899548]}, abundance: {value: 912.661133, se: 64.0051873, ci: [795.587134, 1046.96306]}}
    - {sex: F, length: 850, n: 312, proportion: {value: 0.110590834, se: 0.00593590025, ci: [0.0994893933, 0.122762148]}, abundance: {value: 888.328356, se: 62.9616309, ci: [773.248125, 1020.53564]}}
    - {sex: F, length: 900, n: 158, proportion: {value: 0.0559065813, se: 0.00435302876, ci: [0.0479717037, 0.0650642477]}, abundance: {value: 449.073396, se: 40.5188026, ci: [376.418625, 535.751691]}}
    - {sex: F, length: 950, n: 32, proportion: {value: 0.0114450895, se: 0.00202224317, ci: [0.00810471739, 0.0161397994]}, abundance: {value: 91.9334556, se: 16.771998, ci: [64.4841355, 131.06728]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.000311961941, se: 0.000312649255, ci: [0.0000549016208, 0.00177049876]}, abundance: {value: 2.50585539, se: 2.50585539, ci: [0.490099473, 12.81232]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.000395820697, se: 0.000396377524, ci: [0.0000697381204, 0.00224318478]}, abundance: {value: 3.17945653, se: 3.17945653, ci: [0.621843532, 16.2564106]}}
    - {sex: M, length: 450, n: 36, proportion: {value: 0.0127666338, se: 0.00212500182, ci: [0.00922123979, 0.0176508808]}, abundance: {value: 102.548849, se: 17.6662973, ci: [73.3437995, 143.38317]}}
    - {sex: M, length: 500, n: 186, proportion: {value: 0.0655736714, se: 0.00467731646, ci: [0.0569897335, 0.0753472374]}, abundance: {value: 526.724952, se: 44.8884491, ci: [445.835, 622.29115]}}
    - {sex: M, length: 550, n: 358, proportion: {value: 0.126239421, se: 0.00627248746, ci: [0.114456787, 0.139044553]}, abundance: {value: 1014.02669, se: 68.8431475, ci: [887.824247, 1158.16856]}}
    - {sex: M, length: 600, n: 227, proportion: {value: 0.0802983173, se: 0.00513641114, ci: [0.0707983903, 0.0909482037]}, abundance: {value: 645.001665, se: 50.9234994, ci: [552.665087, 752.765387]}}
    - {sex: M, length: 650, n: 123, proportion: {value: 0.0432909206, se: 0.00383974417, ci: [0.0363693039, 0.051459478]}, abundance: {value: 347.737248, se: 34.7707358, ci: [285.989426, 422.817009]}}
    - {sex: M, length: 700, n: 186, proportion: {value: 0.0657063875, se: 0.00468447317, ci: [0.057108958, 0.075494481]}, abundance: {value: 527.791002, se: 44.7154087, ci: [447.17298, 622.943145]}}
    - {sex: M, length: 750, n: 221, proportion: {value: 0.0787679424, se: 0.00515525841, ci: [0.0692470513, 0.0894720399]}, abundance: {value: 632.708825, se: 51.1117338, ci: [540.198757, 741.061419]}}
    - {sex: M, length: 800, n: 138, proportion: {value: 0.0491977442, se: 0.00410814285, ci: [0.0417525199, 0.0578903808]}, abundance: {value: 395.184209, se: 37.7146115, ci: [327.905561, 476.266881]}}
    - {sex: M, length: 850, n: 119, proportion: {value: 0.0422266869, se: 0.0038087876, ci: [0.0353712173, 0.0503415078]}, abundance: {value: 339.188719, se: 34.3178275, ci: [278.316684, 413.374381]}}
    - {sex: M, length: 900, n: 54, proportion: {value: 0.0189100271, se: 0.00256506358, ci: [0.0144987653, 0.0246298762]}, abundance: {value: 151.896072, se: 21.7209161, ci: [114.932121, 200.748202]}}
    - {sex: M, length: 950, n: 26, proportion: {value: 0.00894173642, se: 0.00176729746, ci: [0.00608150262, 0.0131294167]}, abundance: {value: 71.8251026, se: 14.4970676, ci: [48.5493312, 106.259865]}}
    - {sex: M, length: 1000, n: 2, proportion: {value: 0.000707782639, se: 0.000503978529, ci: [0.00019254364, 0.0025981974]}, abundance: {value: 5.68531192, se: 4.04542186, ci: [1.62159406, 19.9327147]}}
    - {sex: M, length: 1050, n: 1, proportion: {value: 0.000395820697, se: 0.000396377524, ci: [0.0000697381204, 0.00224318478]}, abundance: {value: 3.17945653, se: 3.17945653, ci: [0.621843532, 16.2564106]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 274, mean: {value: 779.844662, se: 2.67045214, ci: [774.610672, 785.078652]}, min: 656, max: 901, reported: false}
    - {sex: F, age: "1.4", n: 676, mean: {value: 861.935684, se: 2.0063248, ci: [858.00336, 865.868008]}, min: 710, max: 1001, reported: false}
    - {sex: F, age: null, n: 950, mean: {value: 838.248637, se: 2.02438302, ci: [834.280919, 842.216355]}, min: 656, max: 1001, reported: false}
    - {sex: M, age: "1.2", n: 670, mean: {value: 577.106531, se: 1.74521559, ci: [573.685972, 580.527091]}, min: 441, max: 687, reported: false}
    - {sex: M, age: "1.3", n: 456, mean: {value: 752.992906, se: 2.5087927, ci: [748.075762, 757.910049]}, min: 607, max: 934, reported: false}
    - {sex: M, age: "1.4", n: 203, mean: {value: 875.395991, se: 4.37926683, ci: [866.812785, 883.979196]}, min: 647, max: 1059, reported: false}
    - {sex: M, age: null, n: 1329, mean: {value: 683.04661, se: 3.43701402, ci: [676.310186, 689.783034]}, min: 441, max: 1059, reported: false}
    - {sex: null, age: "1.2", n: 670, mean: {value: 577.106531, se: 1.74521559, ci: [573.685972, 580.527091]}, min: 441, max: 687, reported: false}
    - {sex: null, age: "1.3", n: 730, mean: {value: 763.069612, se: 1.91935875, ci: [759.307737, 766.831486]}, min: 607, max: 934, reported: false}
    - {sex: null, age: "1.4", n: 879, mean: {value: 865.036654, se: 1.84816331, ci: [861.414321, 868.658988]}, min: 647, max: 1059, reported: false}
    - {sex: null, age: null, n: 2279, mean: {value: 747.791209, se: 2.70948464, ci: [742.480717, 753.101702]}, min: 441, max: 1059, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 1150, mean: {value: 837.260571, se: 1.81176711, ci: [833.709572, 840.811569]}, min: 656, max: 1001, reported: false}
    - {sex: M, age: null, n: 1678, mean: {value: 684.315152, se: 3.04290088, ci: [678.351176, 690.279128]}, min: 441, max: 1059, reported: false}
    - {sex: null, age: null, n: 2828, mean: {value: 746.499867, se: 2.41383902, ci: [741.768829, 751.230904]}, min: 441, max: 1059, reported: false}
  meanLength: {value: 746.499867, se: 2.41383902, ci: [741.768829, 751.230904]}
  basis: {sex: {n: 2828, effective: 2828, from: [marks, examined]}, age: {n: 2279, effective: 2279, from: [marks, examined]}, sexAge: {n: 2279, effective: 2279, from: [marks, examined]}, length: {n: 2828, effective: 2828, from: [marks, examined]}, sexLength: {n: 2828, effective: 2828, from: [marks, examined]}}
  byGroup: []
truth:
  chapman: {name: Chapman, truth: 8000, estimate: {value: 8018.88889, se: 368.244148, ci: [7354.26665, 8808.93612]}, error: 0.00236111111, covered: true}
  darroch: {name: Darroch, truth: 8000, estimate: {value: 8032.56764, se: 373.289579, ci: [7350.8464, 8817.04362]}, error: 0.00407095538, covered: true}
  abundance: {name: "Abundance, as adopted", truth: 8000, estimate: {value: 8032.56764, se: 373.289579, ci: [7350.8464, 8817.04362]}, error: 0.00407095538, covered: true}
  tagLoss: null
  femaleShare: {name: Share of females, truth: 0.399, estimate: {value: 0.406581087, se: 0.00929117227, ci: [0.388514202, 0.424904327]}, error: 0.0190002187, covered: true}
  females: {name: Females, truth: 3192, estimate: {value: 3265.89009, se: 168.62703, ci: [2951.75903, 3613.45149]}, error: 0.0231485231, covered: true}
  eggs: null
  predicted: null
  ages:
    - {name: Share of age 1.2, truth: 0.303125, estimate: {value: 0.293608904, se: 0.00958564399, ci: [0.275188728, 0.312730075]}, error: -0.031393305, covered: true}
    - {name: Share of age 1.3, truth: 0.32225, estimate: {value: 0.320756553, se: 0.00985630959, ci: [0.301763287, 0.340362538]}, error: -0.0046344348, covered: true}
    - {name: Share of age 1.4, truth: 0.374625, estimate: {value: 0.385634542, se: 0.0102764533, ci: [0.365709219, 0.405950678]}, error: 0.0293881673, covered: true}
repeats:
  studies: 50
  chapman:
    name: Chapman
    truth: 8000
    estimated: 50
    mean: 8002.50053
    bias: 0.000312565811
    biasSe: 0.00479425326
    cv: 0.0339004899
    statedCv: 0.0450173504
    coverage: 0.96
    histogram:
      bins:
        - {from: 7300, to: 7400, count: 1}
        - {from: 7500, to: 7600, count: 2}
        - {from: 7600, to: 7700, count: 4}
        - {from: 7700, to: 7800, count: 4}
        - {from: 7800, to: 7900, count: 5}
        - {from: 7900, to: 8000, count: 8}
        - {from: 8000, to: 8100, count: 10}
        - {from: 8100, to: 8200, count: 5}
        - {from: 8200, to: 8300, count: 4}
        - {from: 8300, to: 8400, count: 5}
        - {from: 8400, to: 8500, count: 1}
        - {from: 8800, to: 8900, count: 1}
      beyond: 0
  darroch:
    name: Darroch
    truth: 8000
    estimated: 50
    mean: 8036.26032
    bias: 0.00453254062
    biasSe: 0.00472487685
    cv: 0.0334099246
    statedCv: 0.0453820815
    coverage: 0.98
    histogram:
      bins:
        - {from: 7300, to: 7400, count: 1}
        - {from: 7500, to: 7600, count: 2}
        - {from: 7600, to: 7700, count: 1}
        - {from: 7700, to: 7800, count: 5}
        - {from: 7800, to: 7900, count: 5}
        - {from: 7900, to: 8000, count: 7}
        - {from: 8000, to: 8100, count: 10}
        - {from: 8100, to: 8200, count: 5}
        - {from: 8200, to: 8300, count: 6}
        - {from: 8300, to: 8400, count: 5}
        - {from: 8400, to: 8500, count: 2}
        - {from: 8800, to: 8900, count: 1}
      beyond: 0
  abundance:
    name: Abundance, as adopted
    truth: 8000
    estimated: 50
    mean: 8036.26032
    bias: 0.00453254062
    biasSe: 0.00472487685
    cv: 0.0334099246
    statedCv: 0.0453820815
    coverage: 0.98
    histogram:
      bins:
        - {from: 7300, to: 7400, count: 1}
        - {from: 7500, to: 7600, count: 2}
        - {from: 7600, to: 7700, count: 1}
        - {from: 7700, to: 7800, count: 5}
        - {from: 7800, to: 7900, count: 5}
        - {from: 7900, to: 8000, count: 7}
        - {from: 8000, to: 8100, count: 10}
        - {from: 8100, to: 8200, count: 5}
        - {from: 8200, to: 8300, count: 6}
        - {from: 8300, to: 8400, count: 5}
        - {from: 8400, to: 8500, count: 2}
        - {from: 8800, to: 8900, count: 1}
      beyond: 0
  tagLoss: null
  femaleShare: null
  females: null
  eggs: null
  predicted: null
  ages: []
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\mathbf{u}^{T} \\mathbf{m}^{-1} \\mathbf{a} + \\sum_i a_i"]}, {text: …}, {text: …, equations: […, …]}], references: […, …, …, …, …, …]}
