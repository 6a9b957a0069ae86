/** How a mix of nets, or a sample from it, departs from the run. */

export interface Misplaced {
  readonly length: number;
  readonly age: number;
}

export interface Mix {
  /** Each net's share of the effort. */
  readonly efforts: readonly number[];
  readonly unevenness: number;
  /** The share of the fish meeting a net that are caught. */
  readonly efficiency: number;
  readonly misplaced: Misplaced;
}

export interface Shares {
  readonly run: number;
  readonly catch: number;
  readonly best: number;
}

export interface Trials {
  readonly misplaced: Misplaced;
  /** The share of the samples whose lengths a chi-square test tells from the run's. */
  readonly rejected: number | null;
}

export interface Gillnet {
  readonly simulated: true;
  readonly byLength: readonly ({ readonly length: number } & Shares)[];
  readonly byAge: readonly ({ readonly age: string } & Shares)[];
  readonly present: Mix;
  readonly best: Mix;
  /** `example` is one sample from the nets, by the classes of `byLength`. */
  readonly samples: readonly {
    readonly size: number;
    readonly example: readonly number[];
    readonly nets: Trials;
    readonly random: Trials;
  }[];
  readonly internal: {
    readonly lengths: readonly number[];
    readonly present: readonly number[];
    readonly best: readonly number[];
  };
}
