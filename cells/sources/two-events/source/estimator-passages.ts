import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import type { Passage } from "../../../common/passage.js";

const tex = String.raw;

const CHAPMAN = [
  tex`\hat N = \frac{(M+1)(C+1)}{R+1} - 1`,
  tex`\operatorname{var}(\hat N) = \frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}`,
];

const STRATIFIED =
  "Here a holds the marks released in each release stratum, u the unmarked fish examined in each recovery stratum, and m the recaptures by both.";

export const ESTIMATOR_PASSAGES: Record<Estimator | "likelihood" | "likelihoodByRecovery", Passage> = {
  chapman: {
    text: "With M fish marked, C examined and R recaptured, the unstratified estimate (Chapman 1951) and its variance are:",
    equations: CHAPMAN,
  },
  chapmanByStratum: {
    text: "Each stratum was estimated apart (Chapman 1951), from its M fish marked, C examined and R recaptured, and the strata were added:",
    equations: CHAPMAN,
  },
  bailey: {
    text: "With M fish marked, C examined with replacement and R recaptured, the estimate (Bailey 1951) and its variance are:",
    equations: [
      tex`\hat N = \frac{M(C+1)}{R+1}`,
      tex`\operatorname{var}(\hat N) = \frac{M^2 (C+1)(C-R)}{(R+1)^2 (R+2)}`,
    ],
  },
  darroch: {
    text: `The stratified estimate is in closed form (Darroch 1961), with the approximate variance that goes with it (Seber 1982). ${STRATIFIED}`,
    equations: [tex`\hat N = \mathbf{u}^{T} \mathbf{m}^{-1} \mathbf{a} + \sum_i a_i`],
  },
  likelihood: {
    text: `The stratified estimate (Darroch 1961) was found by maximum likelihood, with Poisson counts (Plante, Rivest and Tremblay 1998). ${STRATIFIED} For each mark of release stratum i there are b unmarked fish.`,
    equations: [
      tex`E(m_{ij}) = \theta_{ij}, \quad E(u_j) = \sum_i b_i \theta_{ij}, \quad \hat N = \sum_i a_i (1 + \hat b_i)`,
    ],
  },
  likelihoodByRecovery: {
    text: `The stratified estimate (Darroch 1961) was found by maximum likelihood, with Poisson counts (Plante, Rivest and Tremblay 1998). There were more release than recovery strata, so the probabilities of recovery were fitted. Here c holds the fish examined in each recovery stratum, w the marks of each release stratum that were never recovered, and m the recaptures by both. For each fish examined in recovery stratum j there are b that were not.`,
    equations: [
      tex`E(m_{ij}) = \theta_{ij}, \quad E(w_i) = \sum_j b_j \theta_{ij}, \quad \hat N = \sum_j c_j (1 + \hat b_j)`,
    ],
  },
};
