/** The sources of error among which `uncertainty` shares out each variance. The keys are published. */
export const ERROR_SOURCE_LABELS = {
  marking: "Marking",
  runSize: "Run size",
  allowances: "Allowances",
  sample: "Samples",
  selectivity: "Selectivity",
  fecundity: "Fecundity",
  prediction: "Prediction",
  harvest: "Harvest",
  survey: "Surveys",
} as const;

export type ErrorSource = keyof typeof ERROR_SOURCE_LABELS;
