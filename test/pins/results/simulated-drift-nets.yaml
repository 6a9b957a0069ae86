data:
  tables:
    - {role: marks, file: simulated-marks.csv, columns: [date, tag, length, sex, age, bank, captures, holding], found: 2842, fish: 2373}
    - {role: examined, file: simulated-creel.csv, columns: [date, tag, length, sex, age, bank], found: 2684, fish: 2684}
    - {role: recaptures, file: simulated-creel.csv, columns: [date, tag, length, sex, age, bank, release_date, release_length, release_sex, release_age, release_bank, release_captures, release_holding], found: 310, fish: 307}
  rows: [{role: marks, file: simulated-marks.csv, read: 2842, leftOut: [], counted: 2842}, {role: examined, file: simulated-creel.csv, read: 2684, leftOut: [], counted: 2684}]
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 2373, examined: 2684, recaptured: 307, seen: 4750}
growth: {n: 310, mean: {value: 0.335483871, se: 0.395547693, ci: [-0.439775362, 1.1107431]}, test: {statistic: 0.84815024, df: 309, p: 0.397010819}, regression: {intercept: {value: 1.23792774, se: 3.86231389, ci: [-6.33206837, 8.80792386]}, slope: {value: 0.99829484, se: 0.00416365376, ci: [0.990134229, 1.00645545]}}, corrected: false}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.0390975565, df: null, p: 0.800302658}
    examinedVsRecaptured: {statistic: 0.034843954, df: null, p: 0.89160413}
    markedVsExamined: {statistic: 0.0169608669, df: null, p: 0.861724889}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.0377488831, df: null, p: 0.835457202}, examinedVsRecaptured: {statistic: 0.0343906654, df: null, p: 0.901381333}, markedVsExamined: {statistic: 0.0207339379, df: null, p: 0.659722542}}
    counts: {marked: 2373, examined: 2684, recaptured: 307}
    byClass:
      breaks: [880, 980]
      marked: [818, 758, 797]
      examined: [914, 880, 890]
      recovered: [111, 103, 93]
      recaptured: [111, 103, 93]
      markedVsRecaptured: {statistic: 1.7143756, df: 2, p: 0.424353773}
      examinedVsRecaptured: {statistic: 1.37059452, df: 2, p: 0.503940406}
      withinStrata: {markedVsRecaptured: {statistic: 1.39984744, df: 2, p: 0.496623185}, examinedVsRecaptured: {statistic: 1.16637055, df: 2, p: 0.558117774}}
  sex:
    markedVsRecaptured: {statistic: 0.120706253, df: 1, p: 0.72826976}
    examinedVsRecaptured: {statistic: 0.765468569, df: 1, p: 0.381622548}
    markedVsExamined: {statistic: 1.02395434, df: 1, p: 0.31158286}
    case: I
    rule: null
    decidedBy: strata
    pooledCase: I
    withinStrata: {markedVsRecaptured: {statistic: 0.15682603, df: 1, p: 0.692095686}, examinedVsRecaptured: {statistic: 0.648075881, df: 1, p: 0.420801443}, markedVsExamined: {statistic: 0.74497833, df: 1, p: 0.388070794}}
    sampled: false
    counts: {marked: {F: 1135, M: 1238}, examined: {F: 1322, M: 1362}, recaptured: {F: 144, M: 163}}
    recoveryRate: {F: 0.126872247, M: 0.131663974}
    changes: null
matrix:
  recaptures: [[34, 2, 0, 0, 0, 0], [2, 35, 6, 0, 0, 0], [0, 1, 49, 7, 0, 0], [0, 0, 2, 42, 3, 0], [0, 0, 0, 2, 67, 5], [0, 0, 0, 0, 4, 46]]
  released: [193, 277, 453, 526, 504, 420]
  unmarked: [236, 351, 318, 382, 562, 528]
  strata: {release: [1–14 Jun, 15–21 Jun, 22–28 Jun, 29 Jun–5 Jul, 6–12 Jul, 13–19 Jul], recovery: [1–16 Jun, 17–23 Jun, 24–30 Jun, 1–7 Jul, 8–14 Jul, 15–21 Jul]}
  examined: [272, 389, 375, 433, 636, 579]
  recapturedByRelease: [36, 43, 57, 47, 74, 50]
  recapturedByRecovery: [36, 38, 57, 51, 74, 51]
  neverRecaptured: [157, 234, 396, 479, 430, 370]
consistency: {mixing: {statistic: 1280.44912, df: 30, p: 2.05039378e-250}, markedFraction: {statistic: 11.2033446, df: 5, p: 0.047494035}, recoveryRate: {statistic: 16.5325764, df: 5, p: 0.00547713908}}
chapman: {total: {value: 20694.4221, se: 1033.38534, ci: [18817.1352, 22896.3201]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 20878.8872, se: 1118.0043, ci: [18832.263, 23222.9544]}
  byRelease: [{value: 1424.55517, se: 223.03997, ci: [1059.04339, 1944.33043]}, {value: 2914.33009, se: 450.835571, ci: [2168.05104, 3955.11859]}, {value: 2718.50589, se: 435.338776, ci: [2012.83653, 3743.41975]}, {value: 4686.39597, se: 705.201347, ci: [3517.39404, 6312.23023]}, {value: 4231.90287, se: 502.772967, ci: [3369.37921, 5354.05955]}, {value: 4903.1972, se: 678.48722, ci: [3758.07109, 6441.15912]}]
  byRecovery: [{value: 1442.63793, se: 220.196765, ci: [1084.27199, 1959.11119]}, {value: 2464.36535, se: 428.532566, ci: [1779.48171, 3486.58934]}, {value: 2791.4274, se: 431.520013, ci: [2082.49531, 3794.69981]}, {value: 5067.23551, se: 733.779061, ci: [3837.34363, 6741.4521]}, {value: 4155.67608, se: 506.276761, ci: [3294.83023, 5295.23681]}, {value: 4957.54492, se: 682.305858, ci: [3811.08241, 6510.67289]}]
  unmarkedByRecovery: [{value: 1251.70056, se: 215.78336, ci: [908.85554, 1769.23791]}, {value: 2223.63043, se: 414.827808, ci: [1570.40054, 3226.79397]}, {value: 2367.13044, se: 402.606714, ci: [1717.2951, 3318.75056]}, {value: 4470.40176, se: 713.526373, ci: [3293.46075, 6123.11431]}, {value: 3672.15402, se: 488.282416, ci: [2852.652, 4784.84051]}, {value: 4520.86998, se: 672.685167, ci: [3404.63049, 6070.25185]}]
  unmarkedPlusMarks: [{value: 1444.70056, se: 215.78336, ci: [1101.85554, 1962.23791]}, {value: 2500.63043, se: 414.827808, ci: [1847.40054, 3503.79397]}, {value: 2820.13044, se: 402.606714, ci: [2170.2951, 3771.75056]}, {value: 4996.40176, se: 713.526373, ci: [3819.46075, 6649.11431]}, {value: 4176.15402, se: 488.282416, ci: [3356.652, 5288.84051]}, {value: 4940.86998, se: 672.685167, ci: [3824.63049, 6490.25185]}]
  markingProbabilities: [0.135480888, 0.0950475724, 0.166635652, 0.112239769, 0.119095361, 0.0856583944]
  captureProbabilities: [0.188543497, 0.157849972, 0.134339872, 0.0854509326, 0.15304369, 0.11679168]
  covariance:
    byRelease:
      - [49746.8282, -14261.9962, 3014.26942, -597.849018, 26.1755003, -2.41713748]
      - [-14261.9962, 203252.712, -49959.408, 10012.6765, -441.123863, 41.0833292]
      - [3014.26942, -49959.408, 189519.85, -57847.0251, 2996.65693, -335.69607]
      - [-597.849018, 10012.6765, -57847.0251, 497308.939, -37211.139, 5192.22646]
      - [26.1755003, -441.123863, 2996.65693, -37211.139, 252780.657, -62136.5706]
      - [-2.41713748, 41.0833292, -335.69607, 5192.22646, -62136.5706, 460344.908]
    unmarkedByRecovery:
      - [46562.4583, -9815.4586, 1281.04039, -483.56381, 30.8694733, -3.96620233]
      - [-9815.4586, 172082.11, -30752.3059, 12132.5136, -776.35149, 99.9420894]
      - [1281.04039, -30752.3059, 162092.166, -63035.8153, 4050.78988, -523.274804]
      - [-483.56381, 12132.5136, -63035.8153, 509119.885, -30984.6259, 4143.00503]
      - [30.8694733, -776.35149, 4050.78988, -30984.6259, 238419.718, -50786.824]
      - [-3.96620233, 99.9420894, -523.274804, 4143.00503, -50786.824, 452505.334]
  fittedCovariance: null
  condition: 2.12240574
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 20788.6197, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each: []
  scan:
    - {length: 750, cases: [I, I], passes: true, total: 20641.0365, contrast: 0.198414515}
    - {length: 760, cases: [I, I], passes: true, total: 20665.0489, contrast: 1.52602322}
    - {length: 770, cases: [I, I], passes: true, total: 20636.5153, contrast: 0.632974178}
    - {length: 780, cases: [I, I], passes: true, total: 20643.3056, contrast: 0.177516746}
    - {length: 790, cases: [I, I], passes: true, total: 20645.6127, contrast: 0.641081537}
    - {length: 800, cases: [I, I], passes: true, total: 20656.4334, contrast: 0.348995669}
    - {length: 810, cases: [I, I], passes: true, total: 20656.1955, contrast: 0.396777382}
    - {length: 820, cases: [I, I], passes: true, total: 20731.2749, contrast: 3.75990959}
    - {length: 830, cases: [I, I], passes: true, total: 20702.0413, contrast: 2.16599006}
    - {length: 840, cases: [I, I], passes: true, total: 20699.0435, contrast: 1.84291868}
    - {length: 850, cases: [I, I], passes: true, total: 20664.8595, contrast: 0.685710577}
    - {length: 860, cases: [I, I], passes: true, total: 20665.7237, contrast: 0.717701524}
    - {length: 870, cases: [I, I], passes: true, total: 20668.9709, contrast: 0.860709142}
    - {length: 880, cases: [I, I], passes: true, total: 20677.1405, contrast: 1.12581623}
    - {length: 890, cases: [I, I], passes: true, total: 20692.2323, contrast: 1.63220966}
    - {length: 900, cases: [I, I], passes: true, total: 20652.9368, contrast: 0.351041397}
    - {length: 910, cases: [I, I], passes: true, total: 20658.2259, contrast: 0.505015981}
    - {length: 920, cases: [I, I], passes: true, total: 20652.8212, contrast: 0.339993884}
    - {length: 930, cases: [I, I], passes: true, total: 20660.241, contrast: 0.61035745}
    - {length: 940, cases: [I, I], passes: true, total: 20663.828, contrast: 0.746537727}
    - {length: 950, cases: [I, I], passes: true, total: 20653.6852, contrast: 0.415851509}
    - {length: 960, cases: [I, I], passes: true, total: 20645.039, contrast: 0.184526745}
    - {length: 970, cases: [I, I], passes: true, total: 20718.355, contrast: 2.68198222}
    - {length: 980, cases: [I, I], passes: true, total: 20728.1376, contrast: 2.9992108}
    - {length: 990, cases: [I, I], passes: true, total: 20683.8694, contrast: 1.73374348}
    - {length: 1000, cases: [I, I], passes: true, total: 20703.4408, contrast: 2.19722628}
    - {length: 1010, cases: [I, I], passes: true, total: 20713.3358, contrast: 2.54655629}
    - {length: 1020, cases: [I, I], passes: true, total: 20720.7281, contrast: 2.81619376}
    - {length: 1030, cases: [I, I], passes: true, total: 20817.5183, contrast: 5.75436175}
    - {length: 1040, cases: [I, I], passes: true, total: 20710.9419, contrast: 2.80402041}
    - {length: 1050, cases: [I, I], passes: true, total: 20672.3808, contrast: 1.3878224}
    - {length: 1060, cases: [I, I], passes: true, total: 20703.567, contrast: 2.48341902}
    - {length: 1070, cases: [I, I], passes: true, total: 20642.7844, contrast: 0.0607578267}
    - {length: 1080, cases: [I, I], passes: true, total: 20645.6368, contrast: 0.00248893242}
    - {length: 1090, cases: [I, I], passes: true, total: 20642.7538, contrast: 0.0980783416}
  proposedBreak: 1030
abundance: {source: markRecapture, total: {value: 20878.8872, se: 1118.0043, ci: [18832.263, 23222.9544]}, beforeAllowances: {value: 20878.8872, se: 1118.0043, ci: [18832.263, 23222.9544]}, estimator: darroch, rule: darroch, reasons: […, …, …, …], comparison: {statistic: 0.121164243, df: null, p: 0.451780473}}
effort:
  strata: [{name: 1–14 Jun, days: 14, sets: 320, perDay: 101.753941}, {name: 15–21 Jun, days: 7, sets: 160, perDay: 416.332869}, {name: 22–28 Jun, days: 7, sets: 160, perDay: 388.357984}, {name: 29 Jun–5 Jul, days: 7, sets: 160, perDay: 669.485138}, {name: 6–12 Jul, days: 7, sets: 160, perDay: 604.557553}, {name: 13–19 Jul, days: 7, sets: 160, perDay: 700.456743}]
  statistics:
    - {name: TOTSETS, byStratum: [{value: 320, se: null, ci: [null, null]}, {value: 160, se: null, ci: [null, null]}, {value: 160, se: null, ci: [null, null]}, {value: 160, se: null, ci: [null, null]}, {value: 160, se: null, ci: [null, null]}, {value: 160, se: null, ci: [null, null]}], r: -0.820001188, pooledR: null}
    - {name: TOTEFF, byStratum: [{value: 2965, se: null, ci: [null, null]}, {value: 1484, se: null, ci: [null, null]}, {value: 1399, se: null, ci: [null, null]}, {value: 1439, se: null, ci: [null, null]}, {value: 1481, se: null, ci: [null, null]}, {value: 1445, se: null, ci: [null, null]}], r: -0.814197721, pooledR: null}
    - name: MNDUR
      byStratum: [{value: 9.265625, se: 0.205568248, ci: [8.86271864, 9.66853136]}, {value: 9.275, se: 0.297245926, ci: [8.69240869, 9.85759131]}, {value: 8.74375, se: 0.268047328, ci: [8.21838689, 9.26911311]}, {value: 8.99375, se: 0.306754429, ci: [8.39252237, 9.59497763]}, {value: 9.25625, se: 0.349865431, ci: [8.57052636, 9.94197364]}, {value: 9.03125, se: 0.26444479, ci: [8.51294774, 9.54955226]}]
      r: -0.237450871
      pooledR: null
    - {name: TOTCAT, byStratum: [{value: 193, se: null, ci: [null, null]}, {value: 277, se: null, ci: [null, null]}, {value: 453, se: null, ci: [null, null]}, {value: 526, se: null, ci: [null, null]}, {value: 504, se: null, ci: [null, null]}, {value: 420, se: null, ci: [null, null]}], r: 0.818107703, pooledR: null}
    - name: MNCAT
      byStratum: [{value: 0.603125, se: 0.0485828562, ci: [0.507904352, 0.698345648]}, {value: 1.73125, se: 0.114525965, ci: [1.50678323, 1.95571677]}, {value: 2.83125, se: 0.161617671, ci: [2.51448518, 3.14801482]}, {value: 3.2875, se: 0.175984648, ci: [2.94257643, 3.63242357]}, {value: 3.15, se: 0.191020323, ci: [2.77560705, 3.52439295]}, {value: 2.625, se: 0.173228439, ci: [2.2854785, 2.9645215]}]
      r: 0.857478672
      pooledR: null
    - name: CPUE
      byStratum:
        - {value: 0.0650927487, se: 0.00499849943, ci: [0.0552958699, 0.0748896276]}
        - {value: 0.186657682, se: 0.011138481, ci: [0.16482666, 0.208488703]}
        - {value: 0.323802716, se: 0.0164835229, ci: [0.291495605, 0.356109827]}
        - {value: 0.365531619, se: 0.0149521521, ci: [0.33622594, 0.394837299]}
        - {value: 0.340310601, se: 0.0150524252, ci: [0.31080839, 0.369812812]}
        - {value: 0.290657439, se: 0.0167387441, ci: [0.257850104, 0.323464775]}
      r: 0.842013732
      pooledR: null
    - name: MNCPUE
      byStratum:
        - {value: 0.0638619376, se: 0.00535531675, ci: [0.0533657097, 0.0743581656]}
        - {value: 0.187977624, se: 0.0110115782, ci: [0.166395328, 0.209559921]}
        - {value: 0.331917024, se: 0.0189813095, ci: [0.294714341, 0.369119707]}
        - {value: 0.35988681, se: 0.015795668, ci: [0.328927869, 0.39084575]}
        - {value: 0.330718402, se: 0.0164631693, ci: [0.298451183, 0.362985621]}
        - {value: 0.28359998, se: 0.0172328036, ci: [0.249824306, 0.317375654]}
      r: 0.819672197
      pooledR: null
    - name: MNLNCPUE
      byStratum:
        - {value: 0.0583508334, se: 0.00469388074, ci: [0.0491509962, 0.0675506706]}
        - {value: 0.165922044, se: 0.00924058843, ci: [0.147810824, 0.184033265]}
        - {value: 0.273082741, se: 0.013474513, ci: [0.246673181, 0.299492301]}
        - {value: 0.297055514, se: 0.0116516405, ci: [0.274218718, 0.31989231]}
        - {value: 0.274847795, se: 0.0123937753, ci: [0.250556442, 0.299139148]}
        - {value: 0.237434817, se: 0.0126974695, ci: [0.212548234, 0.2623214]}
      r: 0.829474846
      pooledR: null
    - {name: TOTEFF=0, byStratum: [{value: 1599, se: null, ci: [null, null]}, {value: 216, se: null, ci: [null, null]}, {value: 103, se: null, ci: [null, null]}, {value: 55, se: null, ci: [null, null]}, {value: 74, se: null, ci: [null, null]}, {value: 127, se: null, ci: [null, null]}], r: -0.844361127, pooledR: null}
    - name: MNDUR=0
      byStratum: [{value: 8.55080214, se: 0.2604586, ci: [8.04031266, 9.06129162]}, {value: 7.71428571, se: 0.661392984, ci: [6.41797929, 9.01059214]}, {value: 6.86666667, se: 0.832761709, ci: [5.23448371, 8.49884962]}, {value: 6.875, se: 0.992531636, ci: [4.92967374, 8.82032626]}, {value: 5.28571429, se: 0.558200055, ci: [4.19166228, 6.37976629]}, {value: 6.35, se: 0.467874735, ci: [5.43298237, 7.26701763]}]
      r: -0.789080843
      pooledR: null
    - {name: "%EFF>0", byStratum: [{value: 46.0708263, se: null, ci: [null, null]}, {value: 85.4447439, se: null, ci: [null, null]}, {value: 92.6375983, se: null, ci: [null, null]}, {value: 96.1779013, se: null, ci: [null, null]}, {value: 95.0033761, se: null, ci: [null, null]}, {value: 91.2110727, se: null, ci: [null, null]}], r: 0.864820313, pooledR: null}
    - {name: SETS>0, byStratum: [{value: 133, se: null, ci: [null, null]}, {value: 132, se: null, ci: [null, null]}, {value: 145, se: null, ci: [null, null]}, {value: 152, se: null, ci: [null, null]}, {value: 146, se: null, ci: [null, null]}, {value: 140, se: null, ci: [null, null]}], r: 0.645305895, pooledR: null}
    - {name: "%SETS>0", byStratum: [{value: 41.5625, se: null, ci: [null, null]}, {value: 82.5, se: null, ci: [null, null]}, {value: 90.625, se: null, ci: [null, null]}, {value: 95, se: null, ci: [null, null]}, {value: 91.25, se: null, ci: [null, null]}, {value: 87.5, se: null, ci: [null, null]}], r: 0.855381997, pooledR: null}
    - name: MNDUR>0
      byStratum:
        - {value: 10.2706767, se: 0.481721764, ci: [9.32651938, 11.214834]}
        - {value: 9.60606061, se: 0.353312532, ci: [8.91358077, 10.2985404]}
        - {value: 8.93793103, se: 0.286261734, ci: [8.37686835, 9.49899372]}
        - {value: 9.10526316, se: 0.312543726, ci: [8.49268871, 9.71783761]}
        - {value: 9.6369863, se: 0.366314982, ci: [8.91902213, 10.3549505]}
        - {value: 9.41428571, se: 0.272323283, ci: [8.88054189, 9.94802954]}
      r: -0.609124365
      pooledR: null
    - {name: SETS/CD, byStratum: [{value: 8, se: null, ci: [null, null]}, {value: 8, se: null, ci: [null, null]}, {value: 8, se: null, ci: [null, null]}, {value: 8, se: null, ci: [null, null]}, {value: 8, se: null, ci: [null, null]}, {value: 8, se: null, ci: [null, null]}], r: null, pooledR: null}
    - {name: EFF/CD, byStratum: [{value: 74.125, se: null, ci: [null, null]}, {value: 74.2, se: null, ci: [null, null]}, {value: 69.95, se: null, ci: [null, null]}, {value: 71.95, se: null, ci: [null, null]}, {value: 74.05, se: null, ci: [null, null]}, {value: 72.25, se: null, ci: [null, null]}], r: -0.237450871, pooledR: null}
    - {name: CAT/CD, byStratum: [{value: 4.825, se: null, ci: [null, null]}, {value: 13.85, se: null, ci: [null, null]}, {value: 22.65, se: null, ci: [null, null]}, {value: 26.3, se: null, ci: [null, null]}, {value: 25.2, se: null, ci: [null, null]}, {value: 21, se: null, ci: [null, null]}], r: 0.857478672, pooledR: null}
    - {name: SETS>0/CD, byStratum: [{value: 3.325, se: null, ci: [null, null]}, {value: 6.6, se: null, ci: [null, null]}, {value: 7.25, se: null, ci: [null, null]}, {value: 7.6, se: null, ci: [null, null]}, {value: 7.3, se: null, ci: [null, null]}, {value: 7, se: null, ci: [null, null]}], r: 0.855381997, pooledR: null}
  models:
    - {statistic: "%EFF>0", points: [{x: 46.0708263, y: 101.753941}, {x: 85.4447439, y: 416.332869}, {x: 92.6375983, y: 388.357984}, {x: 96.1779013, y: 669.485138}, {x: 95.0033761, y: 604.557553}, {x: 91.2110727, y: 700.456743}], kind: exponential, a: 19.8392266, b: 0.0360873156, meanSquare: 14809.9982, covariance: [[1218.56695, -0.660751758], [-0.660751758, 0.000359372177]], chiSquare: 108.114847}
    - {statistic: "%EFF>0", points: [{x: 46.0708263, y: 101.753941}, {x: 85.4447439, y: 416.332869}, {x: 92.6375983, y: 388.357984}, {x: 96.1779013, y: 669.485138}, {x: 95.0033761, y: 604.557553}, {x: 91.2110727, y: 700.456743}], kind: power, a: 0.00246425929, b: 2.72514815, meanSquare: 15004.3809, covariance: [[0.000331270724, -0.0296879755], [-0.0296879755, 2.66105453]], chiSquare: 111.708027}
    - {statistic: "%EFF>0", points: [{x: 46.0708263, y: 101.753941}, {x: 85.4447439, y: 416.332869}, {x: 92.6375983, y: 388.357984}, {x: 96.1779013, y: 669.485138}, {x: 95.0033761, y: 604.557553}, {x: 91.2110727, y: 700.456743}], kind: linear, a: 10.2039084, b: -381.299971, meanSquare: 16104.6337, covariance: [[8.77343723, -740.690886], [-740.690886, 65216.3804]], chiSquare: 117.81584}
    - {statistic: "%SETS>0", points: [{x: 41.5625, y: 101.753941}, {x: 82.5, y: 416.332869}, {x: 90.625, y: 388.357984}, {x: 95, y: 669.485138}, {x: 91.25, y: 604.557553}, {x: 87.5, y: 700.456743}], kind: power, a: 0.0259000658, b: 2.21934775, meanSquare: 16781.7025, covariance: [[0.0246952013, -0.212007734], [-0.212007734, 1.82060955]], chiSquare: 122.304826}
    - {statistic: SETS>0/CD, points: [{x: 3.325, y: 101.753941}, {x: 6.6, y: 416.332869}, {x: 7.25, y: 388.357984}, {x: 7.6, y: 669.485138}, {x: 7.3, y: 604.557553}, {x: 7, y: 700.456743}], kind: power, a: 7.04248026, b: 2.21934775, meanSquare: 16781.7025, covariance: [[351.08394, -25.2630691], [-25.2630691, 1.82060955]], chiSquare: 122.304826}
    - {statistic: "%SETS>0", points: [{x: 41.5625, y: 101.753941}, {x: 82.5, y: 416.332869}, {x: 90.625, y: 388.357984}, {x: 95, y: 669.485138}, {x: 91.25, y: 604.557553}, {x: 87.5, y: 700.456743}], kind: linear, a: 9.6869923, b: -308.424345, meanSquare: 17141.8669, covariance: [[8.60306895, -700.343581], [-700.343581, 59869.3225]], chiSquare: 124.618914}
    - {statistic: SETS>0/CD, points: [{x: 3.325, y: 101.753941}, {x: 6.6, y: 416.332869}, {x: 7.25, y: 388.357984}, {x: 7.6, y: 669.485138}, {x: 7.3, y: 604.557553}, {x: 7, y: 700.456743}], kind: linear, a: 121.087404, b: -308.424345, meanSquare: 17141.8669, covariance: [[1344.22952, -8754.29477], [-8754.29477, 59869.3225]], chiSquare: 124.618914}
    - {statistic: "%SETS>0", points: [{x: 41.5625, y: 101.753941}, {x: 82.5, y: 416.332869}, {x: 90.625, y: 388.357984}, {x: 95, y: 669.485138}, {x: 91.25, y: 604.557553}, {x: 87.5, y: 700.456743}], kind: exponential, a: 34.5228446, b: 0.0309474275, meanSquare: 17143.7274, covariance: [[2735.29303, -0.877052152], [-0.877052152, 0.00028256468]], chiSquare: 129.831976}
    - {statistic: SETS>0/CD, points: [{x: 3.325, y: 101.753941}, {x: 6.6, y: 416.332869}, {x: 7.25, y: 388.357984}, {x: 7.6, y: 669.485138}, {x: 7.3, y: 604.557553}, {x: 7, y: 700.456743}], kind: exponential, a: 34.5228461, b: 0.386842838, meanSquare: 17143.7274, covariance: [[2735.29319, -10.9631521], [-10.9631521, 0.04415073]], chiSquare: 129.831977}
    - {statistic: CAT/CD, points: [{x: 4.825, y: 101.753941}, {x: 13.85, y: 416.332869}, {x: 22.65, y: 388.357984}, {x: 26.3, y: 669.485138}, {x: 25.2, y: 604.557553}, {x: 21, y: 700.456743}], kind: power, a: 41.4727275, b: 0.838816749, meanSquare: 16427.3459, covariance: [[2568.75838, -19.8140064], [-19.8140064, 0.153910625]], chiSquare: 133.580943}
    - {statistic: MNCAT, points: [{x: 0.603125, y: 101.753941}, {x: 1.73125, y: 416.332869}, {x: 2.83125, y: 388.357984}, {x: 3.2875, y: 669.485138}, {x: 3.15, y: 604.557553}, {x: 2.625, y: 700.456743}], kind: power, a: 237.295558, b: 0.838816742, meanSquare: 16427.3459, covariance: [[9687.94781, -37.4242995], [-37.4242995, 0.153910623]], chiSquare: 133.580944}
    - {statistic: MNCAT, points: [{x: 0.603125, y: 101.753941}, {x: 1.73125, y: 416.332869}, {x: 2.83125, y: 388.357984}, {x: 3.2875, y: 669.485138}, {x: 3.15, y: 604.557553}, {x: 2.625, y: 700.456743}], kind: linear, a: 189.039104, b: 31.8787046, meanSquare: 16912.4341, covariance: [[3216.62439, -7627.75564], [-7627.75564, 20906.8491]], chiSquare: 136.266684}
    - {statistic: CAT/CD, points: [{x: 4.825, y: 101.753941}, {x: 13.85, y: 416.332869}, {x: 22.65, y: 388.357984}, {x: 26.3, y: 669.485138}, {x: 25.2, y: 604.557553}, {x: 21, y: 700.456743}], kind: linear, a: 23.629888, b: 31.8787046, meanSquare: 16912.4341, covariance: [[50.259756, -953.469455], [-953.469455, 20906.8491]], chiSquare: 136.266684}
    - {statistic: CPUE, points: [{x: 0.0650927487, y: 101.753941}, {x: 0.186657682, y: 416.332869}, {x: 0.323802716, y: 388.357984}, {x: 0.365531619, y: 669.485138}, {x: 0.340310601, y: 604.557553}, {x: 0.290657439, y: 700.456743}], kind: power, a: 1425.7864, b: 0.79497485, meanSquare: 17835.0495, covariance: [[456362.112, 257.402312], [257.402312, 0.152934028]], chiSquare: 144.714585}
    - {statistic: CPUE, points: [{x: 0.0650927487, y: 101.753941}, {x: 0.186657682, y: 416.332869}, {x: 0.323802716, y: 388.357984}, {x: 0.365531619, y: 669.485138}, {x: 0.340310601, y: 604.557553}, {x: 0.290657439, y: 700.456743}], kind: linear, a: 1657.57155, b: 45.8590369, meanSquare: 18591.5083, covariance: [[281941.126, -73871.0565], [-73871.0565, 22453.4517]], chiSquare: 149.969064}
    - {statistic: MNLNCPUE, points: [{x: 0.0583508334, y: 101.753941}, {x: 0.165922044, y: 416.332869}, {x: 0.273082741, y: 388.357984}, {x: 0.297055514, y: 669.485138}, {x: 0.274847795, y: 604.557553}, {x: 0.237434817, y: 700.456743}], kind: power, a: 1736.20588, b: 0.830012695, meanSquare: 19338.4313, covariance: [[1126964.22, 456.396446], [456.396446, 0.19116335]], chiSquare: 154.728307}
    - {statistic: MNLNCPUE, points: [{x: 0.0583508334, y: 101.753941}, {x: 0.165922044, y: 416.332869}, {x: 0.273082741, y: 388.357984}, {x: 0.297055514, y: 669.485138}, {x: 0.274847795, y: 604.557553}, {x: 0.237434817, y: 700.456743}], kind: linear, a: 2068.47728, b: 29.6796497, meanSquare: 19930.4597, covariance: [[485009.196, -105626.414], [-105626.414, 26325.3056]], chiSquare: 155.323311}
    - {statistic: MNCPUE, points: [{x: 0.0638619376, y: 101.753941}, {x: 0.187977624, y: 416.332869}, {x: 0.331917024, y: 388.357984}, {x: 0.35988681, y: 669.485138}, {x: 0.330718402, y: 604.557553}, {x: 0.28359998, y: 700.456743}], kind: power, a: 1372.5645, b: 0.759123557, meanSquare: 19875.1124, covariance: [[460449.603, 265.887789], [265.887789, 0.161985009]], chiSquare: 160.469727}
    - {statistic: MNCPUE, points: [{x: 0.0638619376, y: 101.753941}, {x: 0.187977624, y: 416.332869}, {x: 0.331917024, y: 388.357984}, {x: 0.35988681, y: 669.485138}, {x: 0.330718402, y: 604.557553}, {x: 0.28359998, y: 700.456743}], kind: linear, a: 1633.23763, b: 56.0704048, meanSquare: 20963.2336, covariance: [[325697.336, -84570.6669], [-84570.6669, 25453.5167]], chiSquare: 167.197486}
    - {statistic: MNCAT, points: [{x: 0.603125, y: 101.753941}, {x: 1.73125, y: 416.332869}, {x: 2.83125, y: 388.357984}, {x: 3.2875, y: 669.485138}, {x: 3.15, y: 604.557553}, {x: 2.625, y: 700.456743}], kind: exponential, a: 163.921603, b: 0.42672159, meanSquare: 20753.6168, covariance: [[9352.58016, -19.1752539], [-19.1752539, 0.0408810509]], chiSquare: 198.770891}
    - {statistic: CAT/CD, points: [{x: 4.825, y: 101.753941}, {x: 13.85, y: 416.332869}, {x: 22.65, y: 388.357984}, {x: 26.3, y: 669.485138}, {x: 25.2, y: 604.557553}, {x: 21, y: 700.456743}], kind: exponential, a: 163.921603, b: 0.0533401987, meanSquare: 20753.6168, covariance: [[9352.58016, -2.39690673], [-2.39690673, 0.000638766421]], chiSquare: 198.770891}
    - {statistic: CPUE, points: [{x: 0.0650927487, y: 101.753941}, {x: 0.186657682, y: 416.332869}, {x: 0.323802716, y: 388.357984}, {x: 0.365531619, y: 669.485138}, {x: 0.340310601, y: 604.557553}, {x: 0.290657439, y: 700.456743}], kind: exponential, a: 171.753822, b: 3.69855357, meanSquare: 22646.6754, covariance: [[10762.7677, -190.483585], [-190.483585, 3.5120538]], chiSquare: 212.889877}
    - {statistic: MNDUR=0, points: [{x: 8.55080214, y: 101.753941}, {x: 7.71428571, y: 416.332869}, {x: 6.86666667, y: 388.357984}, {x: 6.875, y: 669.485138}, {x: 5.28571429, y: 604.557553}, {x: 6.35, y: 700.456743}], kind: linear, a: -159.065844, b: 1584.13978, meanSquare: 24107.2913, covariance: [[3833.51237, -26606.1532], [-26606.1532, 188675.533]], chiSquare: 217.345519}
    - {statistic: MNLNCPUE, points: [{x: 0.0583508334, y: 101.753941}, {x: 0.165922044, y: 416.332869}, {x: 0.273082741, y: 388.357984}, {x: 0.297055514, y: 669.485138}, {x: 0.274847795, y: 604.557553}, {x: 0.237434817, y: 700.456743}], kind: exponential, a: 168.072175, b: 4.56881165, meanSquare: 24423.9414, covariance: [[12168.3508, -269.521602], [-269.521602, 6.1977558]], chiSquare: 222.378893}
    - {statistic: MNCPUE, points: [{x: 0.0638619376, y: 101.753941}, {x: 0.187977624, y: 416.332869}, {x: 0.331917024, y: 388.357984}, {x: 0.35988681, y: 669.485138}, {x: 0.330718402, y: 604.557553}, {x: 0.28359998, y: 700.456743}], kind: exponential, a: 182.063521, b: 3.53598162, meanSquare: 25610.2181, covariance: [[13058.9963, -221.03757], [-221.03757, 3.90658643]], chiSquare: 234.423211}
    - {statistic: MNDUR=0, points: [{x: 8.55080214, y: 101.753941}, {x: 7.71428571, y: 416.332869}, {x: 6.86666667, y: 388.357984}, {x: 6.875, y: 669.485138}, {x: 5.28571429, y: 604.557553}, {x: 6.35, y: 700.456743}], kind: exponential, a: 2923.89426, b: -0.264231216, meanSquare: 31521.6768, covariance: [[7892792.45, -411.998324], [-411.998324, 0.0220026275]], chiSquare: 297.726861}
    - {statistic: MNDUR=0, points: [{x: 8.55080214, y: 101.753941}, {x: 7.71428571, y: 416.332869}, {x: 6.86666667, y: 388.357984}, {x: 6.875, y: 669.485138}, {x: 5.28571429, y: 604.557553}, {x: 6.35, y: 700.456743}], kind: power, a: 11029.9485, b: -1.63907857, meanSquare: 35039.6834, covariance: [[415103024, -20216.0399], [-20216.0399, 0.991339604]], chiSquare: 329.281455}
crews:
  teams:
    - crews: [A, B]
      tides: 18
      bySet:
        - {statistic: MNDUR, interaction: {name: F, statistic: 1.44877809, df: 17, residualDf: 252, p: 0.114405442}, tide: {name: F, statistic: 1.10796855, df: 17, residualDf: 252, p: 0.346089871}, crew: {name: F, statistic: 0.271401572, df: 1, residualDf: 252, p: 0.602850601}}
        - {statistic: MNCAT, interaction: {name: F, statistic: 0.750737813, df: 17, residualDf: 252, p: 0.748372895}, tide: {name: F, statistic: 9.16476448, df: 17, residualDf: 252, p: 1.9144331e-18}, crew: {name: F, statistic: 0.870031646, df: 1, residualDf: 252, p: 0.351839361}}
        - {statistic: CPUE, interaction: {name: F, statistic: 0.562471741, df: 17, residualDf: 252, p: 0.917189844}, tide: {name: F, statistic: 7.87314462, df: 17, residualDf: 252, p: 1.00816608e-15}, crew: {name: F, statistic: 0.217035349, df: 1, residualDf: 252, p: 0.64171058}}
        - {statistic: MNLNCPUE, interaction: {name: F, statistic: 0.588772426, df: 17, residualDf: 252, p: 0.899155283}, tide: {name: F, statistic: 8.49216601, df: 17, residualDf: 252, p: 4.85461816e-17}, crew: {name: F, statistic: 0.251367517, df: 1, residualDf: 252, p: 0.616551499}}
        - {statistic: MNDUR=0, interaction: {name: F, statistic: 0.803121651, df: 11, residualDf: 47, p: 0.63638407}, tide: {name: F, statistic: 1.57449161, df: 15, residualDf: 47, p: 0.118122132}, crew: {name: F, statistic: 0.187870432, df: 1, residualDf: 47, p: 0.666677905}}
        - {statistic: MNDUR>0, interaction: {name: F, statistic: 1.52304756, df: 16, residualDf: 178, p: 0.0957985773}, tide: {name: F, statistic: 1.06533836, df: 17, residualDf: 178, p: 0.391233342}, crew: {name: F, statistic: 0.192065593, df: 1, residualDf: 178, p: 0.66173437}}
      byTide:
        - {statistic: TOTSETS, test: null}
        - {statistic: TOTEFF, test: {name: V, statistic: 95, df: null, p: 0.691429138}}
        - {statistic: TOTCAT, test: {name: V, statistic: 122.5, df: null, p: 0.110099792}}
        - {statistic: CPUE, test: {name: V, statistic: 126, df: null, p: 0.0814285278}}
        - {statistic: TOTEFF=0, test: {name: V, statistic: 48, df: null, p: 0.515014648}}
        - {statistic: "%EFF>0", test: {name: V, statistic: 81, df: null, p: 0.528167725}}
        - {statistic: SETS>0, test: {name: V, statistic: 50.5, df: null, p: 0.803466797}}
        - {statistic: "%SETS>0", test: {name: V, statistic: 50.5, df: null, p: 0.803466797}}
    - crews: [C, D]
      tides: 18
      bySet:
        - {statistic: MNDUR, interaction: {name: F, statistic: 0.814401012, df: 17, residualDf: 252, p: 0.675945612}, tide: {name: F, statistic: 0.701699028, df: 17, residualDf: 252, p: 0.800223418}, crew: {name: F, statistic: 0.00162716604, df: 1, residualDf: 252, p: 0.967855482}}
        - {statistic: MNCAT, interaction: {name: F, statistic: 0.963552392, df: 17, residualDf: 252, p: 0.500084421}, tide: {name: F, statistic: 8.19738474, df: 17, residualDf: 252, p: 2.04415183e-16}, crew: {name: F, statistic: 0.0148051453, df: 1, residualDf: 252, p: 0.903252277}}
        - {statistic: CPUE, interaction: {name: F, statistic: 0.962446351, df: 17, residualDf: 252, p: 0.501357583}, tide: {name: F, statistic: 8.55606237, df: 17, residualDf: 252, p: 3.56073432e-17}, crew: {name: F, statistic: 0.502434582, df: 1, residualDf: 252, p: 0.479087549}}
        - {statistic: MNLNCPUE, interaction: {name: F, statistic: 0.94646322, df: 17, residualDf: 252, p: 0.51986458}, tide: {name: F, statistic: 9.24392686, df: 17, residualDf: 252, p: 1.31418893e-18}, crew: {name: F, statistic: 0.43677011, df: 1, residualDf: 252, p: 0.509289238}}
        - {statistic: MNDUR=0, interaction: {name: F, statistic: 0.532943876, df: 12, residualDf: 49, p: 0.882582455}, tide: {name: F, statistic: 1.10281202, df: 16, residualDf: 49, p: 0.378494835}, crew: {name: F, statistic: 3.61362878, df: 1, residualDf: 49, p: 0.063197969}}
        - {statistic: MNDUR>0, interaction: {name: F, statistic: 0.861946291, df: 17, residualDf: 173, p: 0.61954131}, tide: {name: F, statistic: 0.900590889, df: 17, residualDf: 173, p: 0.574170571}, crew: {name: F, statistic: 2.0841755, df: 1, residualDf: 173, p: 0.150640984}}
      byTide:
        - {statistic: TOTSETS, test: null}
        - {statistic: TOTEFF, test: {name: V, statistic: 83, df: null, p: 0.923698425}}
        - {statistic: TOTCAT, test: {name: V, statistic: 55, df: null, p: 0.794494629}}
        - {statistic: CPUE, test: {name: V, statistic: 100, df: null, p: 0.550872803}}
        - {statistic: TOTEFF=0, test: {name: V, statistic: 72.5, df: null, p: 0.862411499}}
        - {statistic: "%EFF>0", test: {name: V, statistic: 89, df: null, p: 0.579055786}}
        - {statistic: SETS>0, test: {name: V, statistic: 40, df: null, p: 0.25390625}}
        - {statistic: "%SETS>0", test: {name: V, statistic: 40, df: null, p: 0.25390625}}
    - crews: [A, B, C, D]
      tides: 27
      bySet:
        - {statistic: MNDUR, interaction: {name: F, statistic: 1.20688581, df: 78, residualDf: 756, p: 0.116765837}, tide: {name: F, statistic: 0.867938032, df: 26, residualDf: 756, p: 0.656183614}, crew: {name: F, statistic: 0.505254665, df: 3, residualDf: 756, p: 0.678755771}}
        - {statistic: MNCAT, interaction: {name: F, statistic: 0.960441192, df: 78, residualDf: 756, p: 0.576442716}, tide: {name: F, statistic: 18.1806778, df: 26, residualDf: 756, p: 4.50147832e-63}, crew: {name: F, statistic: 0.250872752, df: 3, residualDf: 756, p: 0.860734051}}
        - {statistic: CPUE, interaction: {name: F, statistic: 0.954728035, df: 78, residualDf: 756, p: 0.590107633}, tide: {name: F, statistic: 17.0249718, df: 26, residualDf: 756, p: 3.20818749e-59}, crew: {name: F, statistic: 0.381599657, df: 3, residualDf: 756, p: 0.766298352}}
        - {statistic: MNLNCPUE, interaction: {name: F, statistic: 0.944010211, df: 78, residualDf: 756, p: 0.615596004}, tide: {name: F, statistic: 19.5197007, df: 26, residualDf: 756, p: 1.94855908e-67}, crew: {name: F, statistic: 0.284678467, df: 3, residualDf: 756, p: 0.836483751}}
        - {statistic: MNDUR=0, interaction: {name: F, statistic: 1.08529887, df: 45, residualDf: 145, p: 0.350868215}, tide: {name: F, statistic: 3.48782655, df: 22, residualDf: 145, p: 0.00000316332237}, crew: {name: F, statistic: 0.398936382, df: 3, residualDf: 145, p: 0.753965656}}
        - {statistic: MNDUR>0, interaction: {name: F, statistic: 1.4728073, df: 76, residualDf: 542, p: 0.00850964216}, tide: {name: F, statistic: 1.15832244, df: 26, residualDf: 542, p: 0.269575774}, crew: {name: F, statistic: 0.247335422, df: 3, residualDf: 542, p: 0.863240213}}
      byTide:
        - {statistic: TOTSETS, test: null}
        - {statistic: TOTEFF, test: {name: F, statistic: 0.492182796, df: 3, residualDf: 78, p: 0.688733985}}
        - {statistic: TOTCAT, test: {name: F, statistic: 0.325197516, df: 3, residualDf: 78, p: 0.807127349}}
        - {statistic: CPUE, test: {name: F, statistic: 0.126955762, df: 3, residualDf: 78, p: 0.943861496}}
        - {statistic: TOTEFF=0, test: {name: F, statistic: 0.345680776, df: 3, residualDf: 78, p: 0.792355566}}
        - {statistic: "%EFF>0", test: {name: F, statistic: 0.609561493, df: 3, residualDf: 78, p: 0.610791649}}
        - {statistic: SETS>0, test: {name: F, statistic: 0.380265647, df: 3, residualDf: 78, p: 0.767488564}}
        - {statistic: "%SETS>0", test: {name: F, statistic: 0.380265647, df: 3, residualDf: 78, p: 0.767488564}}
  verdict: …
prediction: {statistic: "%EFF>0", curve: {kind: exponential, a: 19.8392266, b: 0.0360873156}, reported: false, at: 73.2940769, range: [46.0708263, 96.1779013], days: 14, perDay: {value: 279.400883, se: 171.232223, ci: [105.205701, 876.769682]}, total: {value: 3911.61236, se: 2397.25113, ci: [1472.87982, 12274.7756]}, curveSe: 1686.43212}
periods:
  each: [{name: Early run, straddling: [], total: {value: 7057.39114, se: 565.778332, ci: [6044.8972, 8270.03435]}}, {name: Late run, straddling: [], total: {value: 17733.1084, se: 2601.71799, ci: [14685.2193, 26367.0097]}}]
  strata:
    - {name: 1–14 Jun, period: Early run, predicted: false, total: {value: 1424.55517, se: 223.03997, ci: [1059.04339, 1944.33043]}}
    - {name: 15–21 Jun, period: Early run, predicted: false, total: {value: 2914.33009, se: 450.835571, ci: [2168.05104, 3955.11859]}}
    - {name: 22–28 Jun, period: Early run, predicted: false, total: {value: 2718.50589, se: 435.338776, ci: [2012.83653, 3743.41975]}}
    - {name: 29 Jun–5 Jul, period: Late run, predicted: false, total: {value: 4686.39597, se: 705.201347, ci: [3517.39404, 6312.23023]}}
    - {name: 6–12 Jul, period: Late run, predicted: false, total: {value: 4231.90287, se: 502.772967, ci: [3369.37921, 5354.05955]}}
    - {name: 13–19 Jul, period: Late run, predicted: false, total: {value: 4903.1972, se: 678.48722, ci: [3758.07109, 6441.15912]}}
    - {name: 20 Jul–2 Aug, period: Late run, predicted: true, total: {value: 3911.61236, se: 2397.25113, ci: [1472.87982, 12274.7756]}}
  total: {value: 24790.4995, se: 2645.1364, ci: [21606.7774, 33475.9558]}
travel:
  all: {name: All, n: 307, days: {value: 1.89250814, se: 0.0723287554, ci: [1.75074639, 2.0342699]}, median: 2, slow: 4, speed: null}
  byStratum:
    - {name: 1–14 Jun, n: 36, days: {value: 1.80555556, se: 0.20244319, ci: [1.40877419, 2.20233692]}, median: 2, slow: 4, speed: null}
    - {name: 15–21 Jun, n: 43, days: {value: 1.97674419, se: 0.180709725, ci: [1.62255963, 2.33092874]}, median: 2, slow: 3, speed: null}
    - {name: 22–28 Jun, n: 57, days: {value: 1.87719298, se: 0.184061283, ci: [1.5164395, 2.23794647]}, median: 2, slow: 4, speed: null}
    - {name: 29 Jun–5 Jul, n: 47, days: {value: 1.91489362, se: 0.205902241, ci: [1.51133264, 2.31845459]}, median: 2, slow: 4, speed: null}
    - {name: 6–12 Jul, n: 74, days: {value: 2, se: 0.142698383, ci: [1.72031631, 2.27968369]}, median: 2, slow: 4, speed: null}
    - {name: 13–19 Jul, n: 50, days: {value: 1.72, se: 0.166696596, ci: [1.39328068, 2.04671932]}, median: 1, slow: 3, speed: null}
  histogram: [{days: 0, count: 25}, {days: 1, count: 111}, {days: 2, count: 94}, {days: 3, count: 44}, {days: 4, count: 22}, {days: 5, count: 6}, {days: 6, count: 3}, {days: 7, count: 2}]
  arrivals: []
  tooLate: 0.0104706724
  verdict: …
recaptureModel:
  fates: [Not recaptured, The same stratum, A later stratum]
  strata:
    - {name: 1–14 Jun, fish: [157, 34, 2], steps: [{simple: intercept, fuller: full, deviances: [201.172126, 197.107814], test: {name: G², statistic: 4.06431211, df: 6, p: 0.667973463}}], chosen: intercept, status: separated, coefficients: [{fate: 1, intercept: -1.52988528}, {fate: 2, intercept: -4.36309862}], sparse: true}
    - name: 15–21 Jun
      fish: [234, 37, 6]
      steps: [{simple: intercept, fuller: full, deviances: [273.906377, 258.022304], test: {name: G², statistic: 15.8840736, df: 6, p: 0.0143899027}}, {simple: mainEffects, fuller: full, deviances: [265.539178, 258.022304], test: {name: G², statistic: 7.51687471, df: 2, p: 0.023320153}}]
      chosen: full
      status: converged
      coefficients: [{fate: 1, intercept: -2.03138943, length: 0.000130468102, sex: 3.73243556, interaction: -0.00368606115}, {fate: 2, intercept: -29.4722986, length: 0.0261285031, sex: -21.1790452, interaction: 0.0208882163}]
      sparse: true
    - {name: 22–28 Jun, fish: [396, 50, 7], steps: [{simple: intercept, fuller: full, deviances: [385.273168, 380.896826], test: {name: G², statistic: 4.37634142, df: 6, p: 0.625887374}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -2.06939121}, {fate: 2, intercept: -4.03550406}], sparse: true}
    - {name: 29 Jun–5 Jul, fish: [479, 44, 3], steps: [{simple: intercept, fuller: full, deviances: [339.007342, 329.499577], test: {name: G², statistic: 9.50776525, df: 6, p: 0.146970658}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -2.38751096}, {fate: 2, intercept: -5.07308831}], sparse: true}
    - {name: 6–12 Jul, fish: [430, 69, 5], steps: [{simple: intercept, fuller: full, deviances: [457.100522, 451.490124], test: {name: G², statistic: 5.61039826, df: 6, p: 0.46821526}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -1.8296787}, {fate: 2, intercept: -4.4543473}], sparse: true}
    - {name: 13–19 Jul, fish: [370, 50, 0], steps: [{simple: intercept, fuller: full, deviances: [306.619433, 305.385596], test: {name: G², statistic: 1.23383689, df: 3, p: 0.744900786}}], chosen: intercept, status: converged, coefficients: [{fate: 1, intercept: -2.00148}], sparse: false}
  verdict: …
bankMixing:
  banks: {release: [North, South], recovery: [North, South]}
  strata:
    - {name: 1–14 Jun, recaptures: [[7, 12], [10, 7]], shares: [[0.368421053, 0.631578947], [0.588235294, 0.411764706]]}
    - {name: 15–21 Jun, recaptures: [[10, 9], [13, 11]], shares: [[0.526315789, 0.473684211], [0.541666667, 0.458333333]]}
    - {name: 22–28 Jun, recaptures: [[17, 9], [8, 23]], shares: [[0.653846154, 0.346153846], [0.258064516, 0.741935484]]}
    - {name: 29 Jun–5 Jul, recaptures: [[12, 9], [10, 16]], shares: [[0.571428571, 0.428571429], [0.384615385, 0.615384615]]}
    - {name: 6–12 Jul, recaptures: [[16, 13], [28, 17]], shares: [[0.551724138, 0.448275862], [0.622222222, 0.377777778]]}
    - {name: 13–19 Jul, recaptures: [[13, 11], [7, 19]], shares: [[0.541666667, 0.458333333], [0.269230769, 0.730769231]]}
  independence: {name: G², statistic: 16.8798175, df: 6, p: 0.0097352307}
  threeWay: {name: G², statistic: 13.5902116, df: 5, p: 0.018433047}
  association: {name: G², statistic: 3.28960584, df: 1, p: 0.0697197574}
  verdict: …
recoverySources: {by: bank, sources: [{name: North, examined: 1323, recaptured: 151, proportion: {value: 0.114134543, se: 0.00874534018, ci: [0.0981060116, 0.132397382]}}, {name: South, examined: 1361, recaptured: 156, proportion: {value: 0.114621602, se: 0.00863829922, ci: [0.09877081, 0.132641752]}}], test: {statistic: 0.0015710723, df: 1, p: 0.968382725}, verdict: …}
handling:
  sites:
    - site: The second event
      byCaptures: [{captures: 1, marked: 1909, recovered: 239, expected: 246.971344}, {captures: 2, marked: 370, recovered: 56, expected: 47.867678}, {captures: 3, marked: 71, recovered: 6, expected: 9.1854193}, {captures: 4, marked: 23, recovered: 6, expected: 2.97555836}]
      capturesTest: {statistic: 6.6821918, df: 3, p: 0.0827476893}
      oddsPerHour: 0.904401971
      holdingTest: {name: z, statistic: -1.88810065, df: null, p: 0.05901244}
      distancePerHour: null
      distanceTest: null
  verdict: …
agreement:
  traits: [{trait: sex, classes: [F, M], fish: [[146, 0], [0, 164]], shares: [[1, 0], [0, 1]], n: 310, agreed: {value: 1, se: 0, ci: [0.987759875, 1]}, kappa: {value: 1, se: null, ci: [null, null]}}, {trait: age, classes: ["1.3", "1.4"], fish: [[26, 0], [0, 42]], shares: [[1, 0], [0, 1]], n: 68, agreed: {value: 1, se: 0, ci: [0.946528663, 1]}, kappa: {value: 1, se: null, ci: [null, null]}}]
  verdict: …
catchRate:
  events:
    - event: release
      strata:
        - {name: 1–14 Jun, rate: 93.7335582, perDay: 101.753941, indexShare: 0.0795198063, runShare: 0.0682294586}
        - {name: 15–21 Jun, rate: 268.787062, perDay: 416.332869, indexShare: 0.114014103, runShare: 0.139582635}
        - {name: 22–28 Jun, rate: 466.275911, perDay: 388.357984, indexShare: 0.197784928, runShare: 0.130203581}
        - {name: 29 Jun–5 Jul, rate: 526.365532, perDay: 669.485138, indexShare: 0.223273745, runShare: 0.224456214}
        - {name: 6–12 Jul, rate: 490.047265, perDay: 604.557553, indexShare: 0.207868262, runShare: 0.202688143}
        - {name: 13–19 Jul, rate: 418.546713, perDay: 700.456743, indexShare: 0.177539156, runShare: 0.234839968}
      r: 0.842013732
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 1135, proportion: {value: 0.481266643, se: 0.0105452322, ci: [0.460652579, 0.501944679]}, abundance: {value: 10048.3119, se: 581.14014, ci: [8972.33119, 11253.3266]}}, {sex: M, n: 1238, proportion: {value: 0.518733357, se: 0.0105452322, ci: [0.498055321, 0.539347421]}, abundance: {value: 10830.5752, se: 618.901187, ci: [9683.89776, 12113.0316]}}]
  byAge:
    - {age: "1.3", broodYear: 2019, n: 609, proportion: {value: 0.41875962, se: 0.0139958072, ci: [0.391630665, 0.446388938]}, abundance: {value: 8743.23487, se: 539.717575, ci: [7747.78662, 9866.57992]}}
    - {age: "1.4", broodYear: 2018, n: 821, proportion: {value: 0.58124038, se: 0.0139958072, ci: [0.553611062, 0.608369335]}, abundance: {value: 12135.6523, se: 722.775461, ci: [10799.7105, 13636.8523]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 239, proportion: {value: 0.165099167, se: 0.00974073183, ci: [0.146901606, 0.185061958]}, abundance: {value: 3447.08689, se: 273.052403, ci: [2952.1052, 4025.06253]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 456, proportion: {value: 0.316167475, se: 0.0114377176, ci: [0.29420472, 0.33898233]}, abundance: {value: 6601.22505, se: 428.314689, ci: [5813.70607, 7495.42059]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 370, proportion: {value: 0.253660453, se: 0.0113822391, ci: [0.232024634, 0.276587164]}, abundance: {value: 5296.14798, se: 361.509703, ci: [4633.67386, 6053.33569]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 365, proportion: {value: 0.265072904, se: 0.0114839912, ci: [0.243202195, 0.288161521]}, abundance: {value: 5534.42727, se: 388.433295, ci: [4823.9695, 6349.51883]}}
  byTotalAge: [{age: "5", broodYear: 2019, n: 609, proportion: {value: 0.41875962, se: 0.0139958072, ci: [0.391630665, 0.446388938]}, abundance: {value: 8743.23487, se: 539.717575, ci: [7747.78662, 9866.57992]}}, {age: "6", broodYear: 2018, n: 821, proportion: {value: 0.58124038, se: 0.0139958072, ci: [0.553611062, 0.608369335]}, abundance: {value: 12135.6523, se: 722.775461, ci: [10799.7105, 13636.8523]}}]
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 239, proportion: {value: 0.165099167, se: 0.00974073183, ci: [0.146901606, 0.185061958]}, abundance: {value: 3447.08689, se: 273.052403, ci: [2952.1052, 4025.06253]}}
    - {sex: F, age: "6", broodYear: 2018, n: 456, proportion: {value: 0.316167475, se: 0.0114377176, ci: [0.29420472, 0.33898233]}, abundance: {value: 6601.22505, se: 428.314689, ci: [5813.70607, 7495.42059]}}
    - {sex: M, age: "5", broodYear: 2019, n: 370, proportion: {value: 0.253660453, se: 0.0113822391, ci: [0.232024634, 0.276587164]}, abundance: {value: 5296.14798, se: 361.509703, ci: [4633.67386, 6053.33569]}}
    - {sex: M, age: "6", broodYear: 2018, n: 365, proportion: {value: 0.265072904, se: 0.0114839912, ci: [0.243202195, 0.288161521]}, abundance: {value: 5534.42727, se: 388.433295, ci: [4823.9695, 6349.51883]}}
  bySexAmongAged: [{sex: F, n: 695, proportion: {value: 0.481266643, se: 0.0105452322, ci: [0.460652579, 0.501944679]}, abundance: {value: 10048.3119, se: 581.14014, ci: [8972.33119, 11253.3266]}}, {sex: M, n: 735, proportion: {value: 0.518733357, se: 0.0105452322, ci: [0.498055321, 0.539347421]}, abundance: {value: 10830.5752, se: 618.901187, ci: [9683.89776, 12113.0316]}}]
  byLength:
    - {length: 600, n: 1, proportion: {value: 0.000287425124, se: 0.000291057149, ci: [0.0000498527165, 0.00165527134]}, abundance: {value: 6.00111674, se: 6.00111674, ci: [1.17370865, 30.6834257]}}
    - {length: 650, n: 9, proportion: {value: 0.00404062073, se: 0.00137712824, ci: [0.00209544774, 0.00777739595]}, abundance: {value: 84.3636643, se: 28.8543334, ci: [43.9580513, 161.90954]}}
    - {length: 700, n: 53, proportion: {value: 0.0220995027, se: 0.00309013913, ci: [0.0168049417, 0.0290129432]}, abundance: {value: 461.413024, se: 68.8746507, ci: [344.930185, 617.232091]}}
    - {length: 750, n: 179, proportion: {value: 0.072180044, se: 0.00548814505, ci: [0.062147422, 0.0836877371]}, abundance: {value: 1507.039, se: 136.532822, ci: [1262.30977, 1799.2149]}}
    - {length: 800, n: 362, proportion: {value: 0.150728808, se: 0.0075818119, ci: [0.136473888, 0.166186129]}, abundance: {value: 3147.04978, se: 227.359276, ci: [2732.04843, 3625.09033]}}
    - {length: 850, n: 331, proportion: {value: 0.138924435, se: 0.00739326218, ci: [0.125068493, 0.154045162]}, abundance: {value: 2900.5876, se: 217.088194, ci: [2505.35108, 3358.17542]}}
    - {length: 900, n: 369, proportion: {value: 0.157616554, se: 0.0077650039, ci: [0.142998425, 0.173426629]}, abundance: {value: 3290.85824, se: 237.247358, ci: [2857.7428, 3789.61605]}}
    - {length: 950, n: 453, proportion: {value: 0.191023095, se: 0.00836410979, ci: [0.175175055, 0.207943442]}, abundance: {value: 3988.34966, se: 277.203101, ci: [3480.99379, 4569.6528]}}
    - {length: 1000, n: 389, proportion: {value: 0.165506309, se: 0.00797891644, ci: [0.150465137, 0.181729423]}, abundance: {value: 3455.58755, se: 249.607995, ci: [2999.96993, 3980.40166]}}
    - {length: 1050, n: 185, proportion: {value: 0.0789947354, se: 0.00576879602, ci: [0.0684146376, 0.0910510941]}, abundance: {value: 1649.32217, se: 150.386651, ci: [1379.91643, 1971.3249]}}
    - {length: 1100, n: 40, proportion: {value: 0.0176924037, se: 0.00283766698, ci: [0.0129277838, 0.0241700565]}, abundance: {value: 369.397702, se: 62.2332044, ci: [266.129294, 512.738225]}}
    - {length: 1150, n: 2, proportion: {value: 0.000906067443, se: 0.000650259119, ci: [0.000244265698, 0.00335490603]}, abundance: {value: 18.9176799, se: 13.460667, ci: [5.39593674, 66.3237231]}}
  bySexLength:
    - {sex: F, length: 600, n: 1, proportion: {value: 0.000287425124, se: 0.000291057149, ci: [0.0000498527165, 0.00165527134]}, abundance: {value: 6.00111674, se: 6.00111674, ci: [1.17370865, 30.6834257]}}
    - {sex: F, length: 650, n: 1, proportion: {value: 0.00042672284, se: 0.00043033267, ci: [0.0000744464058, 0.00244188183]}, abundance: {value: 8.90949803, se: 8.90949803, ci: [1.74253483, 45.5538415]}}
    - {sex: F, length: 700, n: 13, proportion: {value: 0.00529396491, se: 0.00150134237, ci: [0.00305616692, 0.00915528418]}, abundance: {value: 110.532096, se: 31.5641992, ci: [63.8501963, 191.34388]}}
    - {sex: F, length: 750, n: 44, proportion: {value: 0.018433667, se: 0.00284410726, ci: [0.0136297524, 0.0248880373]}, abundance: {value: 384.874454, se: 62.1054969, ci: [281.09051, 526.977397]}}
    - {sex: F, length: 800, n: 135, proportion: {value: 0.0572236399, se: 0.00493597143, ci: [0.0482959912, 0.0676842218]}, abundance: {value: 1194.76592, se: 119.48699, ci: [982.577862, 1452.77607]}}
    - {sex: F, length: 850, n: 168, proportion: {value: 0.0708309125, se: 0.00541474713, ci: [0.0609371992, 0.0821903684]}, abundance: {value: 1478.87063, se: 136.961021, ci: [1233.86329, 1772.5289]}}
    - {sex: F, length: 900, n: 267, proportion: {value: 0.114167966, se: 0.0067704743, ci: [0.101566002, 0.128110578]}, abundance: {value: 2383.70008, se: 189.480746, ci: [2040.3091, 2784.88492]}}
    - {sex: F, length: 950, n: 287, proportion: {value: 0.119238504, se: 0.00686454845, ci: [0.106437752, 0.133348998]}, abundance: {value: 2489.56727, se: 195.111898, ci: [2135.57956, 2902.231]}}
    - {sex: F, length: 1000, n: 174, proportion: {value: 0.0752458067, se: 0.00572218091, ci: [0.0647831852, 0.0872405388]}, abundance: {value: 1571.04871, se: 144.426544, ci: [1312.51189, 1880.51176]}}
    - {sex: F, length: 1050, n: 39, proportion: {value: 0.0174151873, se: 0.00286050613, ci: [0.0126301786, 0.023969014]}, abundance: {value: 363.609731, se: 63.3432571, ci: [259.094017, 510.285948]}}
    - {sex: F, length: 1100, n: 6, proportion: {value: 0.00270284694, se: 0.00112457143, ci: [0.00122078872, 0.00597338828]}, abundance: {value: 56.4324364, se: 23.4715366, ci: [25.7940343, 123.463427]}}
    - {sex: M, length: 650, n: 8, proportion: {value: 0.00361389789, se: 0.00130778761, ci: [0.00180246543, 0.00723258414]}, abundance: {value: 75.4541663, se: 27.329502, ci: [37.9165513, 150.154247]}}
    - {sex: M, length: 700, n: 40, proportion: {value: 0.0168055378, se: 0.00270565398, ci: [0.0122656634, 0.0229866452]}, abundance: {value: 350.880928, se: 59.348336, ci: [252.46477, 487.661807]}}
    - {sex: M, length: 750, n: 135, proportion: {value: 0.0537463771, se: 0.00474881725, ci: [0.045176461, 0.0638333112]}, abundance: {value: 1122.16454, se: 112.934059, ci: [921.738624, 1366.17174]}}
    - {sex: M, length: 800, n: 227, proportion: {value: 0.0935051683, se: 0.00612566599, ci: [0.0821819142, 0.106208035]}, abundance: {value: 1952.28386, se: 162.877735, ci: [1658.25341, 2298.44983]}}
    - {sex: M, length: 850, n: 163, proportion: {value: 0.0680935222, se: 0.00534388274, ci: [0.0583496369, 0.0793274766]}, abundance: {value: 1421.71697, se: 133.598934, ci: [1183.04527, 1708.53913]}}
    - {sex: M, length: 900, n: 102, proportion: {value: 0.0434485878, se: 0.00433810447, ci: [0.0357108899, 0.0527711091]}, abundance: {value: 907.158164, se: 101.197594, ci: [729.492908, 1128.09312]}}
    - {sex: M, length: 950, n: 166, proportion: {value: 0.0717845916, se: 0.00552538524, ci: [0.0616929582, 0.0833803061]}, abundance: {value: 1498.78239, se: 141.046999, ci: [1246.83922, 1801.63459]}}
    - {sex: M, length: 1000, n: 215, proportion: {value: 0.0902605021, se: 0.00610147437, ci: [0.0790057759, 0.102939315]}, abundance: {value: 1884.53884, se: 163.770026, ci: [1589.91219, 2233.76275]}}
    - {sex: M, length: 1050, n: 146, proportion: {value: 0.0615795481, se: 0.00509744266, ci: [0.0523266724, 0.0723436982]}, abundance: {value: 1285.71244, se: 125.809688, ci: [1061.81859, 1556.81629]}}
    - {sex: M, length: 1100, n: 34, proportion: {value: 0.0149895568, se: 0.00260657357, ci: [0.010670688, 0.0210193119]}, abundance: {value: 312.965265, se: 56.6886529, ci: [220.068183, 445.076866]}}
    - {sex: M, length: 1150, n: 2, proportion: {value: 0.000906067443, se: 0.000650259119, ci: [0.000244265698, 0.00335490603]}, abundance: {value: 18.9176799, se: 13.460667, ci: [5.39593674, 66.3237231]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 239, mean: {value: 849.671887, se: 3.41739638, ci: [842.973913, 856.369861]}, min: 705, max: 999, reported: false}
    - {sex: F, age: "1.4", n: 456, mean: {value: 968.047532, se: 2.60142094, ci: [962.948841, 973.146224]}, min: 801, max: 1137, reported: false}
    - {sex: F, age: null, n: 695, mean: {value: 927.442238, se: 3.0782464, ci: [921.408986, 933.47549]}, min: 705, max: 1137, reported: false}
    - {sex: M, age: "1.3", n: 370, mean: {value: 828.843663, se: 2.8838759, ci: [823.19137, 834.495956]}, min: 682, max: 1024, reported: false}
    - {sex: M, age: "1.4", n: 365, mean: {value: 1021.46105, se: 2.68730549, ci: [1016.19403, 1026.72808]}, min: 894, max: 1182, reported: false}
    - {sex: M, age: null, n: 735, mean: {value: 926.647518, se: 4.18090637, ci: [918.453092, 934.841944]}, min: 682, max: 1182, reported: false}
    - {sex: null, age: "1.3", n: 609, mean: {value: 837.244975, se: 2.24621972, ci: [832.842465, 841.647485]}, min: 682, max: 1024, reported: false}
    - {sex: null, age: "1.4", n: 821, mean: {value: 991.73163, se: 2.09206915, ci: [987.63125, 995.83201]}, min: 801, max: 1182, reported: false}
    - {sex: null, age: null, n: 1430, mean: {value: 927.038857, se: 2.64130572, ci: [921.861993, 932.215721]}, min: 682, max: 1182, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 1135, mean: {value: 931.699191, se: 2.385898, ci: [927.022917, 936.375466]}, min: 608, max: 1137, reported: false}
    - {sex: M, age: null, n: 1238, mean: {value: 924.124562, se: 3.26872787, ci: [917.717973, 930.531151]}, min: 665, max: 1182, reported: false}
    - {sex: null, age: null, n: 2373, mean: {value: 927.769979, se: 2.08967147, ci: [923.674298, 931.865659]}, min: 608, max: 1182, reported: false}
  meanLength: {value: 927.769979, se: 2.08967147, ci: [923.674298, 931.865659]}
  basis: {sex: {n: 2373, effective: 2373, from: [marks]}, age: {n: 1430, effective: 1430, from: [marks]}, sexAge: {n: 1430, effective: 1430, from: [marks]}, length: {n: 2373, effective: 2373, from: [marks]}, sexLength: {n: 2373, effective: 2373, from: [marks]}}
  byGroup: []
periodComposition:
  from: marks
  each:
    - name: Early run
      n: 550
      bySexAge:
        - {sex: F, age: "1.3", n: 106, proportion: {value: 0.203792945, se: 0.0176086597, ci: [0.171526081, 0.240368641]}, abundance: {value: 1438.24652, se: 169.270324, ci: [1142.87287, 1809.95902]}}
        - {sex: F, age: "1.4", n: 149, proportion: {value: 0.266745036, se: 0.0179870329, ci: [0.233071031, 0.303359808]}, abundance: {value: 1882.52405, se: 196.541587, ci: [1535.01666, 2308.70251]}}
        - {sex: M, age: "1.3", n: 173, proportion: {value: 0.312451594, se: 0.0188389216, ci: [0.276836618, 0.350428166]}, abundance: {value: 2205.09311, se: 220.169513, ci: [1814.04739, 2680.43473]}}
        - {sex: M, age: "1.4", n: 122, proportion: {value: 0.217010426, se: 0.0174137222, ci: [0.184895699, 0.252972018]}, abundance: {value: 1531.52745, se: 174.601301, ci: [1225.73599, 1913.6065]}}
      byAge: [{age: "1.3", n: 279, proportion: {value: 0.516244539, se: 0.0224062948, ci: [0.472416754, 0.559823846]}, abundance: {value: 3643.33963, se: 330.372934, ci: [3051.20831, 4350.38264]}}, {age: "1.4", n: 271, proportion: {value: 0.483755461, se: 0.0224062948, ci: [0.440176154, 0.527583246]}, abundance: {value: 3414.05151, se: 316.011047, ci: [2848.71649, 4091.57869]}}]
      bySex: [{sex: F, n: 430, proportion: {value: 0.470537981, se: 0.0171171921, ci: [0.437216097, 0.504124567]}, abundance: {value: 3320.77058, se: 291.23125, ci: [2797.25157, 3942.26868]}}, {sex: M, n: 493, proportion: {value: 0.529462019, se: 0.0171171921, ci: [0.495875433, 0.562783903]}, abundance: {value: 3736.62056, se: 322.973684, ci: [3155.31346, 4425.02255]}}]
      lengthAtAge:
        - {sex: F, age: "1.3", n: 106, mean: {value: 847.77497, se: 5.2109133, ci: [837.561767, 857.988172]}, min: 705, max: 948, reported: false}
        - {sex: F, age: "1.4", n: 149, mean: {value: 963.390832, se: 4.40994448, ci: [954.7475, 972.034165]}, min: 821, max: 1099, reported: false}
        - {sex: F, age: null, n: 255, mean: {value: 913.115568, se: 5.14567207, ci: [903.030236, 923.2009]}, min: 705, max: 1099, reported: false}
        - {sex: M, age: "1.3", n: 173, mean: {value: 828.189037, se: 4.30684532, ci: [819.747776, 836.630299]}, min: 682, max: 1024, reported: false}
        - {sex: M, age: "1.4", n: 122, mean: {value: 1027.48451, se: 5.0723465, ci: [1017.54289, 1037.42612]}, min: 923, max: 1146, reported: false}
        - {sex: M, age: null, n: 295, mean: {value: 910.141125, se: 6.72278116, ci: [896.964716, 923.317534]}, min: 682, max: 1146, reported: false}
        - {sex: null, age: "1.3", n: 279, mean: {value: 835.963682, se: 3.36814612, ci: [829.362236, 842.565127]}, min: 682, max: 1024, reported: false}
        - {sex: null, age: "1.4", n: 271, mean: {value: 992.197909, se: 3.86758519, ci: [984.617582, 999.778237]}, min: 821, max: 1146, reported: false}
        - {sex: null, age: null, n: 550, mean: {value: 911.542843, se: 4.31668745, ci: [903.082291, 920.003394]}, min: 682, max: 1146, reported: false}
    - name: Late run
      n: 1166
      bySexAge:
        - {sex: F, age: "1.3", n: 159, proportion: {value: 0.133822051, se: 0.0112011751, ci: [0.113387772, 0.15728562]}, abundance: {value: 2373.08094, se: 319.976996, ci: [1824.13274, 3087.22772]}}
        - {sex: F, age: "1.4", n: 420, proportion: {value: 0.354670803, se: 0.0141027008, ci: [0.327566832, 0.382740944]}, abundance: {value: 6289.41579, se: 1042.59148, ci: [4554.72847, 8684.76601]}}
        - {sex: M, age: "1.3", n: 250, proportion: {value: 0.214699789, se: 0.0126699952, ci: [0.19094102, 0.240535941]}, abundance: {value: 3807.29463, se: 538.526989, ci: [2889.43622, 5016.71998]}}
        - {sex: M, age: "1.4", n: 337, proportion: {value: 0.296807357, se: 0.013166717, ci: [0.271690459, 0.323215763]}, abundance: {value: 5263.31704, se: 855.012136, ci: [3836.0432, 7221.63563]}}
      byAge: [{age: "1.3", n: 409, proportion: {value: 0.34852184, se: 0.0176209385, ci: [0.314880635, 0.38374407]}, abundance: {value: 6180.37557, se: 804.156783, ci: [4794.30513, 7967.16962]}}, {age: "1.4", n: 757, proportion: {value: 0.65147816, se: 0.0176209385, ci: [0.61625593, 0.685119365]}, abundance: {value: 11552.7328, se: 1861.95176, ci: [8440.63863, 15812.2675]}}]
      bySex: [{sex: F, n: 937, proportion: {value: 0.488492854, se: 0.0116001204, ci: [0.465810349, 0.511222846]}, abundance: {value: 8662.49673, se: 1297.36384, ci: [6469.44079, 11598.97]}}, {sex: M, n: 982, proportion: {value: 0.511507146, se: 0.0116001204, ci: [0.488777154, 0.534189651]}, abundance: {value: 9070.61167, se: 1333.7714, ci: [6809.91923, 12081.7874]}}]
      lengthAtAge:
        - {sex: F, age: "1.3", n: 159, mean: {value: 850.924533, se: 4.22954646, ci: [842.634774, 859.214292]}, min: 722, max: 999, reported: false}
        - {sex: F, age: "1.4", n: 420, mean: {value: 969.850945, se: 2.71474131, ci: [964.530149, 975.17174]}, min: 801, max: 1137, reported: false}
        - {sex: F, age: null, n: 579, mean: {value: 937.139282, se: 3.52267629, ci: [930.234963, 944.043601]}, min: 722, max: 1137, reported: false}
        - {sex: M, age: "1.3", n: 250, mean: {value: 829.444344, se: 3.45592894, ci: [822.670848, 836.21784]}, min: 698, max: 991, reported: false}
        - {sex: M, age: "1.4", n: 337, mean: {value: 1017.1036, se: 2.94623696, ci: [1011.32908, 1022.87811]}, min: 891, max: 1182, reported: false}
        - {sex: M, age: null, n: 587, mean: {value: 937.945173, se: 4.63523316, ci: [928.860283, 947.030063]}, min: 698, max: 1182, reported: false}
        - {sex: null, age: "1.3", n: 409, mean: {value: 837.910999, se: 2.73060211, ci: [832.559117, 843.262881]}, min: 698, max: 999, reported: false}
        - {sex: null, age: "1.4", n: 757, mean: {value: 990.842731, se: 2.1620666, ci: [986.605158, 995.080303]}, min: 801, max: 1182, reported: false}
        - {sex: null, age: null, n: 1166, mean: {value: 937.542682, se: 3.06627071, ci: [931.532902, 943.552462]}, min: 698, max: 1182, reported: false}
  season:
    name: Season
    n: 1716
    bySexAge:
      - {sex: F, age: "1.3", n: 265, proportion: {value: 0.153741455, se: 0.0104461524, ci: [0.134389733, 0.175315388]}, abundance: {value: 3811.32746, se: 358.8165, ci: [3170.42015, 4581.79557]}}
      - {sex: F, age: "1.4", n: 569, proportion: {value: 0.329639983, se: 0.012528134, ci: [0.305586256, 0.354620172]}, abundance: {value: 8171.93984, se: 1057.18249, ci: [6348.3965, 10519.2864]}}
      - {sex: M, age: "1.3", n: 423, proportion: {value: 0.242527898, se: 0.0116878041, ci: [0.220382437, 0.266139019]}, abundance: {value: 6012.38774, se: 574.678865, ci: [4987.37412, 7248.0639]}}
      - {sex: M, age: "1.4", n: 459, proportion: {value: 0.274090665, se: 0.0114271457, ci: [0.252289904, 0.29702691]}, abundance: {value: 6794.84449, se: 869.40057, ci: [5293.10001, 8722.65999]}}
    byAge: [{age: "1.3", n: 688, proportion: {value: 0.396269353, se: 0.0170636571, ci: [0.363401941, 0.43010102]}, abundance: {value: 9823.7152, se: 858.182029, ci: [8280.52013, 11654.5071]}}, {age: "1.4", n: 1028, proportion: {value: 0.603730647, se: 0.0170636571, ci: [0.56989898, 0.636598059]}, abundance: {value: 14966.7843, se: 1881.37873, ci: [11709.7737, 19129.7149]}}]
    bySex: [{sex: F, n: 1367, proportion: {value: 0.483381438, se: 0.00966289134, ci: [0.464483449, 0.502327079]}, abundance: {value: 11983.2673, se: 1322.52034, ci: [9658.6737, 14867.3306]}}, {sex: M, n: 1475, proportion: {value: 0.516618562, se: 0.00966289134, ci: [0.497672921, 0.535516551]}, abundance: {value: 12807.2322, se: 1362.21934, ci: [10403.3496, 15766.5755]}}]
    lengthAtAge:
      - {sex: F, age: "1.3", n: 265, mean: {value: 849.751262, se: 3.28560566, ci: [843.311593, 856.190931]}, min: 705, max: 999, reported: false}
      - {sex: F, age: "1.4", n: 569, mean: {value: 968.388018, se: 2.33256772, ci: [963.816269, 972.959766]}, min: 801, max: 1137, reported: false}
      - {sex: F, age: null, n: 834, mean: {value: 930.580737, se: 3.21967554, ci: [924.270289, 936.891186]}, min: 705, max: 1137, reported: false}
      - {sex: M, age: "1.3", n: 423, mean: {value: 828.980137, se: 2.69622838, ci: [823.695626, 834.264647]}, min: 682, max: 1024, reported: false}
      - {sex: M, age: "1.4", n: 459, mean: {value: 1019.49294, se: 2.64605179, ci: [1014.30677, 1024.6791]}, min: 891, max: 1182, reported: false}
      - {sex: M, age: null, n: 882, mean: {value: 929.716141, se: 4.09300034, ci: [921.694007, 937.738274]}, min: 682, max: 1182, reported: false}
      - {sex: null, age: "1.3", n: 688, mean: {value: 837.188794, se: 2.12226534, ci: [833.02923, 841.348357]}, min: 682, max: 1024, reported: false}
      - {sex: null, age: "1.4", n: 1028, mean: {value: 991.151858, se: 1.89300295, ci: [987.441641, 994.862076]}, min: 801, max: 1182, reported: false}
      - {sex: null, age: null, n: 1716, mean: {value: 930.141015, se: 2.86885361, ci: [924.518165, 935.763864]}, min: 682, max: 1182, reported: false}
  changes:
    - {period: Early run, intervals: 3, trait: sex, sex: null, test: {statistic: 1.29952132, df: 2, p: 0.522170738}, sparse: false}
    - {period: Early run, intervals: 3, trait: age, sex: F, test: {statistic: 5.55853989, df: 2, p: 0.0620838156}, sparse: false}
    - {period: Early run, intervals: 3, trait: age, sex: M, test: {statistic: 0.850311983, df: 2, p: 0.653667811}, sparse: false}
    - {period: Late run, intervals: 4, trait: sex, sex: null, test: {statistic: 1.24250142, df: 3, p: 0.742829791}, sparse: false}
    - {period: Late run, intervals: 4, trait: age, sex: F, test: {statistic: 13.2077194, df: 3, p: 0.00420826998}, sparse: false}
    - {period: Late run, intervals: 4, trait: age, sex: M, test: {statistic: 12.3023365, df: 3, p: 0.00641608673}, sparse: false}
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\mathbf{u}^{T} \\mathbf{m}^{-1} \\mathbf{a} + \\sum_i a_i"]}, {text: …}, {text: …}, {text: …}, {text: …, equations: […, …]}, {text: …}], references: […, …, …, …, …, …, …]}
