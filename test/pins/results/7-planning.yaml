planning:
  marked: 772
  examined: 772
  handled: 1544
  recaptures: 59.5984
  chance: 0.965038719
  choices:
    - {marked: 193, examined: 2620, handled: 2813, recaptures: 50.566, chance: 0.963713146}
    - {marked: 386, examined: 1482, handled: 1868, recaptures: 57.2052, chance: 0.966476858}
    - {marked: 772, examined: 771, handled: 1543, recaptures: 59.5212, chance: 0.964495048}
    - {marked: 1544, examined: 369, handled: 1913, recaptures: 56.9736, chance: 0.965235563}
    - {marked: 3088, examined: 154, handled: 3242, recaptures: 47.5552, chance: 0.958603651}
  ages: {aged: 510, sampled: 510, agedInThisRun: 485, sampledInThisRun: 485}
  power: {mixing: 1, markedFraction: 0.235, recoveryRate: 0.233, all: 0.137, bias: -0.0526315789}
methods: {passages: [{text: …}], references: […, …]}
