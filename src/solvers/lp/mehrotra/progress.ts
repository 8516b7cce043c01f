import { pick } from '../../../graph/digraph.ts';
import { dot, norm } from '../../../linalg/vector.ts';
import { dualObjective, primalObjective, type PrimalDualPoint } from '../point.ts';
import type { Path } from './path.ts';

/** A run has stalled when for this many iterations none of its errors has reached a new low. */
const PATIENCE = 12;
/** But a path whose optimum lies far beyond its start can wander this long and still arrive. */
const UTMOST_PATIENCE = 36;
const NEW_LOW = 0.8;
/** Errors below this are rounding, and their ups and downs mean nothing. */
const NOISE = 1e-15;

/** The errors of a run, as the paper's (8.1) to (8.3) measure them, and what their course suggests. */
export class ErrorHistory {
  gap = Infinity;
  primal = Infinity;
  dual = Infinity;
  /** The iterates behave as they do where there is no optimum. */
  diverging = false;

  private readonly lows = [Infinity, Infinity, Infinity];
  private idle = 0;
  private readonly rhsSize: number;
  private readonly costSize: number;

  /** `gapSize` gives what a gap is relative to, at a value of the form's objective. */
  constructor(
    private readonly path: Pick<Path, 'form' | 'point' | 'infeasibility'> & {
      readonly iterate?: PrimalDualPoint;
    },
    private readonly gapSize = (objective: number): number => 1 + Math.abs(objective),
  ) {
    this.rhsSize = norm(path.form.rhs);
    this.costSize = norm(path.form.cost);
  }

  get error(): number {
    return Math.max(this.gap, this.primal, this.dual);
  }

  get stalled(): boolean {
    return this.idle >= PATIENCE;
  }

  get hopeless(): boolean {
    return this.idle >= UTMOST_PATIENCE;
  }

  /** Call once at each iterate. A method of small steps counts each as a `share` of one. */
  update(share = 1): void {
    const { form, infeasibility, iterate: point = this.path.point } = this.path;
    const upperBound = primalObjective(form, point);
    const lowerBound = dualObjective(form, point);
    const xSize = 1 + norm(point.x.subarray(0, form.cost.length));
    const zSize = 1 + norm(point.z);
    this.gap = Math.abs(upperBound - lowerBound) / this.gapSize(lowerBound);
    this.primal = infeasibility.primal / xSize;
    this.dual = infeasibility.dual / zSize;

    // By weak duality, every feasible point of one side would dwarf that side's iterate.
    this.diverging =
      lowerBound > 1e3 * xSize * (1 + this.costSize + infeasibility.dual) ||
      -upperBound >
        1e3 *
          (zSize + norm(point.y)) *
          (1 + this.rhsSize + norm(pick(point.x, form.bounded)) + infeasibility.primal);

    this.idle += share;
    const errors = [
      dot(point.x, point.z) / this.gapSize(0),
      infeasibility.primal,
      infeasibility.dual,
    ];
    errors.forEach((error, k) => {
      if (!(error < NEW_LOW * this.lows[k]) || this.lows[k] < NOISE) return;
      this.lows[k] = error;
      this.idle = 0;
    });
  }
}
