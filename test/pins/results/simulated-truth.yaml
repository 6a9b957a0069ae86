simulation: {fish: 6000, spawners: 6000, marked: 676, examined: 871, tagsSeenShed: 0, earlierYears: 10, flaws: [the marking effort changes]}
data:
  tables: [{role: marks, file: the simulator, columns: [date, length, sex, age], found: 676, fish: 676}, {role: examined, file: the simulator, columns: [date, length, sex, age], found: 871, fish: 871}, {role: recaptures, file: the simulator, columns: [date, length, sex, age, release_date], found: 100, fish: 100}]
  rows: []
  findings: []
  findingsInAll: 0
  simulated: true
  lengthLines: []
tallies: {marked: 676, examined: 871, recaptured: 100, seen: 1447}
samplingBias:
  length:
    markedVsRecaptured: {statistic: 0.108402367, df: null, p: 0.257597375}
    examinedVsRecaptured: {statistic: 0.143949483, df: null, p: 0.0485893237}
    markedVsExamined: {statistic: 0.0466307516, df: null, p: 0.379445209}
    case: III
    rule: unlisted
    counts: {marked: 676, examined: 871, recaptured: 100}
    byClass: {breaks: [690, 810], marked: [224, 213, 239], examined: [274, 257, 340], recovered: [37, 37, 26], recaptured: [37, 37, 26], markedVsRecaptured: {statistic: 4.55698422, df: 2, p: 0.102438556}, examinedVsRecaptured: {statistic: 8.17066837, df: 2, p: 0.0168175182}}
  sex: {markedVsRecaptured: {statistic: 0.00017129883, df: 1, p: 0.989557491}, examinedVsRecaptured: {statistic: 0.0455333228, df: 1, p: 0.831026379}, markedVsExamined: {statistic: 0.172947179, df: 1, p: 0.677505729}, case: I, rule: null, sampled: false, counts: {marked: {F: 270, M: 406}, examined: {F: 357, M: 514}, recaptured: {F: 40, M: 60}}, recoveryRate: {F: 0.148148148, M: 0.147783251}}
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
abundance: {total: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, beforeAllowances: {value: 5843.9901, se: 501.960505, ci: [4979.53287, 6990.08463]}, estimator: chapman, rule: chapman, reasons: […, …, …], comparison: {statistic: -0.0785118364, df: null, p: 0.468710458}}
travel:
  all: {name: All, n: 100, days: {value: 9.72, se: 0.37687712, ci: [8.98133442, 10.4586656]}, median: 9, slow: 15, speed: null}
  byStratum: [{name: 27 May–30 Jun, n: 61, days: {value: 10.0655738, se: 0.48127157, ci: [9.12229883, 11.0088487]}, median: 10, slow: 15, speed: null}, {name: 1–28 Jul, n: 39, days: {value: 9.17948718, se: 0.603489398, ci: [7.99666969, 10.3623047]}, median: 8, slow: 14, speed: null}]
  histogram: [{days: 3, count: 1}, {days: 4, count: 4}, {days: 5, count: 8}, {days: 6, count: 6}, {days: 7, count: 16}, {days: 8, count: 9}, {days: 9, count: 7}, {days: 10, count: 11}, {days: 11, count: 4}, {days: 12, count: 13}, {days: 13, count: 6}, {days: 14, count: 4}, {days: 15, count: 4}, {days: 16, count: 1}, {days: 17, count: 2}, {days: 18, count: 2}, {days: 19, count: 1}, {days: 21, count: 1}]
  arrivals: []
  tooLate: 0.000118343195
  verdict: …
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 357, proportion: {value: 0.409873708, se: 0.0166739266, ci: [0.377677311, 0.442861601]}, abundance: {value: 2395.29789, se: 227.495189, ci: [2003.60258, 2913.29217]}}, {sex: M, n: 514, proportion: {value: 0.590126292, se: 0.0166739266, ci: [0.557138399, 0.622322689]}, abundance: {value: 3448.69221, se: 311.723092, ci: [2911.72342, 4159.18063]}}]
  byAge:
    - {age: "1.2", broodYear: 2020, n: 199, proportion: {value: 0.282670455, se: 0.0169832931, ci: [0.250656331, 0.317043475]}, abundance: {value: 1651.92334, se: 172.94661, ci: [1354.98146, 2045.69253]}}
    - {age: "1.3", broodYear: 2019, n: 230, proportion: {value: 0.326704545, se: 0.017688979, ci: [0.293081231, 0.36220881]}, abundance: {value: 1909.25813, se: 193.651803, ci: [1576.37589, 2350.05736]}}
    - {age: "1.4", broodYear: 2018, n: 275, proportion: {value: 0.390625, se: 0.0184011375, ci: [0.355271662, 0.427165495]}, abundance: {value: 2282.80863, se: 223.439921, ci: [1898.32939, 2791.42541]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2019, n: 82, proportion: {value: 0.116477273, se: 0.0120990646, ci: [0.0948346791, 0.142282625]}, abundance: {value: 680.692029, se: 91.5475731, ci: [526.218401, 891.345077]}}
    - {sex: F, age: "1.4", broodYear: 2018, n: 207, proportion: {value: 0.294034091, se: 0.0171835561, ci: [0.261569486, 0.328734251]}, abundance: {value: 1718.33232, se: 178.307953, ci: [1412.07693, 2124.26892]}}
    - {sex: M, age: "1.2", broodYear: 2020, n: 199, proportion: {value: 0.282670455, se: 0.0169832931, ci: [0.250656331, 0.317043475]}, abundance: {value: 1651.92334, se: 172.94661, ci: [1354.98146, 2045.69253]}}
    - {sex: M, age: "1.3", broodYear: 2019, n: 148, proportion: {value: 0.210227273, se: 0.0153680205, ci: [0.181741125, 0.241858617]}, abundance: {value: 1228.5661, se: 138.355053, ci: [991.872827, 1544.06231]}}
    - {sex: M, age: "1.4", broodYear: 2018, n: 68, proportion: {value: 0.0965909091, se: 0.0111412185, ci: [0.0769087818, 0.120651642]}, abundance: {value: 564.476316, se: 80.9858415, ci: [428.735481, 751.771107]}}
  byTotalAge:
    - {age: "4", broodYear: 2020, n: 199, proportion: {value: 0.282670455, se: 0.0169832931, ci: [0.250656331, 0.317043475]}, abundance: {value: 1651.92334, se: 172.94661, ci: [1354.98146, 2045.69253]}}
    - {age: "5", broodYear: 2019, n: 230, proportion: {value: 0.326704545, se: 0.017688979, ci: [0.293081231, 0.36220881]}, abundance: {value: 1909.25813, se: 193.651803, ci: [1576.37589, 2350.05736]}}
    - {age: "6", broodYear: 2018, n: 275, proportion: {value: 0.390625, se: 0.0184011375, ci: [0.355271662, 0.427165495]}, abundance: {value: 2282.80863, se: 223.439921, ci: [1898.32939, 2791.42541]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2019, n: 82, proportion: {value: 0.116477273, se: 0.0120990646, ci: [0.0948346791, 0.142282625]}, abundance: {value: 680.692029, se: 91.5475731, ci: [526.218401, 891.345077]}}
    - {sex: F, age: "6", broodYear: 2018, n: 207, proportion: {value: 0.294034091, se: 0.0171835561, ci: [0.261569486, 0.328734251]}, abundance: {value: 1718.33232, se: 178.307953, ci: [1412.07693, 2124.26892]}}
    - {sex: M, age: "4", broodYear: 2020, n: 199, proportion: {value: 0.282670455, se: 0.0169832931, ci: [0.250656331, 0.317043475]}, abundance: {value: 1651.92334, se: 172.94661, ci: [1354.98146, 2045.69253]}}
    - {sex: M, age: "5", broodYear: 2019, n: 148, proportion: {value: 0.210227273, se: 0.0153680205, ci: [0.181741125, 0.241858617]}, abundance: {value: 1228.5661, se: 138.355053, ci: [991.872827, 1544.06231]}}
    - {sex: M, age: "6", broodYear: 2018, n: 68, proportion: {value: 0.0965909091, se: 0.0111412185, ci: [0.0769087818, 0.120651642]}, abundance: {value: 564.476316, se: 80.9858415, ci: [428.735481, 751.771107]}}
  bySexAmongAged: [{sex: F, n: 289, proportion: {value: 0.410511364, se: 0.0185533633, ci: [0.374754414, 0.447239623]}, abundance: {value: 2399.02434, se: 232.659234, ci: [1998.59653, 2928.65928]}}, {sex: M, n: 415, proportion: {value: 0.589488636, se: 0.0185533633, ci: [0.552760377, 0.625245586]}, abundance: {value: 3444.96575, se: 315.001923, ci: [2902.37548, 4162.71594]}}]
  byLength:
    - {length: 400, n: 1, proportion: {value: 0.00114810563, se: 0.00114810563, ci: [0.000202697592, 0.00647446518]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {length: 450, n: 14, proportion: {value: 0.0160734788, se: 0.0042636019, ci: [0.00959841065, 0.0267984227]}, abundance: {value: 93.9332507, se: 26.1026004, ci: [55.1736676, 160.887377]}}
    - {length: 500, n: 55, proportion: {value: 0.0631458094, se: 0.00824610087, ci: [0.0488330227, 0.0812950796]}, abundance: {value: 369.023485, se: 57.5311796, ci: [273.544239, 503.121998]}}
    - {length: 550, n: 99, proportion: {value: 0.113662457, se: 0.0107608968, ci: [0.0942580456, 0.136459711]}, abundance: {value: 664.242273, se: 84.7390748, ci: [520.567178, 858.558682]}}
    - {length: 600, n: 65, proportion: {value: 0.0746268657, se: 0.00890935816, ci: [0.0589811705, 0.0940082168]}, abundance: {value: 436.118664, se: 63.9853205, ci: [329.142399, 584.387296]}}
    - {length: 650, n: 51, proportion: {value: 0.0585533869, se: 0.00796002136, ci: [0.0448133792, 0.076170209]}, abundance: {value: 342.185413, se: 54.8802836, ci: [251.442397, 470.490989]}}
    - {length: 700, n: 83, proportion: {value: 0.0952927669, se: 0.00995461283, ci: [0.0775322426, 0.116607458]}, abundance: {value: 556.889986, se: 75.148774, ci: [430.128296, 729.850469]}}
    - {length: 750, n: 137, proportion: {value: 0.157290471, se: 0.0123432786, ci: [0.134623085, 0.182967555]}, abundance: {value: 919.203954, se: 106.764212, ci: [736.901907, 1162.91664]}}
    - {length: 800, n: 142, proportion: {value: 0.163030999, se: 0.0125236279, ci: [0.139988115, 0.189033167]}, abundance: {value: 952.751543, se: 109.608147, ci: [765.479088, 1202.86926]}}
    - {length: 850, n: 139, proportion: {value: 0.159586682, se: 0.0124160988, ci: [0.13676778, 0.185395117]}, abundance: {value: 932.622989, se: 107.902975, ci: [748.330302, 1178.89975]}}
    - {length: 900, n: 68, proportion: {value: 0.0780711825, se: 0.00909566481, ci: [0.0620498294, 0.0977979435]}, abundance: {value: 456.247218, se: 65.8813812, ci: [345.902031, 608.694641]}}
    - {length: 950, n: 14, proportion: {value: 0.0160734788, se: 0.0042636019, ci: [0.00959841065, 0.0267984227]}, abundance: {value: 93.9332507, se: 26.1026004, ci: [55.1736676, 160.887377]}}
    - {length: 1000, n: 3, proportion: {value: 0.00344431688, se: 0.00198629024, ci: [0.00117205508, 0.0100773647]}, abundance: {value: 20.1285537, se: 11.6934799, ci: [7.003823, 58.0247976]}}
  bySexLength:
    - {sex: F, length: 650, n: 3, proportion: {value: 0.00344431688, se: 0.00198629024, ci: [0.00117205508, 0.0100773647]}, abundance: {value: 20.1285537, se: 11.6934799, ci: [7.003823, 58.0247976]}}
    - {sex: F, length: 700, n: 24, proportion: {value: 0.027554535, se: 0.00554970048, ci: [0.0185853889, 0.0406727296]}, abundance: {value: 161.02843, se: 35.148321, ci: [105.830641, 246.886677]}}
    - {sex: F, length: 750, n: 71, proportion: {value: 0.0815154994, se: 0.0092767614, ci: [0.0651284638, 0.101577695]}, abundance: {value: 476.375772, se: 67.7616801, ci: [362.693266, 632.973732]}}
    - {sex: F, length: 800, n: 97, proportion: {value: 0.111366246, se: 0.0106654348, ci: [0.0921570711, 0.133988429]}, abundance: {value: 650.823237, se: 83.5534431, ci: [509.235487, 842.493441]}}
    - {sex: F, length: 850, n: 102, proportion: {value: 0.117106774, se: 0.0109014803, ci: [0.0974145363, 0.140161606]}, abundance: {value: 684.370827, se: 86.5113961, ci: [537.577255, 882.645735]}}
    - {sex: F, length: 900, n: 50, proportion: {value: 0.0574052813, se: 0.00788639997, ci: [0.0438124664, 0.0748849933]}, abundance: {value: 335.475895, se: 54.2102534, ci: [245.931367, 462.320022]}}
    - {sex: F, length: 950, n: 9, proportion: {value: 0.0103329506, se: 0.00342844436, ci: [0.00544557933, 0.0195206115]}, abundance: {value: 60.3856612, se: 20.624588, ci: [31.5545544, 116.132429]}}
    - {sex: F, length: 1000, n: 1, proportion: {value: 0.00114810563, se: 0.00114810563, ci: [0.000202697592, 0.00647446518]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {sex: M, length: 400, n: 1, proportion: {value: 0.00114810563, se: 0.00114810563, ci: [0.000202697592, 0.00647446518]}, abundance: {value: 6.70951791, se: 6.70951791, ci: [1.31330998, 34.3457393]}}
    - {sex: M, length: 450, n: 14, proportion: {value: 0.0160734788, se: 0.0042636019, ci: [0.00959841065, 0.0267984227]}, abundance: {value: 93.9332507, se: 26.1026004, ci: [55.1736676, 160.887377]}}
    - {sex: M, length: 500, n: 55, proportion: {value: 0.0631458094, se: 0.00824610087, ci: [0.0488330227, 0.0812950796]}, abundance: {value: 369.023485, se: 57.5311796, ci: [273.544239, 503.121998]}}
    - {sex: M, length: 550, n: 99, proportion: {value: 0.113662457, se: 0.0107608968, ci: [0.0942580456, 0.136459711]}, abundance: {value: 664.242273, se: 84.7390748, ci: [520.567178, 858.558682]}}
    - {sex: M, length: 600, n: 65, proportion: {value: 0.0746268657, se: 0.00890935816, ci: [0.0589811705, 0.0940082168]}, abundance: {value: 436.118664, se: 63.9853205, ci: [329.142399, 584.387296]}}
    - {sex: M, length: 650, n: 48, proportion: {value: 0.05510907, se: 0.00773646838, ci: [0.0418157497, 0.072309453]}, abundance: {value: 322.05686, se: 52.8606492, ci: [234.928104, 445.960806]}}
    - {sex: M, length: 700, n: 59, proportion: {value: 0.0677382319, se: 0.00851973799, ci: [0.0528763717, 0.0863962446]}, abundance: {value: 395.861557, se: 60.1399381, ci: [295.729562, 535.676925]}}
    - {sex: M, length: 750, n: 66, proportion: {value: 0.0757749713, se: 0.00897205912, ci: [0.060002911, 0.0952726048]}, abundance: {value: 442.828182, se: 64.6191775, ci: [334.725265, 592.49304]}}
    - {sex: M, length: 800, n: 45, proportion: {value: 0.0516647532, se: 0.00750444362, ci: [0.0388342008, 0.0684326164]}, abundance: {value: 301.928306, se: 50.810478, ci: [218.473839, 421.375268]}}
    - {sex: M, length: 850, n: 37, proportion: {value: 0.0424799082, se: 0.00683763802, ci: [0.0309743487, 0.0580034404]}, abundance: {value: 248.252163, se: 45.1622522, ci: [174.94953, 355.484649]}}
    - {sex: M, length: 900, n: 18, proportion: {value: 0.0206659013, se: 0.00482317463, ci: [0.0131115109, 0.0324298366]}, abundance: {value: 120.771322, se: 29.937116, ci: [75.0398368, 195.684192]}}
    - {sex: M, length: 950, n: 5, proportion: {value: 0.00574052813, se: 0.00256133372, ci: [0.00245442917, 0.0133672476]}, abundance: {value: 33.5475895, se: 15.1889242, ci: [14.413321, 78.3810892]}}
    - {sex: M, length: 1000, n: 2, proportion: {value: 0.00229621125, se: 0.00162273314, ci: [0.000629929965, 0.00833336132]}, abundance: {value: 13.4190358, se: 9.51823449, ci: [3.84393679, 46.9661086]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 82, mean: {value: 775.829268, se: 4.33843091, ci: [767.3261, 784.332437]}, min: 656, max: 889, reported: false}
    - {sex: F, age: "1.4", n: 207, mean: {value: 865.10628, se: 3.69789731, ci: [857.858535, 872.354026]}, min: 708, max: 1026, reported: false}
    - {sex: F, age: null, n: 289, mean: {value: 839.775087, se: 3.75928042, ci: [832.407032, 847.143141]}, min: 656, max: 1026, reported: false}
    - {sex: M, age: "1.2", n: 199, mean: {value: 573.914573, se: 3.2000201, ci: [567.642649, 580.186497]}, min: 447, max: 702, reported: false}
    - {sex: M, age: "1.3", n: 148, mean: {value: 748.763514, se: 4.12263026, ci: [740.683307, 756.84372]}, min: 633, max: 928, reported: false}
    - {sex: M, age: "1.4", n: 68, mean: {value: 875.397059, se: 7.85383204, ci: [860.003831, 890.790287]}, min: 711, max: 1037, reported: false}
    - {sex: M, age: null, n: 415, mean: {value: 685.66988, se: 6.18692479, ci: [673.54373, 697.796029]}, min: 447, max: 1037, reported: false}
    - {sex: null, age: "1.2", n: 199, mean: {value: 573.914573, se: 3.2000201, ci: [567.642649, 580.186497]}, min: 447, max: 702, reported: false}
    - {sex: null, age: "1.3", n: 230, mean: {value: 758.413043, se: 3.18243399, ci: [752.175587, 764.650499]}, min: 633, max: 928, reported: false}
    - {sex: null, age: "1.4", n: 275, mean: {value: 867.650909, se: 3.3970839, ci: [860.992747, 874.309071]}, min: 708, max: 1037, reported: false}
    - {sex: null, age: null, n: 704, mean: {value: 748.931818, se: 4.8826079, ci: [739.362083, 758.501554]}, min: 447, max: 1037, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 357, mean: {value: 839.364146, se: 3.26228936, ci: [832.970176, 845.758115]}, min: 656, max: 1026, reported: false}
    - {sex: M, age: null, n: 514, mean: {value: 686.097276, se: 5.50678451, ci: [675.304177, 696.890376]}, min: 447, max: 1037, reported: false}
    - {sex: null, age: null, n: 871, mean: {value: 748.917336, se: 4.34372499, ci: [740.403792, 757.430881]}, min: 447, max: 1037, reported: false}
  meanLength: {value: 748.917336, se: 4.34372499, ci: [740.403792, 757.430881]}
  basis: {sex: {n: 871, effective: 871, from: [examined]}, age: {n: 704, effective: 704, from: [examined]}, sexAge: {n: 704, effective: 704, from: [examined]}, length: {n: 871, effective: 871, from: [examined]}, sexLength: {n: 871, effective: 871, from: [examined]}}
  byGroup: []
eggs:
  total: {value: 21191878.1, se: 2018718.15, ci: [17716273.6, 25788211.9]}
  females: {value: 2395.29789, se: 227.495189, ci: [2003.60258, 2913.29217]}
  n: 357
  meanLength: {value: 839.364146, se: 3.26228936, ci: [832.970176, 845.758115]}
  meanFecundity: {value: 8847.28291, se: 65.2457872, ci: [8719.40352, 8975.16231]}
  byLength:
    - {length: 650, n: 3, females: {value: 20.1285537, se: 11.6934799, ci: [6.99516834, 57.9197891]}, eggs: {value: 111512.188, se: 64850.0716, ci: [38715.8452, 321185.498]}}
    - {length: 700, n: 24, females: {value: 161.02843, se: 35.148321, ci: [105.503053, 245.776349]}, eggs: {value: 1088149.61, se: 237649.626, ci: [712769.676, 1661223.29]}}
    - {length: 750, n: 71, females: {value: 476.375772, se: 67.7616801, ci: [360.974926, 628.66936]}, eggs: {value: 3605292.35, se: 513117.918, ci: [2731500.76, 4758604.93]}}
    - {length: 800, n: 97, females: {value: 650.823237, se: 83.5534431, ci: [506.560248, 836.170797]}, eggs: {value: 5590236.13, se: 717917.321, ci: [4350735.32, 7182863.98]}}
    - {length: 850, n: 102, females: {value: 684.370827, se: 86.5113961, ci: [534.708603, 875.922747]}, eggs: {value: 6511184.56, se: 823301.518, ci: [5086944.75, 8334182.19]}}
    - {length: 900, n: 50, females: {value: 335.475895, se: 54.2102534, ci: [244.905934, 459.540015]}, eggs: {value: 3503710.25, se: 566308.568, ci: [2557605.75, 4799795.87]}}
    - {length: 950, n: 9, females: {value: 60.3856612, se: 20.624588, ci: [31.4912173, 115.791906]}, eggs: {value: 697387.291, se: 238279.343, ci: [363605.506, 1337573.35]}}
    - {length: 1000, n: 1, females: {value: 6.70951791, se: 6.70951791, ci: [1.31225896, 34.3054473]}, eggs: {value: 84405.7353, se: 84405.7353, ci: [16508.2177, 431562.527]}}
  independentClassesSe: 1379061.39
aerial:
  year: 2024
  count: 1563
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
  femaleShare: {name: Share of females, truth: 0.397666667, estimate: {value: 0.409873708, se: 0.0166739266, ci: [0.377677311, 0.442861601]}, error: 0.0306966682, covered: true}
  females: {name: Females, truth: 2386, estimate: {value: 2395.29789, se: 227.495189, ci: [2003.60258, 2913.29217]}, error: 0.00389685399, covered: true}
  eggs: {name: Eggs, truth: 21003206.4, estimate: {value: 21191878.1, se: 2018718.15, ci: [17716273.6, 25788211.9]}, error: 0.00898299676, covered: true}
  predicted: {name: "Next year, from its count", truth: 7675, estimate: {value: 5932.094, se: 1143.20783, ci: [4080.01055, 8624.91379]}, error: -0.227088729, covered: true}
  ages:
    - {name: Share of age 1.2, truth: 0.3035, estimate: {value: 0.282670455, se: 0.0169832931, ci: [0.250656331, 0.317043475]}, error: -0.0686311218, covered: true}
    - {name: Share of age 1.3, truth: 0.319833333, estimate: {value: 0.326704545, se: 0.017688979, ci: [0.293081231, 0.36220881]}, error: 0.0214837273, covered: true}
    - {name: Share of age 1.4, truth: 0.376666667, estimate: {value: 0.390625, se: 0.0184011375, ci: [0.355271662, 0.427165495]}, error: 0.0370575221, covered: true}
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
    mean: 0.401864764
    bias: 0.00418407668
    biasSe: 0.00273802813
    cv: 0.0268270873
    statedCv: 0.0321681773
    coverage: 0.989583333
    histogram:
      bins:
        - {from: 0.37, to: 0.375, count: 1}
        - {from: 0.375, to: 0.38, count: 4}
        - {from: 0.38, to: 0.385, count: 6}
        - {from: 0.385, to: 0.39, count: 7}
        - {from: 0.39, to: 0.395, count: 14}
        - {from: 0.395, to: 0.4, count: 11}
        - {from: 0.4, to: 0.405, count: 15}
        - {from: 0.405, to: 0.41, count: 12}
        - {from: 0.41, to: 0.415, count: 13}
        - {from: 0.415, to: 0.42, count: 2}
        - {from: 0.42, to: 0.425, count: 7}
        - {from: 0.425, to: 0.43, count: 1}
        - {from: 0.43, to: 0.435, count: 2}
        - {from: 0.445, to: 0.45, count: 1}
      beyond: 0
  females:
    name: Females
    truth: 2399.34
    estimated: 96
    mean: 2435.10129
    bias: 0.0140437024
    biasSe: 0.00967742511
    cv: 0.0948190142
    statedCv: 0.0939659249
    coverage: 0.9375
    histogram:
      bins:
        - {from: 1850, to: 1900, count: 1}
        - {from: 1900, to: 1950, count: 1}
        - {from: 1950, to: 2000, count: 2}
        - {from: 2100, to: 2150, count: 4}
        - {from: 2150, to: 2200, count: 9}
        - {from: 2200, to: 2250, count: 5}
        - {from: 2250, to: 2300, count: 4}
        - {from: 2300, to: 2350, count: 11}
        - {from: 2350, to: 2400, count: 6}
        - {from: 2400, to: 2450, count: 9}
        - {from: 2450, to: 2500, count: 11}
        - {from: 2500, to: 2550, count: 7}
        - {from: 2550, to: 2600, count: 6}
        - {from: 2600, to: 2650, count: 4}
        - {from: 2650, to: 2700, count: 2}
        - {from: 2700, to: 2750, count: 4}
        - {from: 2750, to: 2800, count: 2}
        - {from: 2800, to: 2850, count: 3}
        - {from: 2850, to: 2900, count: 1}
        - {from: 2900, to: 2950, count: 2}
        - {from: 2950, to: 3000, count: 1}
        - {from: 3050, to: 3100, count: 1}
      beyond: 0
  eggs:
    name: Eggs
    truth: 21064994.5
    estimated: 96
    mean: 21365342.3
    bias: 0.0133467592
    biasSe: 0.00965718987
    cv: 0.0946207501
    statedCv: 0.0945000417
    coverage: 0.9375
    histogram:
      bins:
        - {from: 16500000, to: 17000000, count: 1}
        - {from: 17000000, to: 17500000, count: 3}
        - {from: 18000000, to: 18500000, count: 2}
        - {from: 18500000, to: 19000000, count: 3}
        - {from: 19000000, to: 19500000, count: 8}
        - {from: 19500000, to: 20000000, count: 9}
        - {from: 20000000, to: 20500000, count: 9}
        - {from: 20500000, to: 21000000, count: 4}
        - {from: 21000000, to: 21500000, count: 13}
        - {from: 21500000, to: 22000000, count: 10}
        - {from: 22000000, to: 22500000, count: 8}
        - {from: 22500000, to: 23000000, count: 7}
        - {from: 23000000, to: 23500000, count: 5}
        - {from: 23500000, to: 24000000, count: 4}
        - {from: 24000000, to: 24500000, count: 1}
        - {from: 24500000, to: 25000000, count: 3}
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
      mean: 0.299849008
      bias: 0.00112660872
      biasSe: 0.00482667161
      cv: 0.0472915304
      statedCv: 0.0448073218
      coverage: 0.9375
      histogram:
        bins:
          - {from: 0.26, to: 0.265, count: 1}
          - {from: 0.27, to: 0.275, count: 4}
          - {from: 0.275, to: 0.28, count: 9}
          - {from: 0.28, to: 0.285, count: 4}
          - {from: 0.285, to: 0.29, count: 6}
          - {from: 0.29, to: 0.295, count: 13}
          - {from: 0.295, to: 0.3, count: 10}
          - {from: 0.3, to: 0.305, count: 11}
          - {from: 0.305, to: 0.31, count: 14}
          - {from: 0.31, to: 0.315, count: 7}
          - {from: 0.315, to: 0.32, count: 5}
          - {from: 0.32, to: 0.325, count: 9}
          - {from: 0.325, to: 0.33, count: 1}
          - {from: 0.33, to: 0.335, count: 2}
        beyond: 0
    - name: Share of age 1.3
      truth: 0.319498333
      estimated: 96
      mean: 0.3182361
      bias: -0.00388501949
      biasSe: 0.00418273984
      cv: 0.0409823134
      statedCv: 0.0427726471
      coverage: 0.989583333
      histogram:
        bins:
          - {from: 0.285, to: 0.29, count: 1}
          - {from: 0.29, to: 0.295, count: 4}
          - {from: 0.295, to: 0.3, count: 3}
          - {from: 0.3, to: 0.305, count: 12}
          - {from: 0.305, to: 0.31, count: 13}
          - {from: 0.31, to: 0.315, count: 9}
          - {from: 0.315, to: 0.32, count: 12}
          - {from: 0.32, to: 0.325, count: 7}
          - {from: 0.325, to: 0.33, count: 12}
          - {from: 0.33, to: 0.335, count: 11}
          - {from: 0.335, to: 0.34, count: 6}
          - {from: 0.34, to: 0.345, count: 1}
          - {from: 0.345, to: 0.35, count: 4}
          - {from: 0.35, to: 0.355, count: 1}
        beyond: 0
    - name: Share of age 1.4
      truth: 0.380895
      estimated: 96
      mean: 0.381914892
      bias: 0.00237163754
      biasSe: 0.00301864334
      cv: 0.0295765436
      statedCv: 0.0375054592
      coverage: 0.989583333
      histogram:
        bins:
          - {from: 0.345, to: 0.35, count: 1}
          - {from: 0.35, to: 0.355, count: 1}
          - {from: 0.355, to: 0.36, count: 1}
          - {from: 0.36, to: 0.365, count: 5}
          - {from: 0.365, to: 0.37, count: 6}
          - {from: 0.37, to: 0.375, count: 10}
          - {from: 0.375, to: 0.38, count: 21}
          - {from: 0.38, to: 0.385, count: 18}
          - {from: 0.385, to: 0.39, count: 13}
          - {from: 0.39, to: 0.395, count: 7}
          - {from: 0.395, to: 0.4, count: 5}
          - {from: 0.4, to: 0.405, count: 3}
          - {from: 0.405, to: 0.41, count: 1}
          - {from: 0.41, to: 0.415, count: 2}
          - {from: 0.415, to: 0.42, count: 2}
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
  references: […, …, …, …, …, …, …, …]
