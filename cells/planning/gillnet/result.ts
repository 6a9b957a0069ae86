/** The share of the fish that would have to change class, by length and by age, for a catch to match the run. */
interface Misplaced {
  readonly length: number;
  readonly age: number;
}

export interface NetMix {
  /** Each net's share of the effort. */
  readonly efforts: readonly number[];
  /** The coefficient of variation of the chance of capture among the fish. */
  readonly unevenness: number;
  /** The share of the fish meeting a net that are caught. */
  readonly efficiency: number;
  readonly misplaced: Misplaced;
}

/** A class's share of the run, of the present nets' catch and of the best mix's catch. */
export interface ComparedShares {
  readonly run: number;
  readonly catch: number;
  readonly best: number;
}

/** How far simulated samples of one size are from the run, on average. */
export interface SampleError {
  readonly misplaced: Misplaced;
  /** The share of the samples whose lengths a chi-square test tells from the run's. */
  readonly rejected: number | null;
}

export interface SimulatedSamples {
  readonly size: number;
  /** One sample from the nets, counted by the classes of `byLength`. */
  readonly example: readonly number[];
  readonly nets: SampleError;
  /** The error of samples that are drawn evenly from the run, which is chance alone. */
  readonly random: SampleError;
}

export interface Gillnet {
  readonly simulated: true;
  readonly byLength: readonly ({ readonly length: number } & ComparedShares)[];
  readonly byAge: readonly ({ readonly age: string } & ComparedShares)[];
  readonly present: NetMix;
  readonly best: NetMix;
  readonly samples: readonly SimulatedSamples[];
  /** The selectivity of each mix, at each of the lengths. */
  readonly internal: {
    readonly lengths: readonly number[];
    readonly present: readonly number[];
    readonly best: readonly number[];
  };
}
