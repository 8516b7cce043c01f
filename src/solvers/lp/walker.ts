import { indicesWhere } from '../../graph/digraph.ts';
import type { Ordering } from '../../linalg/ordering.ts';
import { addScaled, dot, maxAbs, norm } from '../../linalg/vector.ts';
import { NewtonSystem } from './newton-system.ts';
import {
  emptyPoint,
  emptyResiduals,
  residualsAt,
  type PrimalDualPoint,
  type Residuals,
} from './point.ts';
import type { StandardForm } from './standard-form.ts';
import { moveToStart } from './start.ts';

const LEAST_DAMPING = 1e-16;
const MOST_DAMPING = 1e-4;
/** A free variable weighs as a centred variable of this many times its size would. */
const FREE_WEIGHT = 100;
/** That weight holds its step back a little, and each further solve takes most of the error away. */
const FREE_ROUNDS = 2;

/**
 * A primal-dual point that moves by Newton steps. A free variable has no bound, and so no product
 * x·z: its two columns may take any sign, and their z stays 0. The central path is then the books'.
 */
export class Walker {
  readonly point: PrimalDualPoint;
  readonly direction: PrimalDualPoint;
  readonly residuals: Residuals;
  /** The entries of x and z that make a product. */
  readonly pairs: Int32Array;
  infeasibility = { primal: 0, dual: 0 };

  protected readonly products: Float64Array;
  protected readonly system: NewtonSystem;
  private readonly free: Int32Array;
  /** The point as the Newton system sees it, with x = 1 in the free columns. */
  private readonly seen: PrimalDualPoint;
  private damping = 0;
  private readonly columnDamping: Float64Array;

  /** Each of the `extraPairs` follows the form's own in x and z. */
  constructor(
    readonly form: StandardForm,
    ordering: Ordering,
    extraPairs = 0,
  ) {
    this.seen = emptyPoint(form);
    const size = this.seen.x.length + extraPairs;
    const zeros = (): PrimalDualPoint => ({
      x: new Float64Array(size),
      y: new Float64Array(form.rhs.length),
      z: new Float64Array(size),
    });
    this.point = zeros();
    this.direction = zeros();
    this.products = new Float64Array(size);
    this.residuals = emptyResiduals(form);
    this.system = new NewtonSystem(form, this.seen, ordering);
    this.columnDamping = new Float64Array(form.cost.length);
    const free = freeColumns(form);
    this.free = Int32Array.from(free);
    this.pairs = indicesWhere(size, (j) => !free.has(j));
  }

  get mu(): number {
    return dot(this.point.x, this.point.z) / Math.max(1, this.pairs.length);
  }

  /** The point of the form that this one stands for. */
  get iterate(): PrimalDualPoint {
    return this.point;
  }

  /** Mehrotra's start, which is positive and of the right size. */
  moveToStart(): void {
    moveToStart(this.form, this.system, this.seen);
    this.moveTo(this.seen);
  }

  moveTo({ x, y, z }: Partial<PrimalDualPoint>): void {
    if (x) this.point.x.set(x);
    if (y) this.point.y.set(y);
    if (z) this.point.z.set(z);
    for (const j of this.free) this.point.z[j] = 0;
    this.measure();
  }

  /** Chooses the dual slacks that make every product μ. */
  balance(mu: number): void {
    const { x, z } = this.point;
    for (const j of this.pairs) z[j] = mu / x[j];
    this.measure();
  }

  /** Finds Newton's direction towards a feasible point at which every product is `target`. */
  aim(target: number): void {
    const { x, z } = this.point;
    for (const j of this.pairs) this.products[j] = target - x[j] * z[j];
    this.factoriseAndSolve(this.residuals);
  }

  /** The step at which the first of these x or z reaches 0; Infinity if none ever does. */
  boundary(side: 'x' | 'z'): number {
    const [values, changes] = [this.point[side], this.direction[side]];
    let step = Infinity;
    for (const j of this.pairs) if (changes[j] < 0) step = Math.min(step, -values[j] / changes[j]);
    return step;
  }

  step(primal: number, dual = primal): void {
    const { point, direction } = this;
    addScaled(point.x, primal, direction.x);
    addScaled(point.y, dual, direction.y);
    addScaled(point.z, dual, direction.z);
    this.measure();
  }

  /** Whether the arithmetic has broken down. */
  get isLost(): boolean {
    return !Number.isFinite(norm(this.direction.x) + norm(this.direction.z));
  }

  protected measure(): void {
    const { rows, bounds, columns } = residualsAt(this.form, this.iterate, this.residuals);
    this.infeasibility = { primal: Math.hypot(norm(rows), norm(bounds)), dual: norm(columns) };
  }

  /** Weights that lie too far apart cancel in the factor: then the largest are damped. */
  protected factoriseAndSolve(goal: Residuals): void {
    const { seen, point, form, mu } = this;
    seen.x.set(point.x.subarray(0, seen.x.length));
    seen.z.set(point.z.subarray(0, seen.z.length));
    for (const j of this.free) seen.x[j] = 1;
    const rounding = 1e-13 * (1 + norm(point.x.subarray(0, form.cost.length)));
    const bearable = Math.max(this.allowedMiss(goal), norm(goal.rows) / 2, rounding);
    this.damping = Math.max(LEAST_DAMPING, this.damping / 10);
    for (let retries = 3; ; retries--) {
      const damping = this.columnDamping.fill(this.damping);
      for (const j of this.free) damping[j] += mu / (FREE_WEIGHT * (1 + Math.abs(point.x[j]))) ** 2;
      this.system.factorise(damping);
      const miss = this.solve(goal, this.products, this.direction);
      if (miss <= bearable || retries === 0 || this.damping === MOST_DAMPING) return;
      this.damping = Math.min(MOST_DAMPING, 100 / maxAbs(this.system.theta));
    }
  }

  protected solve(goal: Residuals, products: Float64Array, { x, y, z }: PrimalDualPoint): number {
    const size = this.seen.x.length;
    const out = { x: x.subarray(0, size), y, z: z.subarray(0, size) };
    const allowed = this.allowedMiss(goal);
    let miss = this.system.solve(goal, products, allowed, out);
    for (let round = 0; round < FREE_ROUNDS && this.free.length > 0; round++) {
      const columns = goal.columns.slice();
      for (const j of this.free) columns[j] -= this.columnDamping[j] * x[j];
      miss = this.system.solve({ ...goal, columns }, products, allowed, out);
    }
    return miss;
  }

  private allowedMiss({ rows }: Residuals): number {
    return Math.max(1e-6 * norm(rows), Math.min(1e-10, 1e-4 * this.mu), 1e-14);
  }
}

/** Both parts of each variable that has no bound at all. */
export function freeColumns({ splits, upper }: StandardForm): Set<number> {
  const open = splits.filter((j) => upper[j] === Infinity && upper[j + 1] === Infinity);
  return new Set([...open].flatMap((j) => [j, j + 1]));
}
