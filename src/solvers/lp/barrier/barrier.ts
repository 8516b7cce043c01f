import type { FrameEvent } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import type { SolutionNote } from '../../../model/solution.ts';
import type { Run, Settings } from '../../solver.ts';
import { attempts, Candidates, gapSize, type Attempt } from '../attempts.ts';
import { balancedMu, Centring, takeStart } from '../centring.ts';
import { drive } from '../drive.ts';
import { primalObjective } from '../point.ts';
import type { PreparedProgram } from '../prepare.ts';
import { usableStart } from '../start.ts';
import { stopped, type PathEnd, type Verdict } from '../verdict.ts';
import { Walker } from '../walker.ts';
import { enlarge, fitUpperBounds, type Enlarged, type Needs } from './enlarged.ts';
import { barrierFrame, phaseOneFrame, type NewtonStep } from './frames.ts';
import { backtrack, mostNewtonSteps, newtonDirection, withDualValues } from './newton.ts';
import type { BarrierParameters } from './parameters.ts';

/** How large the bounding row and the artificial price are: the second if the first is too small. */
const REACHES = [1e2, 1e6];
const MOST_STEPS_TO_A_CENTRE = 200;
/** Below this λ², Newton's method at least halves it at each step, unless rounding prevails. */
const QUADRATIC = 0.01;
/** Beyond the tolerance by this factor, no centre is going to pass the check. */
const OVERSHOOT = 1e-3;

type BarrierSettings = Settings<BarrierParameters>;
type Search = Attempt<Verdict | null>;

/** The barrier method of Boyd and Vandenberghe (2004), chapter 11. */
export function barrier(problem: Problem, settings: BarrierSettings): Run {
  const method = (program: LinearProgram): Attempt<PathEnd> =>
    attempts(program, settings, (prepared, search) => attempt(prepared, settings, search));
  return drive(problem, settings, 'barrier', method);
}

function* attempt(
  prepared: PreparedProgram,
  settings: BarrierSettings,
  search: Search,
): Attempt<PathEnd> {
  const walker = new Walker(prepared.form, settings.parameters.ordering);
  takeStart(walker, usableStart(prepared, settings.start));
  const needs = yield* phaseOne(prepared, walker, settings);
  const notes: SolutionNote[] = [];
  if (needs.artificial) notes.push('no-interior');
  if (needs.boundingRow) notes.push('bounding-row');
  // An empty region has no interior either, and an endless objective no centre.
  const refutation = notes.length > 0 && (yield* search);
  if (refutation) return refutation;
  for (const reach of notes.length > 0 ? REACHES : REACHES.slice(0, 1)) {
    const optimum = yield* centres(prepared, enlarge(walker, needs, reach), needs, settings);
    if (optimum) return notes.length > 0 ? { ...optimum, notes } : optimum;
  }
  return (yield* search) ?? stopped('stalled');
}

/** Leaves the walker at the first point that is strictly inside, or else at its start. */
function* phaseOne(
  prepared: PreparedProgram,
  walker: Walker,
  { watch }: BarrierSettings,
): Attempt<Needs> {
  let kept = structuredClone(walker.point);
  const centring = new Centring(walker);
  const steps = centring.steps();
  if (!centring.inside.primal) yield phaseOneFrame(prepared, walker, watch);
  while (!centring.inside.primal) {
    const next = steps.next();
    if (next.done) break;
    yield phaseOneFrame(prepared, walker, watch, next.value);
    if (centring.inside.primal) kept = structuredClone(walker.point);
  }
  // The same steps go on to show whether the dual has an interior, and so the barrier a least point.
  while (!centring.hasPath && !steps.next().done);
  walker.moveTo(kept);
  if (!centring.inside.primal) fitUpperBounds(walker);
  return { artificial: !centring.inside.primal, boundingRow: !centring.inside.dual };
}

/** Algorithm 11.1: centre by Newton's method, multiply t, and again. Null if nothing is proved. */
function* centres(
  prepared: PreparedProgram,
  enlarged: Enlarged,
  needs: Needs,
  { parameters, watch }: BarrierSettings,
): Attempt<Verdict | null> {
  const { tolerance, centringTolerance, growth, firstWeight } = parameters;
  const walker = new Walker(enlarged.form, parameters.ordering);
  walker.moveTo({ x: enlarged.start });
  walker.balance(1);
  const m = walker.pairs.length;
  const candidates = new Candidates(prepared, tolerance);
  let t = firstWeight > 0 ? firstWeight * prepared.objectiveUnit : 1 / balancedMu(walker);
  let decrement = newtonDirection(walker, t);
  let step: NewtonStep | undefined;
  let [outer, inner, taken] = [1, 0, 0];
  for (;;) {
    const isNoise = step !== undefined && decrement < QUADRATIC && decrement > step.decrement / 2;
    const isCentre = decrement / 2 <= centringTolerance || isNoise;
    const point = enlarged.own(withDualValues(walker, decrement));
    const gap = m / t / gapSize(prepared)(primalObjective(prepared.form, point));
    if (isCentre) candidates.offer(point, gap);
    const optimum = candidates.prove(tolerance);

    const events: FrameEvent[] = optimum ? ['converged'] : isCentre ? ['centred'] : [];
    if (!step && needs.boundingRow) events.unshift('bounding-row');
    if (!step && needs.artificial) events.unshift('no-interior');
    const standing = { t, m, outer, inner, decrement, isCentre, needs, parameters };
    yield {
      ...barrierFrame(prepared, point, standing, watch, step),
      events,
      ...(outer > 1 && { theory: { taken, most: (outer - 1) * mostNewtonSteps(m, parameters) } }),
    };
    if (optimum) return optimum;

    if (isCentre) {
      if (!(gap > OVERSHOOT * tolerance)) break;
      [t, outer, inner] = [growth * t, outer + 1, 0];
      decrement = newtonDirection(walker, t);
    }
    const search = walker.isLost ? null : backtrack(walker, decrement, parameters);
    if (!search || ++inner > MOST_STEPS_TO_A_CENTRE) break;
    if (outer > 1) taken++;
    const change = watch === 'detail' ? enlarged.own(walker.direction).x : undefined;
    step = { ...search, decrement, boundary: walker.boundary('x'), change };
    walker.step(search.length, 0);
    decrement = newtonDirection(walker, t);
  }
  return candidates.prove(Infinity);
}
