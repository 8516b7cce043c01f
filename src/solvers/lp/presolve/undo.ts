/** A row's entries as they were. */
export interface RowCopy {
  readonly columns: readonly number[];
  readonly entries: readonly number[];
}

/** What postsolve must do to give a removed row its dual value, or a removed column its value. */
export type Undo =
  | { kind: 'fixed'; column: number; value: number; cost: number }
  /** The row gave one of its columns new bounds; the flags say which. */
  | { kind: 'bound'; row: number; column: number; entry: number; lower: boolean; upper: boolean }
  /** The row held all its columns at a bound; side is +1 at its lower bound, else −1. */
  | { kind: 'forcing'; row: number; side: number; others: RowCopy }
  /**
   * The column takes whatever value brings the row to `target`. The row has gone too, or else it
   * stays with the column as its slack.
   */
  | {
      kind: 'solved';
      row: number;
      column: number;
      entry: number;
      cost: number;
      target: number;
      others: RowCopy;
      isSlack: boolean;
    }
  /** The row was `factor` times the kept one, and gave that the bounds that the flags say. */
  | { kind: 'same-row'; row: number; kept: number; factor: number; lower: boolean; upper: boolean }
  /** The column was `factor` times the kept one, which now stands for both. The bounds are their own. */
  | {
      kind: 'same-column';
      column: number;
      kept: number;
      factor: number;
      bounds: readonly [number, number];
      keptBounds: readonly [number, number];
    };
