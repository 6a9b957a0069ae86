data: {tables: [{role: samples, file: simulated-samples.csv, columns: [year, gear, sex, age, length], found: 5400, fish: 5400}], rows: [{role: samples, file: simulated-samples.csv, read: 1753, leftOut: [], counted: 1753}], findings: [], findingsInAll: 0, simulated: true, lengthLines: [], scope: null, population: fish, unaged: null}
abundance: {source: given, total: {value: 40000, se: 2000, ci: [36268.2398, 44115.7335]}, beforeAllowances: null, estimator: null, rule: null, reasons: [], comparison: null}
sampleStrata: {strata: [{name: All, sampled: 700, size: {value: 40000, se: 2000, ci: [36268.2398, 44115.7335]}, sexed: 700, females: 150, meanLength: {value: 688.128571, se: 4.20672105, ci: [679.88355, 696.373593]}, byAge: [{age: "1.2", n: 204}, {age: "1.3", n: 313}, {age: "1.4", n: 176}, {age: "1.5", n: 7}]}], total: {value: 40000, se: 2000, ci: [36268.2398, 44115.7335]}, lengthTests: []}
selectivity:
  method: length
  years: [2021, 2022, 2023]
  classes: []
  pearson:
    sigma: {value: 0.521774564, se: 0.135419441, ci: [0.313736612, 0.867761955]}
    theta: {value: 0.173887034, se: 0.0748193845, ci: [0.0748196657, 0.404127713]}
    lambda: {value: 1.77185014, se: 0.294441734, ci: [1.19475495, 2.34894534]}
    tau: {value: 0.001, se: null, ci: [null, null]}
    omega: {value: 0, se: null, ci: [null, null]}
    mesh: 133.35
    fitted: {sigma: {value: 0.521774564, se: 0.135419441, ci: [0.313736612, 0.867761955]}, theta: {value: 0.173887034, se: 0.0748193845, ci: [0.0748196657, 0.404127713]}, lambda: {value: 1.77185014, se: 0.294441734, ci: [1.19475495, 2.34894534]}}
    seBothGears: {sigma: 0.135419441, theta: 0.0748193845, lambda: 0.294441734}
  effect:
    byAge:
      - {sex: F, age: "1.3", length: null, caught: 0.0628571429, corrected: 0.0945530195, reference: 0.105}
      - {sex: F, age: "1.4", length: null, caught: 0.0852380952, corrected: 0.317464522, reference: 0.323333333}
      - {sex: F, age: "1.5", length: null, caught: 0.00571428571, corrected: 0.0311481111, reference: 0.0366666667}
      - {sex: M, age: "1.2", length: null, caught: 0.406190476, corrected: 0.103495592, reference: 0.103333333}
      - {sex: M, age: "1.3", length: null, caught: 0.38047619, corrected: 0.303519248, reference: 0.290833333}
      - {sex: M, age: "1.4", length: null, caught: 0.0595238095, corrected: 0.149819508, reference: 0.140833333}
    byLength:
      - {sex: null, age: null, length: 400, caught: 0.000476190476, corrected: 0.0000711557782, reference: 0}
      - {sex: null, age: null, length: 420, caught: 0.00238095238, corrected: 0.000361505996, reference: 0.000833333333}
      - {sex: null, age: null, length: 440, caught: 0.0019047619, corrected: 0.000300274873, reference: 0.000833333333}
      - {sex: null, age: null, length: 460, caught: 0.00714285714, corrected: 0.00117055297, reference: 0.00166666667}
      - {sex: null, age: null, length: 480, caught: 0.0166666667, corrected: 0.0028501672, reference: 0.00416666667}
      - {sex: null, age: null, length: 500, caught: 0.0404761905, corrected: 0.00731810109, reference: 0.005}
      - {sex: null, age: null, length: 520, caught: 0.0380952381, corrected: 0.0073487871, reference: 0.0125}
      - {sex: null, age: null, length: 540, caught: 0.0642857143, corrected: 0.0133663596, reference: 0.00916666667}
      - {sex: null, age: null, length: 560, caught: 0.0680952381, corrected: 0.0155384165, reference: 0.0158333333}
      - {sex: null, age: null, length: 580, caught: 0.0719047619, corrected: 0.0182590944, reference: 0.015}
      - {sex: null, age: null, length: 600, caught: 0.0742857143, corrected: 0.0216133938, reference: 0.0233333333}
      - {sex: null, age: null, length: 620, caught: 0.0666666667, corrected: 0.0226221484, reference: 0.0208333333}
      - {sex: null, age: null, length: 640, caught: 0.0576190476, corrected: 0.0234089673, reference: 0.0233333333}
      - {sex: null, age: null, length: 660, caught: 0.0633333333, corrected: 0.0320199604, reference: 0.035}
      - {sex: null, age: null, length: 680, caught: 0.0676190476, corrected: 0.0418910328, reference: 0.0366666667}
      - {sex: null, age: null, length: 700, caught: 0.0595238095, corrected: 0.0473707556, reference: 0.05}
      - {sex: null, age: null, length: 720, caught: 0.0547619048, corrected: 0.0569503694, reference: 0.0616666667}
      - {sex: null, age: null, length: 740, caught: 0.0457142857, corrected: 0.0616386966, reference: 0.0666666667}
      - {sex: null, age: null, length: 760, caught: 0.0385714286, corrected: 0.0646941995, reference: 0.0658333333}
      - {sex: null, age: null, length: 780, caught: 0.0395238095, corrected: 0.0842454349, reference: 0.0625}
      - {sex: null, age: null, length: 800, caught: 0.0257142857, corrected: 0.0672650331, reference: 0.0691666667}
      - {sex: null, age: null, length: 820, caught: 0.0228571429, corrected: 0.071461282, reference: 0.0858333333}
      - {sex: null, age: null, length: 840, caught: 0.0233333333, corrected: 0.0862696605, reference: 0.075}
      - {sex: null, age: null, length: 860, caught: 0.0152380952, corrected: 0.0652224828, reference: 0.085}
      - {sex: null, age: null, length: 880, caught: 0.010952381, corrected: 0.0531920051, reference: 0.0541666667}
      - {sex: null, age: null, length: 900, caught: 0.0128571429, corrected: 0.0693593915, reference: 0.0441666667}
      - {sex: null, age: null, length: 920, caught: 0.00619047619, corrected: 0.0379074145, reference: 0.0375}
      - {sex: null, age: null, length: 940, caught: 0.00238095238, corrected: 0.0157425574, reference: 0.015}
      - {sex: null, age: null, length: 960, caught: 0.000952380952, corrected: 0.00675159284, reference: 0.0108333333}
      - {sex: null, age: null, length: 980, caught: 0.000476190476, corrected: 0.00378920606, reference: 0.00583333333}
      - {sex: null, age: null, length: 1000, caught: 0, corrected: 0, reference: 0.00416666667}
      - {sex: null, age: null, length: 1060, caught: 0, corrected: 0, reference: 0.0025}
    lengthAtAge: [{age: "4", caught: 569.431419, corrected: 584.656808, reference: 586.129032}, {age: "5", caught: 694.371643, corrected: 734.150514, reference: 735.705263}, {age: "6", caught: 824.046053, corrected: 853.603329, reference: 850.206463}, {age: "7", caught: 907.083333, corrected: 914.430125, reference: 935}]
  range:
    classes:
      - {sex: F, age: "5", length: null, fitted: [0.0614285714, 0.0657142857], corrected: [0.0485714286, 0.0614285714], outside: []}
      - {sex: F, age: "6", length: null, fitted: [0.0742857143, 0.0928571429], corrected: [0.14, 0.204285714], outside: [2018, 2020]}
      - {sex: F, age: "7", length: null, fitted: [0.00142857143, 0.01], corrected: [0.00857142857, 0.02], outside: []}
      - {sex: M, age: "4", length: null, fitted: [0.36, 0.45], corrected: [0.291428571, 0.365714286], outside: []}
      - {sex: M, age: "5", length: null, fitted: [0.348571429, 0.425714286], corrected: [0.341428571, 0.388571429], outside: []}
      - {sex: M, age: "6", length: null, fitted: [0.0557142857, 0.0642857143], corrected: [0.0828571429, 0.105714286], outside: []}
    length: {fitted: [405, 995], corrected: [395, 985]}
selectivityMethods:
  byAge:
    years: [2021, 2022, 2023]
    uncorrected: {years: [0.132738095, 0.140238095, 0.11952381], overall: 0.130833333}
    methods:
      - {method: ageSex, fitted: {years: [0.0157963558, 0.0141454505, 0.0148855098], overall: 0.0149424387}, leftOut: {years: [0.0227994213, 0.0209700843, 0.0266155601], overall: 0.0234616886}}
      - {method: length, fitted: {years: [0.0201119109, 0.0191093241, 0.0201735673], overall: 0.0197982675}, leftOut: {years: [0.0275786123, 0.0207438701, 0.0287391424], overall: 0.0256872083}}
      - {method: age, fitted: {years: [0.0389003793, 0.0514922356, 0.0269642775], overall: 0.0391189641}, leftOut: {years: [0.039139497, 0.0491084587, 0.0350183197], overall: 0.0410887585}}
  byLength:
    years: [2021, 2022, 2023]
    uncorrected: {years: [0.0307603687, 0.0301428571, 0.0279032258], overall: 0.0296021505}
    methods:
      - {method: ageSex, fitted: {years: [0.0124100405, 0.0117780302, 0.0121410795], overall: 0.0121097168}, leftOut: {years: [0.0128385638, 0.0123577284, 0.0128022154], overall: 0.0126661692}}
      - {method: length, fitted: {years: [0.010301855, 0.0102306393, 0.0108167806], overall: 0.0104497583}, leftOut: {years: [0.0108030122, 0.0106756647, 0.0126703493], overall: 0.0113830087}}
      - {method: age, fitted: {years: [0.0140868656, 0.0136354941, 0.0130511175], overall: 0.0135911591}, leftOut: {years: [0.0141460489, 0.0134244341, 0.0135740951], overall: 0.0137148594}}
composition:
  bySex: [{sex: F, n: 150, proportion: {value: 0.501377777, se: 0.0308221155, ci: [0.441495942, 0.561220114]}, abundance: {value: 20055.1111, se: 1588.18931, ci: [17176.0258, 23416.7953]}}, {sex: M, n: 550, proportion: {value: 0.498622223, se: 0.0308221155, ci: [0.438779886, 0.558504058]}, abundance: {value: 19944.8889, se: 1584.71545, ci: [17072.85, 23300.0697]}}]
  byAge:
    - {age: "1.2", broodYear: 2016, n: 204, proportion: {value: 0.0580595196, se: 0.00732830145, ci: [0.0452938315, 0.0741436925]}, abundance: {value: 2322.38078, se: 315.116995, ci: [1782.22598, 3026.24502]}}
    - {age: "1.3", broodYear: 2015, n: 313, proportion: {value: 0.324487231, se: 0.0262607688, ci: [0.275451342, 0.377701936]}, abundance: {value: 12979.4893, se: 1233.88535, ci: [10777.5663, 15631.2786]}}
    - {age: "1.4", broodYear: 2014, n: 176, proportion: {value: 0.583457585, se: 0.029162474, ci: [0.525664376, 0.639044434]}, abundance: {value: 23338.3034, se: 1649.15078, ci: [20323.3756, 26800.489]}}
    - {age: "1.5", broodYear: 2013, n: 7, proportion: {value: 0.0339956646, se: 0.0137573101, ci: [0.0156062972, 0.0724587918]}, abundance: {value: 1359.82658, se: 553.813133, ci: [630.999225, 2930.47641]}}
  bySexAge:
    - {sex: F, age: "1.3", broodYear: 2015, n: 41, proportion: {value: 0.0749889908, se: 0.0131128486, ci: [0.0531291443, 0.104847088]}, abundance: {value: 2999.55963, se: 544.938647, ci: [2107.03098, 4270.15932]}}
    - {sex: F, age: "1.4", broodYear: 2014, n: 102, proportion: {value: 0.392393122, se: 0.0321470244, ci: [0.331767211, 0.456528847]}, abundance: {value: 15695.7249, se: 1505.28343, ci: [13011.7134, 18933.385]}}
    - {sex: F, age: "1.5", broodYear: 2013, n: 7, proportion: {value: 0.0339956646, se: 0.0137573101, ci: [0.0156062972, 0.0724587918]}, abundance: {value: 1359.82658, se: 553.813133, ci: [630.999225, 2930.47641]}}
    - {sex: M, age: "1.2", broodYear: 2016, n: 204, proportion: {value: 0.0580595196, se: 0.00732830145, ci: [0.0452938315, 0.0741436925]}, abundance: {value: 2322.38078, se: 315.116995, ci: [1782.22598, 3026.24502]}}
    - {sex: M, age: "1.3", broodYear: 2015, n: 272, proportion: {value: 0.24949824, se: 0.022359378, ci: [0.208417841, 0.295651575]}, abundance: {value: 9979.92962, se: 1023.4109, ci: [8167.09438, 12195.1566]}}
    - {sex: M, age: "1.4", broodYear: 2014, n: 74, proportion: {value: 0.191064463, se: 0.0229164624, ci: [0.150304834, 0.239758402]}, abundance: {value: 7642.57852, se: 992.085403, ci: [5932.07263, 9846.30668]}}
  byTotalAge:
    - {age: "4", broodYear: 2016, n: 204, proportion: {value: 0.0580595196, se: 0.00732830145, ci: [0.0452938315, 0.0741436925]}, abundance: {value: 2322.38078, se: 315.116995, ci: [1782.22598, 3026.24502]}}
    - {age: "5", broodYear: 2015, n: 313, proportion: {value: 0.324487231, se: 0.0262607688, ci: [0.275451342, 0.377701936]}, abundance: {value: 12979.4893, se: 1233.88535, ci: [10777.5663, 15631.2786]}}
    - {age: "6", broodYear: 2014, n: 176, proportion: {value: 0.583457585, se: 0.029162474, ci: [0.525664376, 0.639044434]}, abundance: {value: 23338.3034, se: 1649.15078, ci: [20323.3756, 26800.489]}}
    - {age: "7", broodYear: 2013, n: 7, proportion: {value: 0.0339956646, se: 0.0137573101, ci: [0.0156062972, 0.0724587918]}, abundance: {value: 1359.82658, se: 553.813133, ci: [630.999225, 2930.47641]}}
  bySexTotalAge:
    - {sex: F, age: "5", broodYear: 2015, n: 41, proportion: {value: 0.0749889908, se: 0.0131128486, ci: [0.0531291443, 0.104847088]}, abundance: {value: 2999.55963, se: 544.938647, ci: [2107.03098, 4270.15932]}}
    - {sex: F, age: "6", broodYear: 2014, n: 102, proportion: {value: 0.392393122, se: 0.0321470244, ci: [0.331767211, 0.456528847]}, abundance: {value: 15695.7249, se: 1505.28343, ci: [13011.7134, 18933.385]}}
    - {sex: F, age: "7", broodYear: 2013, n: 7, proportion: {value: 0.0339956646, se: 0.0137573101, ci: [0.0156062972, 0.0724587918]}, abundance: {value: 1359.82658, se: 553.813133, ci: [630.999225, 2930.47641]}}
    - {sex: M, age: "4", broodYear: 2016, n: 204, proportion: {value: 0.0580595196, se: 0.00732830145, ci: [0.0452938315, 0.0741436925]}, abundance: {value: 2322.38078, se: 315.116995, ci: [1782.22598, 3026.24502]}}
    - {sex: M, age: "5", broodYear: 2015, n: 272, proportion: {value: 0.24949824, se: 0.022359378, ci: [0.208417841, 0.295651575]}, abundance: {value: 9979.92962, se: 1023.4109, ci: [8167.09438, 12195.1566]}}
    - {sex: M, age: "6", broodYear: 2014, n: 74, proportion: {value: 0.191064463, se: 0.0229164624, ci: [0.150304834, 0.239758402]}, abundance: {value: 7642.57852, se: 992.085403, ci: [5932.07263, 9846.30668]}}
  bySexAmongAged: [{sex: F, n: 150, proportion: {value: 0.501377777, se: 0.0308221155, ci: [0.441495942, 0.561220114]}, abundance: {value: 20055.1111, se: 1588.18931, ci: [17176.0258, 23416.7953]}}, {sex: M, n: 550, proportion: {value: 0.498622223, se: 0.0308221155, ci: [0.438779886, 0.558504058]}, abundance: {value: 19944.8889, se: 1584.71545, ci: [17072.85, 23300.0697]}}]
  byLength:
    - {length: 400, n: 2, proportion: {value: 0.000348835101, se: 0.000255910535, ci: [0.0000916840918, 0.0013262739]}, abundance: {value: 13.9534041, se: 10.2482159, ci: [3.85117797, 50.555307]}}
    - {length: 450, n: 23, proportion: {value: 0.00431044703, se: 0.00116958657, ci: [0.00254704103, 0.00728580324]}, abundance: {value: 172.417881, se: 47.5348724, ci: [101.436495, 293.069332]}}
    - {length: 500, n: 60, proportion: {value: 0.0129966439, se: 0.00247747255, ci: [0.00895804455, 0.0188214062]}, abundance: {value: 519.865755, se: 102.386939, ci: [354.683075, 761.977164]}}
    - {length: 550, n: 74, proportion: {value: 0.0196722901, se: 0.00315790817, ci: [0.0143695446, 0.0268785262]}, abundance: {value: 786.891605, se: 132.206808, ci: [567.410516, 1091.27057]}}
    - {length: 600, n: 103, proportion: {value: 0.0384953656, se: 0.00530555272, ci: [0.0293725145, 0.050304845]}, abundance: {value: 1539.81463, se: 225.594712, ci: [1157.23718, 2048.87046]}}
    - {length: 650, n: 113, proportion: {value: 0.0700393489, se: 0.00913904699, ci: [0.0541637624, 0.090124742]}, abundance: {value: 2801.57395, se: 391.205541, ci: [2133.61261, 3678.65122]}}
    - {length: 700, n: 103, proportion: {value: 0.110430284, se: 0.0135517264, ci: [0.0866164245, 0.13978937]}, abundance: {value: 4417.21135, se: 584.874778, ci: [3411.39108, 5719.58934]}}
    - {length: 750, n: 87, proportion: {value: 0.175397013, se: 0.0207055849, ci: [0.1385824, 0.219499457]}, abundance: {value: 7015.88051, se: 898.70794, ci: [5463.73734, 9008.95783]}}
    - {length: 800, n: 80, proportion: {value: 0.265668186, se: 0.0270298109, ci: [0.216371409, 0.321587245]}, abundance: {value: 10626.7274, se: 1203.62407, ci: [8517.18834, 13258.7576]}}
    - {length: 850, n: 39, proportion: {value: 0.19236037, se: 0.0281060182, ci: [0.143488928, 0.252961114]}, abundance: {value: 7694.41479, se: 1187.05312, ci: [5696.76405, 10392.57]}}
    - {length: 900, n: 13, proportion: {value: 0.0859207247, se: 0.0239968063, ci: [0.0496115556, 0.144755972]}, abundance: {value: 3436.82899, se: 974.111866, ci: [1993.16983, 5926.13501]}}
    - {length: 950, n: 3, proportion: {value: 0.0243604928, se: 0.0143239785, ci: [0.00810374832, 0.0708984702]}, abundance: {value: 974.419714, se: 574.362454, ci: [334.133036, 2841.66388]}}
  bySexLength:
    - {sex: F, length: 650, n: 6, proportion: {value: 0.00375791738, se: 0.0015882936, ci: [0.00167692963, 0.00839958172]}, abundance: {value: 150.316695, se: 63.8985158, ci: [67.6216542, 334.140137]}}
    - {sex: F, length: 700, n: 15, proportion: {value: 0.0172370099, se: 0.00470577756, ci: [0.0101415669, 0.0291505137]}, abundance: {value: 689.480398, se: 191.142151, ci: [404.483527, 1175.2845]}}
    - {sex: F, length: 750, n: 35, proportion: {value: 0.0697482808, se: 0.0123921247, ci: [0.0491578991, 0.098073625]}, abundance: {value: 2789.93123, se: 514.401519, ci: [1949.66772, 3992.32967]}}
    - {sex: F, length: 800, n: 52, proportion: {value: 0.172995634, se: 0.0226779184, ci: [0.133144914, 0.221723019]}, abundance: {value: 6919.82535, se: 969.875633, ci: [5264.67249, 9095.33935]}}
    - {sex: F, length: 850, n: 26, proportion: {value: 0.127357718, se: 0.0235690266, ci: [0.0881667156, 0.180520628]}, abundance: {value: 5094.3087, se: 975.496515, ci: [3512.01188, 7389.49129]}}
    - {sex: F, length: 900, n: 13, proportion: {value: 0.0859207247, se: 0.0239968063, ci: [0.0496115556, 0.144755972]}, abundance: {value: 3436.82899, se: 974.111866, ci: [1993.16983, 5926.13501]}}
    - {sex: F, length: 950, n: 3, proportion: {value: 0.0243604928, se: 0.0143239785, ci: [0.00810374832, 0.0708984702]}, abundance: {value: 974.419714, se: 574.362454, ci: [334.133036, 2841.66388]}}
    - {sex: M, length: 400, n: 2, proportion: {value: 0.000348835101, se: 0.000255910535, ci: [0.0000916840918, 0.0013262739]}, abundance: {value: 13.9534041, se: 10.2482159, ci: [3.85117797, 50.555307]}}
    - {sex: M, length: 450, n: 23, proportion: {value: 0.00431044703, se: 0.00116958657, ci: [0.00254704103, 0.00728580324]}, abundance: {value: 172.417881, se: 47.5348724, ci: [101.436495, 293.069332]}}
    - {sex: M, length: 500, n: 60, proportion: {value: 0.0129966439, se: 0.00247747255, ci: [0.00895804455, 0.0188214062]}, abundance: {value: 519.865755, se: 102.386939, ci: [354.683075, 761.977164]}}
    - {sex: M, length: 550, n: 74, proportion: {value: 0.0196722901, se: 0.00315790817, ci: [0.0143695446, 0.0268785262]}, abundance: {value: 786.891605, se: 132.206808, ci: [567.410516, 1091.27057]}}
    - {sex: M, length: 600, n: 103, proportion: {value: 0.0384953656, se: 0.00530555272, ci: [0.0293725145, 0.050304845]}, abundance: {value: 1539.81463, se: 225.594712, ci: [1157.23718, 2048.87046]}}
    - {sex: M, length: 650, n: 107, proportion: {value: 0.0662814315, se: 0.00877753962, ci: [0.0510676445, 0.0856186825]}, abundance: {value: 2651.25726, se: 375.02404, ci: [2012.0745, 3493.49144]}}
    - {sex: M, length: 700, n: 88, proportion: {value: 0.0931932737, se: 0.012092711, ci: [0.072120494, 0.11962944]}, abundance: {value: 3727.73095, se: 517.947307, ci: [2842.75742, 4888.20394]}}
    - {sex: M, length: 750, n: 52, proportion: {value: 0.105648732, se: 0.0156066338, ci: [0.0788626088, 0.140148665]}, abundance: {value: 4225.94928, se: 658.420411, ci: [3119.5933, 5724.67164]}}
    - {sex: M, length: 800, n: 28, proportion: {value: 0.0926725518, se: 0.0171219812, ci: [0.0643290292, 0.13174591]}, abundance: {value: 3706.90207, se: 708.717057, ci: [2556.99327, 5373.93787]}}
    - {sex: M, length: 850, n: 13, proportion: {value: 0.0650026522, se: 0.0176096815, ci: [0.0382267655, 0.108419431]}, abundance: {value: 2600.10609, se: 715.446283, ci: [1531.20868, 4415.17331]}}
  lengthAtAge:
    - {sex: F, age: "1.3", n: 41, mean: {value: 776.251292, se: 6.78613092, ci: [762.95072, 789.551865]}, min: 660, max: 840, reported: false}
    - {sex: F, age: "1.4", n: 102, mean: {value: 857.127091, se: 7.01290516, ci: [843.382049, 870.872132]}, min: 665, max: 985, reported: false}
    - {sex: F, age: "1.5", n: 7, mean: {value: 892.234832, se: 21.5836305, ci: [849.931694, 934.537971]}, min: 760, max: 945, reported: false}
    - {sex: F, age: null, n: 150, mean: {value: 847.411296, se: 6.90365003, ci: [833.880391, 860.942201]}, min: 660, max: 985, reported: false}
    - {sex: M, age: "1.2", n: 204, mean: {value: 582.291164, se: 6.36910643, ci: [569.807945, 594.774383]}, min: 430, max: 710, reported: false}
    - {sex: M, age: "1.3", n: 272, mean: {value: 727.254764, se: 6.22253266, ci: [715.058824, 739.450704]}, min: 560, max: 880, reported: false}
    - {sex: M, age: "1.4", n: 74, mean: {value: 815.927, se: 6.95800048, ci: [802.289569, 829.56443]}, min: 650, max: 895, reported: false}
    - {sex: M, age: null, n: 550, mean: {value: 744.353071, se: 6.91552598, ci: [730.79889, 757.907253]}, min: 430, max: 895, reported: false}
    - {sex: null, age: "1.2", n: 204, mean: {value: 582.291164, se: 6.36910643, ci: [569.807945, 594.774383]}, min: 430, max: 710, reported: false}
    - {sex: null, age: "1.3", n: 313, mean: {value: 738.57786, se: 5.37066592, ci: [728.051549, 749.104172]}, min: 560, max: 880, reported: false}
    - {sex: null, age: "1.4", n: 176, mean: {value: 843.635325, se: 5.89714454, ci: [832.077134, 855.193515]}, min: 650, max: 985, reported: false}
    - {sex: null, age: "1.5", n: 7, mean: {value: 892.234832, se: 21.5836305, ci: [849.931694, 934.537971]}, min: 760, max: 945, reported: false}
    - {sex: null, age: null, n: 700, mean: {value: 796.024175, se: 6.41257366, ci: [783.455762, 808.592588]}, min: 430, max: 985, reported: false}
  lengthBySex:
    - {sex: F, age: null, n: 150, mean: {value: 847.411296, se: 6.90365003, ci: [833.880391, 860.942201]}, min: 660, max: 985, reported: false}
    - {sex: M, age: null, n: 550, mean: {value: 744.353071, se: 6.91552598, ci: [730.79889, 757.907253]}, min: 430, max: 895, reported: false}
    - {sex: null, age: null, n: 700, mean: {value: 796.024175, se: 6.41257366, ci: [783.455762, 808.592588]}, min: 430, max: 985, reported: false}
  meanLength: {value: 796.024175, se: 6.41257366, ci: [783.455762, 808.592588]}
  basis: {sex: {n: 700, effective: 314.513323, from: [samples]}, age: {n: 700, effective: 314.513323, from: [samples]}, sexAge: {n: 700, effective: 314.513323, from: [samples]}, length: {n: 700, effective: 314.513323, from: [samples]}, sexLength: {n: 700, effective: 314.513323, from: [samples]}}
  byGroup: []
eggs:
  total: {value: 180660971, se: 14912175.6, ci: [153717540, 212327016]}
  females: {value: 20055.1111, se: 1588.18931, ci: [17176.0258, 23416.7953]}
  spawned: {value: 180660971, se: 14912175.6, ci: [153717540, 212327016]}
  spawningFemales: {value: 20055.1111, se: 1588.18931, ci: [17176.0258, 23416.7953]}
  n: 150
  meanLength: {value: 847.411296, se: 6.90365003, ci: [833.880391, 860.942201]}
  meanFecundity: {value: 9008.22592, se: 138.073001, ci: [8737.60781, 9278.84403]}
  line: {intercept: {value: -7940, se: null, ci: [null, null]}, slope: {value: 20, se: null, ci: [null, null]}, n: null, isFitted: false}
  byLength:
    - {length: 650, n: 6, females: {value: 150.316695, se: 63.8985158, ci: [67.6216542, 334.140137]}, eggs: {value: 844020.077, se: 359150.214, ci: [379408.916, 1877578.15]}}
    - {length: 700, n: 15, females: {value: 689.480398, se: 191.142151, ci: [404.483527, 1175.2845]}, eggs: {value: 4563001.16, se: 1266328.54, ci: [2675421.79, 7782316.67]}}
    - {length: 750, n: 35, females: {value: 2789.93123, se: 514.401519, ci: [1949.66772, 3992.32967]}, eggs: {value: 20924907, se: 3860573.26, ci: [14619485.8, 29949872.4]}}
    - {length: 800, n: 52, females: {value: 6919.82535, se: 969.875633, ci: [5264.67249, 9095.33935]}, eggs: {value: 58750040.6, se: 8238722.11, ci: [44691188.5, 77231494.1]}}
    - {length: 850, n: 26, females: {value: 5094.3087, se: 975.496515, ci: [3512.01188, 7389.49129]}, eggs: {value: 48282859, se: 9249947.16, ci: [33280396.6, 70048278.2]}}
    - {length: 900, n: 13, females: {value: 3436.82899, se: 974.111866, ci: [1993.16983, 5926.13501]}, eggs: {value: 36146158.9, se: 10249642.6, ci: [20957811.6, 62341662]}}
    - {length: 950, n: 3, females: {value: 974.419714, se: 574.362454, ci: [334.133036, 2841.66388]}, eggs: {value: 11149984.7, se: 6574143.14, ci: [3822363.82, 32524941.3]}}
  independentClassesSe: 17842342.8
series:
  years:
    - year: 2018
      n: 700
      effective: 325.60409
      classes:
        - {sex: F, age: "5", n: 34, caught: 0.0485714286, corrected: 0.0480355216, beside: null}
        - {sex: F, age: "6", n: 143, caught: 0.204285714, corrected: 0.483268156, beside: null}
        - {sex: F, age: "7", n: 14, caught: 0.02, corrected: 0.0705283522, beside: null}
        - {sex: M, age: "4", n: 207, caught: 0.295714286, corrected: 0.0521829544, beside: null}
        - {sex: M, age: "5", n: 241, caught: 0.344285714, corrected: 0.193786946, beside: null}
        - {sex: M, age: "6", n: 61, caught: 0.0871428571, corrected: 0.15219807, beside: null}
      byAge: [{age: "4", caught: 0.295714286, corrected: 0.0521829544, beside: null}, {age: "5", caught: 0.392857143, corrected: 0.241822468, beside: null}, {age: "6", caught: 0.291428571, corrected: 0.635466226, beside: null}, {age: "7", caught: 0.02, corrected: 0.0705283522, beside: null}]
      females: {caught: 0.272857143, corrected: 0.60183203, beside: null}
      meanAge: {caught: 5.03571429, corrected: 5.72433998, beside: null}
      deviation: null
    - year: 2019
      n: 700
      effective: 291.838202
      classes:
        - {sex: F, age: "5", n: 43, caught: 0.0614285714, corrected: 0.0659998532, beside: null}
        - {sex: F, age: "6", n: 98, caught: 0.14, corrected: 0.423253647, beside: null}
        - {sex: F, age: "7", n: 6, caught: 0.00857142857, corrected: 0.0312429935, beside: null}
        - {sex: M, age: "4", n: 256, caught: 0.365714286, corrected: 0.0767817998, beside: null}
        - {sex: M, age: "5", n: 239, caught: 0.341428571, corrected: 0.22634568, beside: null}
        - {sex: M, age: "6", n: 58, caught: 0.0828571429, corrected: 0.176376027, beside: null}
      byAge: [{age: "4", caught: 0.365714286, corrected: 0.0767817998, beside: null}, {age: "5", caught: 0.402857143, corrected: 0.292345533, beside: null}, {age: "6", caught: 0.222857143, corrected: 0.599629673, beside: null}, {age: "7", caught: 0.00857142857, corrected: 0.0312429935, beside: null}]
      females: {caught: 0.21, corrected: 0.520496493, beside: null}
      meanAge: {caught: 4.87428571, corrected: 5.58533386, beside: null}
      deviation: null
    - year: 2020
      n: 700
      effective: 314.513323
      classes:
        - {sex: F, age: "5", n: 41, caught: 0.0585714286, corrected: 0.0749889908, beside: null}
        - {sex: F, age: "6", n: 102, caught: 0.145714286, corrected: 0.392393122, beside: null}
        - {sex: F, age: "7", n: 7, caught: 0.01, corrected: 0.0339956646, beside: null}
        - {sex: M, age: "4", n: 204, caught: 0.291428571, corrected: 0.0580595196, beside: null}
        - {sex: M, age: "5", n: 272, caught: 0.388571429, corrected: 0.24949824, beside: null}
        - {sex: M, age: "6", n: 74, caught: 0.105714286, corrected: 0.191064463, beside: null}
      byAge: [{age: "4", caught: 0.291428571, corrected: 0.0580595196, beside: null}, {age: "5", caught: 0.447142857, corrected: 0.324487231, beside: null}, {age: "6", caught: 0.251428571, corrected: 0.583457585, beside: null}, {age: "7", caught: 0.01, corrected: 0.0339956646, beside: null}]
      females: {caught: 0.214285714, corrected: 0.501377777, beside: null}
      meanAge: {caught: 4.98, corrected: 5.59338939, beside: null}
      deviation: null
    - year: 2021
      n: 700
      effective: 279.270182
      classes:
        - {sex: F, age: "5", n: 46, caught: 0.0657142857, corrected: 0.0984294419, beside: null}
        - {sex: F, age: "6", n: 65, caught: 0.0928571429, corrected: 0.34731484, beside: null}
        - {sex: F, age: "7", n: 1, caught: 0.00142857143, corrected: 0.00707005467, beside: null}
        - {sex: M, age: "4", n: 286, caught: 0.408571429, corrected: 0.107146694, beside: null}
        - {sex: M, age: "5", n: 257, caught: 0.367142857, corrected: 0.301906291, beside: null}
        - {sex: M, age: "6", n: 45, caught: 0.0642857143, corrected: 0.138132679, beside: null}
      byAge: [{age: "4", caught: 0.408571429, corrected: 0.107146694, beside: null}, {age: "5", caught: 0.432857143, corrected: 0.400335733, beside: null}, {age: "6", caught: 0.157142857, corrected: 0.485447519, beside: null}, {age: "7", caught: 0.00142857143, corrected: 0.00707005467, beside: null}]
      females: {caught: 0.16, corrected: 0.452814337, beside: null}
      meanAge: {caught: 4.75142857, corrected: 5.39244093, beside: null}
      deviation: null
    - year: 2022
      n: 700
      effective: 278.292363
      classes:
        - {sex: F, age: "5", n: 43, caught: 0.0614285714, corrected: 0.0922455691, beside: null}
        - {sex: F, age: "6", n: 62, caught: 0.0885714286, corrected: 0.326801811, beside: null}
        - {sex: F, age: "7", n: 4, caught: 0.00571428571, corrected: 0.0279264585, beside: null}
        - {sex: M, age: "4", n: 252, caught: 0.36, corrected: 0.0880303165, beside: null}
        - {sex: M, age: "5", n: 298, caught: 0.425714286, corrected: 0.323242882, beside: null}
        - {sex: M, age: "6", n: 41, caught: 0.0585714286, corrected: 0.141752963, beside: null}
      byAge: [{age: "4", caught: 0.36, corrected: 0.0880303165, beside: null}, {age: "5", caught: 0.487142857, corrected: 0.415488451, beside: null}, {age: "6", caught: 0.147142857, corrected: 0.468554774, beside: null}, {age: "7", caught: 0.00571428571, corrected: 0.0279264585, beside: null}]
      females: {caught: 0.155714286, corrected: 0.446973839, beside: null}
      meanAge: {caught: 4.79857143, corrected: 5.43637737, beside: null}
      deviation: null
    - year: 2023
      n: 700
      effective: 252.503223
      classes:
        - {sex: F, age: "5", n: 43, caught: 0.0614285714, corrected: 0.0929840475, beside: null}
        - {sex: F, age: "6", n: 52, caught: 0.0742857143, corrected: 0.278276914, beside: null}
        - {sex: F, age: "7", n: 7, caught: 0.01, corrected: 0.0584478201, beside: null}
        - {sex: M, age: "4", n: 315, caught: 0.45, corrected: 0.115309764, beside: null}
        - {sex: M, age: "5", n: 244, caught: 0.348571429, corrected: 0.285408573, beside: null}
        - {sex: M, age: "6", n: 39, caught: 0.0557142857, corrected: 0.169572882, beside: null}
      byAge: [{age: "4", caught: 0.45, corrected: 0.115309764, beside: null}, {age: "5", caught: 0.41, corrected: 0.37839262, beside: null}, {age: "6", caught: 0.13, corrected: 0.447849795, beside: null}, {age: "7", caught: 0.01, corrected: 0.0584478201, beside: null}]
      females: {caught: 0.145714286, corrected: 0.429708781, beside: null}
      meanAge: {caught: 4.7, corrected: 5.44943567, beside: null}
      deviation: null
  trend: {females: {value: -0.322785042, se: 0.0559380128, ci: [-0.477778179, -0.167791906]}, meanAge: {value: -0.577811269, se: 0.17234837, ci: [-1.05521045, -0.100412086]}}
  deviation: null
seriesBounds:
  draws: 1000
  unsettled: 0
  failed: 0
  years:
    - year: 2018
      classes:
        - {sex: F, age: "5", value: 0.0480355216, se: 0.0094725381, ci: [0.0319509706, 0.0690128682]}
        - {sex: F, age: "6", value: 0.483268156, se: 0.0302503556, ci: [0.422476833, 0.543447997]}
        - {sex: F, age: "7", value: 0.0705283522, se: 0.0188158417, ci: [0.0394408657, 0.10926281]}
        - {sex: M, age: "4", value: 0.0521829544, se: 0.00659134732, ci: [0.0412742695, 0.067015008]}
        - {sex: M, age: "5", value: 0.193786946, se: 0.0193362575, ci: [0.157532066, 0.232820222]}
        - {sex: M, age: "6", value: 0.15219807, se: 0.020134295, ci: [0.115350394, 0.190786619]}
      byAge: [{age: "4", value: 0.0521829544, se: 0.00659134732, ci: [0.0412742695, 0.067015008]}, {age: "5", value: 0.241822468, se: 0.0227244952, ci: [0.201595773, 0.285386995]}, {age: "6", value: 0.635466226, se: 0.0264454643, ci: [0.582611352, 0.684091222]}, {age: "7", value: 0.0705283522, se: 0.0188158417, ci: [0.0394408657, 0.10926281]}]
      females: {value: 0.60183203, se: 0.0291640579, ci: [0.543092505, 0.659370608]}
      meanAge: {value: 5.72433998, se: 0.0389866864, ci: [5.65212514, 5.80028028]}
    - year: 2019
      classes:
        - {sex: F, age: "5", value: 0.0659998532, se: 0.0118128332, ci: [0.0454076873, 0.0922411869]}
        - {sex: F, age: "6", value: 0.423253647, se: 0.0339406566, ci: [0.35572783, 0.492011436]}
        - {sex: F, age: "7", value: 0.0312429935, se: 0.0135091773, ci: [0.0108232085, 0.0610942626]}
        - {sex: M, age: "4", value: 0.0767817998, se: 0.00922697427, ci: [0.0593758285, 0.0960672138]}
        - {sex: M, age: "5", value: 0.22634568, se: 0.0221816047, ci: [0.185380446, 0.271808123]}
        - {sex: M, age: "6", value: 0.176376027, se: 0.0244111385, ci: [0.132049618, 0.222856995]}
      byAge: [{age: "4", value: 0.0767817998, se: 0.00922697427, ci: [0.0593758285, 0.0960672138]}, {age: "5", value: 0.292345533, se: 0.0269799581, ci: [0.242213996, 0.344655538]}, {age: "6", value: 0.599629673, se: 0.0309471272, ci: [0.537864947, 0.657344897]}, {age: "7", value: 0.0312429935, se: 0.0135091773, ci: [0.0108232085, 0.0610942626]}]
      females: {value: 0.520496493, se: 0.0318872141, ci: [0.458491732, 0.582999572]}
      meanAge: {value: 5.58533386, se: 0.0411118352, ci: [5.50483748, 5.66456435]}
    - year: 2020
      classes:
        - {sex: F, age: "5", value: 0.0749889908, se: 0.0133808081, ci: [0.0520353989, 0.10283533]}
        - {sex: F, age: "6", value: 0.392393122, se: 0.0311236338, ci: [0.334427169, 0.453108258]}
        - {sex: F, age: "7", value: 0.0339956646, se: 0.0134107492, ci: [0.0126260485, 0.0630536841]}
        - {sex: M, age: "4", value: 0.0580595196, se: 0.00718598995, ci: [0.0452003754, 0.0731053143]}
        - {sex: M, age: "5", value: 0.24949824, se: 0.0220667184, ci: [0.209268719, 0.29665337]}
        - {sex: M, age: "6", value: 0.191064463, se: 0.0223675288, ci: [0.149698033, 0.233725472]}
      byAge: [{age: "4", value: 0.0580595196, se: 0.00718598995, ci: [0.0452003754, 0.0731053143]}, {age: "5", value: 0.324487231, se: 0.0261877982, ci: [0.273502412, 0.377952975]}, {age: "6", value: 0.583457585, se: 0.0288068687, ci: [0.52149747, 0.636112294]}, {age: "7", value: 0.0339956646, se: 0.0134107492, ci: [0.0126260485, 0.0630536841]}]
      females: {value: 0.501377777, se: 0.0298788374, ci: [0.441610736, 0.559784863]}
      meanAge: {value: 5.59338939, se: 0.0374996105, ci: [5.52197899, 5.6673389]}
    - year: 2021
      classes:
        - {sex: F, age: "5", value: 0.0984294419, se: 0.0158831699, ci: [0.0699630008, 0.132254191]}
        - {sex: F, age: "6", value: 0.34731484, se: 0.030943737, ci: [0.286015605, 0.40933184]}
        - {sex: F, age: "7", value: 0.00707005467, se: 0.00707249729, ci: [0.000167435328, 0.025669386]}
        - {sex: M, age: "4", value: 0.107146694, se: 0.0102782349, ci: [0.0887031438, 0.128082063]}
        - {sex: M, age: "5", value: 0.301906291, se: 0.023778735, ci: [0.258458125, 0.352931846]}
        - {sex: M, age: "6", value: 0.138132679, se: 0.021792331, ci: [0.0964689071, 0.181897043]}
      byAge: [{age: "4", value: 0.107146694, se: 0.0102782349, ci: [0.0887031438, 0.128082063]}, {age: "5", value: 0.400335733, se: 0.0271526306, ci: [0.349639635, 0.456222583]}, {age: "6", value: 0.485447519, se: 0.0300751364, ci: [0.423435635, 0.541582395]}, {age: "7", value: 0.00707005467, se: 0.00707249729, ci: [0.000167435328, 0.025669386]}]
      females: {value: 0.452814337, se: 0.0299137, ci: [0.392116917, 0.511702815]}
      meanAge: {value: 5.39244093, se: 0.0368449332, ci: [5.31620907, 5.46117276]}
    - year: 2022
      classes:
        - {sex: F, age: "5", value: 0.0922455691, se: 0.014996706, ci: [0.0643915631, 0.123056848]}
        - {sex: F, age: "6", value: 0.326801811, se: 0.0312537356, ci: [0.267056314, 0.38721444]}
        - {sex: F, age: "7", value: 0.0279264585, se: 0.0143033416, ci: [0.00735001667, 0.0619558252]}
        - {sex: M, age: "4", value: 0.0880303165, se: 0.0089671546, ci: [0.0718589573, 0.107258257]}
        - {sex: M, age: "5", value: 0.323242882, se: 0.0220272351, ci: [0.281322504, 0.36668182]}
        - {sex: M, age: "6", value: 0.141752963, se: 0.0225380998, ci: [0.10155276, 0.187827253]}
      byAge: [{age: "4", value: 0.0880303165, se: 0.0089671546, ci: [0.0718589573, 0.107258257]}, {age: "5", value: 0.415488451, se: 0.0256534279, ci: [0.364920889, 0.46842133]}, {age: "6", value: 0.468554774, se: 0.0291850225, ci: [0.409316471, 0.523226203]}, {age: "7", value: 0.0279264585, se: 0.0143033416, ci: [0.00735001667, 0.0619558252]}]
      females: {value: 0.446973839, se: 0.0301781711, ci: [0.389899625, 0.50851982]}
      meanAge: {value: 5.43637737, se: 0.0382473127, ci: [5.36088811, 5.51699813]}
    - year: 2023
      classes:
        - {sex: F, age: "5", value: 0.0929840475, se: 0.0148699439, ci: [0.0662625587, 0.123114789]}
        - {sex: F, age: "6", value: 0.278276914, se: 0.0313577868, ci: [0.218415026, 0.341158568]}
        - {sex: F, age: "7", value: 0.0584478201, se: 0.0200949392, ci: [0.0240234323, 0.104409281]}
        - {sex: M, age: "4", value: 0.115309764, se: 0.0108483483, ci: [0.0955230645, 0.137264914]}
        - {sex: M, age: "5", value: 0.285408573, se: 0.0223757217, ci: [0.243982505, 0.334319329]}
        - {sex: M, age: "6", value: 0.169572882, se: 0.0267638338, ci: [0.121025626, 0.224842977]}
      byAge: [{age: "4", value: 0.115309764, se: 0.0108483483, ci: [0.0955230645, 0.137264914]}, {age: "5", value: 0.37839262, se: 0.0257759584, ci: [0.329313972, 0.431957768]}, {age: "6", value: 0.447849795, se: 0.0315347621, ci: [0.38497526, 0.508048904]}, {age: "7", value: 0.0584478201, se: 0.0200949392, ci: [0.0240234323, 0.104409281]}]
      females: {value: 0.429708781, se: 0.0311447597, ci: [0.37012999, 0.488621482]}
      meanAge: {value: 5.44943567, se: 0.0430307022, ci: [5.36235356, 5.53440969]}
  parameters: [{name: sigma, label: σ, value: 0.521774564, se: 0.16979118, ci: [0.326550506, 0.925479892]}, {name: theta, label: θ, value: 0.173887034, se: 0.161611792, ci: [0.0847392442, 0.479153481]}, {name: lambda, label: λ, value: 1.77185014, se: 0.373281051, ci: [1.36698336, 2.69481767]}]
methods: {passages: [{text: …, equations: […, …]}, {text: …, equations: ["\\hat E = \\hat N_F \\, (-7940 + 20 \\, \\bar L)"]}], references: […, …, …]}
