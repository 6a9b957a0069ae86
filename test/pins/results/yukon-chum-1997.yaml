data:
  tables: [{role: marks, file: marks.csv, columns: [date], found: 18570, fish: 18570}, {role: examined, file: unmarked.csv and recaptures.csv, columns: [date, release_date], found: 37598, fish: 37598}, {role: recaptures, file: recaptures.csv, columns: [release_date, date], found: 1859, fish: 1859}]
  rows: [{role: marks, file: marks.csv, read: 14, leftOut: [], counted: 14}, {role: examined, file: unmarked.csv, read: 16, leftOut: [], counted: 16}, {role: examined, file: recaptures.csv, read: 25, leftOut: [], counted: 25}, {role: recaptures, file: recaptures.csv, read: 25, leftOut: [], counted: 25}]
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: null
  population: fish
  unaged: null
tallies: {marked: 18570, examined: 37598, recaptured: 1859, seen: 54309}
corrections:
  start:
    days:
      - {first: 1997-07-21, last: 1997-07-21, share: 0, before: 52, after: 0}
      - {first: 1997-07-22, last: 1997-07-22, share: 0.0666666667, before: 210, after: 14}
      - {first: 1997-07-23, last: 1997-07-23, share: 0.568345324, before: 139, after: 79}
      - {first: 1997-07-24, last: 1997-07-24, share: 0.790849673, before: 153, after: 121}
      - {first: 1997-07-25, last: 1997-07-25, share: 0.907514451, before: 173, after: 157}
      - {first: 1997-07-26, last: 1997-07-26, share: 0.949820789, before: 279, after: 265}
      - {first: 1997-07-27, last: 1997-07-27, share: 0.98427673, before: 318, after: 313}
      - {first: 1997-07-28, last: 1997-07-28, share: 0.9921875, before: 384, after: 381}
    before: 1708
    after: 1330
    basis: null
  end:
    days: [{first: 1997-09-17, last: 1997-09-17, share: 0.997222222, before: 360, after: 359}, {first: 1997-09-18, last: 1997-09-18, share: 0.971988796, before: 357, after: 347}, {first: 1997-09-19, last: 1997-09-19, share: 0.929824561, before: 285, after: 265}, {first: 1997-09-20, last: 1997-09-20, share: 0.412979351, before: 339, after: 140}]
    before: 1341
    after: 1111
    basis: null
  firstCaptures: {days: [{first: 1997-07-21, last: 1997-07-28, share: 0.92, before: 1330, after: 1223.6}], before: 1330, after: 1223.6, basis: null}
  marked: 18340
  unmarked: 35255
matrix:
  recaptures: [[81, 8, 0, 0, 0, 2, 0, 0, 0], [0, 111, 22, 2, 0, 0, 0, 0, 0], [0, 0, 50, 16, 5, 1, 0, 0, 0], [0, 0, 0, 182, 26, 6, 0, 0, 0], [0, 0, 0, 0, 173, 46, 1, 0, 0], [0, 0, 0, 0, 0, 266, 15, 3, 0], [0, 0, 0, 0, 0, 0, 253, 10, 1], [0, 0, 0, 0, 0, 0, 0, 315, 6], [0, 0, 0, 0, 0, 0, 0, 0, 258]]
  released: [1095, 2168, 1246, 2384, 2455, 2458, 2514, 2319, 1701]
  unmarked: [1224, 1729, 746, 5803, 4830, 6211, 6383, 5707, 2622]
  strata: {release: [21–27 Jul, 28 Jul–3 Aug, 4–10 Aug, 11–17 Aug, 18–24 Aug, 25–31 Aug, 1–7 Sep, 8–14 Sep, 15–20 Sep], recovery: [21–28 Jul, 29 Jul–4 Aug, 5–11 Aug, 12–18 Aug, 19–25 Aug, 26 Aug–1 Sep, 2–8 Sep, 9–15 Sep, 16–22 Sep]}
  examined: [1305, 1848, 818, 6003, 5034, 6532, 6652, 6035, 2887]
  recapturedByRelease: [91, 135, 72, 214, 220, 284, 264, 321, 258]
  recapturedByRecovery: [81, 119, 72, 200, 204, 321, 269, 328, 265]
  neverRecaptured: [1004, 2033, 1174, 2170, 2235, 2174, 2250, 1998, 1443]
consistency: {mixing: {statistic: 11924.7014, df: 72, p: 0}, markedFraction: {statistic: 202.753573, df: 8, p: 1.67957446e-39}, recoveryRate: {statistic: 161.627465, df: 8, p: 7.30408014e-31}}
chapman: {total: {value: 365980.836, se: 7837.94563, ci: [351077.493, 381835.418]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 369547.256, se: 8682.0761, ci: [352983.864, 387027.001]}
  byRelease:
    - {value: 17641.6667, se: 1826.8146, ci: [14430.802, 21625.612]}
    - {value: 33576.8729, se: 3135.43245, ci: [28007.8856, 40346.083]}
    - {value: 11893.6999, se: 2481.20591, ci: [8030.51526, 17956.6282]}
    - {value: 76226.395, se: 5388.4119, ci: [66397.9346, 87563.8806]}
    - {value: 58961.7824, se: 4891.14806, ci: [50159.4852, 69388.2546]}
    - {value: 47992.0289, se: 3284.84816, ci: [41995.5389, 54897.981]}
    - {value: 62950.4661, se: 3762.41786, ci: [56014.7056, 70785.3693]}
    - {value: 42154.4572, se: 2237.38169, ci: [38005.1104, 46786.2629]}
    - {value: 18149.8868, se: 1044.5002, ci: [16226.7911, 20327.5846]}
  byRecovery:
    - {value: 15383.4776, se: 1746.66533, ci: [12354.7704, 19242.3439]}
    - {value: 28397.0547, se: 3150.38558, ci: [22904.9743, 35321.5796]}
    - {value: 16363.2379, se: 2345.17531, ci: [12403.259, 21676.7846]}
    - {value: 66770.3833, se: 5128.51103, ci: [57521.136, 77680.1833]}
    - {value: 59623.1647, se: 4612.06319, ci: [51306.078, 69435.1902]}
    - {value: 56281.3044, se: 3313.01076, ci: [50200.1404, 63209.3228]}
    - {value: 64023.3636, se: 3783.33362, ci: [57074.4425, 71929.9436]}
    - {value: 43671.2115, se: 2242.45178, ci: [39526.4759, 48328.8787]}
    - {value: 19034.0581, se: 1041.53639, ci: [17118.3204, 21207.6814]}
  unmarkedByRecovery:
    - {value: 14428.641, se: 1727.86639, ci: [11452.6135, 18270.5474]}
    - {value: 26568.4564, se: 3070.28976, ci: [21242.1597, 33348.615]}
    - {value: 14922.9529, se: 2261.96754, ci: [11136.2076, 20089.79]}
    - {value: 64545.8162, se: 5085.59333, ci: [55393.7262, 75386.9467]}
    - {value: 57206.9697, se: 4560.4423, ci: [49003.9744, 66933.2405]}
    - {value: 53515.4902, se: 3273.97426, ci: [47521.507, 60379.1754]}
    - {value: 61434.3249, se: 3770.62873, ci: [54526.1672, 69333.7478]}
    - {value: 41297.6975, se: 2235.60594, ci: [37178.7918, 45955.6694]}
    - {value: 17286.907, se: 1038.88709, ci: [15387.9809, 19468.2963]}
  unmarkedPlusMarks:
    - {value: 15523.641, se: 1727.86639, ci: [12547.6135, 19365.5474]}
    - {value: 28736.4564, se: 3070.28976, ci: [23410.1597, 35516.615]}
    - {value: 16168.9529, se: 2261.96754, ci: [12382.2076, 21335.79]}
    - {value: 66929.8162, se: 5085.59333, ci: [57777.7262, 77770.9467]}
    - {value: 59661.9697, se: 4560.4423, ci: [51458.9744, 69388.2405]}
    - {value: 55973.4902, se: 3273.97426, ci: [49979.507, 62837.1754]}
    - {value: 63948.3249, se: 3770.62873, ci: [57040.1672, 71847.7478]}
    - {value: 43616.6975, se: 2235.60594, ci: [39497.7918, 48274.6694]}
    - {value: 18987.907, se: 1038.88709, ci: [17088.9809, 21169.2963]}
  markingProbabilities: [0.0620689655, 0.0645682523, 0.104761345, 0.0312752558, 0.0416371402, 0.0512168386, 0.0399361618, 0.0550119762, 0.093719593]
  captureProbabilities: [0.0848312739, 0.0650771716, 0.0499901061, 0.0899051301, 0.0844302718, 0.116059854, 0.103899571, 0.138191724, 0.151675485]
  covariance:
    byRelease:
      - [3337251.58, -514253.526, 130043.521, -15659.6986, -4981.78647, -60562.5509, 3692.63437, 436.035174, -17.1220271]
      - [-514253.526, 9830936.63, -2609041.07, 314177.874, 99948.7359, 3416.49642, -611.722398, -12.7845797, 1.82233904]
      - [130043.521, -2609041.07, 6156382.79, -1021097.97, -198334.286, 9481.873, 227.795771, -91.86757, 0.969702578]
      - [-15659.6986, 314177.874, -1021097.97, 29034982.8, -4800857.19, 108911.646, 12827.4305, -1354.23076, -10.5393931]
      - [-4981.78647, 99948.7359, -198334.286, -4800857.19, 23923329.4, -4263943.81, 156238.395, 33737.3212, -985.239312]
      - [-60562.5509, 3416.49642, 9481.873, 108911.646, -4263943.81, 10790227.5, -690964.21, -84707.0906, 3257.02649]
      - [3692.63437, -611.722398, 227.795771, 12827.4305, 156238.395, -690964.21, 14155788.1, -452640.099, -33371.3579]
      - [436.035174, -12.7845797, -91.86757, -1354.23076, 33737.3212, -84707.0906, -452640.099, 5005876.83, -96556.8595]
      - [-17.1220271, 1.82233904, 0.969702578, -10.5393931, -985.239312, 3257.02649, -33371.3579, -96556.8595, 1090980.66]
    unmarkedByRecovery:
      - [2985522.27, -632395.898, 154823.191, -22396.5829, 3727.52071, -49958.7514, 3646.41826, 225.987374, -4.46848386]
      - [-632395.898, 9426679.2, -2214769.27, 316999.28, 94843.0202, -3079.26811, -61.0973554, 18.3856783, -0.116345204]
      - [154823.191, -2214769.27, 5116497.16, -984706.072, -166759.951, 6144.92599, 53.9261067, -35.629926, 0.270017452]
      - [-22396.5829, 316999.28, -984706.072, 25863259.5, -3397567.63, 47782.3382, 6766.50827, -376.013847, -1.43258722]
      - [3727.52071, 94843.0202, -166759.951, -3397567.63, 20797634, -2128845.92, 94901.0648, 10572.7408, -156.75395]
      - [-49958.7514, -3079.26811, 6144.92599, 47782.3382, -2128845.92, 10718907.4, -748501.262, -46707.0816, 919.994481]
      - [3646.41826, -61.0973554, 53.9261067, 6766.50827, 94901.0648, -748501.262, 14217641, -209168.967, -7653.81858]
      - [225.987374, 18.3856783, -35.629926, -376.013847, 10572.7408, -46707.0816, -209168.967, 4997933.94, -40737.3508]
      - [-4.46848386, -0.116345204, 0.270017452, -1.43258722, -156.75395, 919.994481, -7653.81858, -40737.3508, 1079286.39]
  fittedCovariance: null
  condition: 6.49580125
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 371543.023, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
abundance: {source: markRecapture, total: {value: 369547.256, se: 8682.0761, ci: [352983.864, 387027.001]}, beforeAllowances: {value: 369547.256, se: 8682.0761, ci: [352983.864, 387027.001]}, estimator: darroch, rule: darroch, reasons: […], comparison: {statistic: 0.30490927, df: null, p: 0.380217628}}
bootstrap:
  draws: 10000
  chapman:
    value: 365980.836
    se: 7684.76596
    ci: [351470.273, 381448.682]
    mean: 366120.127
    bias: 139.291192
    failed: 0
    histogram:
      bins:
        - {from: 341000, to: 342000, count: 2}
        - {from: 342000, to: 343000, count: 1}
        - {from: 343000, to: 344000, count: 5}
        - {from: 344000, to: 345000, count: 3}
        - {from: 345000, to: 346000, count: 7}
        - {from: 346000, to: 347000, count: 12}
        - {from: 347000, to: 348000, count: 20}
        - {from: 348000, to: 349000, count: 27}
        - {from: 349000, to: 350000, count: 53}
        - {from: 350000, to: 351000, count: 89}
        - {from: 351000, to: 352000, count: 85}
        - {from: 352000, to: 353000, count: 118}
        - {from: 353000, to: 354000, count: 143}
        - {from: 354000, to: 355000, count: 153}
        - {from: 355000, to: 356000, count: 209}
        - {from: 356000, to: 357000, count: 249}
        - {from: 357000, to: 358000, count: 302}
        - {from: 358000, to: 359000, count: 355}
        - {from: 359000, to: 360000, count: 365}
        - {from: 360000, to: 361000, count: 395}
        - {from: 361000, to: 362000, count: 434}
        - {from: 362000, to: 363000, count: 435}
        - {from: 363000, to: 364000, count: 506}
        - {from: 364000, to: 365000, count: 496}
        - {from: 365000, to: 366000, count: 528}
        - {from: 366000, to: 367000, count: 529}
        - {from: 367000, to: 368000, count: 514}
        - {from: 368000, to: 369000, count: 482}
        - {from: 369000, to: 370000, count: 452}
        - {from: 370000, to: 371000, count: 440}
        - {from: 371000, to: 372000, count: 399}
        - {from: 372000, to: 373000, count: 353}
        - {from: 373000, to: 374000, count: 302}
        - {from: 374000, to: 375000, count: 283}
        - {from: 375000, to: 376000, count: 231}
        - {from: 376000, to: 377000, count: 182}
        - {from: 377000, to: 378000, count: 190}
        - {from: 378000, to: 379000, count: 144}
        - {from: 379000, to: 380000, count: 118}
        - {from: 380000, to: 381000, count: 101}
        - {from: 381000, to: 382000, count: 90}
        - {from: 382000, to: 383000, count: 44}
        - {from: 383000, to: 384000, count: 37}
        - {from: 384000, to: 385000, count: 31}
        - {from: 385000, to: 386000, count: 27}
        - {from: 386000, to: 387000, count: 14}
        - {from: 387000, to: 388000, count: 11}
        - {from: 388000, to: 389000, count: 9}
        - {from: 389000, to: 390000, count: 8}
        - {from: 390000, to: 391000, count: 2}
        - {from: 391000, to: 392000, count: 8}
        - {from: 392000, to: 393000, count: 3}
        - {from: 393000, to: 394000, count: 2}
        - {from: 395000, to: 396000, count: 1}
        - {from: 396000, to: 397000, count: 1}
      beyond: 0
  posterior: {value: 365980.836, se: 7839.29317, ci: [351225.626, 381984.169], mean: 366234.669, bias: 253.832747, failed: 0}
  darroch:
    value: 369547.256
    se: 8656.00399
    ci: [354600.705, 388643.931]
    mean: 371191.64
    bias: 1644.38459
    failed: 0
    histogram:
      bins:
        - {from: 342000, to: 344000, count: 1}
        - {from: 344000, to: 346000, count: 5}
        - {from: 346000, to: 348000, count: 11}
        - {from: 348000, to: 350000, count: 22}
        - {from: 350000, to: 352000, count: 63}
        - {from: 352000, to: 354000, count: 108}
        - {from: 354000, to: 356000, count: 165}
        - {from: 356000, to: 358000, count: 252}
        - {from: 358000, to: 360000, count: 349}
        - {from: 360000, to: 362000, count: 458}
        - {from: 362000, to: 364000, count: 607}
        - {from: 364000, to: 366000, count: 717}
        - {from: 366000, to: 368000, count: 856}
        - {from: 368000, to: 370000, count: 925}
        - {from: 370000, to: 372000, count: 943}
        - {from: 372000, to: 374000, count: 891}
        - {from: 374000, to: 376000, count: 776}
        - {from: 376000, to: 378000, count: 724}
        - {from: 378000, to: 380000, count: 591}
        - {from: 380000, to: 382000, count: 455}
        - {from: 382000, to: 384000, count: 354}
        - {from: 384000, to: 386000, count: 258}
        - {from: 386000, to: 388000, count: 179}
        - {from: 388000, to: 390000, count: 108}
        - {from: 390000, to: 392000, count: 87}
        - {from: 392000, to: 394000, count: 40}
        - {from: 394000, to: 396000, count: 20}
        - {from: 396000, to: 398000, count: 14}
        - {from: 398000, to: 400000, count: 9}
        - {from: 400000, to: 402000, count: 6}
        - {from: 402000, to: 404000, count: 4}
        - {from: 404000, to: 406000, count: 1}
        - {from: 406000, to: 408000, count: 1}
      beyond: 0
    singular: 0
    notAdmissible: 0
  difference:
    value: 3566.41982
    se: 3718.47978
    ci: [-1659.39345, 12869.3133]
    mean: 5071.51322
    bias: 1505.0934
    failed: 0
    histogram:
      bins:
        - {from: -8000, to: -7000, count: 1}
        - {from: -7000, to: -6000, count: 2}
        - {from: -6000, to: -5000, count: 4}
        - {from: -5000, to: -4000, count: 21}
        - {from: -4000, to: -3000, count: 54}
        - {from: -3000, to: -2000, count: 110}
        - {from: -2000, to: -1000, count: 217}
        - {from: -1000, to: 0, count: 344}
        - {from: 0, to: 1000, count: 555}
        - {from: 1000, to: 2000, count: 739}
        - {from: 2000, to: 3000, count: 908}
        - {from: 3000, to: 4000, count: 1090}
        - {from: 4000, to: 5000, count: 1112}
        - {from: 5000, to: 6000, count: 1070}
        - {from: 6000, to: 7000, count: 943}
        - {from: 7000, to: 8000, count: 754}
        - {from: 8000, to: 9000, count: 610}
        - {from: 9000, to: 10000, count: 497}
        - {from: 10000, to: 11000, count: 345}
        - {from: 11000, to: 12000, count: 208}
        - {from: 12000, to: 13000, count: 182}
        - {from: 13000, to: 14000, count: 83}
        - {from: 14000, to: 15000, count: 62}
        - {from: 15000, to: 16000, count: 39}
        - {from: 16000, to: 17000, count: 21}
        - {from: 17000, to: 18000, count: 14}
        - {from: 18000, to: 19000, count: 7}
        - {from: 19000, to: 20000, count: 3}
        - {from: 20000, to: 21000, count: 4}
        - {from: 21000, to: 22000, count: 1}
      beyond: 0
  byRelease:
    - {value: 17641.6667, se: 1892.84951, ci: [14569.1841, 22032.5304], mean: 17835.035, bias: 193.36835, failed: 0}
    - {value: 33576.8729, se: 3210.96297, ci: [28227.8696, 40821.7165], mean: 33815.4933, bias: 238.620444, failed: 0}
    - {value: 11893.6999, se: 2649.21053, ci: [7091.5413, 17566.1089], mean: 12021.8326, bias: 128.132772, failed: 0}
    - {value: 76226.395, se: 5416.34552, ci: [66833.9648, 88070.4665], mean: 76633.7092, bias: 407.314115, failed: 0}
    - {value: 58961.7824, se: 4932.04147, ci: [50107.6487, 69545.4691], mean: 59140.3077, bias: 178.525279, failed: 0}
    - {value: 47992.0289, se: 3336.00779, ci: [41921.0822, 55046.0645], mean: 48084.1631, bias: 92.1341806, failed: 0}
    - {value: 62950.4661, se: 3806.4967, ci: [56285.6832, 71284.7115], mean: 63223.8105, bias: 273.344398, failed: 0}
    - {value: 42154.4572, se: 2277.75972, ci: [38040.3927, 46912.4181], mean: 42245.2114, bias: 90.7541989, failed: 0}
    - {value: 18149.8868, se: 1053.66708, ci: [16226.2095, 20363.7691], mean: 18192.0776, bias: 42.190853, failed: 0}
  byRecovery:
    - {value: 15383.4776, se: 1814.07201, ci: [12351.4361, 19510.8611], mean: 15544.3698, bias: 160.892195, failed: 0}
    - {value: 28397.0547, se: 3258.74228, ci: [22385.306, 35284.9655], mean: 28422.4552, bias: 25.4005648, failed: 0}
    - {value: 16363.2379, se: 2459.46754, ci: [12576.3302, 22078.9369], mean: 16675.4056, bias: 312.167633, failed: 0}
    - {value: 66770.3833, se: 5213.64401, ci: [57671.4856, 77995.8088], mean: 67107.4318, bias: 337.048472, failed: 0}
    - {value: 59623.1647, se: 4642.69461, ci: [51333.0324, 69850.4107], mean: 59865.0642, bias: 241.899529, failed: 0}
    - {value: 56281.3044, se: 3382.2342, ci: [50279.0391, 63455.9212], mean: 56419.8873, bias: 138.582917, failed: 0}
    - {value: 64023.3636, se: 3822.68027, ci: [57363.7947, 72354.9002], mean: 64297.4397, bias: 274.076102, failed: 0}
    - {value: 43671.2115, se: 2277.11672, ci: [39631.1938, 48552.4089], mean: 43778.9619, bias: 107.750337, failed: 0}
    - {value: 19034.0581, se: 1046.08925, ci: [17156.4016, 21256.1287], mean: 19080.625, bias: 46.5668414, failed: 0}
  groups: []
independentCounts:
  parts:
    - {name: Chandalar River, method: sonar, days: null, ours: null, total: {value: 200173, se: 2829.64383, ci: [194627, 205719]}}
    - {name: Sheenjek River, method: sonar, days: null, ours: null, total: {value: 80000, se: null, ci: [null, null]}}
    - {name: Harvest in Alaska, method: survey, days: null, ours: null, total: {value: 28636, se: null, ci: [null, null]}}
    - {name: Mainstem in Canada, method: mark-recapture, days: null, ours: null, total: {value: 94725, se: 4484.26607, ci: [86342, 103920]}}
    - {name: Fishing Branch, method: weir, days: null, ours: null, total: {value: 26959, se: null, ci: [null, null]}}
  total: {value: 430493, se: 5302.40761, ci: [420100.472, 440885.528]}
  ours: {value: 369547.256, se: 8682.0761, ci: [352983.864, 387027.001]}
  difference: -0.141571975
  test: {statistic: -5.99081429, df: null, p: 2.08792954e-9}
tagRetention:
  sites:
    - {site: Rampart subsample, examined: 9697, marked: 575, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.00663646109]}}
    - {site: Rampart, examined: 39685, marked: 1984, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.00193247746]}}
    - {site: Fort Yukon, examined: 1240, marked: 36, lost: 0, proportion: {value: 0, se: 0, ci: [6.26985527e-18, 0.0964186286]}}
    - {site: Nation River, examined: 983, marked: 11, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.258832967]}}
    - {site: Eagle City (first fisher), examined: 2500, marked: 32, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.107179198]}}
    - {site: Eagle City (second fisher), examined: 2700, marked: 32, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.107179198]}}
    - {site: Fishing Branch, examined: 5837, marked: null, lost: 1, proportion: null}
    - {site: Border, examined: 3522, marked: 36, lost: 0, proportion: {value: 0, se: 0, ci: [6.26985527e-18, 0.0964186286]}}
    - {site: Dawson, examined: 6651, marked: 34, lost: 0, proportion: {value: 0, se: 0, ci: [0, 0.101514554]}}
  marked: 575
  lost: 0
  proportion: {value: 0, se: 0, ci: [0, 0.00663646109]}
  verdict: …
travel:
  all: null
  byStratum: []
  histogram: []
  arrivals:
    - {name: Stevens Village, distance: 187, days: {value: 5.19444444, se: 0.0721450617, ci: [5.05304272, 5.33584617]}}
    - {name: Fort Yukon, distance: 437, days: {value: 12.1388889, se: 0.168595679, ci: [11.8084474, 12.4693303]}}
    - {name: Sheenjek River, distance: 521, days: {value: 14.4722222, se: 0.201003086, ci: [14.0782634, 14.866181]}}
    - {name: Circle, distance: 532, days: {value: 14.7777778, se: 0.205246914, ci: [14.3755012, 15.1800543]}}
    - {name: Border on the Yukon, distance: 795, days: {value: 22.0833333, se: 0.306712963, ci: [21.482187, 22.6844797]}}
    - {name: Old Crow, distance: 852, days: {value: 23.6666667, se: 0.328703704, ci: [23.0224192, 24.3109141]}}
    - {name: Dawson, distance: 948, days: {value: 26.3333333, se: 0.365740741, ci: [25.6164947, 27.050172]}}
  tooLate: null
  verdict: …
bankMixing:
  banks: {release: [North, South], recovery: [North, South]}
  strata:
    - {name: Week 1, recaptures: [[28, 19], [25, 19]], shares: [[0.595744681, 0.404255319], [0.568181818, 0.431818182]]}
    - {name: Week 2, recaptures: [[29, 11], [60, 33]], shares: [[0.725, 0.275], [0.64516129, 0.35483871]]}
    - {name: Week 3, recaptures: [[14, 2], [34, 18]], shares: [[0.875, 0.125], [0.653846154, 0.346153846]]}
    - {name: Week 4, recaptures: [[65, 18], [90, 41]], shares: [[0.78313253, 0.21686747], [0.687022901, 0.312977099]]}
    - {name: Week 5, recaptures: [[69, 25], [81, 45]], shares: [[0.734042553, 0.265957447], [0.642857143, 0.357142857]]}
    - {name: Week 6, recaptures: [[107, 20], [123, 33]], shares: [[0.842519685, 0.157480315], [0.788461538, 0.211538462]]}
    - {name: Week 7, recaptures: [[92, 16], [128, 27]], shares: [[0.851851852, 0.148148148], [0.825806452, 0.174193548]]}
    - {name: Week 8, recaptures: [[100, 32], [144, 45]], shares: [[0.757575758, 0.242424242], [0.761904762, 0.238095238]]}
    - {name: Week 9, recaptures: [[67, 23], [109, 61]], shares: [[0.744444444, 0.255555556], [0.641176471, 0.358823529]]}
  independence: {name: G², statistic: 13.2408777, df: 9, p: 0.152006276}
  threeWay: {name: G², statistic: 4.60052345, df: 8, p: 0.799293839}
  association: {name: G², statistic: 8.64035426, df: 1, p: 0.00328797489}
  verdict: …
upstream:
  sites:
    - {site: Rampart, source: wheel, distance: 52, examined: 39685, marked: 1984, proportion: {value: 0.0499937004, se: 0.00109398953, ci: [0.0478927646, 0.0521817479]}}
    - {site: Stevens Village, source: drying racks, distance: 187, examined: 131, marked: 10, proportion: {value: 0.0763358779, se: 0.0232889395, ci: [0.0419902399, 0.134820802]}}
    - {site: Chandalar River, source: carcasses, distance: 474, examined: 1414, marked: 43, proportion: {value: 0.0304101839, se: 0.004568067, ci: [0.0226544298, 0.0407105242]}}
    - {site: Fort Yukon, source: null, distance: 437, examined: 1240, marked: 36, proportion: {value: 0.0290322581, se: 0.00476987673, ci: [0.0210435207, 0.0399300529]}}
    - {site: Circle City, source: null, distance: 532, examined: 5000, marked: 86, proportion: {value: 0.0172, se: 0.00183888779, ci: [0.0139492192, 0.0211920738]}}
    - {site: Nation River, source: net, distance: 702, examined: 983, marked: 11, proportion: {value: 0.011190234, se: 0.0033567594, ci: [0.0062597768, 0.019926252]}}
    - {site: Eagle City, source: first fisher, distance: 777, examined: 2500, marked: 32, proportion: {value: 0.0128, se: 0.00224866329, ci: [0.00908144261, 0.0180135073]}}
    - {site: Eagle City, source: second fisher, distance: 777, examined: 2700, marked: 32, proportion: {value: 0.0118518519, se: 0.00208306439, ci: [0.00840777189, 0.0166829961]}}
    - {site: Border, source: wheel, distance: 795, examined: 3522, marked: 36, proportion: {value: 0.0102214651, se: 0.00169508928, ci: [0.00739244377, 0.014117729]}}
    - {site: Dawson, source: wheels, distance: 948, examined: 6651, marked: 34, proportion: {value: 0.00511201323, se: 0.000874525053, ci: [0.00366061862, 0.00713474883]}}
    - {site: Sheenjek River, source: carcasses, distance: 521, examined: 1051, marked: 12, proportion: {value: 0.0114176974, se: 0.0032786951, ci: [0.00654331078, 0.019850664]}}
    - {site: Old Crow, source: net, distance: 852, examined: 700, marked: 19, proportion: {value: 0.0271428571, se: 0.00614629964, ci: [0.0174443473, 0.0420029307]}}
    - {site: Fishing Branch, source: weir, distance: 1402, examined: 26620, marked: 168, proportion: {value: 0.00631104433, se: 0.000485377878, ci: [0.00542837691, 0.00733617697]}}
  oddsPer100: 0.838626744
  dispersion: 6.29512021
  test: {name: t, statistic: -12.7057358, df: 11, p: 6.45147247e-8}
  verdict: …
handling:
  sites:
    - site: Rampart
      byCaptures: [{captures: 1, marked: 16847, recovered: 1793, expected: 1774.93887}, {captures: 2, marked: 1626, recovered: 155, expected: 171.309468}, {captures: 3, marked: 149, recovered: 12, expected: 15.6981}, {captures: 4, marked: 10, recovered: 3, expected: 1.05356376}]
      capturesTest: {statistic: 6.93427514, df: 3, p: 0.0740224146}
      oddsPerHour: null
      holdingTest: null
      distancePerHour: null
      distanceTest: null
    - site: Upstream of Rampart
      byCaptures: [{captures: 1, marked: 15136, recovered: 653, expected: 591.402319}, {captures: 2, marked: 3111, recovered: 67, expected: 121.554745}, {captures: 3, marked: 351, recovered: 7, expected: 13.7144697}, {captures: 4, marked: 34, recovered: 1, expected: 1.32846715}]
      capturesTest: {statistic: 35.6623019, df: 3, p: 8.82626579e-8}
      oddsPerHour: null
      holdingTest: null
      distancePerHour: null
      distanceTest: null
  verdict: …
agreement:
  traits:
    - {trait: condition, classes: [Good, Minor injury], fish: [[665, 100], [63, 80]], shares: [[0.869281046, 0.130718954], [0.440559441, 0.559440559]], n: 908, agreed: {value: 0.820484581, se: 0.0127433158, ci: [0.794187817, 0.844081034]}, kappa: {value: 0.387917487, se: 0.0388814732, ci: [0.3117112, 0.464123774]}}
    - {trait: colour, classes: [Silver, Light, Dark], fish: [[3, 6, 0], [1, 626, 105], [0, 55, 112]], shares: [[0.333333333, 0.666666667, 0], [0.00136612022, 0.855191257, 0.143442623], [0, 0.329341317, 0.670658683]], n: 908, agreed: {value: 0.816079295, se: 0.0128640538, ci: [0.789566407, 0.839928988]}, kappa: {value: 0.468512644, se: 0.0347810357, ci: [0.400343067, 0.536682222]}}
  verdict: …
methods: {passages: [{text: …}, {text: …, equations: ["\\hat N = \\mathbf{u}^{T} \\mathbf{m}^{-1} \\mathbf{a} + \\sum_i a_i"]}, {text: …}, {text: …}], references: […, …, …, …]}
