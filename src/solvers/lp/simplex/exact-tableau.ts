import { joined } from '../../../linalg/vector.ts';
import { magnitude, toDecimals, withPlaces } from '../../../model/decimal.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import { Place } from './place.ts';

/**
 * A dense tableau in whole numbers, for the decimals that the user typed:
 *
 *     denominator · basic[i] = Σ rates[i][j] · nonbasic[j],   and likewise the objective in the last row.
 *
 * Every entry is a determinant, so a pivot's division leaves no remainder (Edmonds, 1967).
 */
export class ExactTableau {
  readonly basic: number[];
  readonly nonbasic: number[];
  readonly rates: bigint[][];
  denominator = 1n;
  /** By variable, as in `ScaledProgram`. A missing bound is null. */
  readonly place: Uint8Array;
  readonly lower: (bigint | null)[];
  readonly upper: (bigint | null)[];
  /** The powers of ten by which the user's numbers became whole. */
  readonly valueScale: bigint;
  readonly rowScale: bigint;
  readonly costScale: bigint;

  constructor(program: LinearProgram) {
    const { rowCount: m, columnCount: n, start, row, value } = program.matrix;
    const entries = toDecimals(value);
    const costs = toDecimals(program.cost.map((cost) => signOf(program.sense) * cost));
    this.rates = Array.from({ length: m }, () => new Array<bigint>(n).fill(0n));
    for (let j = 0; j < n; j++) {
      for (let p = start[j]; p < start[j + 1]; p++) this.rates[row[p]][j] = entries.digits[p];
    }
    this.rates.push([...costs.digits]);
    this.nonbasic = Array.from({ length: n }, (_, j) => j);
    this.basic = Array.from({ length: m }, (_, i) => n + i);
    this.place = new Uint8Array(n + m);

    const sides = [
      joined([program.columnLower, program.rowLower]),
      joined([program.columnUpper, program.rowUpper]),
    ];
    const bounds = sides.map((side) => toDecimals(side.map((b) => (Number.isFinite(b) ? b : 0))));
    const places = Math.max(bounds[0].places, bounds[1].places);
    this.valueScale = 10n ** BigInt(places);
    this.rowScale = 10n ** BigInt(entries.places);
    this.costScale = 10n ** BigInt(costs.places);
    [this.lower, this.upper] = bounds.map((decimals, side) =>
      withPlaces(decimals, places).map((bound, k) =>
        Number.isFinite(sides[side][k]) ? bound * (k < n ? 1n : this.rowScale) : null,
      ),
    );
  }

  nonbasicValue(k: number): bigint {
    if (this.place[k] === Place.atZero) return 0n;
    return (this.place[k] === Place.atLower ? this.lower[k] : this.upper[k]) ?? 0n;
  }

  /** Times the denominator. */
  basicValues(): bigint[] {
    const values = this.nonbasic.map((k) => this.nonbasicValue(k));
    return this.basic.map((_, i) => values.reduce((sum, x, j) => sum + this.rates[i][j] * x, 0n));
  }

  pivot(row: number, column: number): void {
    const { rates, denominator } = this;
    const pivotRow = rates[row];
    const sign = pivotRow[column] < 0n ? -1n : 1n;
    const pivot = magnitude(pivotRow[column]);
    rates.forEach((entries, i) => {
      const factor = sign * entries[column];
      if (i === row) return;
      rates[i] = entries.map((entry, j) =>
        j === column ? factor : (entry * pivot - factor * pivotRow[j]) / denominator,
      );
    });
    rates[row] = pivotRow.map((entry, j) => sign * (j === column ? denominator : -entry));
    this.denominator = pivot;
    [this.basic[row], this.nonbasic[column]] = [this.nonbasic[column], this.basic[row]];
  }
}

/** The quotient as a double, though both may be far too large for one. */
export function quotient(top: bigint, bottom: bigint): number {
  const shift = 96 + 4 * (bottom.toString(16).length - top.toString(16).length);
  return top === 0n ? 0 : Number((top << BigInt(shift)) / bottom) * 2 ** -shift;
}
