declare module "jstat" {
  const jStat: {
    normal: { inv(probability: number, mean: number, deviation: number): number };
    gammaln(x: number): number;
    lowRegGamma(shape: number, x: number): number;
  };
  export default jStat;
}
