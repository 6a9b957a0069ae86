/** A paragraph, and the equations in TeX that follow it. */

export interface Passage {
  readonly text: string;
  readonly equations?: readonly string[];
}
