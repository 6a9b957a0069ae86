data:
  tables:
    - {role: marks, file: marks.csv, columns: [size, date], found: 353, fish: 332}
    - {role: examined, file: examined.csv, columns: [size, site], found: 1207, fish: 1119}
    - {role: examined, file: examined-by-age.csv, columns: [size, sex, age], found: 867, fish: 867}
    - {role: recaptures, file: recaptures.csv, columns: [release_size, size, release_date, site], found: 75, fish: 75}
  rows: [{role: marks, file: marks.csv, read: 7, leftOut: [], counted: 7}, {role: examined, file: examined.csv, read: 19, leftOut: [], counted: 19}, {role: examined, file: examined-by-age.csv, read: 13, leftOut: [], counted: 13}, {role: recaptures, file: recaptures.csv, read: 23, leftOut: [], counted: 23}]
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: …
  population: …
  unaged: null
tallies: {marked: 332, examined: 1119, recaptured: 75, seen: 1376}
samplingBias: {length: null, sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, decidedBy: pooled, pooledCase: null, withinStrata: null, sampled: false, counts: {marked: {F: 0, M: 0}, examined: {F: 330, M: 537}, recaptured: {F: 0, M: 0}}, recoveryRate: {F: null, M: null}, changes: null}}
matrix: {recaptures: [[75]], released: [332], unmarked: [1044], strata: {release: [All], recovery: [All]}, examined: [1119], recapturedByRelease: [75], recapturedByRecovery: [75], neverRecaptured: [257]}
consistency: {mixing: null, markedFraction: null, recoveryRate: null}
chapman: {total: {value: 4906.36842, se: 474.339164, ci: [4106.87204, 6021.68601]}}
darroch:
  admissible: true
  reason: null
  method: moments
  warnings: []
  total: {value: 4953.44, se: 486.081398, ci: [4120.3826, 6039.37199]}
  byRelease: [{value: 4953.44, se: 486.081398, ci: [4094.65486, 6008.23353]}]
  byRecovery: [{value: 4953.44, se: 486.081398, ci: [4112.83074, 6030.07595]}]
  unmarkedByRecovery: [{value: 4621.44, se: 486.081398, ci: [3788.3826, 5707.37199]}]
  unmarkedPlusMarks: [{value: 4953.44, se: 486.081398, ci: [4120.3826, 6039.37199]}]
  markingProbabilities: [0.0670241287]
  captureProbabilities: [0.225903614]
  covariance: {byRelease: [[236275.125]], unmarkedByRecovery: [[236275.125]]}
  fittedCovariance: null
  condition: 1
  fit: null
  deviance: null
  aic: null
  fitted: null
  boundary: {release: [], recovery: []}
  otherMaxima: []
  schaefer: {value: 4953.44, se: null, ci: [null, null]}
  byLikelihood: null
  models: []
  mixing: null
  poolings: null
  sharings: null
groups:
  each:
    - name: medium
      label: size medium
      tallies: {marked: 44, examined: 124, recaptured: 8, seen: 160}
      samplingBias: {length: null, sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, decidedBy: pooled, pooledCase: null, withinStrata: null, sampled: false, counts: {marked: {F: 0, M: 0}, examined: {F: 0, M: 101}, recaptured: {F: 0, M: 0}}, recoveryRate: {F: null, M: null}, changes: null}}
      matrix: {recaptures: [[0, 0, 1], [0, 1, 2], [4, 0, 0]], released: [5, 16, 23], unmarked: [44, 46, 26], strata: {release: [17 Jun–3 Jul, 4–24 Jul, 25 Jul–25 Aug], recovery: [King + Humpy, Leduc + Clear Falls + Butler, Indian + Lucky Jake + South Fork + Barrier]}, examined: [48, 47, 29], recapturedByRelease: [1, 3, 4], recapturedByRecovery: [4, 1, 3], neverRecaptured: [4, 13, 19]}
      consistency: {mixing: {statistic: 9.00658213, df: 6, p: 0.173208235}, markedFraction: {statistic: 2.4658883, df: 2, p: 0.291433291}, recoveryRate: {statistic: 0.0242451691, df: 2, p: 0.987950598}}
      chapman: {total: {value: 624, se: 170.293864, ci: [390.389622, 1243.41522]}}
      darroch:
        admissible: true
        reason: null
        method: moments
        warnings: […, …, …]
        total: {value: 703, se: 501.558571, ci: [276.476247, 2691.40882]}
        byRelease: [null, {value: 752, se: 720.333256, ci: [163.628971, 3685.30689]}, {value: 276, se: 120.087468, ci: [127.576616, 635.077561]}]
        byRecovery: [{value: 276, se: 120.087468, ci: [134.447471, 649.336272]}, {value: 282, se: 574.404039, ci: [62.3035481, 3655.64028]}, {value: 145, se: 127.436259, ci: [49.2830776, 692.410172]}]
        unmarkedByRecovery: [{value: 253, se: 120.087468, ci: [117.366935, 639.377195]}, {value: 276, se: 564.606057, ci: [60.9005522, 3596.204]}, {value: 130, se: 118.490506, ci: [43.4013994, 647.559206]}]
        unmarkedPlusMarks: [{value: 258, se: 120.087468, ci: [122.366935, 644.377195]}, {value: 292, se: 564.606057, ci: [76.9005522, 3612.204]}, {value: 153, se: 118.490506, ci: [66.4013994, 670.559206]}]
        markingProbabilities: [null, 0.0212765957, 0.0833333333]
        captureProbabilities: [0.173913043, 0.166666667, 0.2]
        covariance: {byRelease: [[410100, -345920, 0], [-345920, 518880, 0], [0, 0, 14421]], unmarkedByRecovery: [[14421, 0, 0], [0, 318780, -47840], [0, -47840, 14040]]}
        fittedCovariance: null
        condition: 9.65685425
        fit: null
        deviance: null
        aic: null
        fitted: null
        boundary: {release: [], recovery: []}
        otherMaxima: []
        schaefer: {value: 678.111111, se: null, ci: [null, null]}
        byLikelihood: {value: 681, se: 236.687558, ci: [382.911066, 1377.70985]}
        models: []
        mixing: null
        poolings: null
        sharings: null
      abundance: {total: {value: 624, se: 170.293864, ci: [390.389622, 1243.41522]}, beforeAllowances: {value: 624, se: 170.293864, ci: [390.389622, 1243.41522]}, estimator: chapman, rule: chapman, reasons: […], comparison: {statistic: 0.149146629, df: null, p: 0.440718966}}
    - name: large
      label: size large
      tallies: {marked: 288, examined: 995, recaptured: 67, seen: 1216}
      samplingBias: {length: null, sex: {markedVsRecaptured: null, examinedVsRecaptured: null, markedVsExamined: null, case: null, rule: null, decidedBy: pooled, pooledCase: null, withinStrata: null, sampled: false, counts: {marked: {F: 0, M: 0}, examined: {F: 330, M: 436}, recaptured: {F: 0, M: 0}}, recoveryRate: {F: null, M: null}, changes: null}}
      matrix:
        recaptures: [[0, 0, 0, 1.33333333, 1.5, 0, 2, 0], [4.66666667, 1, 3, 2.66666667, 4.5, 12, 6, 11], [9.33333333, 7, 0, 0, 0, 0, 0, 1]]
        released: [31, 142, 115]
        unmarked: [165, 126, 81, 67, 171, 65, 36, 217]
        strata: {release: [17 Jun–3 Jul, 4–24 Jul, 25 Jul–25 Aug], recovery: [King, Humpy, Leduc, Clear Falls, Butler, Indian, Lucky Jake, South Fork + Barrier]}
        examined: [179, 134, 84, 71, 177, 77, 44, 229]
        recapturedByRelease: [4.83333333, 44.8333333, 17.3333333]
        recapturedByRecovery: [14, 8, 3, 4, 6, 12, 8, 12]
        neverRecaptured: [26.1666667, 97.1666667, 97.6666667]
      consistency: {mixing: {statistic: 52.768585, df: 16, p: 0.00000822664668}, markedFraction: {statistic: 24.6870495, df: 7, p: 0.000862052629}, recoveryRate: {statistic: 10.8362398, df: 2, p: 0.00443547788}}
      chapman: {total: {value: 4232, se: 430.145375, ci: [3513.14371, 5255.86916]}}
      darroch:
        admissible: true
        reason: null
        method: likelihood
        warnings: […, …, …]
        total: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}
        byRelease: [{value: 443.635238, se: 567.410583, ci: [85.7717646, 3139.6791]}, {value: 2084.83603, se: 456.053381, ci: [1375.96191, 3200.93707]}, {value: 1715.41087, se: 510.367174, ci: [984.622229, 3060.3191]}]
        byRecovery: null
        unmarkedByRecovery: null
        unmarkedPlusMarks: null
        markingProbabilities: [0.0698772265, 0.068110872, 0.0670393326]
        captureProbabilities: null
        covariance: null
        fittedCovariance: [[321954.77, -153109.163, 58721.9754], [-153109.163, 207984.687, -78218.7268], [58721.9754, -78218.7268, 260474.652]]
        condition: 7.62127418
        fit: {statistic: 24.0573596, df: 5, p: 0.000211671184}
        deviance: 19.2929476
        aic: 25.2929476
        fitted: {recaptures: [[0, 0, 0, 1.18444848, 3.24867006, 0, 0.400214789, 0], [4.14237127, 1.06619273, 6.71755091, 2.55139384, 5.57946921, 6.157755, 2.46228792, 16.1563124], [8.02216637, 7.61010494, 0, 0, 0, 0, 0, 1.70106202]], unmarked: [166.835462, 125.323702, 77.2824491, 67.2641577, 168.171861, 70.842245, 41.1374973, 211.142626], neverRecaptured: [26.1666667, 97.1666667, 97.6666667]}
        boundary: {release: [], recovery: []}
        otherMaxima: [{value: 4011.10468, deviance: 19.8481348}]
        schaefer: {value: 4294.1338, se: null, ci: [null, null]}
        byLikelihood: null
        models:
          - {name: Each its own, probabilities: 3, total: {value: 4622.35544, se: 665.736887, ci: [3546.70859, 6194.42477]}, fit: {statistic: 24.0573596, df: 5, p: 0.000211671184}, deviance: 19.2929476, aic: 25.2929476}
          - {name: One for all, probabilities: 1, total: {value: 4277.01493, se: 442.044209, ci: [3525.81034, 5272.52889]}, fit: {statistic: 24.6870495, df: 7, p: 0.000862052629}, deviance: 20.520098, aic: 22.520098}
        mixing:
          fish: 5
          ways: 18
          sampled: false
          shared: {value: 4622.35544, se: 665.736887, ci: [3546.70859, 6194.42477]}
          candidates:
            - {weight: 0.166666667, assigned: [[0, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 1, 2, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 3978.37944, se: 457.068099, ci: [3217.66771, 5028.19126]}, deviance: 18.7419675, rival: 4702.2011}
            - {weight: 0.166666667, assigned: [[0, 0, 0, 0, 0, 0, 0, 0], [1, 0, 0, 1, 2, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 3977.78882, se: 471.627519, ci: [3196.95711, 5066.40011]}, deviance: 18.7857343, rival: 4740.71621}
            - {weight: 0.111111111, assigned: [[0, 0, 0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 1, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4590.74803, se: 636.21971, ci: [3555.74639, 6083.58922]}, deviance: 18.8330919, rival: 4020.80643}
            - {weight: 0.111111111, assigned: [[0, 0, 0, 0, 1, 0, 0, 0], [1, 0, 0, 1, 1, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4627.86956, se: 661.949666, ci: [3556.8348, 6188.94979]}, deviance: 18.7669295, rival: 4017.3054}
            - {weight: 0.0833333333, assigned: [[0, 0, 0, 1, 0, 0, 0, 0], [0, 0, 0, 0, 2, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4020.80643, se: 461.658421, ci: [3251.79581, 5080.30656]}, deviance: 19.7886755, rival: 4527.93066}
            - {weight: 0.0833333333, assigned: [[0, 0, 0, 1, 0, 0, 0, 0], [1, 0, 0, 0, 2, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4017.3054, se: 475.14903, ci: [3229.74634, 5112.8721]}, deviance: 19.8435608, rival: 4562.60796}
            - {weight: 0.0555555556, assigned: [[0, 0, 0, 1, 1, 0, 0, 0], [0, 0, 0, 0, 1, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4482.25559, se: 573.025744, ci: [3537.92005, 5810.65673]}, deviance: 18.9645634, rival: 4065.69042}
            - {weight: 0.0555555556, assigned: [[0, 0, 0, 1, 1, 0, 0, 0], [1, 0, 0, 0, 1, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4517.65609, se: 599.027548, ci: [3536.3046, 5914.06118]}, deviance: 18.8995302, rival: 4059.16996}
            - {weight: 0.0416666667, assigned: [[0, 0, 0, 0, 0, 0, 0, 0], [2, 0, 0, 1, 2, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 3981.64067, se: 489.532096, ci: [3176.15031, 5118.13356]}, deviance: 18.8278204, rival: 4786.60208}
            - {weight: 0.0277777778, assigned: [[0, 0, 0, 0, 1, 0, 0, 0], [2, 0, 0, 1, 1, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4672.78637, se: 694.897578, ci: [3556.19644, 6322.14057]}, deviance: 18.6917465, rival: 4018.36558}
            - {weight: 0.0208333333, assigned: [[0, 0, 0, 1, 0, 0, 0, 0], [2, 0, 0, 0, 2, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4018.36558, se: 491.923977, ci: [3207.76496, 5158.86122]}, deviance: 19.8979702, rival: 4604.23734}
            - {weight: 0.0185185185, assigned: [[0, 0, 0, 0, 2, 0, 0, 0], [0, 0, 0, 1, 0, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4495.33214, se: 576.055083, ci: [3546.21481, 5831.03346]}, deviance: 18.1786784, rival: null}
            - {weight: 0.0185185185, assigned: [[0, 0, 0, 0, 2, 0, 0, 0], [1, 0, 0, 1, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4531.9687, se: 602.049344, ci: [3545.79176, 5935.58423]}, deviance: 18.1089483, rival: null}
            - {weight: 0.0138888889, assigned: [[0, 0, 0, 1, 1, 0, 0, 0], [2, 0, 0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4560.75265, se: 632.465491, ci: [3532.43587, 6045.56184]}, deviance: 18.8254602, rival: 4057.35873}
            - {weight: 0.00925925926, assigned: [[0, 0, 0, 1, 2, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4419.87726, se: 541.137165, ci: [3522.30697, 5666.76464]}, deviance: 18.2337605, rival: null}
            - {weight: 0.00925925926, assigned: [[0, 0, 0, 1, 2, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4456.22001, se: 567.554944, ci: [3520.64233, 5771.59874]}, deviance: 18.1625134, rival: null}
            - {weight: 0.00462962963, assigned: [[0, 0, 0, 0, 2, 0, 0, 0], [2, 0, 0, 1, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4576.58083, se: 635.773306, ci: [3542.9816, 6069.28441]}, deviance: 18.0301403, rival: null}
            - {weight: 0.00231481481, assigned: [[0, 0, 0, 1, 2, 0, 0, 0], [2, 0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0]], total: {value: 4500.68734, se: 602.085277, ci: [3516.14656, 5906.64498]}, deviance: 18.0820583, rival: null}
        poolings:
          - pools: (Lucky Jake + South Fork + Barrier) at recovery
            strata: {release: {by: date, breaks: [2005-07-04, 2005-07-25]}, recovery: {by: site, levels: [King, Humpy, Leduc, Clear Falls, Butler, Indian, [Lucky Jake, South Fork, Barrier]]}}
            rows: 3
            columns: 7
            parameters: 27
            total: {value: 4986.81069, se: 934.290246, ci: [3553.0431, 7300.18956]}
            fit: {statistic: 7.5579655, df: 4, p: 0.109180256}
            homogeneity: {statistic: 9.10498331, df: 1, p: 0.00254914043}
            blemishes: []
          - pools: (Butler + Indian) at recovery
            strata: {release: {by: date, breaks: [2005-07-04, 2005-07-25]}, recovery: {by: site, levels: [King, Humpy, Leduc, Clear Falls, [Butler, Indian], Lucky Jake, [South Fork, Barrier]]}}
            rows: 3
            columns: 7
            parameters: 27
            total: {value: 3997.15077, se: 469.678887, ci: [3218.09, 5079.36259]}
            fit: {statistic: 7.54840945, df: 4, p: 0.109593489}
            homogeneity: {statistic: 12.118455, df: 1, p: 0.000499252497}
            blemishes: [boundary]
        sharings: null
      abundance: {total: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}, beforeAllowances: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}, estimator: darroch, rule: darroch, reasons: […], comparison: {statistic: 0.0158198092, df: null, p: 0.493689072}}
  scan: []
  proposedBreak: null
abundance:
  source: markRecapture
  total: {value: 4867.88214, se: 638.838713, ci: [3822.87899, 6359.18099]}
  beforeAllowances: {value: 4867.88214, se: 638.838713, ci: [3822.87899, 6359.18099]}
  estimator: mixed
  rule: mixed
  reasons: […, …]
  comparison: null
  groups: [{name: medium, label: size medium, total: {value: 624, se: 170.293864, ci: [390.389622, 1243.41522]}, estimator: chapman}, {name: large, label: size large, total: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}, estimator: darroch}]
bootstrap:
  draws: 10000
  chapman:
    value: 4906.36842
    se: 482.789204
    ci: [4131.62584, 6019.25357]
    mean: 4946.86472
    bias: 40.4963024
    failed: 0
    histogram:
      bins:
        - {from: 3400, to: 3500, count: 1}
        - {from: 3600, to: 3700, count: 3}
        - {from: 3700, to: 3800, count: 4}
        - {from: 3800, to: 3900, count: 16}
        - {from: 3900, to: 4000, count: 71}
        - {from: 4000, to: 4100, count: 113}
        - {from: 4100, to: 4200, count: 175}
        - {from: 4200, to: 4300, count: 289}
        - {from: 4300, to: 4400, count: 465}
        - {from: 4400, to: 4500, count: 613}
        - {from: 4500, to: 4600, count: 718}
        - {from: 4600, to: 4700, count: 831}
        - {from: 4700, to: 4800, count: 829}
        - {from: 4800, to: 4900, count: 848}
        - {from: 4900, to: 5000, count: 828}
        - {from: 5000, to: 5100, count: 752}
        - {from: 5100, to: 5200, count: 704}
        - {from: 5200, to: 5300, count: 586}
        - {from: 5300, to: 5400, count: 548}
        - {from: 5400, to: 5500, count: 364}
        - {from: 5500, to: 5600, count: 310}
        - {from: 5600, to: 5700, count: 243}
        - {from: 5700, to: 5800, count: 182}
        - {from: 5800, to: 5900, count: 125}
        - {from: 5900, to: 6000, count: 101}
        - {from: 6000, to: 6100, count: 85}
        - {from: 6100, to: 6200, count: 58}
        - {from: 6200, to: 6300, count: 32}
        - {from: 6300, to: 6400, count: 26}
        - {from: 6400, to: 6500, count: 25}
        - {from: 6500, to: 6600, count: 20}
        - {from: 6600, to: 6700, count: 7}
        - {from: 6700, to: 6800, count: 16}
        - {from: 6800, to: 6900, count: 5}
        - {from: 6900, to: 7000, count: 1}
        - {from: 7000, to: 7100, count: 1}
        - {from: 7200, to: 7300, count: 4}
        - {from: 7400, to: 7500, count: 1}
      beyond: 0
  posterior: {value: 4906.36842, se: 475.978422, ci: [4115.5466, 5970.32497], mean: 4954.96978, bias: 48.6013546, failed: 0}
  darroch:
    value: 4953.44
    se: 495.14114
    ci: [4161.29032, 6095.95469]
    mean: 4995.76005
    bias: 42.3200467
    failed: 0
    histogram:
      bins:
        - {from: 3400, to: 3500, count: 1}
        - {from: 3600, to: 3700, count: 2}
        - {from: 3700, to: 3800, count: 3}
        - {from: 3800, to: 3900, count: 11}
        - {from: 3900, to: 4000, count: 46}
        - {from: 4000, to: 4100, count: 111}
        - {from: 4100, to: 4200, count: 142}
        - {from: 4200, to: 4300, count: 242}
        - {from: 4300, to: 4400, count: 405}
        - {from: 4400, to: 4500, count: 538}
        - {from: 4500, to: 4600, count: 672}
        - {from: 4600, to: 4700, count: 774}
        - {from: 4700, to: 4800, count: 834}
        - {from: 4800, to: 4900, count: 789}
        - {from: 4900, to: 5000, count: 816}
        - {from: 5000, to: 5100, count: 768}
        - {from: 5100, to: 5200, count: 762}
        - {from: 5200, to: 5300, count: 615}
        - {from: 5300, to: 5400, count: 559}
        - {from: 5400, to: 5500, count: 460}
        - {from: 5500, to: 5600, count: 323}
        - {from: 5600, to: 5700, count: 287}
        - {from: 5700, to: 5800, count: 220}
        - {from: 5800, to: 5900, count: 165}
        - {from: 5900, to: 6000, count: 102}
        - {from: 6000, to: 6100, count: 104}
        - {from: 6100, to: 6200, count: 65}
        - {from: 6200, to: 6300, count: 50}
        - {from: 6300, to: 6400, count: 32}
        - {from: 6400, to: 6500, count: 24}
        - {from: 6500, to: 6600, count: 23}
        - {from: 6600, to: 6700, count: 20}
        - {from: 6700, to: 6800, count: 7}
        - {from: 6800, to: 6900, count: 16}
        - {from: 6900, to: 7000, count: 4}
        - {from: 7000, to: 7100, count: 2}
        - {from: 7100, to: 7200, count: 1}
        - {from: 7300, to: 7400, count: 4}
        - {from: 7500, to: 7600, count: 1}
      beyond: 0
    singular: 0
    notAdmissible: 0
  difference:
    value: 47.0715789
    se: 12.5382724
    ci: [30.1198081, 78.842623]
    mean: 48.8953233
    bias: 1.82374432
    failed: 0
    histogram:
      bins:
        - {from: 16, to: 18, count: 1}
        - {from: 20, to: 22, count: 1}
        - {from: 22, to: 24, count: 5}
        - {from: 24, to: 26, count: 25}
        - {from: 26, to: 28, count: 87}
        - {from: 28, to: 30, count: 125}
        - {from: 30, to: 32, count: 207}
        - {from: 32, to: 34, count: 338}
        - {from: 34, to: 36, count: 483}
        - {from: 36, to: 38, count: 584}
        - {from: 38, to: 40, count: 674}
        - {from: 40, to: 42, count: 678}
        - {from: 42, to: 44, count: 740}
        - {from: 44, to: 46, count: 677}
        - {from: 46, to: 48, count: 705}
        - {from: 48, to: 50, count: 627}
        - {from: 50, to: 52, count: 607}
        - {from: 52, to: 54, count: 535}
        - {from: 54, to: 56, count: 480}
        - {from: 56, to: 58, count: 419}
        - {from: 58, to: 60, count: 369}
        - {from: 60, to: 62, count: 288}
        - {from: 62, to: 64, count: 226}
        - {from: 64, to: 66, count: 209}
        - {from: 66, to: 68, count: 185}
        - {from: 68, to: 70, count: 120}
        - {from: 70, to: 72, count: 116}
        - {from: 72, to: 74, count: 88}
        - {from: 74, to: 76, count: 74}
        - {from: 76, to: 78, count: 57}
        - {from: 78, to: 80, count: 43}
        - {from: 80, to: 82, count: 36}
        - {from: 82, to: 84, count: 33}
        - {from: 84, to: 86, count: 33}
        - {from: 86, to: 88, count: 19}
        - {from: 88, to: 90, count: 10}
        - {from: 90, to: 92, count: 17}
        - {from: 92, to: 94, count: 19}
        - {from: 94, to: 96, count: 15}
        - {from: 96, to: 98, count: 11}
        - {from: 98, to: 100, count: 8}
        - {from: 100, to: 102, count: 5}
        - {from: 102, to: 104, count: 4}
        - {from: 104, to: 106, count: 7}
        - {from: 106, to: 108, count: 1}
        - {from: 108, to: 110, count: 2}
        - {from: 110, to: 112, count: 1}
        - {from: 116, to: 118, count: 2}
        - {from: 120, to: 122, count: 1}
        - {from: 122, to: 124, count: 1}
        - {from: 130, to: 132, count: 1}
      beyond: 1
  byRelease: [{value: 4953.44, se: 495.14114, ci: [4161.29032, 6095.95469], mean: 4995.76005, bias: 42.3200467, failed: 0}]
  byRecovery: [{value: 4953.44, se: 495.14114, ci: [4161.29032, 6095.95469], mean: 4995.76005, bias: 42.3200467, failed: 0}]
  groups:
    - name: medium
      draws: 10000
      chapman:
        value: 624
        se: 233.635059
        ci: [404.428571, 1270]
        mean: 681.911611
        bias: 57.9116114
        failed: 5
        histogram:
          bins:
            - {from: 300, to: 350, count: 16}
            - {from: 350, to: 400, count: 193}
            - {from: 400, to: 450, count: 497}
            - {from: 450, to: 500, count: 1039}
            - {from: 500, to: 550, count: 1309}
            - {from: 550, to: 600, count: 1263}
            - {from: 600, to: 650, count: 1155}
            - {from: 650, to: 700, count: 957}
            - {from: 700, to: 750, count: 740}
            - {from: 750, to: 800, count: 628}
            - {from: 800, to: 850, count: 556}
            - {from: 850, to: 900, count: 350}
            - {from: 900, to: 950, count: 285}
            - {from: 950, to: 1000, count: 233}
            - {from: 1000, to: 1050, count: 148}
            - {from: 1050, to: 1100, count: 139}
            - {from: 1100, to: 1150, count: 113}
            - {from: 1150, to: 1200, count: 52}
            - {from: 1200, to: 1250, count: 56}
            - {from: 1250, to: 1300, count: 39}
            - {from: 1300, to: 1350, count: 57}
            - {from: 1350, to: 1400, count: 29}
            - {from: 1400, to: 1450, count: 16}
            - {from: 1450, to: 1500, count: 14}
            - {from: 1500, to: 1550, count: 11}
            - {from: 1550, to: 1600, count: 16}
            - {from: 1600, to: 1650, count: 8}
            - {from: 1650, to: 1700, count: 10}
            - {from: 1700, to: 1750, count: 14}
            - {from: 1750, to: 1800, count: 9}
            - {from: 1800, to: 1850, count: 4}
            - {from: 1850, to: 1900, count: 7}
            - {from: 1900, to: 1950, count: 1}
            - {from: 1950, to: 2000, count: 1}
          beyond: 30
      posterior: {value: 624, se: 202.034464, ci: [390.379537, 1177.2356], mean: 673.922262, bias: 49.9222617, failed: 0}
      darroch:
        value: 703
        se: 285.725618
        ci: [427.8125, 1499.5]
        mean: 821.12247
        bias: 118.12247
        failed: 6594
        histogram:
          bins:
            - {from: 250, to: 300, count: 1}
            - {from: 300, to: 350, count: 12}
            - {from: 350, to: 400, count: 35}
            - {from: 400, to: 450, count: 87}
            - {from: 450, to: 500, count: 172}
            - {from: 500, to: 550, count: 226}
            - {from: 550, to: 600, count: 277}
            - {from: 600, to: 650, count: 288}
            - {from: 650, to: 700, count: 260}
            - {from: 700, to: 750, count: 249}
            - {from: 750, to: 800, count: 270}
            - {from: 800, to: 850, count: 220}
            - {from: 850, to: 900, count: 200}
            - {from: 900, to: 950, count: 183}
            - {from: 950, to: 1000, count: 149}
            - {from: 1000, to: 1050, count: 120}
            - {from: 1050, to: 1100, count: 116}
            - {from: 1100, to: 1150, count: 90}
            - {from: 1150, to: 1200, count: 69}
            - {from: 1200, to: 1250, count: 75}
            - {from: 1250, to: 1300, count: 68}
            - {from: 1300, to: 1350, count: 53}
            - {from: 1350, to: 1400, count: 39}
            - {from: 1400, to: 1450, count: 38}
            - {from: 1450, to: 1500, count: 24}
            - {from: 1500, to: 1550, count: 11}
            - {from: 1550, to: 1600, count: 16}
            - {from: 1600, to: 1650, count: 10}
            - {from: 1650, to: 1700, count: 15}
            - {from: 1700, to: 1750, count: 7}
            - {from: 1750, to: 1800, count: 6}
            - {from: 1800, to: 1850, count: 7}
            - {from: 1850, to: 1900, count: 3}
            - {from: 1900, to: 1950, count: 6}
            - {from: 2050, to: 2100, count: 1}
            - {from: 2100, to: 2150, count: 1}
            - {from: 2150, to: 2200, count: 2}
          beyond: 0
        singular: 6078
        notAdmissible: 516
      difference:
        value: 79
        se: 192.371451
        ci: [-40.1555556, 668.517857]
        mean: 214.856041
        bias: 135.856041
        failed: 6594
        histogram:
          bins:
            - {from: -200, to: -150, count: 2}
            - {from: -150, to: -100, count: 3}
            - {from: -100, to: -50, count: 54}
            - {from: -50, to: 0, count: 204}
            - {from: 0, to: 50, count: 380}
            - {from: 50, to: 100, count: 503}
            - {from: 100, to: 150, count: 435}
            - {from: 150, to: 200, count: 341}
            - {from: 200, to: 250, count: 265}
            - {from: 250, to: 300, count: 250}
            - {from: 300, to: 350, count: 218}
            - {from: 350, to: 400, count: 172}
            - {from: 400, to: 450, count: 154}
            - {from: 450, to: 500, count: 112}
            - {from: 500, to: 550, count: 88}
            - {from: 550, to: 600, count: 70}
            - {from: 600, to: 650, count: 53}
            - {from: 650, to: 700, count: 32}
            - {from: 700, to: 750, count: 25}
            - {from: 750, to: 800, count: 15}
            - {from: 800, to: 850, count: 9}
            - {from: 850, to: 900, count: 6}
            - {from: 900, to: 950, count: 4}
            - {from: 950, to: 1000, count: 4}
            - {from: 1000, to: 1050, count: 5}
            - {from: 1050, to: 1100, count: 1}
            - {from: 1150, to: 1200, count: 1}
          beyond: 0
      byRelease: [{value: -325, se: 179.227917, ci: [-540, 165], mean: -105.617222, bias: 219.382778, failed: 6594}, {value: 752, se: 243.538536, ci: [205.041667, 1064], mean: 585.405153, bias: -166.594847, failed: 6594}, {value: 276, se: 203.871558, ci: [145.33125, 988.875], mean: 341.33454, bias: 65.3345399, failed: 6594}]
      byRecovery: [{value: 276, se: 203.871558, ci: [145.33125, 988.875], mean: 341.33454, bias: 65.3345399, failed: 6594}, {value: 282, se: 218.447677, ci: [60, 881.3125], mean: 373.377043, bias: 91.3770428, failed: 6594}, {value: 145, se: 49.5497292, ci: [37.5, 224], mean: 106.410888, bias: -38.5891124, failed: 6594}]
    - name: large
      draws: 1000
      chapman:
        value: 4232
        se: 431.79035
        ci: [3527.80527, 5282.48401]
        mean: 4273.08229
        bias: 41.0822884
        failed: 0
        histogram:
          bins:
            - {from: 3000, to: 3100, count: 1}
            - {from: 3100, to: 3200, count: 1}
            - {from: 3200, to: 3300, count: 2}
            - {from: 3300, to: 3400, count: 4}
            - {from: 3400, to: 3500, count: 12}
            - {from: 3500, to: 3600, count: 21}
            - {from: 3600, to: 3700, count: 42}
            - {from: 3700, to: 3800, count: 47}
            - {from: 3800, to: 3900, count: 49}
            - {from: 3900, to: 4000, count: 84}
            - {from: 4000, to: 4100, count: 104}
            - {from: 4100, to: 4200, count: 109}
            - {from: 4200, to: 4300, count: 87}
            - {from: 4300, to: 4400, count: 96}
            - {from: 4400, to: 4500, count: 79}
            - {from: 4500, to: 4600, count: 60}
            - {from: 4600, to: 4700, count: 50}
            - {from: 4700, to: 4800, count: 44}
            - {from: 4800, to: 4900, count: 25}
            - {from: 4900, to: 5000, count: 25}
            - {from: 5000, to: 5100, count: 18}
            - {from: 5100, to: 5200, count: 7}
            - {from: 5200, to: 5300, count: 12}
            - {from: 5300, to: 5400, count: 5}
            - {from: 5400, to: 5500, count: 5}
            - {from: 5500, to: 5600, count: 6}
            - {from: 5700, to: 5800, count: 3}
            - {from: 5800, to: 5900, count: 1}
            - {from: 6100, to: 6200, count: 1}
          beyond: 0
      posterior: {value: 4232, se: 436.212545, ci: [3523.64471, 5292.79276], mean: 4292.93544, bias: 60.9354414, failed: 0}
      darroch:
        value: 4622.35544
        se: 815.060061
        ci: [3393.78339, 6683.99901]
        mean: 4557.9753
        bias: -64.3801349
        failed: 69
        histogram:
          bins:
            - {from: 2800, to: 2900, count: 1}
            - {from: 3100, to: 3200, count: 3}
            - {from: 3200, to: 3300, count: 6}
            - {from: 3300, to: 3400, count: 14}
            - {from: 3400, to: 3500, count: 20}
            - {from: 3500, to: 3600, count: 34}
            - {from: 3600, to: 3700, count: 32}
            - {from: 3700, to: 3800, count: 45}
            - {from: 3800, to: 3900, count: 44}
            - {from: 3900, to: 4000, count: 49}
            - {from: 4000, to: 4100, count: 43}
            - {from: 4100, to: 4200, count: 50}
            - {from: 4200, to: 4300, count: 56}
            - {from: 4300, to: 4400, count: 52}
            - {from: 4400, to: 4500, count: 45}
            - {from: 4500, to: 4600, count: 55}
            - {from: 4600, to: 4700, count: 49}
            - {from: 4700, to: 4800, count: 44}
            - {from: 4800, to: 4900, count: 31}
            - {from: 4900, to: 5000, count: 38}
            - {from: 5000, to: 5100, count: 28}
            - {from: 5100, to: 5200, count: 29}
            - {from: 5200, to: 5300, count: 21}
            - {from: 5300, to: 5400, count: 20}
            - {from: 5400, to: 5500, count: 13}
            - {from: 5500, to: 5600, count: 12}
            - {from: 5600, to: 5700, count: 11}
            - {from: 5700, to: 5800, count: 12}
            - {from: 5800, to: 5900, count: 9}
            - {from: 5900, to: 6000, count: 10}
            - {from: 6000, to: 6100, count: 5}
            - {from: 6100, to: 6200, count: 5}
            - {from: 6200, to: 6300, count: 5}
            - {from: 6300, to: 6400, count: 5}
            - {from: 6400, to: 6500, count: 5}
            - {from: 6500, to: 6600, count: 4}
            - {from: 6600, to: 6700, count: 3}
            - {from: 6700, to: 6800, count: 5}
            - {from: 6800, to: 6900, count: 2}
            - {from: 6900, to: 7000, count: 1}
            - {from: 7000, to: 7100, count: 3}
            - {from: 7100, to: 7200, count: 2}
            - {from: 7200, to: 7300, count: 2}
            - {from: 7300, to: 7400, count: 3}
            - {from: 7400, to: 7500, count: 2}
            - {from: 7600, to: 7700, count: 2}
            - {from: 7700, to: 7800, count: 1}
          beyond: 0
        singular: 69
        notAdmissible: 0
      difference:
        value: 390.355436
        se: 653.104213
        ci: [-595.787597, 1973.03028]
        mean: 295.38226
        bias: -94.9731765
        failed: 69
        histogram:
          bins:
            - {from: -1200, to: -1100, count: 3}
            - {from: -1000, to: -900, count: 1}
            - {from: -900, to: -800, count: 4}
            - {from: -800, to: -700, count: 3}
            - {from: -700, to: -600, count: 11}
            - {from: -600, to: -500, count: 13}
            - {from: -500, to: -400, count: 37}
            - {from: -400, to: -300, count: 62}
            - {from: -300, to: -200, count: 76}
            - {from: -200, to: -100, count: 87}
            - {from: -100, to: 0, count: 67}
            - {from: 0, to: 100, count: 55}
            - {from: 100, to: 200, count: 66}
            - {from: 200, to: 300, count: 71}
            - {from: 300, to: 400, count: 45}
            - {from: 400, to: 500, count: 54}
            - {from: 500, to: 600, count: 40}
            - {from: 600, to: 700, count: 41}
            - {from: 700, to: 800, count: 31}
            - {from: 800, to: 900, count: 25}
            - {from: 900, to: 1000, count: 19}
            - {from: 1000, to: 1100, count: 18}
            - {from: 1100, to: 1200, count: 15}
            - {from: 1200, to: 1300, count: 5}
            - {from: 1300, to: 1400, count: 11}
            - {from: 1400, to: 1500, count: 13}
            - {from: 1500, to: 1600, count: 12}
            - {from: 1600, to: 1700, count: 10}
            - {from: 1700, to: 1800, count: 5}
            - {from: 1800, to: 1900, count: 5}
            - {from: 1900, to: 2000, count: 4}
            - {from: 2000, to: 2100, count: 3}
            - {from: 2100, to: 2200, count: 2}
            - {from: 2200, to: 2300, count: 1}
            - {from: 2300, to: 2400, count: 4}
            - {from: 2400, to: 2500, count: 3}
            - {from: 2500, to: 2600, count: 2}
            - {from: 2600, to: 2700, count: 2}
            - {from: 2700, to: 2800, count: 2}
            - {from: 2800, to: 2900, count: 1}
            - {from: 2900, to: 3000, count: 1}
            - {from: 3000, to: 3100, count: 1}
          beyond: 0
      byRelease: [{value: 1023.23947, se: 706.899169, ci: [23, 2311.93602], mean: 659.299192, bias: -363.940281, failed: 69}, {value: 1775.64713, se: 475.893335, ci: [1118.71469, 3010.40864], mean: 2051.7057, bias: 276.058565, failed: 69}, {value: 1823.46883, se: 665.274802, ci: [885.444946, 3569.93367], mean: 1846.97041, bias: 23.5015803, failed: 69}]
      byRecovery: null
alternatives:
  each: [{name: Small with medium, total: {value: 1561, se: 449.233124, ci: [931.802926, 3153.67758]}, estimator: chapman, problem: null, warnings: […, …], strata: [2, 2], consistency: {mixing: {statistic: 4.35406699, df: 1, p: 0.0369206779}, markedFraction: {statistic: 5.90006325, df: 1, p: 0.0151403411}, recoveryRate: {statistic: 4.35406699, df: 1, p: 0.0369206779}}, periods: []}]
  mean: null
  cv: null
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 330, proportion: {value: 0.375585165, se: 0.0215652023, ci: [0.334447856, 0.418599949]}, abundance: {value: 1828.30432, se: 275.706465, ci: [1362.72752, 2452.94574]}}, {sex: M, n: 537, proportion: {value: 0.624414835, se: 0.0215652023, ci: [0.581400051, 0.665552144]}, abundance: {value: 3039.57782, se: 396.833, ci: [2355.88241, 3921.68697]}}]
  byAge:
    - {age: "1.2", broodYear: 2001, n: 173, proportion: {value: 0.209346759, se: 0.0306497557, ci: [0.15593037, 0.275097909]}, abundance: {value: 1019.07535, se: 178.5975, ci: [724.696589, 1433.03361]}}
    - {age: "1.3", broodYear: 2000, n: 585, proportion: {value: 0.666596323, se: 0.027771164, ci: [0.610389088, 0.718435277]}, abundance: {value: 3244.91233, se: 470.279303, ci: [2446.13476, 4304.5282]}}
    - {age: "1.4", broodYear: 1999, n: 99, proportion: {value: 0.112675549, se: 0.011477835, ci: [0.0921144861, 0.137132866]}, abundance: {value: 548.491295, se: 94.4795294, ci: [392.299539, 766.86988]}}
    - {age: "1.5", broodYear: 1998, n: 6, proportion: {value: 0.00682882118, se: 0.00279186939, ci: [0.00312336905, 0.0148647374]}, abundance: {value: 33.2418967, se: 14.2258859, ci: [14.8804852, 74.2599238]}}
    - {age: "2.2", broodYear: 2000, n: 1, proportion: {value: 0.00113813686, se: 0.00113902978, ci: [0.00020071708, 0.00642550169]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
    - {age: "2.3", broodYear: 1999, n: 1, proportion: {value: 0.00113813686, se: 0.00113902978, ci: [0.00020071708, 0.00642550169]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
    - {age: "2.4", broodYear: 1998, n: 2, proportion: {value: 0.00227627373, se: 0.00161104246, ci: [0.000623403313, 0.00827522107]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
  bySexAge:
    - {sex: F, age: "1.2", broodYear: 2001, n: 2, proportion: {value: 0.00227627373, se: 0.00161104246, ci: [0.000623403313, 0.00827522107]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
    - {sex: F, age: "1.3", broodYear: 2000, n: 263, proportion: {value: 0.299329995, se: 0.0190956804, ci: [0.263365053, 0.337953058]}, abundance: {value: 1457.10314, se: 223.355685, ci: [1080.85791, 1964.31883]}}
    - {sex: F, age: "1.4", broodYear: 1999, n: 60, proportion: {value: 0.0682882118, se: 0.00889084479, ci: [0.0528424159, 0.0878301436]}, abundance: {value: 332.418967, se: 63.165825, ci: [229.812539, 480.836989]}}
    - {sex: F, age: "1.5", broodYear: 1998, n: 4, proportion: {value: 0.00455254745, se: 0.00227895503, ci: [0.00176727857, 0.011676115]}, abundance: {value: 22.1612644, se: 11.4044946, ci: [8.57068867, 57.3024713]}}
    - {sex: F, age: "2.3", broodYear: 1999, n: 1, proportion: {value: 0.00113813686, se: 0.00113902978, ci: [0.00020071708, 0.00642550169]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
    - {sex: M, age: "1.2", broodYear: 2001, n: 171, proportion: {value: 0.207070485, se: 0.0307012818, ci: [0.153669525, 0.273041694]}, abundance: {value: 1007.99472, se: 177.904423, ci: [715.117464, 1420.82022]}}
    - {sex: M, age: "1.3", broodYear: 2000, n: 322, proportion: {value: 0.367266328, se: 0.0199684534, ci: [0.329148483, 0.407119579]}, abundance: {value: 1787.8092, se: 265.345555, ci: [1338.67116, 2387.6377]}}
    - {sex: M, age: "1.4", broodYear: 1999, n: 39, proportion: {value: 0.0443873377, se: 0.00714857501, ci: [0.0323570115, 0.0606103673]}, abundance: {value: 216.072328, se: 45.7869697, ci: [143.285328, 325.834136]}}
    - {sex: M, age: "1.5", broodYear: 1998, n: 2, proportion: {value: 0.00227627373, se: 0.00161104246, ci: [0.000623403313, 0.00827522107]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
    - {sex: M, age: "2.2", broodYear: 2000, n: 1, proportion: {value: 0.00113813686, se: 0.00113902978, ci: [0.00020071708, 0.00642550169]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
    - {sex: M, age: "2.4", broodYear: 1998, n: 2, proportion: {value: 0.00227627373, se: 0.00161104246, ci: [0.000623403313, 0.00827522107]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
  byTotalAge:
    - {age: "4", broodYear: 2001, n: 173, proportion: {value: 0.209346759, se: 0.0306497557, ci: [0.15593037, 0.275097909]}, abundance: {value: 1019.07535, se: 178.5975, ci: [724.696589, 1433.03361]}}
    - {age: "5", broodYear: 2000, n: 586, proportion: {value: 0.66773446, se: 0.0277982674, ci: [0.611452435, 0.719602481]}, abundance: {value: 3250.45265, se: 471.058424, ci: [2450.34591, 4311.8167]}}
    - {age: "6", broodYear: 1999, n: 100, proportion: {value: 0.113813686, se: 0.0115371321, ci: [0.0931347989, 0.138383323]}, abundance: {value: 554.031611, se: 95.2745034, ci: [396.48079, 774.188899]}}
    - {age: "7", broodYear: 1998, n: 8, proportion: {value: 0.00910509491, se: 0.00322461684, ci: [0.00460352949, 0.0179292331]}, abundance: {value: 44.3225289, se: 16.719566, ci: [21.6844635, 90.5941973]}}
  bySexTotalAge:
    - {sex: F, age: "4", broodYear: 2001, n: 2, proportion: {value: 0.00227627373, se: 0.00161104246, ci: [0.000623403313, 0.00827522107]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
    - {sex: F, age: "5", broodYear: 2000, n: 263, proportion: {value: 0.299329995, se: 0.0190956804, ci: [0.263365053, 0.337953058]}, abundance: {value: 1457.10314, se: 223.355685, ci: [1080.85791, 1964.31883]}}
    - {sex: F, age: "6", broodYear: 1999, n: 61, proportion: {value: 0.0694263487, se: 0.00896578587, ci: [0.0538330726, 0.089110978]}, abundance: {value: 337.959283, se: 63.9799766, ci: [233.957828, 488.192584]}}
    - {sex: F, age: "7", broodYear: 1998, n: 4, proportion: {value: 0.00455254745, se: 0.00227895503, ci: [0.00176727857, 0.011676115]}, abundance: {value: 22.1612644, se: 11.4044946, ci: [8.57068867, 57.3024713]}}
    - {sex: M, age: "4", broodYear: 2001, n: 171, proportion: {value: 0.207070485, se: 0.0307012818, ci: [0.153669525, 0.273041694]}, abundance: {value: 1007.99472, se: 177.904423, ci: [715.117464, 1420.82022]}}
    - {sex: M, age: "5", broodYear: 2000, n: 323, proportion: {value: 0.368404465, se: 0.0200016594, ci: [0.330216567, 0.408316354]}, abundance: {value: 1793.34951, se: 266.124936, ci: [1342.88158, 2394.92636]}}
    - {sex: M, age: "6", broodYear: 1999, n: 39, proportion: {value: 0.0443873377, se: 0.00714857501, ci: [0.0323570115, 0.0606103673]}, abundance: {value: 216.072328, se: 45.7869697, ci: [143.285328, 325.834136]}}
    - {sex: M, age: "7", broodYear: 1998, n: 4, proportion: {value: 0.00455254745, se: 0.00227895503, ci: [0.00176727857, 0.011676115]}, abundance: {value: 22.1612644, se: 11.4044946, ci: [8.57068867, 57.3024713]}}
  bySexAmongAged: [{sex: F, n: 330, proportion: {value: 0.375585165, se: 0.0215652023, ci: [0.334447856, 0.418599949]}, abundance: {value: 1828.30432, se: 275.706465, ci: [1362.72752, 2452.94574]}}, {sex: M, n: 537, proportion: {value: 0.624414835, se: 0.0215652023, ci: [0.581400051, 0.665552144]}, abundance: {value: 3039.57782, se: 396.833, ci: [2355.88241, 3921.68697]}}]
  byLength: []
  bySexLength: []
  lengthAtAge: []
  lengthBySex: []
  meanLength: null
  basis: {sex: {n: 867, effective: 867, from: [examined]}, age: {n: 867, effective: 867, from: [examined]}, sexAge: {n: 867, effective: 867, from: [examined]}, length: null, sexLength: null}
  byGroup:
    - name: medium
      bySex: [{sex: F, n: 0, proportion: {value: 0, se: 0, ci: [3.34232417e-18, 0.0366406464]}, abundance: {value: 0, se: 0, ci: [0, null]}}, {sex: M, n: 101, proportion: {value: 1, se: 0, ci: [0.963359354, 1]}, abundance: {value: 624, se: 170.293864, ci: [390.389622, 1243.41522]}}]
      byAge:
        - {age: "1.2", broodYear: 2001, n: 95, proportion: {value: 0.940594059, se: 0.0236382899, ci: [0.876408944, 0.972491872]}, abundance: {value: 586.930693, se: 160.804742, ci: [346.405822, 994.462613]}}
        - {age: "1.3", broodYear: 2000, n: 6, proportion: {value: 0.0594059406, se: 0.0236382899, ci: [0.0275081275, 0.123591056]}, abundance: {value: 37.0693069, se: 17.4272704, ci: [15.4399063, 88.9988249]}}
      bySexAge:
        - {sex: M, age: "1.2", broodYear: 2001, n: 95, proportion: {value: 0.940594059, se: 0.0236382899, ci: [0.876408944, 0.972491872]}, abundance: {value: 586.930693, se: 160.804742, ci: [346.405822, 994.462613]}}
        - {sex: M, age: "1.3", broodYear: 2000, n: 6, proportion: {value: 0.0594059406, se: 0.0236382899, ci: [0.0275081275, 0.123591056]}, abundance: {value: 37.0693069, se: 17.4272704, ci: [15.4399063, 88.9988249]}}
    - name: large
      bySex: [{sex: F, n: 330, proportion: {value: 0.430809399, se: 0.0179036149, ci: [0.396173026, 0.466136286]}, abundance: {value: 1828.30432, se: 275.706465, ci: [1362.72752, 2452.94574]}}, {sex: M, n: 436, proportion: {value: 0.569190601, se: 0.0179036149, ci: [0.533863714, 0.603826974]}, abundance: {value: 2415.57782, se: 358.436089, ci: [1808.84925, 3225.81675]}}]
      byAge:
        - {age: "1.2", broodYear: 2001, n: 78, proportion: {value: 0.101827676, se: 0.0109340746, ci: [0.0823594363, 0.125269624]}, abundance: {value: 432.144657, se: 77.710372, ci: [304.633829, 613.027793]}}
        - {age: "1.3", broodYear: 2000, n: 579, proportion: {value: 0.755874674, se: 0.0155310421, ci: [0.724226611, 0.78496914]}, abundance: {value: 3207.84303, se: 469.956288, ci: [2410.85784, 4268.29683]}}
        - {age: "1.4", broodYear: 1999, n: 99, proportion: {value: 0.12924282, se: 0.0121288892, ci: [0.107323449, 0.154862299]}, abundance: {value: 548.491295, se: 94.4795294, ci: [392.299539, 766.86988]}}
        - {age: "1.5", broodYear: 1998, n: 6, proportion: {value: 0.00783289817, se: 0.00318729994, ci: [0.00359468902, 0.016982871]}, abundance: {value: 33.2418967, se: 14.2258859, ci: [14.8804852, 74.2599238]}}
        - {age: "2.2", broodYear: 2000, n: 1, proportion: {value: 0.00130548303, se: 0.00130548303, ci: [0.000230486994, 0.00735738549]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
        - {age: "2.3", broodYear: 1999, n: 1, proportion: {value: 0.00130548303, se: 0.00130548303, ci: [0.000230486994, 0.00735738549]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
        - {age: "2.4", broodYear: 1998, n: 2, proportion: {value: 0.00261096606, se: 0.00184502472, ci: [0.000716313326, 0.00946949666]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
      bySexAge:
        - {sex: F, age: "1.2", broodYear: 2001, n: 2, proportion: {value: 0.00261096606, se: 0.00184502472, ci: [0.000716313326, 0.00946949666]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
        - {sex: F, age: "1.3", broodYear: 2000, n: 263, proportion: {value: 0.343342037, se: 0.0171673151, ci: [0.310573291, 0.377674208]}, abundance: {value: 1457.10314, se: 223.355685, ci: [1080.85791, 1964.31883]}}
        - {sex: F, age: "1.4", broodYear: 1999, n: 60, proportion: {value: 0.0783289817, se: 0.00971445607, ci: [0.0613367995, 0.0995293859]}, abundance: {value: 332.418967, se: 63.165825, ci: [229.812539, 480.836989]}}
        - {sex: F, age: "1.5", broodYear: 1998, n: 4, proportion: {value: 0.00522193211, se: 0.00260584149, ci: [0.00203252546, 0.0133491595]}, abundance: {value: 22.1612644, se: 11.4044946, ci: [8.57068867, 57.3024713]}}
        - {sex: F, age: "2.3", broodYear: 1999, n: 1, proportion: {value: 0.00130548303, se: 0.00130548303, ci: [0.000230486994, 0.00735738549]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
        - {sex: M, age: "1.2", broodYear: 2001, n: 76, proportion: {value: 0.0992167102, se: 0.01080866, ci: [0.0800042434, 0.122428942]}, abundance: {value: 421.064024, se: 76.1039981, ci: [296.302208, 598.358392]}}
        - {sex: M, age: "1.3", broodYear: 2000, n: 316, proportion: {value: 0.412532637, se: 0.0177987831, ci: [0.378191248, 0.447746939]}, abundance: {value: 1750.73989, se: 264.772645, ci: [1303.81961, 2350.85448]}}
        - {sex: M, age: "1.4", broodYear: 1999, n: 39, proportion: {value: 0.0509138381, se: 0.00794767358, ci: [0.0374657904, 0.0688437074]}, abundance: {value: 216.072328, se: 45.7869697, ci: [143.285328, 325.834136]}}
        - {sex: M, age: "1.5", broodYear: 1998, n: 2, proportion: {value: 0.00261096606, se: 0.00184502472, ci: [0.000716313326, 0.00946949666]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
        - {sex: M, age: "2.2", broodYear: 2000, n: 1, proportion: {value: 0.00130548303, se: 0.00130548303, ci: [0.000230486994, 0.00735738549]}, abundance: {value: 5.54031611, se: 5.54031611, ci: [1.08358448, 28.3273739]}}
        - {sex: M, age: "2.4", broodYear: 1998, n: 2, proportion: {value: 0.00261096606, se: 0.00184502472, ci: [0.000716313326, 0.00946949666]}, abundance: {value: 11.0806322, se: 7.91226176, ci: [3.14905096, 38.989655]}}
aerial:
  year: 2005
  count: 926
  basis: run
  abundance: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}
  proportion: {value: 0.218196446, se: 0.0316570021, ci: [0.162216239, 0.284329736]}
  factor: {value: 4.58302607, se: 0.664927723, ci: [3.51704333, 6.16461092]}
  meanFactor: {value: 4.7517579, se: 0.700747761, ci: [3.56452035, 6.33442958]}
  precision: {cv: 0.147471268, meanCv: 0.157357204, meetsStandard: true}
  goal: {counts: [450, 900], fish: [{value: 2138.29106, se: 315.336492, ci: [1604.03416, 2850.49331]}, {value: 4276.58211, se: 630.672985, ci: [3208.06831, 5700.98662]}], standing: above}
  years:
    - {year: 1995, count: 356, abundance: {value: 2309, se: 723, ci: [1267.94656, 4204.81522]}, proportion: {value: 0.154179298, se: 0.0482770172, ci: [0.084664838, 0.280768931]}, factor: {value: 6.48595506, se: 2.03089888, ci: [3.56164764, 11.8112787]}, inMean: false}
    - {year: 1996, count: 422, abundance: {value: 1587, se: 199, ci: [1242.38884, 2027.19867]}, proportion: {value: 0.265910523, se: 0.0333435375, ci: [0.208169039, 0.339668217]}, factor: {value: 3.76066351, se: 0.471563981, ci: [2.94404937, 4.80378833]}, inMean: true}
    - {year: 2001, count: 1010, abundance: {value: 5177, se: 972, ci: [3594.54759, 7456.10632]}, proportion: {value: 0.195093684, se: 0.0366295268, ci: [0.135459442, 0.280981118]}, factor: {value: 5.12574257, se: 0.962376238, ci: [3.55895801, 7.38228349]}, inMean: true}
    - {year: 2002, count: 1013, abundance: {value: 5007, se: 738, ci: [3756.55193, 6673.68626]}, proportion: {value: 0.202316757, se: 0.029820205, ci: [0.151790174, 0.269662184]}, factor: {value: 4.94274432, se: 0.728529121, ci: [3.70834347, 6.58804171]}, inMean: true}
    - {year: 2003, count: 964, abundance: {value: 4579, se: 592, ci: [3557.77152, 5893.36356]}, proportion: {value: 0.210526316, se: 0.027218078, ci: [0.163573822, 0.270956129]}, factor: {value: 4.75, se: 0.614107884, ci: [3.69063435, 6.11344767]}, inMean: true}
    - {year: 2004, count: 798, abundance: {value: 4268, se: 893, ci: [2844.66106, 6403.51296]}, proportion: {value: 0.186972821, se: 0.039120602, ci: [0.124619097, 0.280525511]}, factor: {value: 5.34837093, se: 1.11904762, ci: [3.56473818, 8.02445233]}, inMean: true}
    - {year: 2005, count: 926, abundance: {value: 4243.88214, se: 615.723071, ci: [3256.78212, 5708.42971]}, proportion: {value: 0.218196446, se: 0.0316570021, ci: [0.162216239, 0.284329736]}, factor: {value: 4.58302607, se: 0.664927723, ci: [3.51704333, 6.16461092]}, inMean: true}
  predicted: []
methods:
  passages: [{text: …}, {text: …}, {text: …}, {text: …, equations: ["\\hat N = \\frac{(M+1)(C+1)}{R+1} - 1", "\\operatorname{var}(\\hat N) = \\frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}"]}, {text: …, equations: […]}, {text: …}, {text: …, equations: […, …]}, {text: …, equations: ["s^2 + \\frac{s^2 + v(k-1)/k}{k} + \\frac{v}{k}"]}, {text: …}]
  references: […, …, …, …, …, …, …, …, …]
