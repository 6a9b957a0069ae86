/** Each reference is keyed by the words that cite it in the text. */
export const REFERENCES: Readonly<Record<string, string>> = {
  "Bailey 1951":
    "Bailey, N. T. J. 1951. On estimating the size of mobile populations from recapture data. Biometrika 38:293–306.",
  "Chapman 1951":
    "Chapman, D. G. 1951. Some properties of the hypergeometric distribution with applications to zoological sample censuses. University of California Publications in Statistics 1:131–160.",
  "Cochran 1977": "Cochran, W. G. 1977. Sampling techniques, third edition. Wiley, New York.",
  "Conrad 1988":
    "Conrad, R. H. 1988. Abundance estimates of the escapement of chinook salmon into the Kenai River, Alaska, by analysis of tagging data, 1987. Alaska Department of Fish and Game, Fishery Data Series 67.",
  "Darroch 1961":
    "Darroch, J. N. 1961. The two-sample capture-recapture census when tagging and sampling are stratified. Biometrika 48:241–260.",
  "Efron and Gong 1983":
    "Efron, B., and G. Gong. 1983. A leisurely look at the bootstrap, the jackknife, and cross-validation. The American Statistician 37:36–48.",
  "Goodman 1960":
    "Goodman, L. A. 1960. On the exact variance of products. Journal of the American Statistical Association 55:708–713.",
  "Hamazaki 2018":
    "Hamazaki, T. 2018. Estimation of U.S.-Canada border age-composition of Yukon River Chinook salmon, 1982–2006. Alaska Department of Fish and Game, Fishery Data Series 18-21.",
  "Plante, Rivest and Tremblay 1998":
    "Plante, N., L.-P. Rivest and G. Tremblay. 1998. Stratified capture-recapture estimation of the size of a closed population. Biometrics 54:47–60.",
  "Robson and Regier 1964":
    "Robson, D. S., and H. A. Regier. 1964. Sample size in Petersen mark-recapture experiments. Transactions of the American Fisheries Society 93:215–226.",
  "Sadinle 2009":
    "Sadinle, M. 2009. Transformed logit confidence intervals for small populations in single capture-recapture estimation. Communications in Statistics: Simulation and Computation 38:1909–1924.",
  "Seber 1982":
    "Seber, G. A. F. 1982. The estimation of animal abundance and related parameters, second edition. Charles Griffin, London.",
  "Thompson 1987":
    "Thompson, S. K. 1987. Sample size for estimating multinomial proportions. The American Statistician 41:42–46.",
  "Underwood and others 2000":
    "Underwood, T. J., S. P. Klosiewski, J. A. Gordon, J. L. Melegari and R. J. Brown. 2000. Estimated abundance of adult fall chum salmon in the upper Yukon River, Alaska, 1997. U.S. Fish and Wildlife Service, Alaska Fisheries Technical Report 56.",
  "Weller, Reed and Freeman 2007":
    "Weller, J. L., D. J. Reed and G. M. Freeman. 2007. Spawning abundance of Chinook salmon in the Chickamin River in 2005. Alaska Department of Fish and Game, Fishery Data Series 07-63.",
  "Wilson 1927":
    "Wilson, E. B. 1927. Probable inference, the law of succession, and statistical inference. Journal of the American Statistical Association 22:209–212.",
};
