type Names = Readonly<Record<string, string>>;

/** Names each measure of each subject. A measure's words have a blank for its subject. */
function family(cell: string, subjects: Names, measures: Names): Names {
  return Object.fromEntries(
    Object.entries(subjects).flatMap(([subject, words]) =>
      Object.entries(measures).map(([measure, name]) => [
        [cell, subject, measure].filter(Boolean).join("."),
        name.replace("…", words),
      ]),
    ),
  );
}

const TESTS = {
  markedVsRecaptured: "Test of the marks against the recaptures, by …",
  examinedVsRecaptured: "Test of the examined fish against the recaptures, by …",
  markedVsExamined: "Test of the marks against the examined fish, by …",
};

const TESTED = {
  length: "length",
  sex: "sex",
  "length.byClass": "length class",
  "length.withinStrata": "length within strata",
  "sex.withinStrata": "sex within strata",
  "length.byClass.withinStrata": "length class within strata",
};

const SIMULATED = {
  abundance: "abundance",
  chapman: "abundance by Chapman's estimator",
  darroch: "abundance by Darroch's estimator",
  tagLoss: "tag loss",
  femaleShare: "share of females",
  females: "number of females",
  eggs: "number of eggs",
  predicted: "escapement from a survey count",
};

const DRAWN = {
  abundance: "abundance",
  prediction: "the fish predicted",
  season: "the season's run",
  females: "the females",
  eggs: "the eggs carried",
  eggsSpawned: "the eggs of the spawners",
  spawners: "the spawners",
  meanFactor: "the mean expansion factor",
};

const RESAMPLED = {
  chapman: "Chapman's estimate",
  darroch: "Darroch's estimate",
  difference: "the difference between the estimators",
  "groups.*.chapman": "Chapman's estimate for the group {row}",
  "groups.*.darroch": "Darroch's estimate for the group {row}",
  "groups.*.difference": "the difference between the estimators for the group {row}",
};

/** The plain names of the results beside the spine: checks, variants, simulations and plans. */
export const OTHER_NAMES: Names = {
  "samplingBias.length.counts.marked": "Marked fish that were measured",
  "samplingBias.length.counts.examined": "Examined fish that were measured",
  "samplingBias.length.counts.recaptured": "Recaptures that were measured",
  "samplingBias.sex.recoveryRate.F": "Share of the marked females recovered",
  "samplingBias.sex.recoveryRate.M": "Share of the marked males recovered",
  "samplingBias.sex.changes.n": "Recaptures sexed twice",
  "samplingBias.sex.changes.femaleToMale": "Recaptures that changed from female to male",
  "samplingBias.sex.changes.maleToFemale": "Recaptures that changed from male to female",
  "growth.n": "Fish measured in both events",
  "growth.mean": "Mean change in length, in mm",
  "growth.test": "Paired test of the change in length",
  "sensitivity.tried": "Stratifications tried",
  "sensitivity.admissible": "Stratifications with an admissible estimate",
  "sensitivity.median": "Median of the admissible estimates",
  "sensitivity.middle.*": "Limit of the middle 95% of the admissible estimates",
  "sensitivity.range.*": "Limit of all the admissible estimates",
  "sensitivity.current.above": "Share of the admissible estimates below the present one",
  "alternatives.mean": "Mean of the alternative estimates",
  "alternatives.cv": "CV among the alternative estimates",
  "alternatives.each.*.total": "Abundance under the alternative {row}",
  "alternatives.each.*.consistency.mixing": "Test of complete mixing under the alternative {row}",
  "alternatives.each.*.consistency.markedFraction": "Test of equal marked fractions under the alternative {row}",
  "alternatives.each.*.consistency.recoveryRate": "Test of equal recovery rates under the alternative {row}",
  "independentCounts.total": "Sum of the independent counts",
  "independentCounts.ours": "This study's estimate, beside the independent counts",
  "independentCounts.test": "Test of the estimate against the independent counts",
  "tagRetention.marked": "Marked fish checked for their tags",
  "tagRetention.lost": "Marked fish found without their tags",
  "outside.recovered": "Marks recovered elsewhere",
  "outside.proportion": "Share of the marks recovered elsewhere",
  "travel.all.n": "Recaptures with both dates",
  "travel.all.days": "Mean days from release to recovery",
  "travel.all.speed": "Mean speed of the recaptures",
  "recoverySources.test": "Test of equal marked shares among the sources of recovery",
  "upstream.oddsPer100": "Change in the odds of a mark with distance",
  "upstream.test": "Test of a trend in the marked share upstream",
  "agreement.traits.*.n": "Fish whose {row} was judged twice",
  "agreement.traits.*.agreed": "Share of the fish whose {row} was judged alike",
  "agreement.traits.*.kappa": "Cohen's κ for {row}",
  "selectivity.classes.*.selectivity": "Selectivity of the gear for {row}",
  "otherFits.each.*.residuals": "Residuals of the fit {row}",
  "series.deviation": "Mean difference from the series beside",
  "series.trend.females": "Change in the share of females in a decade",
  "series.trend.meanAge": "Change in the mean age in a decade",
  "simulation.fish": "Fish in the simulated run",
  "simulation.marked": "Simulated fish marked",
  "simulation.examined": "Simulated fish examined",
  "planning.marked": "Fish to mark",
  "planning.examined": "Fish to examine",
  "planning.handled": "Fish to handle",
  "planning.recaptures": "Recaptures expected",
  "planning.chance": "Chance of meeting the precision",
  "planning.ages.aged": "Fish to age",
  "planning.ages.sampled": "Fish to take scales from",
  "planning.ages.sampledInThisRun": "Fish to take scales from, in a run of this size",
  "planning.power.all": "Chance that all three tests of consistency reject",
  "planning.power.bias": "Bias of an unstratified estimate",
  ...family("samplingBias", TESTED, TESTS),
  ...family("samplingBias", { length: "length", sex: "sex" }, { case: "Case of selectivity for …" }),
  ...family(
    "samplingBias.sex.counts",
    { marked: "Marked", examined: "Examined", recaptured: "Recaptured" },
    { F: "… females", M: "… males" },
  ),
  ...family("bootstrap", RESAMPLED, { "": "Bootstrap of …", mean: "Bootstrap mean of …" }),
  ...family("uncertainty", DRAWN, { "": "Draws of …", formulaSe: "SE of …, by formula" }),
  ...family("truth", SIMULATED, { truth: "True …", estimate: "Estimated …", error: "Error in the estimated …" }),
  ...family("repeats", SIMULATED, {
    estimated: "Repeated studies that estimated the …",
    bias: "Mean error in the …",
    cv: "CV of the … among repeated studies",
    coverage: "Share of the intervals that held the true …",
  }),
  ...family(
    "selectivityMethods",
    { byAge: "age", byLength: "length" },
    {
      "uncorrected.overall": "Deviation from the reference by …, as caught",
      "methods.*.leftOut.overall": "Deviation from the reference by …, in years left out of the fit",
    },
  ),
  ...family(
    "gillnet",
    { present: "these nets", best: "the best mix of nets" },
    {
      "misplaced.age": "Share of the catch in the wrong age, with …",
      "misplaced.length": "Share of the catch in the wrong length class, with …",
    },
  ),
};
