import { norm } from '../../linalg/vector.ts';
import { centrality } from './centrality.ts';
import { adoptValues } from './start.ts';
import type { Walker } from './walker.ts';
import { finish } from '../solver.ts';

const STEP_FACTOR = 0.9;
const MOST_STEPS = 60;
/** ‖XZe − μe‖ / μ at which a point counts as centred: well inside every rule's neighbourhood. */
const CENTRED = 0.1;
/** Where no full step fits although a residual has shrunk to this share, there is no interior. */
const VANISHED = 1e-8;
/** A program with no more products than this is watched, not timed: it gets a start inside. */
const MOST_PAIRS_STARTED_INSIDE = 60;

/** So many times the μ at which the objective begins to tell, the path is near its beginning. */
const FAR_BACK = 100;

export interface CentringStep {
  readonly primal: number;
  readonly dual: number;
  /** The step at which the first x would have reached 0. */
  readonly boundary: number;
}

/**
 * Newton steps towards the point of the central path at one μ, from any positive point. A side is
 * strictly feasible once it has taken a full step. The path exists exactly when both can be: when
 * the region has an interior, and the set of optima is bounded.
 */
export class Centring {
  readonly target: number;
  readonly inside: { primal: boolean; dual: boolean };

  constructor(private readonly walker: Walker) {
    this.target = walker.mu;
    this.inside = { primal: this.isFeasible('primal'), dual: this.isFeasible('dual') };
  }

  get hasPath(): boolean {
    return this.inside.primal && this.inside.dual;
  }

  get isCentred(): boolean {
    return this.hasPath && centrality(this.walker).deviation <= CENTRED;
  }

  /** Until the point is centred, or it is plain that it cannot be. */
  *steps(): Generator<CentringStep, void, void> {
    const { walker, inside } = this;
    const left = { primal: 1, dual: 1 };
    for (let count = 0; count < MOST_STEPS && !this.isCentred; count++) {
      walker.aim(this.target);
      if (walker.isLost) return;
      const boundary = walker.boundary('x');
      const primal = Math.min(1, STEP_FACTOR * boundary);
      const dual = Math.min(1, STEP_FACTOR * walker.boundary('z'));
      const step = { primal, dual, boundary };
      walker.step(primal, dual);
      for (const side of SIDES) {
        inside[side] ||= step[side] === 1 && left[side] > VANISHED && this.isFeasible(side);
        left[side] *= 1 - step[side];
      }
      yield step;
      if (!inside.primal && (left.primal < VANISHED || primal < 1e-5)) return;
      if (!inside.dual && (left.dual < VANISHED || dual < 1e-5)) return;
    }
  }

  private isFeasible(side: (typeof SIDES)[number]): boolean {
    const { infeasibility, point } = this.walker;
    return (
      infeasibility[side] <=
      1e-8 *
        (1 + norm(side === 'primal' ? point.x.subarray(0, this.walker.form.cost.length) : point.z))
    );
  }
}

const SIDES = ['primal', 'dual'] as const;

/**
 * The user's start, or for a small program a point inside if there is one, or else Mehrotra's.
 * Says whether the search for that point has shown that there is no central path.
 */
export function takeStart(walker: Walker, given?: Float64Array): { isPathless: boolean } {
  const { form, point, pairs } = walker;
  walker.moveToStart();
  if (given) adoptValues(form, point, given);
  walker.moveTo(point);
  if (pairs.length > MOST_PAIRS_STARTED_INSIDE) return { isPathless: false };
  const first = structuredClone(point);
  const search = new Centring(walker);
  const steps = search.steps();
  while (!given && !search.inside.primal && !steps.next().done);
  if (!search.inside.primal) {
    walker.moveTo(first);
    return { isPathless: !given };
  }
  walker.balance(balancedMu(walker));
  if (!given && pairs.length > 0) backAway(walker);
  return { isPathless: false };
}

/** To a point behind the analytic centre, so that the iterates have the whole path before them. */
function backAway(walker: Walker): void {
  const inside = structuredClone(walker.point);
  const insideMu = walker.mu;
  walker.balance(FAR_BACK * insideMu);
  const centring = new Centring(walker);
  finish(centring.steps());
  const farMu = walker.mu;
  const mu = centring.isCentred ? balancedMu(walker) : farMu;
  if (!(mu < farMu / 2)) {
    // An open region has no centre: its path comes from infinitely far.
    walker.moveTo(inside);
    return walker.balance(insideMu / 2);
  }
  walker.direction.x.forEach((change, j, all) => (all[j] = -change));
  walker.step(Math.min(0.5 * walker.boundary('x'), farMu / mu), 0);
  walker.balance(mu);
}

/**
 * The μ at which the objective pulls as hard as the constraints push: the most that it can change
 * within the Dikin ellipsoid of a feasible point.
 */
export function balancedMu(walker: Walker): number {
  const { point, direction, pairs, mu } = walker;
  walker.balance(mu);
  // Aimed at 0, the direction is the ellipsoid's steepest, and its length there is the pull over μ.
  walker.aim(0);
  const pull = norm(Float64Array.from(pairs, (j) => direction.x[j] / point.x[j]));
  return pull > 1e-6 && pull < Infinity ? mu * pull : mu;
}
