data:
  tables: [{role: samples, file: carcasses-by-length.csv, columns: [sex, length, year], found: 93, fish: 93}, {role: samples, file: carcasses-by-age.csv, columns: [sex, age], found: 84, fish: 84}]
  rows: [{role: samples, file: carcasses-by-length.csv, read: 20, leftOut: [], counted: 20}, {role: samples, file: carcasses-by-age.csv, read: 8, leftOut: [], counted: 8}]
  findings: []
  findingsInAll: 0
  simulated: false
  lengthLines: []
  scope: null
  population: fish
  unaged: null
sampleStrata: {strata: [{name: All, sampled: 93, size: null, sexed: 91, females: 33, meanLength: {value: 765.322581, se: 10.2064381, ci: [745.318329, 785.326832]}, byAge: [{age: "1.2", n: 6}, {age: "1.3", n: 44}, {age: "1.4", n: 28}, {age: "1.5", n: 6}]}], total: null, lengthTests: []}
selectivity: {method: null, years: [], classes: [], pearson: null, effect: {byAge: [], byLength: [], lengthAtAge: []}, range: null}
composition:
  bySex: [{sex: F, n: 33, proportion: {value: 0.362637363, se: 0.0506766992, ci: [0.271285122, 0.465117076]}, abundance: null}, {sex: M, n: 58, proportion: {value: 0.637362637, se: 0.0506766992, ci: [0.534882924, 0.728714878]}, abundance: null}]
  byAge:
    - {age: "1.2", broodYear: 1987, n: 6, proportion: {value: 0.0714285714, se: 0.0282686191, ci: [0.0331458099, 0.147195672]}, abundance: null}
    - {age: "1.3", broodYear: 1986, n: 44, proportion: {value: 0.523809524, se: 0.05481987, ci: [0.418321057, 0.627215528]}, abundance: null}
    - {age: "1.4", broodYear: 1985, n: 28, proportion: {value: 0.333333333, se: 0.0517433684, ci: [0.24177214, 0.439471769]}, abundance: null}
    - {age: "1.5", broodYear: 1984, n: 6, proportion: {value: 0.0714285714, se: 0.0282686191, ci: [0.0331458099, 0.147195672]}, abundance: null}
  bySexAge:
    - {sex: F, age: "1.2", broodYear: 1987, n: 1, proportion: {value: 0.0119047619, se: 0.0119047619, ci: [0.00210458309, 0.0643954375]}, abundance: null}
    - {sex: F, age: "1.3", broodYear: 1986, n: 9, proportion: {value: 0.107142857, se: 0.0339495134, ci: [0.0574002129, 0.191246145]}, abundance: null}
    - {sex: F, age: "1.4", broodYear: 1985, n: 16, proportion: {value: 0.19047619, se: 0.0431018703, ci: [0.120786977, 0.287237426]}, abundance: null}
    - {sex: F, age: "1.5", broodYear: 1984, n: 4, proportion: {value: 0.0476190476, se: 0.0233752711, ci: [0.0186717468, 0.11613315]}, abundance: null}
    - {sex: M, age: "1.2", broodYear: 1987, n: 5, proportion: {value: 0.0595238095, se: 0.0259704943, ci: [0.0256905611, 0.131882628]}, abundance: null}
    - {sex: M, age: "1.3", broodYear: 1986, n: 35, proportion: {value: 0.416666667, se: 0.05411451, ci: [0.317148385, 0.52347357]}, abundance: null}
    - {sex: M, age: "1.4", broodYear: 1985, n: 12, proportion: {value: 0.142857143, se: 0.0384094899, ci: [0.0836502054, 0.233301029]}, abundance: null}
    - {sex: M, age: "1.5", broodYear: 1984, n: 2, proportion: {value: 0.0238095238, se: 0.0167341475, ci: [0.00655390269, 0.0827144101]}, abundance: null}
  byTotalAge:
    - {age: "4", broodYear: 1987, n: 6, proportion: {value: 0.0714285714, se: 0.0282686191, ci: [0.0331458099, 0.147195672]}, abundance: null}
    - {age: "5", broodYear: 1986, n: 44, proportion: {value: 0.523809524, se: 0.05481987, ci: [0.418321057, 0.627215528]}, abundance: null}
    - {age: "6", broodYear: 1985, n: 28, proportion: {value: 0.333333333, se: 0.0517433684, ci: [0.24177214, 0.439471769]}, abundance: null}
    - {age: "7", broodYear: 1984, n: 6, proportion: {value: 0.0714285714, se: 0.0282686191, ci: [0.0331458099, 0.147195672]}, abundance: null}
  bySexTotalAge:
    - {sex: F, age: "4", broodYear: 1987, n: 1, proportion: {value: 0.0119047619, se: 0.0119047619, ci: [0.00210458309, 0.0643954375]}, abundance: null}
    - {sex: F, age: "5", broodYear: 1986, n: 9, proportion: {value: 0.107142857, se: 0.0339495134, ci: [0.0574002129, 0.191246145]}, abundance: null}
    - {sex: F, age: "6", broodYear: 1985, n: 16, proportion: {value: 0.19047619, se: 0.0431018703, ci: [0.120786977, 0.287237426]}, abundance: null}
    - {sex: F, age: "7", broodYear: 1984, n: 4, proportion: {value: 0.0476190476, se: 0.0233752711, ci: [0.0186717468, 0.11613315]}, abundance: null}
    - {sex: M, age: "4", broodYear: 1987, n: 5, proportion: {value: 0.0595238095, se: 0.0259704943, ci: [0.0256905611, 0.131882628]}, abundance: null}
    - {sex: M, age: "5", broodYear: 1986, n: 35, proportion: {value: 0.416666667, se: 0.05411451, ci: [0.317148385, 0.52347357]}, abundance: null}
    - {sex: M, age: "6", broodYear: 1985, n: 12, proportion: {value: 0.142857143, se: 0.0384094899, ci: [0.0836502054, 0.233301029]}, abundance: null}
    - {sex: M, age: "7", broodYear: 1984, n: 2, proportion: {value: 0.0238095238, se: 0.0167341475, ci: [0.00655390269, 0.0827144101]}, abundance: null}
  bySexAmongAged: [{sex: F, n: 30, proportion: {value: 0.357142857, se: 0.05259436, ci: [0.262993645, 0.463786849]}, abundance: null}, {sex: M, n: 54, proportion: {value: 0.642857143, se: 0.05259436, ci: [0.536213151, 0.737006355]}, abundance: null}]
  byLength:
    - {length: 450, n: 1, proportion: {value: 0.0107526882, se: 0.0107526882, ci: [0.00190064203, 0.0584191724]}, abundance: null}
    - {length: 500, n: 1, proportion: {value: 0.0107526882, se: 0.0107526882, ci: [0.00190064203, 0.0584191724]}, abundance: null}
    - {length: 550, n: 6, proportion: {value: 0.064516129, se: 0.0256128785, ci: [0.0299014316, 0.133679942]}, abundance: null}
    - {length: 600, n: 2, proportion: {value: 0.0215053763, se: 0.0151237271, ci: [0.00591749981, 0.0750546263]}, abundance: null}
    - {length: 650, n: 9, proportion: {value: 0.0967741935, se: 0.0308236479, ci: [0.0517516692, 0.173786639]}, abundance: null}
    - {length: 700, n: 19, proportion: {value: 0.204301075, se: 0.0420354594, ci: [0.134876423, 0.297185003]}, abundance: null}
    - {length: 750, n: 22, proportion: {value: 0.23655914, se: 0.0443061132, ci: [0.161726643, 0.332291718]}, abundance: null}
    - {length: 800, n: 13, proportion: {value: 0.139784946, se: 0.0361526226, ci: [0.0835472288, 0.224600327]}, abundance: null}
    - {length: 850, n: 14, proportion: {value: 0.150537634, se: 0.0372821287, ci: [0.0918417702, 0.236958097]}, abundance: null}
    - {length: 900, n: 5, proportion: {value: 0.0537634409, se: 0.0235152433, ci: [0.0231806743, 0.119748387]}, abundance: null}
    - {length: 950, n: 1, proportion: {value: 0.0107526882, se: 0.0107526882, ci: [0.00190064203, 0.0584191724]}, abundance: null}
  bySexLength:
    - {sex: F, length: 550, n: 1, proportion: {value: 0.010989011, se: 0.010989011, ci: [0.00194247133, 0.0596493567]}, abundance: null}
    - {sex: F, length: 650, n: 3, proportion: {value: 0.032967033, se: 0.0188208536, ci: [0.0112744068, 0.0924930694]}, abundance: null}
    - {sex: F, length: 700, n: 6, proportion: {value: 0.0659340659, se: 0.0261590785, ci: [0.0305662865, 0.136464662]}, abundance: null}
    - {sex: F, length: 750, n: 5, proportion: {value: 0.0549450549, se: 0.0240199213, ci: [0.0236950997, 0.122248025]}, abundance: null}
    - {sex: F, length: 800, n: 7, proportion: {value: 0.0769230769, se: 0.0280883363, ci: [0.0377595013, 0.150359271]}, abundance: null}
    - {sex: F, length: 850, n: 8, proportion: {value: 0.0879120879, se: 0.0298484231, ci: [0.0452202078, 0.163986389]}, abundance: null}
    - {sex: F, length: 900, n: 3, proportion: {value: 0.032967033, se: 0.0188208536, ci: [0.0112744068, 0.0924930694]}, abundance: null}
    - {sex: M, length: 450, n: 1, proportion: {value: 0.010989011, se: 0.010989011, ci: [0.00194247133, 0.0596493567]}, abundance: null}
    - {sex: M, length: 500, n: 1, proportion: {value: 0.010989011, se: 0.010989011, ci: [0.00194247133, 0.0596493567]}, abundance: null}
    - {sex: M, length: 550, n: 5, proportion: {value: 0.0549450549, se: 0.0240199213, ci: [0.0236950997, 0.122248025]}, abundance: null}
    - {sex: M, length: 600, n: 2, proportion: {value: 0.021978022, se: 0.0154542294, ci: [0.00604800608, 0.076631646]}, abundance: null}
    - {sex: M, length: 650, n: 6, proportion: {value: 0.0659340659, se: 0.0261590785, ci: [0.0305662865, 0.136464662]}, abundance: null}
    - {sex: M, length: 700, n: 13, proportion: {value: 0.142857143, se: 0.0368855557, ci: [0.0854275814, 0.229218136]}, abundance: null}
    - {sex: M, length: 750, n: 16, proportion: {value: 0.175824176, se: 0.0401261947, ci: [0.111225292, 0.266683898]}, abundance: null}
    - {sex: M, length: 800, n: 6, proportion: {value: 0.0659340659, se: 0.0261590785, ci: [0.0305662865, 0.136464662]}, abundance: null}
    - {sex: M, length: 850, n: 5, proportion: {value: 0.0549450549, se: 0.0240199213, ci: [0.0236950997, 0.122248025]}, abundance: null}
    - {sex: M, length: 900, n: 2, proportion: {value: 0.021978022, se: 0.0154542294, ci: [0.00604800608, 0.076631646]}, abundance: null}
    - {sex: M, length: 950, n: 1, proportion: {value: 0.010989011, se: 0.010989011, ci: [0.00194247133, 0.0596493567]}, abundance: null}
  lengthAtAge:
    - {sex: F, age: "1.2", n: 1, mean: {value: 575, se: null, ci: [null, null]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.3", n: 9, mean: {value: 737, se: 14, ci: [709.560504, 764.439496]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.4", n: 16, mean: {value: 828, se: 14, ci: [800.560504, 855.439496]}, min: null, max: null, reported: true}
    - {sex: F, age: "1.5", n: 4, mean: {value: 909, se: 14, ci: [881.560504, 936.439496]}, min: null, max: null, reported: true}
    - {sex: F, age: null, n: 30, mean: {value: 803.066667, se: 15.522911, ci: [772.64232, 833.491013]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.2", n: 5, mean: {value: 572, se: 13, ci: [546.520468, 597.479532]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.3", n: 35, mean: {value: 728, se: 12, ci: [704.480432, 751.519568]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.4", n: 12, mean: {value: 827, se: 14, ci: [799.560504, 854.439496]}, min: null, max: null, reported: true}
    - {sex: M, age: "1.5", n: 2, mean: {value: 975, se: 25, ci: [926.0009, 1023.9991]}, min: null, max: null, reported: true}
    - {sex: M, age: null, n: 54, mean: {value: 744.703704, se: 13.8387598, ci: [717.580233, 771.827174]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.2", n: 6, mean: {value: 572.5, se: 10.6262254, ci: [551.672981, 593.327019]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.3", n: 44, mean: {value: 729.840909, se: 9.91645562, ci: [710.405013, 749.276805]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.4", n: 28, mean: {value: 827.571429, se: 9.82107503, ci: [808.322475, 846.820382]}, min: null, max: null, reported: true}
    - {sex: null, age: "1.5", n: 6, mean: {value: 931, se: 17.7106371, ci: [896.287789, 965.712211]}, min: null, max: null, reported: true}
    - {sex: null, age: null, n: 84, mean: {value: 765.547619, se: 10.8676438, ci: [744.247429, 786.847809]}, min: null, max: null, reported: true}
  lengthBySex:
    - {sex: F, age: null, n: 33, mean: {value: 799.242424, se: 14.7775827, ci: [770.278894, 828.205954]}, min: 575, max: 925, reported: false}
    - {sex: M, age: null, n: 58, mean: {value: 743.965517, se: 13.2924881, ci: [717.912719, 770.018315]}, min: 475, max: 975, reported: false}
    - {sex: null, age: null, n: 93, mean: {value: 765.322581, se: 10.2064381, ci: [745.318329, 785.326832]}, min: 475, max: 975, reported: false}
  meanLength: {value: 765.322581, se: 10.2064381, ci: [745.318329, 785.326832]}
  basis: {sex: {n: 91, effective: 91, from: [samples]}, age: {n: 84, effective: 84, from: [samples]}, sexAge: {n: 84, effective: 84, from: [samples]}, length: {n: 93, effective: 93, from: [samples]}, sexLength: {n: 91, effective: 91, from: [samples]}}
  byGroup: []
methods: {passages: [{text: …, equations: […, …]}], references: […, …]}
