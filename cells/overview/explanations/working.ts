/** A formula in TeX, in symbols and then with this study's numbers in their places. */
export interface Formula {
  /** The left side. */
  readonly symbol: string;
  readonly symbols: string;
  /** A formula that is too long to write out has none. */
  readonly numbers?: string;
}

/** A formula with the value that the cells hold for it. No formula is ever evaluated to be shown. */
export interface WorkedFormula extends Formula {
  readonly result: number;
  /** Whether the formula gives the square of the result, as that of an SE does. */
  readonly isSquared?: boolean;
}

/** A number that goes into another. With a path, it explains itself in turn. */
export interface Input {
  /** Its symbol in the formula, in TeX. */
  readonly symbol?: string | undefined;
  readonly name: string;
  readonly value: number;
  readonly path?: string;
}

/** The counts that a test or a fit was made on. */
export interface CountTable {
  readonly columns: readonly string[];
  readonly rows: readonly { readonly label: string; readonly counts: readonly number[] }[];
}

/** How one result was worked out, under the notebook's present choices. */
export interface Working {
  readonly method: string;
  readonly formula?: Formula | undefined;
  /** Equations that the result satisfies, where it is solved for. */
  readonly conditions?: readonly WorkedFormula[] | undefined;
  readonly counts?: CountTable | undefined;
  /** Further sentences, such as one for each table that was read. */
  readonly details?: readonly string[];
  readonly inputs?: readonly (Input | undefined)[];
  /** A sentence on where the SE comes from, and the formula of its square if that is short. */
  readonly error?: string | undefined;
  readonly variance?: Omit<Formula, "symbol"> | undefined;
  /** A sentence on the interval that suits the result. A notebook that asks for normal intervals has another. */
  readonly interval?: string | undefined;
}

export const LOG_NORMAL = "The interval is log-normal.";
export const LOG_NORMAL_ABOVE_SEEN =
  "The interval is log-normal for the fish that were never seen, so it cannot fall below those that were.";
export const WILSON = "The interval is Wilson's (1927), on the effective sample size.";
export const NORMAL = "The interval is normal: the estimate ± z × SE, within the values that are possible.";
