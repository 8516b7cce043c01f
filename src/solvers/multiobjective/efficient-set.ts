import { InputError } from '../../model/input-error.ts';
import { objectiveCount } from '../../model/problem-facts.ts';
import type { Problem } from '../../model/problem.ts';
import type { NoTradeOffs, ObjectivePoint, Surface } from '../../model/trade-off.ts';
import { Decider } from './decider.ts';
import { SumFailed } from './sums.ts';

/** All that can be said at once of a problem's efficient plans. */
export interface EfficientSet<Corner = ObjectivePoint> {
  readonly status: 'optimal';
  readonly ideal: readonly number[];
  readonly nadir: readonly number[];
  /** The nondominated vertices, by rising first objective. None with four objectives or more. */
  readonly corners: readonly Corner[];
  /** True for a network's two objectives, unless the data have too many digits to scale to integers. */
  readonly exact: boolean;
  /** With three objectives: the efficient polygons, each by the indices of its corners in order. */
  readonly faces?: Surface['faces'];
  /** And how far from them an efficient plan may lie, as a share of the ranges: 0 for the exact surface. */
  readonly error?: number;
  /** With four or more: efficient points, evenly spread. The nadir is then the worst among them. */
  readonly sample?: readonly ObjectivePoint[];
}

/** For three objectives, whose surface may have very many corners. */
export interface FrontierOptions {
  /** Stop once no efficient plan is further away than this share of the ranges. */
  readonly within?: number;
  readonly onProgress?: (corners: number, error: number) => void;
}

export function efficientSet(
  problem: Problem,
  { within = 0, onProgress }: FrontierOptions = {},
): EfficientSet | NoTradeOffs {
  if (!(within >= 0 && within < 1))
    throw new InputError(`within must be a share from 0 to below 1, not ${within}.`);
  const count = objectiveCount(problem);
  if (count < 2) {
    throw new InputError('A frontier needs two objectives or more, and this problem has 1.');
  }
  const decider = new Decider(problem);
  const result = decider.tradeOffs();
  if (result.status !== 'optimal') return result;
  const { status, payoff, frontier, exact } = result;
  const { ideal, nadir, senses } = payoff;
  const byFirst = (a: ObjectivePoint, b: ObjectivePoint): number => a[0] - b[0];
  if (frontier) return { status, ideal, nadir, corners: frontier.corners.toSorted(byFirst), exact };
  try {
    if (count === 3) {
      for (const { corners, faces, nadir, error } of decider.surfaces(
        Boolean(onProgress),
        within,
      )) {
        if (error <= within) return { status, ideal, nadir, corners, exact: false, faces, error };
        onProgress?.(corners.length, error);
      }
    }
    const sample = [...decider.samples()].sort(byFirst);
    const worst = senses.map((sense, q) =>
      Math[sense === 'min' ? 'max' : 'min'](nadir[q], ...sample.map((point) => point[q])),
    );
    return { status, ideal, nadir: worst, corners: [], exact: false, sample };
  } catch (error) {
    if (error instanceof SumFailed) return { status: 'stopped', objective: 0 };
    throw error;
  }
}
