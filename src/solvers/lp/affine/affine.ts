import { spaceOf } from '../../../geometry/polytope.ts';
import { analyseNormal } from '../../../linalg/normal-factor.ts';
import type { Frame, FrameEvent } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import { planeOf } from '../../../geometry/plane.ts';
import type { Run, Settings } from '../../solver.ts';
import { searchCertificate } from '../certificate-search.ts';
import { drive } from '../drive.ts';
import { handOverIfCostly } from '../hand-over.ts';
import { prepare } from '../prepare.ts';
import { stopped, type Verdict } from '../verdict.ts';
import { ascend, meetsCriterion } from './ascent.ts';
import { dualForm } from './dual-form.ts';
import type { Form } from './form.ts';
import { affineFrame } from './frames.ts';
import { inequalityForm } from './inequality-form.ts';
import type { AffineParameters, PowerSeriesParameters } from './parameters.ts';

/** So many steps that improve the objective by less than this, or worsen it, are a stall. */
const MOST_IDLE_STEPS = 6;
const IDLE_IMPROVEMENT = 1e-10;
/** From this improvement on each iterate is put to the proof, in case round-off spoils the next. */
const WORTH_CHECKING = 1e-6;
/** After so many full steps' worth, it is time to ask whether there is an optimum at all. */
const LONG_RUN = 80;
const MANY_ROWS = 1000;

type Attempt<Result = Verdict> = Generator<Frame, Result, void>;

/** Algorithm I of Adler, Karmarkar, Resende and Veiga (1989). */
export function affine(problem: Problem, settings: Settings<AffineParameters>): Run {
  const parameters = { ...settings.parameters, order: 1 };
  const method = (program: LinearProgram): Attempt => solve(program, { ...settings, parameters });
  return drive(problem, settings, 'affine', method);
}

/** Their power series algorithm, which at the second order is Algorithm II. */
export function powerSeries(problem: Problem, settings: Settings<PowerSeriesParameters>): Run {
  const method = (program: LinearProgram): Attempt => solve(program, settings);
  return drive(problem, settings, 'affine-2', method);
}

function* solve(program: LinearProgram, settings: Settings<PowerSeriesParameters>): Attempt {
  // A generator that has finished yields nothing more, so the search runs once at most.
  const search = searchCertificate(program, settings.watch);
  const { parameters: given } = settings;
  const pivoted = yield* handOver(program, settings);
  if (pivoted) return pivoted;
  for (const parameters of [given, ...(given.crossover ? [] : retries(given))]) {
    const form = formOf(program, parameters, settings.start);
    const reached = form && (yield* attempt(form, { ...settings, parameters }, search));
    const verdict = reached ?? (yield* search);
    if (verdict) return verdict;
  }
  return stopped('stalled');
}

/** These methods always factorise the rows' normal equations, which takes long only if they are many. */
function* handOver(
  program: LinearProgram,
  settings: Settings<PowerSeriesParameters>,
): Attempt<Verdict | null> {
  const { parameters } = settings;
  const isLarge = parameters.crossover && program.matrix.rowCount > MANY_ROWS;
  const prepared = isLarge ? prepare(program, parameters) : null;
  if (!prepared) return null;
  const measure = (): number => analyseNormal(prepared.form.matrix, parameters).symbolic.operations;
  return yield* handOverIfCostly(prepared, settings, measure);
}

/** Ascends until the stopping criterion is met and the proof agrees. Null if that never comes. */
function* attempt(
  form: Form,
  { parameters, watch }: Settings<PowerSeriesParameters>,
  search: Attempt<Verdict | null>,
): Attempt<Verdict | null> {
  let best: Verdict | null = null;
  let idleSteps = 0;
  let fullSteps = 0;
  let wasInPhaseOne = false;
  for (const iterate of ascend(form.problem, form.start, parameters)) {
    const improvement = iterate.step?.improvement ?? Infinity;
    const settled = meetsCriterion(iterate, parameters) || iterate.isLast;
    const optimum = settled || improvement < WORTH_CHECKING ? form.prove(iterate) : null;
    best = optimum ?? best;
    const converged = settled && best !== null;

    const events: FrameEvent[] = converged ? ['converged'] : [];
    if (wasInPhaseOne && iterate.artificial === undefined) events.unshift('phase-1-done');
    wasInPhaseOne = iterate.artificial !== undefined;
    yield affineFrame(form, iterate, watch, events);

    if (improvement < IDLE_IMPROVEMENT) idleSteps++;
    if (converged || idleSteps === MOST_IDLE_STEPS) break;
    fullSteps += iterate.step?.safetyFactor ?? 0;
    const refutation = fullSteps > LONG_RUN && (yield* search);
    if (refutation) return refutation;
  }
  return best;
}

/** Too large an M drowns the estimate in round-off; too small a one never drives xₐ to 0. */
function retries(given: PowerSeriesParameters): PowerSeriesParameters[] {
  const exact = { ...given, form: 'dual', updateTolerance: 0 } as const;
  return [
    { ...exact, artificialCost: given.artificialCost / 100, presolve: !given.presolve },
    { ...exact, artificialCost: given.artificialCost * 1e4 },
  ];
}

/** Only the inequality form moves the user's own variables, so only it can take their start. */
function formOf(
  program: LinearProgram,
  parameters: AffineParameters,
  start?: Float64Array,
): Form | null {
  const given = start?.length === program.cost.length && start.every(Number.isFinite);
  const plane = parameters.form === 'inequality' ? (planeOf(program) ?? spaceOf(program)) : null;
  if (plane) return plane.contradictory ? null : inequalityForm(plane, given ? start : undefined);
  const prepared = prepare(program, parameters);
  return prepared && dualForm(prepared);
}
