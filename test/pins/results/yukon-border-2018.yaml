data:
  tables: [{role: samples, file: catches.csv, columns: [year, gear], found: 45753, fish: 45753}, {role: samples, file: ages.csv, columns: [year, gear, sex, age], found: 23815, fish: 23815}, {role: samples, file: lengths.csv, columns: [year, gear, length], found: 4112, fish: 4112}]
  rows: [{role: samples, file: catches.csv, read: 37, leftOut: [], counted: 37}, {role: samples, file: ages.csv, read: 311, leftOut: [], counted: 311}, {role: samples, file: lengths.csv, read: 57, leftOut: [], counted: 57}]
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: null
  population: fish
  unaged: null
sampleStrata: {strata: [{name: All, sampled: 1462, size: null, sexed: 713, females: 173, meanLength: {value: 707.898352, se: 3.03930306, ci: [701.941427, 713.855276]}, byAge: [{age: "3", n: 3}, {age: "4", n: 153}, {age: "5", n: 307}, {age: "6", n: 234}, {age: "7", n: 16}]}], total: null, lengthTests: []}
selectivity:
  method: ageSex
  years: [2007, 2008, 2010, 2011, 2012]
  classes:
    - {sex: F, age: "4", length: null, event: null, selectivity: {value: 0.360336929, se: 0.211971459, ci: [0.0984751046, 1.31853328]}, fitted: {value: 0.360336929, se: 0.211971459, ci: [0.0984751046, 1.31853328]}, seBothGears: 0.238495169, multiplier: 0.126207866}
    - {sex: F, age: "5", length: null, event: null, selectivity: {value: 0.128982656, se: 0.0183259503, ci: [0.0935151301, 0.177901967]}, fitted: {value: 0.128982656, se: 0.0183259503, ci: [0.0935151301, 0.177901967]}, seBothGears: 0.0211610929, multiplier: 0.352585038}
    - {sex: F, age: "6", length: null, event: null, selectivity: {value: 0.0922771731, se: 0.0111825046, ci: [0.0710092291, 0.11991507]}, fitted: {value: 0.0922771731, se: 0.0111825046, ci: [0.0710092291, 0.11991507]}, seBothGears: 0.0123346218, multiplier: 0.492834287}
    - {sex: F, age: "7", length: null, event: null, selectivity: {value: 0.0454773548, se: 0.00784970942, ci: [0.0271952218, 0.0760497493]}, fitted: {value: 0.0454773548, se: 0.00784970942, ci: [0.0271952218, 0.0760497493]}, seBothGears: 0.0119304426, multiplier: 1}
    - {sex: M, age: "4", length: null, event: null, selectivity: {value: 1, se: null, ci: [null, null]}, fitted: {value: 1, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0.0454773548}
    - {sex: M, age: "5", length: null, event: null, selectivity: {value: 0.295045163, se: 0.0358318839, ci: [0.228856434, 0.380376668]}, fitted: {value: 0.295045163, se: 0.0358318839, ci: [0.228856434, 0.380376668]}, seBothGears: 0.0382411985, multiplier: 0.154136927}
    - {sex: M, age: "6", length: null, event: null, selectivity: {value: 0.121934233, se: 0.0155278313, ci: [0.0923831328, 0.160938007]}, fitted: {value: 0.121934233, se: 0.0155278313, ci: [0.0923831328, 0.160938007]}, seBothGears: 0.0172662926, multiplier: 0.372966258}
    - {sex: M, age: "7", length: null, event: null, selectivity: {value: 0.117837265, se: 0.0308137707, ci: [0.0604778856, 0.229598322]}, fitted: {value: 0.117837265, se: 0.0308137707, ci: [0.0604778856, 0.229598322]}, seBothGears: 0.0401030906, multiplier: 0.385933556}
  pearson:
    sigma: {value: 0.919589237, se: 0.316274142, ci: [0.407927257, 2.07302736]}
    theta: {value: 0.35147247, se: 0.229380481, ci: [0.0762784036, 1.6195003]}
    lambda: {value: 2.03561214, se: 0.520882224, ci: [0.792865144, 3.27835913]}
    tau: {value: 0.001, se: null, ci: [null, null]}
    omega: {value: 0, se: null, ci: [null, null]}
    mesh: 133.35
    fitted: {sigma: {value: 0.919589237, se: 0.316274142, ci: [0.407927257, 2.07302736]}, theta: {value: 0.35147247, se: 0.229380481, ci: [0.0762784036, 1.6195003]}, lambda: {value: 2.03561214, se: 0.520882224, ci: [0.792865144, 3.27835913]}}
    seBothGears: {sigma: 0.381372968, theta: 0.273963754, lambda: 0.63406624}
  effect:
    byAge:
      - {sex: F, age: "4", length: null, caught: 0.00277827703, corrected: 0.00170656037, reference: 0.00150446811}
      - {sex: F, age: "5", length: null, caught: 0.0482971872, corrected: 0.078797494, reference: 0.0768771638}
      - {sex: F, age: "6", length: null, caught: 0.154432275, corrected: 0.333805873, reference: 0.331316136}
      - {sex: F, age: "7", length: null, caught: 0.00692611377, corrected: 0.0321863101, reference: 0.0333120175}
      - {sex: M, age: "4", length: null, caught: 0.210487372, corrected: 0.0452688814, reference: 0.047314716}
      - {sex: M, age: "5", length: null, caught: 0.467068999, corrected: 0.326543847, reference: 0.32711618}
      - {sex: M, age: "6", length: null, caught: 0.104098566, corrected: 0.171359847, reference: 0.172785683}
      - {sex: M, age: "7", length: null, caught: 0.00591120956, corrected: 0.0103311871, reference: 0.00977363531}
    byLength:
      - {sex: null, age: null, length: 300, caught: 0.000906786875, corrected: 0.000130483364, reference: 0}
      - {sex: null, age: null, length: 350, caught: 0.00384712119, corrected: 0.000596377617, reference: 0}
      - {sex: null, age: null, length: 400, caught: 0.00719257855, corrected: 0.0012131938, reference: 0.00117924528}
      - {sex: null, age: null, length: 450, caught: 0.0282179616, corrected: 0.00525503487, reference: 0.00564076628}
      - {sex: null, age: null, length: 500, caught: 0.0513037842, corrected: 0.0112545086, reference: 0.00917850213}
      - {sex: null, age: null, length: 550, caught: 0.0656034283, corrected: 0.0179298712, reference: 0.0162539738}
      - {sex: null, age: null, length: 600, caught: 0.0745258087, corrected: 0.0278971897, reference: 0.0324227943}
      - {sex: null, age: null, length: 650, caught: 0.220198886, corrected: 0.118907795, reference: 0.121482907}
      - {sex: null, age: null, length: 700, caught: 0.203799141, corrected: 0.164896842, reference: 0.181343153}
      - {sex: null, age: null, length: 750, caught: 0.163115423, corrected: 0.199162151, reference: 0.163254511}
      - {sex: null, age: null, length: 800, caught: 0.0967158722, corrected: 0.17720082, reference: 0.180019405}
      - {sex: null, age: null, length: 850, caught: 0.0524733013, corrected: 0.140413331, reference: 0.151560113}
      - {sex: null, age: null, length: 900, caught: 0.0230668627, corrected: 0.0860917925, reference: 0.0922830395}
      - {sex: null, age: null, length: 950, caught: 0.0059692772, corrected: 0.0295022256, reference: 0.0329208125}
      - {sex: null, age: null, length: 1000, caught: 0.00306376722, corrected: 0.0195483844, reference: 0.0101874407}
      - {sex: null, age: null, length: 1050, caught: 0, corrected: 0, reference: 0.00227333719}
    lengthAtAge: []
  range:
    classes:
      - {sex: F, age: "3", length: null, fitted: [0, 0.00140252454], corrected: [0, 0.00145348837], outside: []}
      - {sex: F, age: "4", length: null, fitted: [0, 0.00683060109], corrected: [0, 0.0714285714], outside: [1982, 1996]}
      - {sex: F, age: "5", length: null, fitted: [0.0266479663, 0.0601092896], corrected: [0.00970873786, 0.252777778], outside: [1991, 1996, 2006]}
      - {sex: F, age: "6", length: null, fitted: [0.0928961749, 0.214285714], corrected: [0.102777778, 0.411650485], outside: [1986, 1987, 1989, 1997, 1999]}
      - {sex: F, age: "7", length: null, fitted: [0.00151975684, 0.0126227209], corrected: [0.00272851296, 0.164739884], outside: [1982, 1983, 1985, 1986, 1987, 1988, 1989, 1991]}
      - {sex: F, age: "8", length: null, fitted: [0, 0], corrected: [0, 0.0202312139], outside: [1982, 1988]}
      - {sex: M, age: "3", length: null, fitted: [0, 0.0300546448], corrected: [0, 0.0409638554], outside: []}
      - {sex: M, age: "4", length: null, fitted: [0.0695770805, 0.367486339], corrected: [0.040776699, 0.403245943], outside: []}
      - {sex: M, age: "5", length: null, fitted: [0.356557377, 0.698499318], corrected: [0.126453488, 0.541125541], outside: [1982, 1985, 1986, 1987, 1989, 1992, 1995, 1997, 1999]}
      - {sex: M, age: "6", length: null, fitted: [0.0613915416, 0.140218878], corrected: [0.0504774898, 0.32122905], outside: [1983, 1985, 1986, 1987, 1992, 1997, 1999, 2001]}
      - {sex: M, age: "7", length: null, fitted: [0.00273597811, 0.00981767181], corrected: [0, 0.049132948], outside: [1985, 1986, 1988, 1989]}
      - {sex: M, age: "8", length: null, fitted: [0, 0], corrected: [0, 0.00313479624], outside: []}
    length: null
selectivityMethods:
  byAge:
    years: [2007, 2008, 2010, 2011, 2012]
    uncorrected: {years: [0.0622600115, 0.0754503995, 0.0824917057, 0.100290698, 0.0744927966], overall: 0.0789971222}
    methods:
      - {method: ageSex, fitted: {years: [0.0307873328, 0.00935593352, 0.0172637648, 0.026521613, 0.0188172607], overall: 0.020549181}, leftOut: {years: [0.0390456375, 0.0118691804, 0.0254538468, 0.0333290713, 0.0208422941], overall: 0.026108006}}
      - {method: age, fitted: {years: [0.0340140765, 0.0215795066, 0.0295491617, 0.0419177513, 0.019798779], overall: 0.029371855}, leftOut: {years: [0.0405786134, 0.033759082, 0.0377652991, 0.0477782852, 0.0245288607], overall: 0.0368820281}}
  byLength: {years: [2007, 2008], uncorrected: {years: [0.0371024907, 0.0379193762], overall: 0.0375109334}, methods: [{method: length, fitted: {years: [0.0103221352, 0.00684855017], overall: 0.00858534269}, leftOut: {years: [0.0127970118, 0.00851214453], overall: 0.0106545782}}]}
composition:
  bySex: [{sex: F, n: 173, proportion: {value: 0.495387058, se: 0.0289585397, ci: [0.439143205, 0.551747904]}, abundance: null}, {sex: M, n: 540, proportion: {value: 0.504612942, se: 0.0289585397, ci: [0.448252096, 0.560856795]}, abundance: null}]
  byAge:
    - {age: "3", broodYear: 2004, n: 3, proportion: {value: 0.00124474684, se: 0.000942703755, ci: [0.000315068973, 0.00490417913]}, abundance: null}
    - {age: "4", broodYear: 2003, n: 153, proportion: {value: 0.0403452643, se: 0.00603161196, ci: [0.0300868844, 0.0539069282]}, abundance: null}
    - {age: "5", broodYear: 2002, n: 307, proportion: {value: 0.292844205, se: 0.0220845558, ci: [0.251617169, 0.337777407]}, abundance: null}
    - {age: "6", broodYear: 2001, n: 234, proportion: {value: 0.59849415, se: 0.027291568, ci: [0.544232554, 0.65044489]}, abundance: null}
    - {age: "7", broodYear: 2000, n: 16, proportion: {value: 0.0670716333, se: 0.0211849087, ci: [0.0361840048, 0.121015226]}, abundance: null}
  bySexAge:
    - {sex: F, age: "3", broodYear: 2004, n: 1, proportion: {value: 0.000723406611, se: 0.000864204942, ci: [0.0000985040983, 0.00529166317]}, abundance: null}
    - {sex: F, age: "4", broodYear: 2003, n: 1, proportion: {value: 0.000723406611, se: 0.000864204942, ci: [0.0000985040983, 0.00529166317]}, abundance: null}
    - {sex: F, age: "5", broodYear: 2002, n: 19, proportion: {value: 0.0383984356, se: 0.00970309006, ci: [0.0234428122, 0.0622866279]}, abundance: null}
    - {sex: F, age: "6", broodYear: 2001, n: 143, proportion: {value: 0.403955013, se: 0.0295394039, ci: [0.347859168, 0.462678937]}, abundance: null}
    - {sex: F, age: "7", broodYear: 2000, n: 9, proportion: {value: 0.0515867965, se: 0.0201318531, ci: [0.0242560969, 0.106355871]}, abundance: null}
    - {sex: M, age: "3", broodYear: 2004, n: 2, proportion: {value: 0.000521340233, se: 0.000374765226, ci: [0.000140289207, 0.0019353918]}, abundance: null}
    - {sex: M, age: "4", broodYear: 2003, n: 152, proportion: {value: 0.0396218577, se: 0.00596051679, ci: [0.0294942165, 0.0530370528]}, abundance: null}
    - {sex: M, age: "5", broodYear: 2002, n: 288, proportion: {value: 0.25444577, se: 0.0201199952, ci: [0.217155218, 0.295720979]}, abundance: null}
    - {sex: M, age: "6", broodYear: 2001, n: 91, proportion: {value: 0.194539137, se: 0.0226081789, ci: [0.15418068, 0.242433864]}, abundance: null}
    - {sex: M, age: "7", broodYear: 2000, n: 7, proportion: {value: 0.0154848368, se: 0.00759571739, ci: [0.00610806268, 0.0386958973]}, abundance: null}
  byTotalAge:
    - {age: "3", broodYear: 2004, n: 3, proportion: {value: 0.00124474684, se: 0.000942703755, ci: [0.000315068973, 0.00490417913]}, abundance: null}
    - {age: "4", broodYear: 2003, n: 153, proportion: {value: 0.0403452643, se: 0.00603161196, ci: [0.0300868844, 0.0539069282]}, abundance: null}
    - {age: "5", broodYear: 2002, n: 307, proportion: {value: 0.292844205, se: 0.0220845558, ci: [0.251617169, 0.337777407]}, abundance: null}
    - {age: "6", broodYear: 2001, n: 234, proportion: {value: 0.59849415, se: 0.027291568, ci: [0.544232554, 0.65044489]}, abundance: null}
    - {age: "7", broodYear: 2000, n: 16, proportion: {value: 0.0670716333, se: 0.0211849087, ci: [0.0361840048, 0.121015226]}, abundance: null}
  bySexTotalAge:
    - {sex: F, age: "3", broodYear: 2004, n: 1, proportion: {value: 0.000723406611, se: 0.000864204942, ci: [0.0000985040983, 0.00529166317]}, abundance: null}
    - {sex: F, age: "4", broodYear: 2003, n: 1, proportion: {value: 0.000723406611, se: 0.000864204942, ci: [0.0000985040983, 0.00529166317]}, abundance: null}
    - {sex: F, age: "5", broodYear: 2002, n: 19, proportion: {value: 0.0383984356, se: 0.00970309006, ci: [0.0234428122, 0.0622866279]}, abundance: null}
    - {sex: F, age: "6", broodYear: 2001, n: 143, proportion: {value: 0.403955013, se: 0.0295394039, ci: [0.347859168, 0.462678937]}, abundance: null}
    - {sex: F, age: "7", broodYear: 2000, n: 9, proportion: {value: 0.0515867965, se: 0.0201318531, ci: [0.0242560969, 0.106355871]}, abundance: null}
    - {sex: M, age: "3", broodYear: 2004, n: 2, proportion: {value: 0.000521340233, se: 0.000374765226, ci: [0.000140289207, 0.0019353918]}, abundance: null}
    - {sex: M, age: "4", broodYear: 2003, n: 152, proportion: {value: 0.0396218577, se: 0.00596051679, ci: [0.0294942165, 0.0530370528]}, abundance: null}
    - {sex: M, age: "5", broodYear: 2002, n: 288, proportion: {value: 0.25444577, se: 0.0201199952, ci: [0.217155218, 0.295720979]}, abundance: null}
    - {sex: M, age: "6", broodYear: 2001, n: 91, proportion: {value: 0.194539137, se: 0.0226081789, ci: [0.15418068, 0.242433864]}, abundance: null}
    - {sex: M, age: "7", broodYear: 2000, n: 7, proportion: {value: 0.0154848368, se: 0.00759571739, ci: [0.00610806268, 0.0386958973]}, abundance: null}
  bySexAmongAged: [{sex: F, n: 173, proportion: {value: 0.495387058, se: 0.0289585397, ci: [0.439143205, 0.551747904]}, abundance: null}, {sex: M, n: 540, proportion: {value: 0.504612942, se: 0.0289585397, ci: [0.448252096, 0.560856795]}, abundance: null}]
  byLength:
    - {length: 300, n: 1, proportion: {value: 0.0000935325204, se: 0.000102229927, ci: [0.0000145383388, 0.000601484057]}, abundance: null}
    - {length: 350, n: 3, proportion: {value: 0.000299421732, se: 0.000210078072, ci: [0.0000828399126, 0.00108163601]}, abundance: null}
    - {length: 400, n: 7, proportion: {value: 0.000764526188, se: 0.000390944926, ci: [0.000291403231, 0.00200427261]}, abundance: null}
    - {length: 450, n: 51, proportion: {value: 0.00630513437, se: 0.00196302854, ci: [0.00345418769, 0.0114820255]}, abundance: null}
    - {length: 500, n: 101, proportion: {value: 0.0147807905, se: 0.00334823665, ci: [0.00950598587, 0.0229148327]}, abundance: null}
    - {length: 550, n: 141, proportion: {value: 0.0258500012, se: 0.00406126117, ci: [0.0190034268, 0.0350750712]}, abundance: null}
    - {length: 600, n: 103, proportion: {value: 0.0252703968, se: 0.00333902657, ci: [0.0195051385, 0.0326829273]}, abundance: null}
    - {length: 650, n: 236, proportion: {value: 0.0827600547, se: 0.00819392504, ci: [0.0680840666, 0.10025921]}, abundance: null}
    - {length: 700, n: 235, proportion: {value: 0.12377652, se: 0.0109403301, ci: [0.103918641, 0.146807367]}, abundance: null}
    - {length: 750, n: 265, proportion: {value: 0.213617594, se: 0.0150929939, ci: [0.185577385, 0.244622025]}, abundance: null}
    - {length: 800, n: 175, proportion: {value: 0.212866519, se: 0.0160561133, ci: [0.183152994, 0.245949129]}, abundance: null}
    - {length: 850, n: 88, proportion: {value: 0.155710426, se: 0.0162637876, ci: [0.126514224, 0.1901774]}, abundance: null}
    - {length: 900, n: 36, proportion: {value: 0.0885360848, se: 0.0152212557, ci: [0.0630478393, 0.122975998]}, abundance: null}
    - {length: 950, n: 10, proportion: {value: 0.0326794363, se: 0.0108743506, ci: [0.017146581, 0.0614042024]}, abundance: null}
    - {length: 1000, n: 4, proportion: {value: 0.0166895612, se: 0.0088253038, ci: [0.00615449213, 0.0444516478]}, abundance: null}
  bySexLength: []
  lengthAtAge: []
  lengthBySex: [{sex: null, age: null, n: 1456, mean: {value: 795.761487, se: 5.7354934, ci: [784.520127, 807.002848]}, min: 325, max: 1025, reported: false}]
  meanLength: {value: 795.761487, se: 5.7354934, ci: [784.520127, 807.002848]}
  basis: {sex: {n: 713, effective: 454.368362, from: [samples]}, age: {n: 713, effective: 454.368362, from: [samples]}, sexAge: {n: 713, effective: 454.368362, from: [samples]}, length: {n: 1456, effective: 827.106353, from: [samples]}, sexLength: null}
  byGroup: []
series:
  years:
    - year: 1982
      n: 126
      effective: 62.4992946
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 9, caught: 0.0714285714, corrected: 0.0339654671, beside: 0.008}
        - {sex: F, age: "5", n: 11, caught: 0.0873015873, corrected: 0.115975225, beside: 0.056}
        - {sex: F, age: "6", n: 16, caught: 0.126984127, corrected: 0.235792266, beside: 0.21}
        - {sex: F, age: "7", n: 8, caught: 0.0634920635, corrected: 0.239220639, beside: 0.17}
        - {sex: F, age: "8", n: 2, caught: 0.0158730159, corrected: 0.0598051598, beside: 0.063}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 43, caught: 0.341269841, corrected: 0.0584752801, beside: 0.042}
        - {sex: M, age: "5", n: 24, caught: 0.19047619, corrected: 0.110618203, beside: 0.105}
        - {sex: M, age: "6", n: 10, caught: 0.0793650794, corrected: 0.111526533, beside: 0.238}
        - {sex: M, age: "7", n: 3, caught: 0.0238095238, corrected: 0.034621227, beside: 0.107}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.412698413, corrected: 0.0924407472, beside: 0.05}
        - {age: "5", caught: 0.277777778, corrected: 0.226593428, beside: 0.161}
        - {age: "6", caught: 0.206349206, corrected: 0.347318799, beside: 0.448}
        - {age: "7", caught: 0.0873015873, corrected: 0.273841866, beside: 0.277}
        - {age: "8", caught: 0.0158730159, corrected: 0.0598051598, beside: 0.063}
      females: {caught: 0.365079365, corrected: 0.684758757, beside: 0.507}
      meanAge: {caught: 5.01587302, corrected: 5.98197726, beside: 6.14214214}
      deviation: 0.0450104622
    - year: 1983
      n: 443
      effective: 305.707979
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 1, caught: 0.00225733634, corrected: 0.0009070184, beside: 0}
        - {sex: F, age: "5", n: 24, caught: 0.0541760722, corrected: 0.0608141716, beside: 0.049}
        - {sex: F, age: "6", n: 83, caught: 0.187358916, corrected: 0.293973837, beside: 0.306}
        - {sex: F, age: "7", n: 20, caught: 0.0451467269, corrected: 0.143734052, beside: 0.077}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 43, caught: 0.0970654628, corrected: 0.0140537857, beside: 0.01}
        - {sex: M, age: "5", n: 155, caught: 0.349887133, corrected: 0.17169912, beside: 0.165}
        - {sex: M, age: "6", n: 104, caught: 0.23476298, corrected: 0.278761349, beside: 0.331}
        - {sex: M, age: "7", n: 12, caught: 0.0270880361, corrected: 0.0332830764, beside: 0.061}
        - {sex: M, age: "8", n: 1, caught: 0.00225733634, corrected: 0.0027735897, beside: 0.002}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.0993227991, corrected: 0.0149608041, beside: 0.01}
        - {age: "5", caught: 0.404063205, corrected: 0.232513292, beside: 0.214}
        - {age: "6", caught: 0.422121896, corrected: 0.572735186, beside: 0.637}
        - {age: "7", caught: 0.072234763, corrected: 0.177017129, beside: 0.138}
        - {age: "8", caught: 0.00225733634, corrected: 0.0027735897, beside: 0.002}
      females: {caught: 0.288939052, corrected: 0.49942908, beside: 0.432}
      meanAge: {caught: 5.47404063, corrected: 5.92012941, beside: 5.90809191}
      deviation: 0.0203292751
    - year: 1985
      n: 716
      effective: 538.959107
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 21, caught: 0.0293296089, corrected: 0.02792987, beside: 0.013}
        - {sex: F, age: "6", n: 199, caught: 0.277932961, corrected: 0.369947188, beside: 0.343}
        - {sex: F, age: "7", n: 39, caught: 0.0544692737, corrected: 0.147112761, beside: 0.133}
        - {sex: F, age: "8", n: 1, caught: 0.00139664804, corrected: 0.00377212209, beside: 0.003}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 71, caught: 0.0991620112, corrected: 0.0121797755, beside: 0.009}
        - {sex: M, age: "5", n: 126, caught: 0.175977654, corrected: 0.0732593367, beside: 0.048}
        - {sex: M, age: "6", n: 230, caught: 0.32122905, corrected: 0.32358108, beside: 0.305}
        - {sex: M, age: "7", n: 29, caught: 0.0405027933, corrected: 0.0422178662, beside: 0.146}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.0991620112, corrected: 0.0121797755, beside: 0.009}
        - {age: "5", caught: 0.205307263, corrected: 0.101189207, beside: 0.061}
        - {age: "6", caught: 0.599162011, corrected: 0.693528268, beside: 0.648}
        - {age: "7", caught: 0.094972067, corrected: 0.189330628, beside: 0.279}
        - {age: "8", caught: 0.00139664804, corrected: 0.00377212209, beside: 0.003}
      females: {caught: 0.363128492, corrected: 0.548761942, beside: 0.492}
      meanAge: {caught: 5.69413408, corrected: 6.07132611, beside: 6.206}
      deviation: 0.0259455334
    - year: 1986
      n: 1112
      effective: 806.747839
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 3, caught: 0.00269784173, corrected: 0.000851271931, beside: 0}
        - {sex: F, age: "5", n: 59, caught: 0.053057554, corrected: 0.0467709862, beside: 0.018}
        - {sex: F, age: "6", n: 336, caught: 0.302158273, corrected: 0.372306679, beside: 0.346}
        - {sex: F, age: "7", n: 112, caught: 0.100719424, corrected: 0.251813297, beside: 0.203}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 49, caught: 0.0440647482, corrected: 0.00501016365, beside: 0.003}
        - {sex: M, age: "5", n: 288, caught: 0.258992806, corrected: 0.0998067285, beside: 0.071}
        - {sex: M, age: "6", n: 223, caught: 0.200539568, corrected: 0.186997174, beside: 0.246}
        - {sex: M, age: "7", n: 42, caught: 0.0377697842, corrected: 0.0364437004, beside: 0.112}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge: [{age: "3", caught: 0, corrected: 0, beside: 0}, {age: "4", caught: 0.0467625899, corrected: 0.00586143558, beside: 0.003}, {age: "5", caught: 0.31205036, corrected: 0.146577715, beside: 0.089}, {age: "6", caught: 0.502697842, corrected: 0.559303853, beside: 0.592}, {age: "7", caught: 0.138489209, corrected: 0.288256997, beside: 0.315}, {age: "8", caught: 0, corrected: 0, beside: 0}]
      females: {caught: 0.458633094, corrected: 0.671742234, beside: 0.567}
      meanAge: {caught: 5.73291367, corrected: 6.12995641, beside: 6.22022022}
      deviation: 0.0337647815
    - year: 1987
      n: 515
      effective: 412.971029
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 5, caught: 0.00970873786, corrected: 0.00838468079, beside: 0.004}
        - {sex: F, age: "6", n: 212, caught: 0.411650485, corrected: 0.496923373, beside: 0.455}
        - {sex: F, age: "7", n: 30, caught: 0.0582524272, corrected: 0.142683549, beside: 0.103}
        - {sex: F, age: "8", n: 1, caught: 0.00194174757, corrected: 0.00475611831, beside: 0.004}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 21, caught: 0.040776699, corrected: 0.00454220928, beside: 0.003}
        - {sex: M, age: "5", n: 91, caught: 0.176699029, corrected: 0.0667115051, beside: 0.047}
        - {sex: M, age: "6", n: 138, caught: 0.267961165, corrected: 0.244794288, beside: 0.312}
        - {sex: M, age: "7", n: 16, caught: 0.0310679612, corrected: 0.0293687304, beside: 0.066}
        - {sex: M, age: "8", n: 1, caught: 0.00194174757, corrected: 0.00183554565, beside: 0.006}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.040776699, corrected: 0.00454220928, beside: 0.003}
        - {age: "5", caught: 0.186407767, corrected: 0.0750961859, beside: 0.051}
        - {age: "6", caught: 0.67961165, corrected: 0.741717661, beside: 0.767}
        - {age: "7", caught: 0.0893203883, corrected: 0.17205228, beside: 0.169}
        - {age: "8", caught: 0.00388349515, corrected: 0.00659166396, beside: 0.01}
      females: {caught: 0.481553398, corrected: 0.652747722, beside: 0.566}
      meanAge: {caught: 5.82912621, corrected: 6.101055, beside: 6.132}
      deviation: 0.0240003192
    - year: 1988
      n: 346
      effective: 196.499006
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 12, caught: 0.0346820809, corrected: 0.0324823814, beside: 0.023}
        - {sex: F, age: "6", n: 42, caught: 0.121387283, corrected: 0.158910627, beside: 0.147}
        - {sex: F, age: "7", n: 57, caught: 0.164739884, corrected: 0.43760028, beside: 0.37}
        - {sex: F, age: "8", n: 7, caught: 0.0202312139, corrected: 0.0537403852, beside: 0.035}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 54, caught: 0.156069364, corrected: 0.0188534872, beside: 0.014}
        - {sex: M, age: "5", n: 120, caught: 0.346820809, corrected: 0.142000763, beside: 0.127}
        - {sex: M, age: "6", n: 36, caught: 0.104046243, corrected: 0.103080088, beside: 0.123}
        - {sex: M, age: "7", n: 17, caught: 0.049132948, corrected: 0.0503691008, beside: 0.15}
        - {sex: M, age: "8", n: 1, caught: 0.00289017341, corrected: 0.00296288828, beside: 0.012}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.156069364, corrected: 0.0188534872, beside: 0.014}
        - {age: "5", caught: 0.38150289, corrected: 0.174483144, beside: 0.15}
        - {age: "6", caught: 0.225433526, corrected: 0.261990714, beside: 0.27}
        - {age: "7", caught: 0.213872832, corrected: 0.487969381, beside: 0.52}
        - {age: "8", caught: 0.0231213873, corrected: 0.0567032735, beside: 0.047}
      females: {caught: 0.341040462, corrected: 0.682733673, beside: 0.575}
      meanAge: {caught: 5.56647399, corrected: 6.38918581, beside: 6.43556444}
      deviation: 0.0284639829
    - year: 1989
      n: 638
      effective: 458.904591
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 10, caught: 0.0156739812, corrected: 0.00553794933, beside: 0.011}
        - {sex: F, age: "5", n: 52, caught: 0.0815047022, corrected: 0.0804506909, beside: 0.07}
        - {sex: F, age: "6", n: 185, caught: 0.289968652, corrected: 0.400069274, beside: 0.373}
        - {sex: F, age: "7", n: 38, caught: 0.0595611285, corrected: 0.16674244, beside: 0.123}
        - {sex: F, age: "8", n: 1, caught: 0.00156739812, corrected: 0.00438795894, beside: 0.002}
        - {sex: M, age: "3", n: 1, caught: 0.00156739812, corrected: 0.000199552766, beside: 0}
        - {sex: M, age: "4", n: 44, caught: 0.0689655172, corrected: 0.00878032168, beside: 0.019}
        - {sex: M, age: "5", n: 177, caught: 0.277429467, corrected: 0.119713332, beside: 0.12}
        - {sex: M, age: "6", n: 106, caught: 0.166144201, corrected: 0.173475426, beside: 0.201}
        - {sex: M, age: "7", n: 22, caught: 0.0344827586, corrected: 0.0372561332, beside: 0.08}
        - {sex: M, age: "8", n: 2, caught: 0.00313479624, corrected: 0.0033869212, beside: 0.001}
      byAge:
        - {age: "3", caught: 0.00156739812, corrected: 0.000199552766, beside: 0}
        - {age: "4", caught: 0.0846394984, corrected: 0.014318271, beside: 0.03}
        - {age: "5", caught: 0.358934169, corrected: 0.200164023, beside: 0.19}
        - {age: "6", caught: 0.456112853, corrected: 0.5735447, beside: 0.574}
        - {age: "7", caught: 0.0940438871, corrected: 0.203998573, beside: 0.203}
        - {age: "8", caught: 0.00470219436, corrected: 0.00777488014, beside: 0.003}
      females: {caught: 0.448275862, corrected: 0.657188313, beside: 0.579}
      meanAge: {caught: 5.57053292, corrected: 5.99014911, beside: 5.959}
      deviation: 0.015679425
    - year: 1990
      n: 945
      effective: 568.740355
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 7, caught: 0.00740740741, corrected: 0.00371351942, beside: 0.002}
        - {sex: F, age: "5", n: 57, caught: 0.0603174603, corrected: 0.0844772896, beside: 0.046}
        - {sex: F, age: "6", n: 210, caught: 0.222222222, corrected: 0.435032242, beside: 0.436}
        - {sex: F, age: "7", n: 20, caught: 0.0211640212, corrected: 0.0840681, beside: 0.064}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 1, caught: 0.00105820106, corrected: 0.00019115974, beside: 0}
        - {sex: M, age: "4", n: 265, caught: 0.28042328, corrected: 0.0506573312, beside: 0.044}
        - {sex: M, age: "5", n: 285, caught: 0.301587302, corrected: 0.18465148, beside: 0.165}
        - {sex: M, age: "6", n: 92, caught: 0.0973544974, corrected: 0.144230998, beside: 0.21}
        - {sex: M, age: "7", n: 8, caught: 0.00846560847, corrected: 0.0129778803, beside: 0.033}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00105820106, corrected: 0.00019115974, beside: 0}
        - {age: "4", caught: 0.287830688, corrected: 0.0543708506, beside: 0.046}
        - {age: "5", caught: 0.361904762, corrected: 0.26912877, beside: 0.211}
        - {age: "6", caught: 0.31957672, corrected: 0.57926324, beside: 0.646}
        - {age: "7", caught: 0.0296296296, corrected: 0.0970459803, beside: 0.097}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.311111111, corrected: 0.607291151, beside: 0.548}
      meanAge: {caught: 5.08888889, corrected: 5.71860203, beside: 5.794}
      deviation: 0.0192797511
    - year: 1991
      n: 1075
      effective: 709.877567
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 7, caught: 0.00651162791, corrected: 0.00260830297, beside: 0.002}
        - {sex: F, age: "5", n: 165, caught: 0.153488372, corrected: 0.171759749, beside: 0.09}
        - {sex: F, age: "6", n: 243, caught: 0.226046512, corrected: 0.353574357, beside: 0.335}
        - {sex: F, age: "7", n: 59, caught: 0.0548837209, corrected: 0.174190949, beside: 0.138}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 5, caught: 0.00465116279, corrected: 0.000671334201, beside: 0}
        - {sex: M, age: "4", n: 115, caught: 0.106976744, corrected: 0.0154406866, beside: 0.013}
        - {sex: M, age: "5", n: 385, caught: 0.358139535, corrected: 0.175202782, beside: 0.196}
        - {sex: M, age: "6", n: 74, caught: 0.0688372093, corrected: 0.0814844682, beside: 0.146}
        - {sex: M, age: "7", n: 22, caught: 0.0204651163, corrected: 0.0250673713, beside: 0.078}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00465116279, corrected: 0.000671334201, beside: 0}
        - {age: "4", caught: 0.113488372, corrected: 0.0180489896, beside: 0.015}
        - {age: "5", caught: 0.511627907, corrected: 0.346962531, beside: 0.286}
        - {age: "6", caught: 0.294883721, corrected: 0.435058825, beside: 0.481}
        - {age: "7", caught: 0.0753488372, corrected: 0.19925832, beside: 0.216}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.440930233, corrected: 0.702133357, beside: 0.565}
      meanAge: {caught: 5.3227907, corrected: 5.81418381, beside: 5.8997996}
      deviation: 0.0309434174
    - year: 1992
      n: 1178
      effective: 781.908846
      classes:
        - {sex: F, age: "3", n: 1, caught: 0.000848896435, corrected: 0.000418827007, beside: 0.003}
        - {sex: F, age: "4", n: 12, caught: 0.0101867572, corrected: 0.00502592408, beside: 0.006}
        - {sex: F, age: "5", n: 50, caught: 0.0424448217, corrected: 0.0585035391, beside: 0.041}
        - {sex: F, age: "6", n: 225, caught: 0.191001698, corrected: 0.367986332, beside: 0.348}
        - {sex: F, age: "7", n: 10, caught: 0.00848896435, corrected: 0.0331854916, beside: 0.019}
        - {sex: F, age: "8", n: 1, caught: 0.000848896435, corrected: 0.00331854916, beside: 0.002}
        - {sex: M, age: "3", n: 11, caught: 0.00933786078, corrected: 0.00166010721, beside: 0.005}
        - {sex: M, age: "4", n: 274, caught: 0.232597623, corrected: 0.0413517615, beside: 0.051}
        - {sex: M, age: "5", n: 340, caught: 0.288624788, corrected: 0.17391373, beside: 0.133}
        - {sex: M, age: "6", n: 248, caught: 0.210526316, corrected: 0.306951302, beside: 0.382}
        - {sex: M, age: "7", n: 6, caught: 0.00509337861, corrected: 0.00768443687, beside: 0.011}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.0101867572, corrected: 0.00207893422, beside: 0.008}
        - {age: "4", caught: 0.24278438, corrected: 0.0463776856, beside: 0.057}
        - {age: "5", caught: 0.33106961, corrected: 0.232417269, beside: 0.174}
        - {age: "6", caught: 0.401528014, corrected: 0.674937634, beside: 0.73}
        - {age: "7", caught: 0.013582343, corrected: 0.0408699285, beside: 0.03}
        - {age: "8", caught: 0.000848896435, corrected: 0.00331854916, beside: 0.002}
      females: {caught: 0.253820034, corrected: 0.468438663, beside: 0.419}
      meanAge: {caught: 5.16808149, corrected: 5.71609758, beside: 5.72227772}
      deviation: 0.0171650257
    - year: 1993
      n: 761
      effective: 421.652175
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 1, caught: 0.00131406045, corrected: 0.000723377675, beside: 0}
        - {sex: F, age: "5", n: 53, caught: 0.0696452037, corrected: 0.107107141, beside: 0.101}
        - {sex: F, age: "6", n: 116, caught: 0.152431012, corrected: 0.32767068, beside: 0.319}
        - {sex: F, age: "7", n: 20, caught: 0.0262812089, corrected: 0.11463274, beside: 0.1}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 15, caught: 0.0197109067, corrected: 0.00390989535, beside: 0.002}
        - {sex: M, age: "4", n: 234, caught: 0.307490145, corrected: 0.0609943674, beside: 0.049}
        - {sex: M, age: "5", n: 242, caught: 0.318002628, corrected: 0.213796574, beside: 0.185}
        - {sex: M, age: "6", n: 78, caught: 0.102496715, corrected: 0.166741162, beside: 0.228}
        - {sex: M, age: "7", n: 2, caught: 0.00262812089, corrected: 0.00442406211, beside: 0.015}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.0197109067, corrected: 0.00390989535, beside: 0.002}
        - {age: "4", caught: 0.308804205, corrected: 0.0617177451, beside: 0.049}
        - {age: "5", caught: 0.387647832, corrected: 0.320903715, beside: 0.286}
        - {age: "6", caught: 0.254927727, corrected: 0.494411842, beside: 0.547}
        - {age: "7", caught: 0.0289093298, corrected: 0.119056802, beside: 0.115}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.249671485, corrected: 0.550133939, beside: 0.52}
      meanAge: {caught: 4.96452037, corrected: 5.66298791, beside: 5.72472472}
      deviation: 0.0160743946
    - year: 1994
      n: 830
      effective: 532.496122
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 66, caught: 0.0795180723, corrected: 0.109345688, beside: 0.058}
        - {sex: F, age: "6", n: 122, caught: 0.146987952, corrected: 0.282523508, beside: 0.283}
        - {sex: F, age: "7", n: 22, caught: 0.0265060241, corrected: 0.103375239, beside: 0.071}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 34, caught: 0.0409638554, corrected: 0.007265541, beside: 0.003}
        - {sex: M, age: "4", n: 84, caught: 0.101204819, corrected: 0.0179501601, beside: 0.017}
        - {sex: M, age: "5", n: 390, caught: 0.469879518, corrected: 0.282465329, beside: 0.235}
        - {sex: M, age: "6", n: 99, caught: 0.119277108, corrected: 0.173499642, beside: 0.26}
        - {sex: M, age: "7", n: 13, caught: 0.0156626506, corrected: 0.0235748934, beside: 0.074}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.0409638554, corrected: 0.007265541, beside: 0.003}
        - {age: "4", caught: 0.101204819, corrected: 0.0179501601, beside: 0.017}
        - {age: "5", caught: 0.54939759, corrected: 0.391811017, beside: 0.293}
        - {age: "6", caught: 0.26626506, corrected: 0.45602315, beside: 0.543}
        - {age: "7", caught: 0.0421686747, corrected: 0.126950132, beside: 0.145}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.253012048, corrected: 0.495244434, beside: 0.412}
      meanAge: {caught: 5.16746988, corrected: 5.67744217, beside: 5.80919081}
      deviation: 0.0342254892
    - year: 1995
      n: 688
      effective: 408.301416
      classes:
        - {sex: F, age: "3", n: 1, caught: 0.00145348837, corrected: 0.000719724842, beside: 0}
        - {sex: F, age: "4", n: 6, caught: 0.00872093023, corrected: 0.00431834905, beside: 0.002}
        - {sex: F, age: "5", n: 34, caught: 0.0494186047, corrected: 0.0683632761, beside: 0.053}
        - {sex: F, age: "6", n: 164, caught: 0.238372093, corrected: 0.460919235, beside: 0.417}
        - {sex: F, age: "7", n: 12, caught: 0.0174418605, corrected: 0.0684323283, beside: 0.044}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 24, caught: 0.0348837209, corrected: 0.00622424254, beside: 0.004}
        - {sex: M, age: "4", n: 242, caught: 0.351744186, corrected: 0.0627611123, beside: 0.051}
        - {sex: M, age: "5", n: 87, caught: 0.126453488, corrected: 0.0764726288, beside: 0.078}
        - {sex: M, age: "6", n: 107, caught: 0.155523256, corrected: 0.227579632, beside: 0.272}
        - {sex: M, age: "7", n: 11, caught: 0.0159883721, corrected: 0.0242094708, beside: 0.078}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.0363372093, corrected: 0.00694396738, beside: 0.004}
        - {age: "4", caught: 0.360465116, corrected: 0.0670794614, beside: 0.053}
        - {age: "5", caught: 0.175872093, corrected: 0.144835905, beside: 0.131}
        - {age: "6", caught: 0.393895349, corrected: 0.688498867, beside: 0.689}
        - {age: "7", caught: 0.0334302326, corrected: 0.0926417991, beside: 0.122}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.315406977, corrected: 0.602752913, beside: 0.516}
      meanAge: {caught: 5.02761628, corrected: 5.79281507, beside: 5.87287287}
      deviation: 0.0200476536
    - year: 1996
      n: 720
      effective: 501.657909
      classes:
        - {sex: F, age: "3", n: 1, caught: 0.00138888889, corrected: 0.000632469233, beside: 0}
        - {sex: F, age: "4", n: 28, caught: 0.0388888889, corrected: 0.0177091385, beside: 0.01}
        - {sex: F, age: "5", n: 182, caught: 0.252777778, corrected: 0.321579421, beside: 0.18}
        - {sex: F, age: "6", n: 74, caught: 0.102777778, corrected: 0.182761879, beside: 0.208}
        - {sex: F, age: "7", n: 22, caught: 0.0305555556, corrected: 0.110249255, beside: 0.099}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 39, caught: 0.0541666667, corrected: 0.00888817883, beside: 0.023}
        - {sex: M, age: "5", n: 312, caught: 0.433333333, corrected: 0.240998463, beside: 0.281}
        - {sex: M, age: "6", n: 42, caught: 0.0583333333, corrected: 0.0785003901, beside: 0.113}
        - {sex: M, age: "7", n: 20, caught: 0.0277777778, corrected: 0.0386808062, beside: 0.087}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00138888889, corrected: 0.000632469233, beside: 0}
        - {age: "4", caught: 0.0930555556, corrected: 0.0265973174, beside: 0.033}
        - {age: "5", caught: 0.686111111, corrected: 0.562577883, beside: 0.461}
        - {age: "6", caught: 0.161111111, corrected: 0.261262269, beside: 0.321}
        - {age: "7", caught: 0.0583333333, corrected: 0.148930061, beside: 0.186}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.426388889, corrected: 0.632932162, beside: 0.497}
      meanAge: {caught: 5.18194444, corrected: 5.53126014, beside: 5.65934066}
      deviation: 0.0359267296
    - year: 1997
      n: 840
      effective: 606.668813
      classes:
        - {sex: F, age: "3", n: 1, caught: 0.00119047619, corrected: 0.000490269704, beside: 0.001}
        - {sex: F, age: "4", n: 7, caught: 0.00833333333, corrected: 0.00343188793, beside: 0.011}
        - {sex: F, age: "5", n: 33, caught: 0.0392857143, corrected: 0.045198753, beside: 0.037}
        - {sex: F, age: "6", n: 292, caught: 0.347619048, corrected: 0.559026505, beside: 0.509}
        - {sex: F, age: "7", n: 7, caught: 0.00833333333, corrected: 0.0271923458, beside: 0.02}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 3, caught: 0.00357142857, corrected: 0.000529986838, beside: 0.001}
        - {sex: M, age: "4", n: 175, caught: 0.208333333, corrected: 0.0309158989, beside: 0.027}
        - {sex: M, age: "5", n: 157, caught: 0.186904762, corrected: 0.0940058722, beside: 0.086}
        - {sex: M, age: "6", n: 162, caught: 0.192857143, corrected: 0.234710864, beside: 0.296}
        - {sex: M, age: "7", n: 3, caught: 0.00357142857, corrected: 0.00449761658, beside: 0.012}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00476190476, corrected: 0.00102025654, beside: 0.002}
        - {age: "4", caught: 0.216666667, corrected: 0.0343477868, beside: 0.038}
        - {age: "5", caught: 0.226190476, corrected: 0.139204625, beside: 0.123}
        - {age: "6", caught: 0.54047619, corrected: 0.793737369, beside: 0.805}
        - {age: "7", caught: 0.0119047619, corrected: 0.0316899623, beside: 0.032}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.404761905, corrected: 0.635339762, beside: 0.578}
      meanAge: {caught: 5.33809524, corrected: 5.82072899, beside: 5.827}
      deviation: 0.015467875
    - year: 1998
      n: 693
      effective: 434.866531
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 7, caught: 0.0101010101, corrected: 0.0050934059, beside: 0.023}
        - {sex: F, age: "5", n: 49, caught: 0.0707070707, corrected: 0.0996056064, beside: 0.099}
        - {sex: F, age: "6", n: 84, caught: 0.121212121, corrected: 0.238673403, beside: 0.257}
        - {sex: F, age: "7", n: 22, caught: 0.0317460317, corrected: 0.126837159, beside: 0.085}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 6, caught: 0.00865800866, corrected: 0.00157315049, beside: 0.003}
        - {sex: M, age: "4", n: 68, caught: 0.0981240981, corrected: 0.0178290389, beside: 0.023}
        - {sex: M, age: "5", n: 375, caught: 0.541125541, corrected: 0.333243578, beside: 0.338}
        - {sex: M, age: "6", n: 71, caught: 0.102453102, corrected: 0.152669301, beside: 0.143}
        - {sex: M, age: "7", n: 11, caught: 0.0158730159, corrected: 0.0244753579, beside: 0.028}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00865800866, corrected: 0.00157315049, beside: 0.003}
        - {age: "4", caught: 0.108225108, corrected: 0.0229224448, beside: 0.046}
        - {age: "5", caught: 0.611832612, corrected: 0.432849185, beside: 0.437}
        - {age: "6", caught: 0.223665224, corrected: 0.391342703, beside: 0.4}
        - {age: "7", caught: 0.0476190476, corrected: 0.151312517, beside: 0.113}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.233766234, corrected: 0.470209574, beside: 0.464}
      meanAge: {caught: 5.19336219, corrected: 5.66789899, beside: 5.57457457}
      deviation: 0.011469348
    - year: 1999
      n: 586
      effective: 445.615799
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 25, caught: 0.042662116, corrected: 0.0475497283, beside: 0.037}
        - {sex: F, age: "6", n: 205, caught: 0.349829352, corrected: 0.545003042, beside: 0.52}
        - {sex: F, age: "7", n: 4, caught: 0.00682593857, corrected: 0.0215776499, beside: 0.007}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 2, caught: 0.00341296928, corrected: 0.00049064722, beside: 0}
        - {sex: M, age: "4", n: 75, caught: 0.127986348, corrected: 0.0183992708, beside: 0.014}
        - {sex: M, age: "5", n: 158, caught: 0.269624573, corrected: 0.13137355, beside: 0.14}
        - {sex: M, age: "6", n: 114, caught: 0.194539249, corrected: 0.229360457, beside: 0.268}
        - {sex: M, age: "7", n: 3, caught: 0.00511945392, corrected: 0.00624565437, beside: 0.013}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00341296928, corrected: 0.00049064722, beside: 0}
        - {age: "4", caught: 0.127986348, corrected: 0.0183992708, beside: 0.014}
        - {age: "5", caught: 0.312286689, corrected: 0.178923278, beside: 0.177}
        - {age: "6", caught: 0.544368601, corrected: 0.7743635, beside: 0.788}
        - {age: "7", caught: 0.0119453925, corrected: 0.0278233043, beside: 0.02}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.399317406, corrected: 0.61413042, beside: 0.564}
      meanAge: {caught: 5.4334471, corrected: 5.81062954, beside: 5.81481481}
      deviation: 0.0136300846
    - year: 2000
      n: 691
      effective: 434.0476
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 13, caught: 0.018813314, corrected: 0.00874376621, beside: 0.022}
        - {sex: F, age: "5", n: 34, caught: 0.0492040521, corrected: 0.0638868622, beside: 0.059}
        - {sex: F, age: "6", n: 123, caught: 0.178002894, corrected: 0.323053751, beside: 0.314}
        - {sex: F, age: "7", n: 24, caught: 0.0347322721, corrected: 0.127902786, beside: 0.105}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 119, caught: 0.172214182, corrected: 0.0288410401, beside: 0.042}
        - {sex: M, age: "5", n: 261, caught: 0.377713459, corrected: 0.214395648, beside: 0.197}
        - {sex: M, age: "6", n: 108, caught: 0.156295224, corrected: 0.214665405, beside: 0.225}
        - {sex: M, age: "7", n: 9, caught: 0.013024602, corrected: 0.0185107413, beside: 0.036}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge: [{age: "3", caught: 0, corrected: 0, beside: 0}, {age: "4", caught: 0.191027496, corrected: 0.0375848064, beside: 0.064}, {age: "5", caught: 0.426917511, corrected: 0.278282511, beside: 0.256}, {age: "6", caught: 0.334298119, corrected: 0.537719156, beside: 0.539}, {age: "7", caught: 0.0477568741, corrected: 0.146413527, beside: 0.141}, {age: "8", caught: 0, corrected: 0, beside: 0}]
      females: {caught: 0.280752533, corrected: 0.523587165, beside: 0.5}
      meanAge: {caught: 5.23878437, corrected: 5.7929614, beside: 5.757}
      deviation: 0.0135597618
    - year: 2001
      n: 437
      effective: 292.166082
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 9, caught: 0.0205949657, corrected: 0.0257274624, beside: 0.014}
        - {sex: F, age: "6", n: 64, caught: 0.146453089, corrected: 0.255723978, beside: 0.271}
        - {sex: F, age: "7", n: 14, caught: 0.0320366133, corrected: 0.113505943, beside: 0.067}
        - {sex: F, age: "8", n: 1, caught: 0.00228832952, corrected: 0.00810756733, beside: 0.008}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 46, caught: 0.105263158, corrected: 0.0169606929, beside: 0.019}
        - {sex: M, age: "5", n: 190, caught: 0.434782609, corrected: 0.237438348, beside: 0.236}
        - {sex: M, age: "6", n: 105, caught: 0.2402746, corrected: 0.31750415, beside: 0.336}
        - {sex: M, age: "7", n: 8, caught: 0.0183066362, corrected: 0.0250318583, beside: 0.049}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0, corrected: 0, beside: 0}
        - {age: "4", caught: 0.105263158, corrected: 0.0169606929, beside: 0.019}
        - {age: "5", caught: 0.455377574, corrected: 0.26316581, beside: 0.25}
        - {age: "6", caught: 0.386727689, corrected: 0.573228128, beside: 0.607}
        - {age: "7", caught: 0.0503432494, corrected: 0.138537801, beside: 0.116}
        - {age: "8", caught: 0.00228832952, corrected: 0.00810756733, beside: 0.008}
      females: {caught: 0.201372998, corrected: 0.403064951, beside: 0.36}
      meanAge: {caught: 5.38901602, corrected: 5.85766574, beside: 5.844}
      deviation: 0.0149448301
    - year: 2002
      n: 801
      effective: 384.297614
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 4, caught: 0.0049937578, corrected: 0.00311472895, beside: 0.001}
        - {sex: F, age: "5", n: 28, caught: 0.0349563046, corrected: 0.0609110036, beside: 0.031}
        - {sex: F, age: "6", n: 98, caught: 0.122347066, corrected: 0.297989413, beside: 0.272}
        - {sex: F, age: "7", n: 25, caught: 0.0312109863, corrected: 0.15424598, beside: 0.135}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 9, caught: 0.0112359551, corrected: 0.00252529169, beside: 0.001}
        - {sex: M, age: "4", n: 323, caught: 0.403245943, corrected: 0.0906299129, beside: 0.074}
        - {sex: M, age: "5", n: 246, caught: 0.307116105, corrected: 0.233946013, beside: 0.22}
        - {sex: M, age: "6", n: 66, caught: 0.0823970037, corrected: 0.151875361, beside: 0.259}
        - {sex: M, age: "7", n: 2, caught: 0.0024968789, corrected: 0.00476229595, beside: 0.007}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.0112359551, corrected: 0.00252529169, beside: 0.001}
        - {age: "4", caught: 0.4082397, corrected: 0.0937446419, beside: 0.075}
        - {age: "5", caught: 0.342072409, corrected: 0.294857017, beside: 0.251}
        - {age: "6", caught: 0.20474407, corrected: 0.449864774, beside: 0.531}
        - {age: "7", caught: 0.0337078652, corrected: 0.159008276, beside: 0.142}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.193508115, corrected: 0.516261125, beside: 0.439}
      meanAge: {caught: 4.84144819, corrected: 5.6690861, beside: 5.738}
      deviation: 0.0243027429
    - year: 2003
      n: 906
      effective: 627.577435
      classes:
        - {sex: F, age: "3", n: 1, caught: 0.00110375276, corrected: 0.00051432974, beside: 0}
        - {sex: F, age: "4", n: 7, caught: 0.00772626932, corrected: 0.00360030818, beside: 0.001}
        - {sex: F, age: "5", n: 46, caught: 0.0507726269, corrected: 0.0660962659, beside: 0.048}
        - {sex: F, age: "6", n: 175, caught: 0.193156733, corrected: 0.351474787, beside: 0.359}
        - {sex: F, age: "7", n: 16, caught: 0.0176600442, corrected: 0.0652041438, beside: 0.047}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 1, caught: 0.00110375276, corrected: 0.000185331999, beside: 0}
        - {sex: M, age: "4", n: 89, caught: 0.0982339956, corrected: 0.0164945479, beside: 0.01}
        - {sex: M, age: "5", n: 417, caught: 0.460264901, corrected: 0.261937674, beside: 0.24}
        - {sex: M, age: "6", n: 146, caught: 0.161147903, corrected: 0.221910378, beside: 0.27}
        - {sex: M, age: "7", n: 8, caught: 0.00883002208, corrected: 0.0125822335, beside: 0.023}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00220750552, corrected: 0.000699661738, beside: 0}
        - {age: "4", caught: 0.105960265, corrected: 0.0200948561, beside: 0.011}
        - {age: "5", caught: 0.511037528, corrected: 0.328033939, beside: 0.288}
        - {age: "6", caught: 0.354304636, corrected: 0.573385165, beside: 0.629}
        - {age: "7", caught: 0.0264900662, corrected: 0.0777863773, beside: 0.07}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.270419426, corrected: 0.486889835, beside: 0.455}
      meanAge: {caught: 5.29690949, corrected: 5.70746374, beside: 5.75951904}
      deviation: 0.0134065202
    - year: 2004
      n: 635
      effective: 389.694431
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 14, caught: 0.0220472441, corrected: 0.0323515691, beside: 0.02}
        - {sex: F, age: "6", n: 135, caught: 0.212598425, corrected: 0.436051834, beside: 0.47}
        - {sex: F, age: "7", n: 9, caught: 0.0141732283, corrected: 0.0589855922, beside: 0.052}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 158, caught: 0.248818898, corrected: 0.0470929305, beside: 0.048}
        - {sex: M, age: "5", n: 247, caught: 0.388976378, corrected: 0.24952099, beside: 0.182}
        - {sex: M, age: "6", n: 72, caught: 0.113385827, corrected: 0.175997085, beside: 0.228}
        - {sex: M, age: "7", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge: [{age: "3", caught: 0, corrected: 0, beside: 0}, {age: "4", caught: 0.248818898, corrected: 0.0470929305, beside: 0.048}, {age: "5", caught: 0.411023622, corrected: 0.281872559, beside: 0.202}, {age: "6", caught: 0.325984252, corrected: 0.612048918, beside: 0.698}, {age: "7", caught: 0.0141732283, corrected: 0.0589855922, beside: 0.052}, {age: "8", caught: 0, corrected: 0, beside: 0}]
      females: {caught: 0.248818898, corrected: 0.527388995, beside: 0.542}
      meanAge: {caught: 5.10551181, corrected: 5.68292717, beside: 5.754}
      deviation: 0.028952717
    - year: 2005
      n: 262
      effective: 185.331219
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "5", n: 22, caught: 0.0839694656, corrected: 0.108645801, beside: 0.078}
        - {sex: F, age: "6", n: 52, caught: 0.198473282, corrected: 0.35894726, beside: 0.309}
        - {sex: F, age: "7", n: 3, caught: 0.0114503817, corrected: 0.0420191865, beside: 0.029}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 1, caught: 0.00381679389, corrected: 0.000636973817, beside: 0}
        - {sex: M, age: "4", n: 36, caught: 0.13740458, corrected: 0.0229310574, beside: 0.022}
        - {sex: M, age: "5", n: 100, caught: 0.381679389, corrected: 0.215890276, beside: 0.238}
        - {sex: M, age: "6", n: 47, caught: 0.179389313, corrected: 0.245523907, beside: 0.269}
        - {sex: M, age: "7", n: 1, caught: 0.00381679389, corrected: 0.00540553802, beside: 0.03}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge:
        - {age: "3", caught: 0.00381679389, corrected: 0.000636973817, beside: 0}
        - {age: "4", caught: 0.13740458, corrected: 0.0229310574, beside: 0.022}
        - {age: "5", caught: 0.465648855, corrected: 0.324536077, beside: 0.316}
        - {age: "6", caught: 0.377862595, corrected: 0.604471167, beside: 0.578}
        - {age: "7", caught: 0.0152671756, corrected: 0.0474247245, beside: 0.059}
        - {age: "8", caught: 0, corrected: 0, beside: 0}
      females: {caught: 0.29389313, corrected: 0.509612248, beside: 0.416}
      meanAge: {caught: 5.26335878, corrected: 5.67511561, beside: 5.69128205}
      deviation: 0.0206700697
    - year: 2006
      n: 733
      effective: 484.924903
      classes:
        - {sex: F, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: F, age: "4", n: 1, caught: 0.00136425648, corrected: 0.000792770708, beside: 0.002}
        - {sex: F, age: "5", n: 77, caught: 0.105047749, corrected: 0.170535884, beside: 0.151}
        - {sex: F, age: "6", n: 110, caught: 0.150068213, corrected: 0.340529524, beside: 0.309}
        - {sex: F, age: "7", n: 2, caught: 0.00272851296, corrected: 0.0125629366, beside: 0.011}
        - {sex: F, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "3", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "4", n: 148, caught: 0.201909959, corrected: 0.0422783552, beside: 0.043}
        - {sex: M, age: "5", n: 358, caught: 0.48840382, corrected: 0.346617827, beside: 0.361}
        - {sex: M, age: "6", n: 37, caught: 0.0504774898, corrected: 0.0866827019, beside: 0.121}
        - {sex: M, age: "7", n: 0, caught: 0, corrected: 0, beside: 0}
        - {sex: M, age: "8", n: 0, caught: 0, corrected: 0, beside: 0}
      byAge: [{age: "3", caught: 0, corrected: 0, beside: 0}, {age: "4", caught: 0.203274216, corrected: 0.0430711259, beside: 0.045}, {age: "5", caught: 0.593451569, corrected: 0.517153711, beside: 0.512}, {age: "6", caught: 0.200545703, corrected: 0.427212226, beside: 0.43}, {age: "7", caught: 0.00272851296, corrected: 0.0125629366, beside: 0.011}, {age: "8", caught: 0, corrected: 0, beside: 0}]
      females: {caught: 0.259208731, corrected: 0.524421116, beside: 0.473}
      meanAge: {caught: 5.00272851, corrected: 5.40926697, beside: 5.40781563}
      deviation: 0.0147509557
  trend: {females: {value: -0.0612004828, se: 0.0220572812, ci: [-0.106696193, -0.0157047721]}, meanAge: {value: -0.204582864, se: 0.0491336701, ci: [-0.305713849, -0.10345188]}}
  deviation: 0.0224171311
seriesBounds:
  draws: 1000
  unsettled: 0
  failed: 0
  years:
    - year: 1982
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.0339654671, se: 0.0271224308, ci: [0.00588088127, 0.108119595]}
        - {sex: F, age: "5", value: 0.115975225, se: 0.0381420338, ci: [0.053458697, 0.200988905]}
        - {sex: F, age: "6", value: 0.235792266, se: 0.0551775442, ci: [0.136565328, 0.345876761]}
        - {sex: F, age: "7", value: 0.239220639, se: 0.0774337515, ci: [0.109368612, 0.404835391]}
        - {sex: F, age: "8", value: 0.0598051598, se: 0.0425063154, ci: [0.00788218979, 0.159745988]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0584752801, se: 0.0139031281, ci: [0.0364901859, 0.0890684904]}
        - {sex: M, age: "5", value: 0.110618203, se: 0.02517818, ci: [0.0675533305, 0.163922923]}
        - {sex: M, age: "6", value: 0.111526533, se: 0.0343903206, ci: [0.0508297058, 0.184414762]}
        - {sex: M, age: "7", value: 0.034621227, se: 0.0242659229, ci: [0.00670494918, 0.0961308085]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0924407472, se: 0.0302238818, ci: [0.0507113172, 0.169634141]}
        - {age: "5", value: 0.226593428, se: 0.0469501159, ci: [0.146504322, 0.325626461]}
        - {age: "6", value: 0.347318799, se: 0.0624391797, ci: [0.225678226, 0.467602708]}
        - {age: "7", value: 0.273841866, se: 0.0779828173, ci: [0.138140088, 0.440046797]}
        - {age: "8", value: 0.0598051598, se: 0.0425063154, ci: [0.00788218979, 0.159745988]}
      females: {value: 0.684758757, se: 0.0527503137, ci: [0.578070523, 0.781952216]}
      meanAge: {value: 5.98197726, se: 0.162279937, ci: [5.678235, 6.30476958]}
    - year: 1983
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.0009070184, se: 0.0019170487, ci: [0.0000140620408, 0.00454306527]}
        - {sex: F, age: "5", value: 0.0608141716, se: 0.0140572536, ci: [0.0369185984, 0.0921449216]}
        - {sex: F, age: "6", value: 0.293973837, se: 0.031825943, ci: [0.231598517, 0.355245628]}
        - {sex: F, age: "7", value: 0.143734052, se: 0.0410131047, ci: [0.0805429054, 0.24250303]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0140537857, se: 0.00284744747, ci: [0.0089653584, 0.019574535]}
        - {sex: M, age: "5", value: 0.17169912, se: 0.0188424896, ci: [0.135519379, 0.209542211]}
        - {sex: M, age: "6", value: 0.278761349, se: 0.0302010071, ci: [0.220356089, 0.333774277]}
        - {sex: M, age: "7", value: 0.0332830764, se: 0.015713724, ci: [0.0137587894, 0.0765284249]}
        - {sex: M, age: "8", value: 0.0027735897, se: 0.00326213147, ci: [0.0000715703955, 0.0124024878]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0149608041, se: 0.00341255306, ci: [0.0096905335, 0.0221241268]}
        - {age: "5", value: 0.232513292, se: 0.0236160258, ci: [0.187941784, 0.28128751]}
        - {age: "6", value: 0.572735186, se: 0.0373247399, ci: [0.485666474, 0.63796193]}
        - {age: "7", value: 0.177017129, se: 0.0422186725, ci: [0.111811285, 0.274975323]}
        - {age: "8", value: 0.0027735897, se: 0.00326213147, ci: [0.0000715703955, 0.0124024878]}
      females: {value: 0.49942908, se: 0.0372734711, ci: [0.428099157, 0.575592856]}
      meanAge: {value: 5.92012941, se: 0.059859463, ci: [5.82125787, 6.05558703]}
    - year: 1985
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.02792987, se: 0.00717585965, ci: [0.0160314342, 0.0438218738]}
        - {sex: F, age: "6", value: 0.369947188, se: 0.0297976097, ci: [0.312171448, 0.425753926]}
        - {sex: F, age: "7", value: 0.147112761, se: 0.0366586963, ci: [0.091565656, 0.235573883]}
        - {sex: F, age: "8", value: 0.00377212209, se: 0.00383850352, ci: [0.0000998133845, 0.0135300398]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0121797755, se: 0.00222074641, ci: [0.00817298322, 0.0169749486]}
        - {sex: M, age: "5", value: 0.0732593367, se: 0.00854966186, ci: [0.0579866053, 0.0913928973]}
        - {sex: M, age: "6", value: 0.32358108, se: 0.028455441, ci: [0.263309487, 0.375051212]}
        - {sex: M, age: "7", value: 0.0422178662, se: 0.0166402475, ci: [0.019539719, 0.0844214221]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0121797755, se: 0.00222074641, ci: [0.00817298322, 0.0169749486]}
        - {age: "5", value: 0.101189207, se: 0.0118290821, ci: [0.0797943857, 0.124497952]}
        - {age: "6", value: 0.693528268, se: 0.0352816846, ci: [0.61061103, 0.748813912]}
        - {age: "7", value: 0.189330628, se: 0.0380425336, ci: [0.133244945, 0.279931179]}
        - {age: "8", value: 0.00377212209, se: 0.00383850352, ci: [0.0000998133845, 0.0135300398]}
      females: {value: 0.548761942, se: 0.032240652, ci: [0.487748634, 0.617702808]}
      meanAge: {value: 6.07132611, se: 0.0469100063, ci: [5.998913, 6.1764631]}
    - year: 1986
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.000851271931, se: 0.000895526693, ci: [0.000083723077, 0.00333721747]}
        - {sex: F, age: "5", value: 0.0467709862, se: 0.00845179623, ci: [0.0317205394, 0.0657961673]}
        - {sex: F, age: "6", value: 0.372306679, se: 0.0316261325, ci: [0.305121143, 0.432721015]}
        - {sex: F, age: "7", value: 0.251813297, se: 0.0485042128, ci: [0.172105264, 0.364161103]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.00501016365, se: 0.00100773212, ci: [0.00327066825, 0.00713789851]}
        - {sex: M, age: "5", value: 0.0998067285, se: 0.00999617173, ci: [0.0801239357, 0.119227945]}
        - {sex: M, age: "6", value: 0.186997174, se: 0.0197074002, ci: [0.146406317, 0.224071383]}
        - {sex: M, age: "7", value: 0.0364437004, se: 0.0141748731, ci: [0.0181068751, 0.0716819412]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.00586143558, se: 0.00137536463, ci: [0.00380089905, 0.00910989335]}
        - {age: "5", value: 0.146577715, se: 0.014426157, ci: [0.119121503, 0.173742382]}
        - {age: "6", value: 0.559303853, se: 0.040031834, ci: [0.471196645, 0.627302462]}
        - {age: "7", value: 0.288256997, se: 0.0478376276, ci: [0.207892828, 0.398825955]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.671742234, se: 0.0283275457, ci: [0.617606349, 0.726527579]}
      meanAge: {value: 6.12995641, se: 0.0588444729, ci: [6.03427171, 6.26194456]}
    - year: 1987
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.00838468079, se: 0.0038703557, ci: [0.00267977307, 0.0183118299]}
        - {sex: F, age: "6", value: 0.496923373, se: 0.0350621216, ci: [0.424118342, 0.560653]}
        - {sex: F, age: "7", value: 0.142683549, se: 0.0376692317, ci: [0.0836246178, 0.230321044]}
        - {sex: F, age: "8", value: 0.00475611831, se: 0.00489541977, ci: [0.000131941884, 0.0173467409]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.00454220928, se: 0.00115260713, ci: [0.00254799405, 0.00715850788]}
        - {sex: M, age: "5", value: 0.0667115051, se: 0.00845058516, ci: [0.0506718919, 0.0836491202]}
        - {sex: M, age: "6", value: 0.244794288, se: 0.025952796, ci: [0.194026707, 0.294165488]}
        - {sex: M, age: "7", value: 0.0293687304, se: 0.0126599949, ci: [0.0133599336, 0.0613412762]}
        - {sex: M, age: "8", value: 0.00183554565, se: 0.00231287128, ci: [0.0000385503716, 0.00801016301]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.00454220928, se: 0.00115260713, ci: [0.00254799405, 0.00715850788]}
        - {age: "5", value: 0.0750961859, se: 0.00937480119, ci: [0.0582806504, 0.0944189769]}
        - {age: "6", value: 0.741717661, se: 0.0379053485, ci: [0.654150601, 0.801054584]}
        - {age: "7", value: 0.17205228, se: 0.0384294209, ci: [0.112828807, 0.258486149]}
        - {age: "8", value: 0.00659166396, se: 0.00530292387, ci: [0.000825922864, 0.0198729381]}
      females: {value: 0.652747722, se: 0.0293970136, ci: [0.596564944, 0.711011597]}
      meanAge: {value: 6.101055, se: 0.0451372768, ci: [6.03131687, 6.20101423]}
    - year: 1988
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.0324823814, se: 0.0105198859, ci: [0.0153744463, 0.0551573193]}
        - {sex: F, age: "6", value: 0.158910627, se: 0.0290692281, ci: [0.108071334, 0.218188214]}
        - {sex: F, age: "7", value: 0.43760028, se: 0.060961411, ci: [0.32113956, 0.551783899]}
        - {sex: F, age: "8", value: 0.0537403852, se: 0.0207848394, ci: [0.0218256716, 0.102220579]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0188534872, se: 0.00423717913, ci: [0.0114454712, 0.0279807564]}
        - {sex: M, age: "5", value: 0.142000763, se: 0.0227369188, ci: [0.0983177881, 0.187204219]}
        - {sex: M, age: "6", value: 0.103080088, se: 0.0220973887, ci: [0.0654410175, 0.150955515]}
        - {sex: M, age: "7", value: 0.0503691008, se: 0.0220123806, ci: [0.0213399555, 0.104336689]}
        - {sex: M, age: "8", value: 0.00296288828, se: 0.00374514874, ci: [0.0000738979351, 0.0133612567]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0188534872, se: 0.00423717913, ci: [0.0114454712, 0.0279807564]}
        - {age: "5", value: 0.174483144, se: 0.0273754904, ci: [0.119232552, 0.229249686]}
        - {age: "6", value: 0.261990714, se: 0.0404800328, ci: [0.189648783, 0.342208527]}
        - {age: "7", value: 0.487969381, se: 0.055996797, ci: [0.379894844, 0.596618995]}
        - {age: "8", value: 0.0567032735, se: 0.0209265679, ci: [0.0243334574, 0.105958195]}
      females: {value: 0.682733673, se: 0.046817377, ci: [0.586989841, 0.766360516]}
      meanAge: {value: 6.38918581, se: 0.0980141328, ci: [6.20515622, 6.58449194]}
    - year: 1989
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.00553794933, se: 0.00459357115, ci: [0.000986496573, 0.0171415042]}
        - {sex: F, age: "5", value: 0.0804506909, se: 0.0142765271, ci: [0.0547504755, 0.109071705]}
        - {sex: F, age: "6", value: 0.400069274, se: 0.0318427271, ci: [0.338076781, 0.457079386]}
        - {sex: F, age: "7", value: 0.16674244, se: 0.0406546854, ci: [0.101000903, 0.256368794]}
        - {sex: F, age: "8", value: 0.00438795894, se: 0.00493796106, ci: [0.000131278012, 0.017490453]}
        - {sex: M, age: "3", value: 0.000199552766, se: 0.00019908122, ci: [0.00000321136566, 0.00073299968]}
        - {sex: M, age: "4", value: 0.00878032168, se: 0.0017520303, ci: [0.00593800501, 0.0128434416]}
        - {sex: M, age: "5", value: 0.119713332, se: 0.0127010815, ci: [0.0953523638, 0.145916507]}
        - {sex: M, age: "6", value: 0.173475426, se: 0.0206179808, ci: [0.132813093, 0.212571232]}
        - {sex: M, age: "7", value: 0.0372561332, se: 0.0153906271, ci: [0.0176560847, 0.0776790196]}
        - {sex: M, age: "8", value: 0.0033869212, se: 0.00286448794, ci: [0.000371618897, 0.0110912463]}
      byAge:
        - {age: "3", value: 0.000199552766, se: 0.00019908122, ci: [0.00000321136566, 0.00073299968]}
        - {age: "4", value: 0.014318271, se: 0.00496056132, ci: [0.0084131488, 0.0265169828]}
        - {age: "5", value: 0.200164023, se: 0.019935864, ci: [0.161539463, 0.238866765]}
        - {age: "6", value: 0.5735447, se: 0.036013184, ci: [0.495842005, 0.632763507]}
        - {age: "7", value: 0.203998573, se: 0.0411114396, ci: [0.137528454, 0.303509393]}
        - {age: "8", value: 0.00777488014, se: 0.00569870215, ci: [0.0014809161, 0.0225080215]}
      females: {value: 0.657188313, se: 0.0290514914, ci: [0.598825371, 0.71047714]}
      meanAge: {value: 5.99014911, se: 0.0588131603, ci: [5.8944902, 6.12369601]}
    - year: 1990
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.00371351942, se: 0.00338423932, ci: [0.000565427367, 0.0128985321]}
        - {sex: F, age: "5", value: 0.0844772896, se: 0.0142123925, ci: [0.0606162339, 0.115051043]}
        - {sex: F, age: "6", value: 0.435032242, se: 0.0267444671, ci: [0.381262434, 0.485163663]}
        - {sex: F, age: "7", value: 0.0840681, se: 0.025363967, ci: [0.0470360779, 0.146351608]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00019115974, se: 0.00019799985, ci: [0.00000406942632, 0.000797345232]}
        - {sex: M, age: "4", value: 0.0506573312, se: 0.00695553144, ci: [0.0380199313, 0.0642463926]}
        - {sex: M, age: "5", value: 0.18465148, se: 0.015514836, ci: [0.154633685, 0.215168045]}
        - {sex: M, age: "6", value: 0.144230998, se: 0.0171922021, ci: [0.111912813, 0.178162449]}
        - {sex: M, age: "7", value: 0.0129778803, se: 0.00687379459, ci: [0.0045278476, 0.0327923641]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00019115974, se: 0.00019799985, ci: [0.00000406942632, 0.000797345232]}
        - {age: "4", value: 0.0543708506, se: 0.00779768035, ci: [0.040976056, 0.0713227843]}
        - {age: "5", value: 0.26912877, se: 0.0204957551, ci: [0.228954858, 0.308498523]}
        - {age: "6", value: 0.57926324, se: 0.0268740979, ci: [0.521336793, 0.628442383]}
        - {age: "7", value: 0.0970459803, se: 0.0260671185, ci: [0.0590078774, 0.16006245]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.607291151, se: 0.024236528, ci: [0.562232647, 0.655762032]}
      meanAge: {value: 5.71860203, se: 0.0435962036, ci: [5.64798568, 5.81602045]}
    - year: 1991
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.00260830297, se: 0.00242678658, ci: [0.000383119556, 0.00883140974]}
        - {sex: F, age: "5", value: 0.171759749, se: 0.022685196, ci: [0.130404775, 0.219004075]}
        - {sex: F, age: "6", value: 0.353574357, se: 0.0282803556, ci: [0.297356382, 0.407340311]}
        - {sex: F, age: "7", value: 0.174190949, se: 0.0390080219, ci: [0.114975904, 0.265426663]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.000671334201, se: 0.000310414494, ci: [0.000210026504, 0.00141583723]}
        - {sex: M, age: "4", value: 0.0154406866, se: 0.00255624144, ci: [0.0108086839, 0.0206251243]}
        - {sex: M, age: "5", value: 0.175202782, se: 0.0147694811, ci: [0.144723736, 0.203024436]}
        - {sex: M, age: "6", value: 0.0814844682, se: 0.0111702162, ci: [0.0613854265, 0.104099297]}
        - {sex: M, age: "7", value: 0.0250673713, se: 0.0101851521, ci: [0.0112811739, 0.0503513079]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.000671334201, se: 0.000310414494, ci: [0.000210026504, 0.00141583723]}
        - {age: "4", value: 0.0180489896, se: 0.00360183925, ci: [0.012409722, 0.0259824232]}
        - {age: "5", value: 0.346962531, se: 0.0273244233, ci: [0.292102094, 0.398663902]}
        - {age: "6", value: 0.435058825, se: 0.0310327724, ci: [0.37205669, 0.492599403]}
        - {age: "7", value: 0.19925832, se: 0.0394445155, ci: [0.139083892, 0.287193624]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.702133357, se: 0.0222395469, ci: [0.658454074, 0.74684882]}
      meanAge: {value: 5.81418381, se: 0.0617761106, ci: [5.71010458, 5.94751014]}
    - year: 1992
      classes:
        - {sex: F, age: "3", value: 0.000418827007, se: 0.000611313926, ci: [0.00000691553998, 0.00234406944]}
        - {sex: F, age: "4", value: 0.00502592408, se: 0.0041655627, ci: [0.000869701287, 0.0162969055]}
        - {sex: F, age: "5", value: 0.0585035391, se: 0.0105987404, ci: [0.0404543067, 0.0815614546]}
        - {sex: F, age: "6", value: 0.367986332, se: 0.0249592488, ci: [0.319396538, 0.417335753]}
        - {sex: F, age: "7", value: 0.0331854916, se: 0.0130776372, ci: [0.014325941, 0.0663119702]}
        - {sex: F, age: "8", value: 0.00331854916, se: 0.00343686226, ci: [0.0000650362261, 0.0128238602]}
        - {sex: M, age: "3", value: 0.00166010721, se: 0.000528443722, ci: [0.00077975818, 0.00284031961]}
        - {sex: M, age: "4", value: 0.0413517615, se: 0.00564758584, ci: [0.031144001, 0.0536897675]}
        - {sex: M, age: "5", value: 0.17391373, se: 0.013126442, ci: [0.149555662, 0.200045555]}
        - {sex: M, age: "6", value: 0.306951302, se: 0.024242529, ci: [0.258143379, 0.355265719]}
        - {sex: M, age: "7", value: 0.00768443687, se: 0.00465771026, ci: [0.00230453748, 0.0197889914]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00207893422, se: 0.00081068682, ci: [0.000981336145, 0.00407725592]}
        - {age: "4", value: 0.0463776856, se: 0.00707083163, ci: [0.0343075128, 0.0627364303]}
        - {age: "5", value: 0.232417269, se: 0.0164537119, ci: [0.201064325, 0.264972886]}
        - {age: "6", value: 0.674937634, se: 0.0207744919, ci: [0.629970262, 0.714299486]}
        - {age: "7", value: 0.0408699285, se: 0.0139181874, ci: [0.0207578662, 0.0772534389]}
        - {age: "8", value: 0.00331854916, se: 0.00343686226, ci: [0.0000650362261, 0.0128238602]}
      females: {value: 0.468438663, se: 0.0255661233, ci: [0.421119125, 0.520517545]}
      meanAge: {value: 5.71609758, se: 0.0298917116, ci: [5.66315418, 5.77874803]}
    - year: 1993
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.000723377675, se: 0.00109147086, ci: [0.0000107998056, 0.00373205627]}
        - {sex: F, age: "5", value: 0.107107141, se: 0.0180863737, ci: [0.0740790595, 0.144750899]}
        - {sex: F, age: "6", value: 0.32767068, se: 0.029412014, ci: [0.271105451, 0.383533191]}
        - {sex: F, age: "7", value: 0.11463274, se: 0.0329950282, ci: [0.0640810663, 0.192773664]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00390989535, se: 0.00115860113, ci: [0.00204148078, 0.00654958729]}
        - {sex: M, age: "4", value: 0.0609943674, se: 0.00873589879, ci: [0.0457129079, 0.0786872477]}
        - {sex: M, age: "5", value: 0.213796574, se: 0.0186060397, ci: [0.178776779, 0.25329671]}
        - {sex: M, age: "6", value: 0.166741162, se: 0.0207884885, ci: [0.128721708, 0.205788128]}
        - {sex: M, age: "7", value: 0.00442406211, se: 0.00375920535, ci: [0.000531716938, 0.014411313]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00390989535, se: 0.00115860113, ci: [0.00204148078, 0.00654958729]}
        - {age: "4", value: 0.0617177451, se: 0.00882891982, ci: [0.0461191737, 0.0793044832]}
        - {age: "5", value: 0.320903715, se: 0.0255741775, ci: [0.271614733, 0.37069123]}
        - {age: "6", value: 0.494411842, se: 0.0312039996, ci: [0.430268602, 0.553987695]}
        - {age: "7", value: 0.119056802, se: 0.0333252222, ci: [0.0670160005, 0.197656633]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.550133939, se: 0.0287752131, ci: [0.495813661, 0.606680207]}
      meanAge: {value: 5.66298791, se: 0.0563639749, ci: [5.56870472, 5.78645948]}
    - year: 1994
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.109345688, se: 0.0176792182, ci: [0.0791956557, 0.143256024]}
        - {sex: F, age: "6", value: 0.282523508, se: 0.0258850066, ci: [0.230826124, 0.333626302]}
        - {sex: F, age: "7", value: 0.103375239, se: 0.0292247734, ci: [0.0576620777, 0.168665386]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.007265541, se: 0.00151651175, ci: [0.0045128333, 0.0104314793]}
        - {sex: M, age: "4", value: 0.0179501601, se: 0.00294958721, ci: [0.0125090501, 0.0239671808]}
        - {sex: M, age: "5", value: 0.282465329, se: 0.0205706874, ci: [0.24221753, 0.318960778]}
        - {sex: M, age: "6", value: 0.173499642, se: 0.0195589722, ci: [0.136593938, 0.212723975]}
        - {sex: M, age: "7", value: 0.0235748934, se: 0.0112655737, ci: [0.00951564663, 0.0538534677]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.007265541, se: 0.00151651175, ci: [0.0045128333, 0.0104314793]}
        - {age: "4", value: 0.0179501601, se: 0.00294958721, ci: [0.0125090501, 0.0239671808]}
        - {age: "5", value: 0.391811017, se: 0.0263662299, ci: [0.34017175, 0.441061346]}
        - {age: "6", value: 0.45602315, se: 0.0289400817, ci: [0.39707125, 0.512102728]}
        - {age: "7", value: 0.126950132, se: 0.0307187826, ci: [0.080600381, 0.200097249]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.495244434, se: 0.0279440384, ci: [0.438592012, 0.552103462]}
      meanAge: {value: 5.67744217, se: 0.0513467181, ci: [5.59134517, 5.79091503]}
    - year: 1995
      classes:
        - {sex: F, age: "3", value: 0.000719724842, se: 0.00104694293, ci: [0.00000755860386, 0.00369699401]}
        - {sex: F, age: "4", value: 0.00431834905, se: 0.0040252407, ci: [0.000602182625, 0.0152584282]}
        - {sex: F, age: "5", value: 0.0683632761, se: 0.0131483378, ci: [0.0456133287, 0.0972651371]}
        - {sex: F, age: "6", value: 0.460919235, se: 0.0306794121, ci: [0.397144301, 0.516948191]}
        - {sex: F, age: "7", value: 0.0684323283, se: 0.0250241107, ci: [0.0322072138, 0.131557418]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00622424254, se: 0.00152550728, ci: [0.00356263543, 0.00970423929]}
        - {sex: M, age: "4", value: 0.0627611123, se: 0.0087368957, ci: [0.0465093538, 0.0816561532]}
        - {sex: M, age: "5", value: 0.0764726288, se: 0.00964819586, ci: [0.0578817975, 0.0960075321]}
        - {sex: M, age: "6", value: 0.227579632, se: 0.0242913887, ci: [0.181998376, 0.277946424]}
        - {sex: M, age: "7", value: 0.0242094708, se: 0.0112219271, ci: [0.00974815436, 0.0506370774]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00694396738, se: 0.00183646807, ci: [0.003923235, 0.0108838927]}
        - {age: "4", value: 0.0670794614, se: 0.00948639375, ci: [0.0494886602, 0.0880302852]}
        - {age: "5", value: 0.144835905, se: 0.0164050067, ci: [0.115317763, 0.18043423]}
        - {age: "6", value: 0.688498867, se: 0.0271046496, ci: [0.631906085, 0.735040117]}
        - {age: "7", value: 0.0926417991, se: 0.0270010314, ci: [0.0559211494, 0.161841131]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.602752913, se: 0.0284980959, ci: [0.546734276, 0.657725932]}
      meanAge: {value: 5.79281507, se: 0.0450795892, ci: [5.71713233, 5.89829795]}
    - year: 1996
      classes:
        - {sex: F, age: "3", value: 0.000632469233, se: 0.000818724046, ci: [0.0000126818691, 0.0028940417]}
        - {sex: F, age: "4", value: 0.0177091385, se: 0.0135245658, ci: [0.00341936655, 0.0520951688]}
        - {sex: F, age: "5", value: 0.321579421, se: 0.0340313681, ci: [0.254692634, 0.387631482]}
        - {sex: F, age: "6", value: 0.182761879, se: 0.0223041107, ci: [0.13970939, 0.226905329]}
        - {sex: F, age: "7", value: 0.110249255, se: 0.0325090897, ci: [0.0619945018, 0.182327469]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.00888817883, se: 0.00191438694, ci: [0.00571262573, 0.0127498906]}
        - {sex: M, age: "5", value: 0.240998463, se: 0.0205282735, ci: [0.201367662, 0.280053232]}
        - {sex: M, age: "6", value: 0.0785003901, se: 0.0136226746, ci: [0.0550819517, 0.106834017]}
        - {sex: M, age: "7", value: 0.0386808062, se: 0.0162165496, ci: [0.0165959813, 0.0813230706]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.000632469233, se: 0.000818724046, ci: [0.0000126818691, 0.0028940417]}
        - {age: "4", value: 0.0265973174, se: 0.0136772057, ci: [0.0113534074, 0.0594079185]}
        - {age: "5", value: 0.562577883, se: 0.0357201363, ci: [0.487113066, 0.626685896]}
        - {age: "6", value: 0.261262269, se: 0.0258989727, ci: [0.20731345, 0.312092548]}
        - {age: "7", value: 0.148930061, se: 0.0352048314, ci: [0.0963167607, 0.231149293]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.632932162, se: 0.0286351204, ci: [0.577805515, 0.689555239]}
      meanAge: {value: 5.53126014, se: 0.069549578, ci: [5.4160622, 5.68283032]}
    - year: 1997
      classes:
        - {sex: F, age: "3", value: 0.000490269704, se: 0.000693972343, ci: [0.0000105957191, 0.00227464228]}
        - {sex: F, age: "4", value: 0.00343188793, se: 0.00293028199, ci: [0.000592326941, 0.0111768786]}
        - {sex: F, age: "5", value: 0.045198753, se: 0.00951442038, ci: [0.028927157, 0.0672291825]}
        - {sex: F, age: "6", value: 0.559026505, se: 0.0260909909, ci: [0.508442635, 0.609019392]}
        - {sex: F, age: "7", value: 0.0271923458, se: 0.0125904752, ci: [0.00970831341, 0.0578835439]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.000529986838, se: 0.000302070845, ci: [0.000116780049, 0.00124097652]}
        - {sex: M, age: "4", value: 0.0309158989, se: 0.00458585598, ci: [0.0225795666, 0.0409730872]}
        - {sex: M, age: "5", value: 0.0940058722, se: 0.00939583342, ci: [0.0768259647, 0.112607772]}
        - {sex: M, age: "6", value: 0.234710864, se: 0.0219451846, ci: [0.191726005, 0.277996571]}
        - {sex: M, age: "7", value: 0.00449761658, se: 0.00304828847, ci: [0.000847400922, 0.0124077917]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00102025654, se: 0.000755475396, ci: [0.000247601308, 0.00301794834]}
        - {age: "4", value: 0.0343477868, se: 0.0056054593, ci: [0.0250866495, 0.0471570143]}
        - {age: "5", value: 0.139204625, se: 0.0135181774, ci: [0.113873221, 0.168014811]}
        - {age: "6", value: 0.793737369, se: 0.0188392645, ci: [0.753353097, 0.823449704]}
        - {age: "7", value: 0.0316899623, se: 0.0130817541, ci: [0.0139069932, 0.0651625516]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.635339762, se: 0.0246662335, ci: [0.590383712, 0.68411918]}
      meanAge: {value: 5.82072899, se: 0.0242034676, ci: [5.77623961, 5.86847435]}
    - year: 1998
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.0050934059, se: 0.00459558397, ci: [0.000763695584, 0.0185501571]}
        - {sex: F, age: "5", value: 0.0996056064, se: 0.0176955172, ci: [0.066035882, 0.135145137]}
        - {sex: F, age: "6", value: 0.238673403, se: 0.0261833162, ci: [0.19054551, 0.289436903]}
        - {sex: F, age: "7", value: 0.126837159, se: 0.0365553424, ci: [0.07211265, 0.206009474]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00157315049, se: 0.00069382933, ci: [0.000529437348, 0.00319299931]}
        - {sex: M, age: "4", value: 0.0178290389, se: 0.00323826458, ci: [0.0124152347, 0.0245871693]}
        - {sex: M, age: "5", value: 0.333243578, se: 0.0252501179, ci: [0.281010822, 0.37791989]}
        - {sex: M, age: "6", value: 0.152669301, se: 0.0202776711, ci: [0.116185764, 0.194266034]}
        - {sex: M, age: "7", value: 0.0244753579, se: 0.0119205105, ci: [0.0100377682, 0.0551561295]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00157315049, se: 0.00069382933, ci: [0.000529437348, 0.00319299931]}
        - {age: "4", value: 0.0229224448, se: 0.00559783955, ci: [0.0150368976, 0.0374173473]}
        - {age: "5", value: 0.432849185, se: 0.0304271593, ci: [0.371093137, 0.488796975]}
        - {age: "6", value: 0.391342703, se: 0.030547365, ci: [0.33166634, 0.453577642]}
        - {age: "7", value: 0.151312517, se: 0.0370181844, ci: [0.0948899645, 0.236666638]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.470209574, se: 0.0326889544, ci: [0.409507695, 0.536900534]}
      meanAge: {value: 5.66789899, se: 0.0629444998, ci: [5.56479216, 5.81141211]}
    - year: 1999
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.0475497283, se: 0.0109938774, ci: [0.0290530658, 0.0719210968]}
        - {sex: F, age: "6", value: 0.545003042, se: 0.0289796355, ci: [0.48793285, 0.605590074]}
        - {sex: F, age: "7", value: 0.0215776499, se: 0.0124593932, ci: [0.00603286789, 0.051880211]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00049064722, se: 0.000339479198, ci: [0.0000558168979, 0.00135593629]}
        - {sex: M, age: "4", value: 0.0183992708, se: 0.00312052854, ci: [0.0129159481, 0.0248013395]}
        - {sex: M, age: "5", value: 0.13137355, se: 0.0131750703, ci: [0.106633017, 0.157359371]}
        - {sex: M, age: "6", value: 0.229360457, se: 0.0246964948, ci: [0.1808766, 0.278691577]}
        - {sex: M, age: "7", value: 0.00624565437, se: 0.00456607394, ci: [0.00111035523, 0.0187018751]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00049064722, se: 0.000339479198, ci: [0.0000558168979, 0.00135593629]}
        - {age: "4", value: 0.0183992708, se: 0.00312052854, ci: [0.0129159481, 0.0248013395]}
        - {age: "5", value: 0.178923278, se: 0.0177803433, ci: [0.14792617, 0.213657542]}
        - {age: "6", value: 0.7743635, se: 0.0214745119, ci: [0.730115513, 0.813759544]}
        - {age: "7", value: 0.0278233043, se: 0.0135369675, ci: [0.0104805192, 0.0612615479]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.61413042, se: 0.026915973, ci: [0.564308975, 0.669610894]}
      meanAge: {value: 5.81062954, se: 0.0248423886, ci: [5.76674382, 5.86294474]}
    - year: 2000
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.00874376621, se: 0.00745044361, ci: [0.00164834822, 0.0254508369]}
        - {sex: F, age: "5", value: 0.0638868622, se: 0.0129127708, ci: [0.0402847563, 0.091286267]}
        - {sex: F, age: "6", value: 0.323053751, se: 0.0288592523, ci: [0.261951479, 0.376293261]}
        - {sex: F, age: "7", value: 0.127902786, se: 0.0348848688, ci: [0.0749537077, 0.211052347]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0288410401, se: 0.00459710735, ci: [0.0207975245, 0.0390219927]}
        - {sex: M, age: "5", value: 0.214395648, se: 0.0180367683, ci: [0.179186304, 0.250153439]}
        - {sex: M, age: "6", value: 0.214665405, se: 0.0235080827, ci: [0.171292774, 0.26222086]}
        - {sex: M, age: "7", value: 0.0185107413, se: 0.00994308709, ci: [0.00714785948, 0.0434321955]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0375848064, se: 0.00875858857, ci: [0.025442558, 0.0569532075]}
        - {age: "5", value: 0.278282511, se: 0.0221403231, ci: [0.233688656, 0.321719126]}
        - {age: "6", value: 0.537719156, se: 0.031949095, ci: [0.472012792, 0.593082666]}
        - {age: "7", value: 0.146413527, se: 0.0355874313, ci: [0.0925632308, 0.228313429]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.523587165, se: 0.0310952813, ci: [0.461403763, 0.586285762]}
      meanAge: {value: 5.7929614, se: 0.0538625896, ci: [5.70304054, 5.90972488]}
    - year: 2001
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.0257274624, se: 0.00935834144, ci: [0.0112547542, 0.047306855]}
        - {sex: F, age: "6", value: 0.255723978, se: 0.0312495474, ci: [0.198540258, 0.319727989]}
        - {sex: F, age: "7", value: 0.113505943, se: 0.0354817027, ci: [0.0555585244, 0.187955779]}
        - {sex: F, age: "8", value: 0.00810756733, se: 0.00835110773, ci: [0.000230072256, 0.030097001]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0169606929, se: 0.00340459024, ci: [0.0113959512, 0.024592144]}
        - {sex: M, age: "5", value: 0.237438348, se: 0.0222120986, ci: [0.196418496, 0.283408662]}
        - {sex: M, age: "6", value: 0.31750415, se: 0.0325855618, ci: [0.256839471, 0.379696087]}
        - {sex: M, age: "7", value: 0.0250318583, se: 0.0124758034, ci: [0.00840694859, 0.0553219498]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0169606929, se: 0.00340459024, ci: [0.0113959512, 0.024592144]}
        - {age: "5", value: 0.26316581, se: 0.0242101916, ci: [0.218111645, 0.309280547]}
        - {age: "6", value: 0.573228128, se: 0.0362084722, ci: [0.497569348, 0.63604726]}
        - {age: "7", value: 0.138537801, se: 0.0367279184, ci: [0.0812324507, 0.224202495]}
        - {age: "8", value: 0.00810756733, se: 0.00835110773, ci: [0.000230072256, 0.030097001]}
      females: {value: 0.403064951, se: 0.0373539988, ci: [0.33387752, 0.482810939]}
      meanAge: {value: 5.85766574, se: 0.0582261032, ci: [5.7611827, 5.98955565]}
    - year: 2002
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.00311472895, se: 0.00287885499, ci: [0.000398072383, 0.0110170509]}
        - {sex: F, age: "5", value: 0.0609110036, se: 0.0132836407, ci: [0.037422213, 0.0896172288]}
        - {sex: F, age: "6", value: 0.297989413, se: 0.0296012861, ci: [0.241568933, 0.355716185]}
        - {sex: F, age: "7", value: 0.15424598, se: 0.0417761258, ci: [0.090508289, 0.254790112]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.00252529169, se: 0.000921998477, ci: [0.00104367829, 0.00466399467]}
        - {sex: M, age: "4", value: 0.0906299129, se: 0.01257007, ci: [0.0680537475, 0.117387732]}
        - {sex: M, age: "5", value: 0.233946013, se: 0.0205828144, ci: [0.19257664, 0.274550828]}
        - {sex: M, age: "6", value: 0.151875361, se: 0.0204548503, ci: [0.113415049, 0.195161702]}
        - {sex: M, age: "7", value: 0.00476229595, se: 0.00373126491, ci: [0.000617354252, 0.0144491876]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.00252529169, se: 0.000921998477, ci: [0.00104367829, 0.00466399467]}
        - {age: "4", value: 0.0937446419, se: 0.0130291028, ci: [0.0704243331, 0.121221813]}
        - {age: "5", value: 0.294857017, se: 0.024604402, ci: [0.245112027, 0.340933667]}
        - {age: "6", value: 0.449864774, se: 0.032858459, ci: [0.380420556, 0.509921506]}
        - {age: "7", value: 0.159008276, se: 0.0417696335, ci: [0.0962010481, 0.259693855]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.516261125, se: 0.0330374746, ci: [0.453731113, 0.584242337]}
      meanAge: {value: 5.6690861, se: 0.0712550345, ci: [5.54891797, 5.8302088]}
    - year: 2003
      classes:
        - {sex: F, age: "3", value: 0.00051432974, se: 0.000723648948, ci: [0.00000995976194, 0.00260245391]}
        - {sex: F, age: "4", value: 0.00360030818, se: 0.00309077171, ci: [0.000570084235, 0.0117296422]}
        - {sex: F, age: "5", value: 0.0660962659, se: 0.0118290648, ci: [0.0443706069, 0.0904308512]}
        - {sex: F, age: "6", value: 0.351474787, se: 0.0263505941, ci: [0.301706905, 0.404335518]}
        - {sex: F, age: "7", value: 0.0652041438, se: 0.0210961757, ci: [0.0329689198, 0.111056976]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.000185331999, se: 0.000193720696, ci: [0.00000522049368, 0.000678845257]}
        - {sex: M, age: "4", value: 0.0164945479, se: 0.00271433738, ci: [0.0116112312, 0.0219520091]}
        - {sex: M, age: "5", value: 0.261937674, se: 0.0185695571, ci: [0.224939395, 0.297371284]}
        - {sex: M, age: "6", value: 0.221910378, se: 0.0213339165, ci: [0.181796421, 0.26442493]}
        - {sex: M, age: "7", value: 0.0125822335, se: 0.00683067112, ci: [0.00452242276, 0.0308727192]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.000699661738, se: 0.000758799748, ci: [0.0000653339196, 0.00280137916]}
        - {age: "4", value: 0.0200948561, se: 0.00411062299, ci: [0.0136729174, 0.0298685827]}
        - {age: "5", value: 0.328033939, se: 0.0217856776, ci: [0.28523218, 0.369781902]}
        - {age: "6", value: 0.573385165, se: 0.0251113939, ci: [0.522644748, 0.623092824]}
        - {age: "7", value: 0.0777863773, se: 0.0218566293, ci: [0.0445235159, 0.125611768]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.486889835, se: 0.0266504667, ci: [0.436087167, 0.537586419]}
      meanAge: {value: 5.70746374, se: 0.0374749512, ci: [5.64244968, 5.78556553]}
    - year: 2004
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.0323515691, se: 0.00931728968, ci: [0.0169369296, 0.053129855]}
        - {sex: F, age: "6", value: 0.436051834, se: 0.0314212912, ci: [0.371857838, 0.499906433]}
        - {sex: F, age: "7", value: 0.0589855922, se: 0.0236246993, ci: [0.0249419513, 0.114585331]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0470929305, se: 0.00709203487, ci: [0.0343266741, 0.0614088212]}
        - {sex: M, age: "5", value: 0.24952099, se: 0.0215388407, ci: [0.208289919, 0.291057266]}
        - {sex: M, age: "6", value: 0.175997085, se: 0.0214790933, ci: [0.137774868, 0.218735458]}
        - {sex: M, age: "7", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0470929305, se: 0.00709203487, ci: [0.0343266741, 0.0614088212]}
        - {age: "5", value: 0.281872559, se: 0.0231851459, ci: [0.236628198, 0.326291423]}
        - {age: "6", value: 0.612048918, se: 0.0288390266, ci: [0.553698781, 0.670325571]}
        - {age: "7", value: 0.0589855922, se: 0.0236246993, ci: [0.0249419513, 0.114585331]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.527388995, se: 0.0303979982, ci: [0.465255017, 0.586812362]}
      meanAge: {value: 5.68292717, se: 0.0415582411, ci: [5.61392721, 5.77184513]}
    - year: 2005
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "5", value: 0.108645801, se: 0.0248995752, ci: [0.0681189057, 0.161638964]}
        - {sex: F, age: "6", value: 0.35894726, se: 0.0408361217, ci: [0.282545632, 0.443220399]}
        - {sex: F, age: "7", value: 0.0420191865, se: 0.0272073189, ci: [0.00820771221, 0.112227888]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0.000636973817, se: 0.000695593792, ci: [0.0000138803232, 0.00251537654]}
        - {sex: M, age: "4", value: 0.0229310574, se: 0.00509934726, ci: [0.0143296041, 0.0339318537]}
        - {sex: M, age: "5", value: 0.215890276, se: 0.0255997628, ci: [0.167752427, 0.268979485]}
        - {sex: M, age: "6", value: 0.245523907, se: 0.0350474491, ci: [0.176442704, 0.321020814]}
        - {sex: M, age: "7", value: 0.00540553802, se: 0.00643861698, ci: [0.000138457321, 0.0226776274]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0.000636973817, se: 0.000695593792, ci: [0.0000138803232, 0.00251537654]}
        - {age: "4", value: 0.0229310574, se: 0.00509934726, ci: [0.0143296041, 0.0339318537]}
        - {age: "5", value: 0.324536077, se: 0.0342938336, ci: [0.260169062, 0.393946773]}
        - {age: "6", value: 0.604471167, se: 0.0383185379, ci: [0.526665955, 0.676050737]}
        - {age: "7", value: 0.0474247245, se: 0.0276626045, ci: [0.0113807563, 0.116953234]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.509612248, se: 0.0411076857, ci: [0.432587343, 0.58814704]}
      meanAge: {value: 5.67511561, se: 0.0517200074, ci: [5.58758838, 5.7913958]}
    - year: 2006
      classes:
        - {sex: F, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: F, age: "4", value: 0.000792770708, se: 0.00138233221, ci: [0.0000127750375, 0.00399599811]}
        - {sex: F, age: "5", value: 0.170535884, se: 0.024556, ci: [0.126644276, 0.221629628]}
        - {sex: F, age: "6", value: 0.340529524, se: 0.0283388964, ci: [0.284456004, 0.394851716]}
        - {sex: F, age: "7", value: 0.0125629366, se: 0.00957783864, ci: [0.00112537873, 0.0375310635]}
        - {sex: F, age: "8", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "3", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "4", value: 0.0422783552, se: 0.00657799867, ci: [0.0307869411, 0.056439646]}
        - {sex: M, age: "5", value: 0.346617827, se: 0.0229813626, ci: [0.301430367, 0.392530156]}
        - {sex: M, age: "6", value: 0.0866827019, se: 0.0152969767, ci: [0.0595951856, 0.120672816]}
        - {sex: M, age: "7", value: 0, se: null, ci: [0, null]}
        - {sex: M, age: "8", value: 0, se: null, ci: [0, null]}
      byAge:
        - {age: "3", value: 0, se: null, ci: [0, null]}
        - {age: "4", value: 0.0430711259, se: 0.00672661159, ci: [0.0313782901, 0.0578941278]}
        - {age: "5", value: 0.517153711, se: 0.0276403988, ci: [0.462083307, 0.571978009]}
        - {age: "6", value: 0.427212226, se: 0.0276970027, ci: [0.372941026, 0.480575146]}
        - {age: "7", value: 0.0125629366, se: 0.00957783864, ci: [0.00112537873, 0.0375310635]}
        - {age: "8", value: 0, se: null, ci: [0, null]}
      females: {value: 0.524421116, se: 0.0270585859, ci: [0.468130483, 0.5791226]}
      meanAge: {value: 5.40926697, se: 0.032428576, ci: [5.35043339, 5.47125097]}
  parameters:
    - {name: F4, label: Females aged 4, value: 0.360336929, se: 0.456303388, ci: [0.118291473, 1.72991003]}
    - {name: F5, label: Females aged 5, value: 0.128982656, se: 0.0219017364, ci: [0.091961548, 0.17861505]}
    - {name: F6, label: Females aged 6, value: 0.0922771731, se: 0.0125810933, ci: [0.0707958176, 0.119204897]}
    - {name: F7, label: Females aged 7, value: 0.0454773548, se: 0.0120546814, ci: [0.0266090519, 0.0745514418]}
    - {name: M5, label: Males aged 5, value: 0.295045163, se: 0.038313645, ci: [0.227378067, 0.375239888]}
    - {name: M6, label: Males aged 6, value: 0.121934233, se: 0.0164018281, ci: [0.0929261221, 0.156172167]}
    - {name: M7, label: Males aged 7, value: 0.117837265, se: 0.044808852, ci: [0.0542545259, 0.225027147]}
otherFits:
  each:
    - name: By age, 1982–1989
      method: age
      classes:
        - {sex: null, age: "3", length: null, event: null, selectivity: {value: null, se: null, ci: [null, null]}, fitted: {value: null, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0}
        - {sex: null, age: "4", length: null, event: null, selectivity: {value: 1, se: null, ci: [null, null]}, fitted: {value: 1, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0.0151759524}
        - {sex: null, age: "5", length: null, event: null, selectivity: {value: 0.0724390014, se: null, ci: [null, null]}, fitted: {value: 0.0724390014, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0.209499746}
        - {sex: null, age: "6", length: null, event: null, selectivity: {value: 0.0238614888, se: null, ci: [null, null]}, fitted: {value: 0.0238614888, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0.636001909}
        - {sex: null, age: "7", length: null, event: null, selectivity: {value: 0.0151759524, se: null, ci: [null, null]}, fitted: {value: 0.0151759524, se: null, ci: [null, null]}, seBothGears: null, multiplier: 1}
        - {sex: null, age: "8", length: null, event: null, selectivity: {value: 0.0215838532, se: null, ci: [null, null]}, fitted: {value: 0.0215838532, se: null, ci: [null, null]}, seBothGears: null, multiplier: 0.703115996}
      pearson: null
      years:
        - year: 1982
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.4118, corrected: 0.0208023807, reference: 0.0208020802}
            - {sex: null, age: "5", length: null, caught: 0.2689, corrected: 0.187518899, reference: 0.187518752}
            - {sex: null, age: "6", length: null, caught: 0.2101, corrected: 0.444790203, reference: 0.592359236}
            - {sex: null, age: "7", length: null, caught: 0.0924, corrected: 0.307569107, reference: 0.185318532}
            - {sex: null, age: "8", length: null, caught: 0.0168, corrected: 0.0393194108, reference: 0.0140014001}
          residuals: 0.295138067
        - year: 1983
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.0890089009, corrected: 0.00301975193, reference: 0.01}
            - {sex: null, age: "5", length: null, caught: 0.368236824, corrected: 0.172461671, reference: 0.1449}
            - {sex: null, age: "6", length: null, caught: 0.476447645, corrected: 0.677416042, reference: 0.678}
            - {sex: null, age: "7", length: null, caught: 0.0646064606, corrected: 0.144430137, reference: 0.1601}
            - {sex: null, age: "8", length: null, caught: 0.00170017002, corrected: 0.00267239841, reference: 0.007}
          residuals: 0.0551233425
        - year: 1985
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.0481, corrected: 0.00135336135, reference: 0.002}
            - {sex: null, age: "5", length: null, caught: 0.2477, corrected: 0.0962104498, reference: 0.0784}
            - {sex: null, age: "6", length: null, caught: 0.5974, corrected: 0.704427618, reference: 0.6989}
            - {sex: null, age: "7", length: null, caught: 0.1068, corrected: 0.198008571, reference: 0.2147}
            - {sex: null, age: "8", length: null, caught: 0, corrected: 0, reference: 0.006}
          residuals: 0.0466761352
        - year: 1986
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.0467953205, corrected: 0.00135544657, reference: 0.0059}
            - {sex: null, age: "5", length: null, caught: 0.312068793, corrected: 0.124783701, reference: 0.1264}
            - {sex: null, age: "6", length: null, caught: 0.503549645, corrected: 0.611258249, reference: 0.5892}
            - {sex: null, age: "7", length: null, caught: 0.137586241, corrected: 0.262602603, reference: 0.2507}
            - {sex: null, age: "8", length: null, caught: 0, corrected: 0, reference: 0.0278}
          residuals: 0.0679217046
        - year: 1987
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.0426042604, corrected: 0.00114859915, reference: 0.0461}
            - {sex: null, age: "5", length: null, caught: 0.186018602, corrected: 0.0692308048, reference: 0.1275}
            - {sex: null, age: "6", length: null, caught: 0.678367837, corrected: 0.76644884, reference: 0.6604}
            - {sex: null, age: "7", length: null, caught: 0.0891089109, corrected: 0.158299899, reference: 0.1583}
            - {sex: null, age: "8", length: null, caught: 0.00390039004, corrected: 0.00487185687, reference: 0.0077}
          residuals: 0.21209768
        - year: 1988
          classes:
            - {sex: null, age: "3", length: null, caught: 0, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.1547, corrected: 0.00516109639, reference: 0.0462953705}
            - {sex: null, age: "5", length: null, caught: 0.384, corrected: 0.176852183, reference: 0.177282272}
            - {sex: null, age: "6", length: null, caught: 0.2264, corrected: 0.316541417, reference: 0.366963304}
            - {sex: null, age: "7", length: null, caught: 0.212, corrected: 0.466048979, reference: 0.374062594}
            - {sex: null, age: "8", length: null, caught: 0.0229, corrected: 0.0353963239, reference: 0.0353964604}
          residuals: 0.183972771
        - year: 1989
          classes:
            - {sex: null, age: "3", length: null, caught: 0.00159984002, corrected: 0, reference: 0}
            - {sex: null, age: "4", length: null, caught: 0.0844915508, corrected: 0.00276238699, reference: 0.0131}
            - {sex: null, age: "5", length: null, caught: 0.358364164, corrected: 0.161742204, reference: 0.1344}
            - {sex: null, age: "6", length: null, caught: 0.456954305, corrected: 0.626103993, reference: 0.6252}
            - {sex: null, age: "7", length: null, caught: 0.0938906109, corrected: 0.202272781, reference: 0.2103}
            - {sex: null, age: "8", length: null, caught: 0.00469953005, corrected: 0.00711863443, reference: 0.017}
          residuals: 0.0564923943
      residuals: 0.917422094
gillnet:
  simulated: true
  byLength:
    - {length: 300, run: 0.00000103060543, catch: 1.4896998e-7, best: 1.85192437e-7}
    - {length: 350, run: 0.0000302688983, catch: 0.00000605490158, best: 0.00000789608547}
    - {length: 400, run: 0.000438124323, catch: 0.000140428126, best: 0.000196936178}
    - {length: 450, run: 0.0031546243, catch: 0.00180181357, best: 0.00269393196}
    - {length: 500, run: 0.0117402535, catch: 0.00853976175, best: 0.0123032072}
    - {length: 550, run: 0.0263926147, catch: 0.0215144673, best: 0.0271321467}
    - {length: 600, run: 0.052551208, catch: 0.0509803286, best: 0.0555892356}
    - {length: 650, run: 0.105063204, catch: 0.111178074, best: 0.104052738}
    - {length: 700, run: 0.158279007, catch: 0.177550343, best: 0.153609803}
    - {length: 750, run: 0.182157516, catch: 0.204314594, best: 0.192954347}
    - {length: 800, run: 0.194024015, catch: 0.204592153, best: 0.2135024}
    - {length: 850, run: 0.16049963, catch: 0.144700064, best: 0.156595329}
    - {length: 900, run: 0.0796638922, catch: 0.0591203349, best: 0.0644251913}
    - {length: 950, run: 0.0220793998, catch: 0.0135629064, best: 0.0147663593}
    - {length: 1000, run: 0.0035354188, catch: 0.0018276485, best: 0.00198512082}
    - {length: 1050, run: 0.000362629816, catch: 0.000160480442, best: 0.000173922571}
    - {length: 1100, run: 0.0000258948785, catch: 0.00000996940751, best: 0.000010785736}
    - {length: 1150, run: 0.00000123504838, catch: 4.1956318e-7, best: 4.5333871e-7}
    - {length: 1200, run: 3.28329059e-8, catch: 9.99989835e-9, best: 1.07952894e-8}
  byAge: [{age: "4", run: 0.059, catch: 0.050569783, best: 0.0602741043}, {age: "5", run: 0.439, catch: 0.473939731, best: 0.446320298}, {age: "6", run: 0.479, catch: 0.456094807, best: 0.47276775}, {age: "7", run: 0.023, catch: 0.0193956793, best: 0.0206378474}]
  present: {efforts: [0.25, 0.25, 0.25, 0.25], unevenness: 0.143917739, efficiency: 0.536224152, misplaced: {length: 0.0581114215, age: 0.0349397311}}
  best: {efforts: [0.397984365, 0.235366985, 0.027844993, 0.338803657], unevenness: 0.101982451, efficiency: 0.474696025, misplaced: {length: 0.0346157293, age: 0.00859440225}}
  samples:
    - {size: 200, example: [0, 0, 1, 0, 1, 7, 7, 26, 38, 42, 36, 29, 9, 4, 0, 0, 0, 0, 0], nets: {misplaced: {length: 0.0947305495, age: 0.0487}, rejected: 0.18}, random: {misplaced: {length: 0.081868487, age: 0.03724}, rejected: 0.06}}
    - {size: 400, example: [0, 0, 1, 1, 3, 13, 17, 48, 75, 82, 82, 52, 21, 5, 0, 0, 0, 0, 0], nets: {misplaced: {length: 0.0786038048, age: 0.044015}, rejected: 0.455}, random: {misplaced: {length: 0.0598190925, age: 0.0281025}, rejected: 0.06}}
    - {size: 600, example: [0, 0, 1, 2, 4, 19, 33, 70, 98, 133, 111, 88, 35, 5, 1, 0, 0, 0, 0], nets: {misplaced: {length: 0.0704438111, age: 0.0396866667}, rejected: 0.635}, random: {misplaced: {length: 0.047194338, age: 0.0219016667}, rejected: 0.065}}
    - {size: 800, example: [0, 0, 1, 2, 5, 25, 46, 98, 136, 172, 148, 114, 45, 7, 1, 0, 0, 0, 0], nets: {misplaced: {length: 0.0681032694, age: 0.038465}, rejected: 0.825}, random: {misplaced: {length: 0.040524204, age: 0.019845}, rejected: 0.03}}
    - {size: 1000, example: [0, 0, 1, 3, 7, 25, 58, 118, 179, 206, 195, 143, 51, 13, 1, 0, 0, 0, 0], nets: {misplaced: {length: 0.0668130104, age: 0.03812}, rejected: 0.92}, random: {misplaced: {length: 0.036182959, age: 0.017775}, rejected: 0.025}}
methods: {passages: [{text: …, equations: […, …]}], references: […, …, …]}
