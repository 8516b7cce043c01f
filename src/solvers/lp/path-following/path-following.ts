import type { FrameEvent } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Run, Settings } from '../../solver.ts';
import { attempts, Candidates, gapSize, type Attempt } from '../attempts.ts';
import { Centring, takeStart } from '../centring.ts';
import { drive } from '../drive.ts';
import { ErrorHistory } from '../mehrotra/progress.ts';
import type { PreparedProgram } from '../prepare.ts';
import { usableStart } from '../start.ts';
import { stopped, type PathEnd, type Verdict } from '../verdict.ts';
import { Walker } from '../walker.ts';
import { Embedding } from './embedding.ts';
import { pathFrame, type TakenStep } from './frames.ts';
import type { PathParameters } from './parameters.ts';
import { mostSteps, ruleOf, type PathMove } from './rules.ts';

/** Once τ is this share of κ, the embedding is heading for a proof that there is no optimum. */
const VANISHING_TAU = 1e-6;

type PathSettings = Settings<PathParameters>;
type Search = Attempt<Verdict | null>;

/** The primal-dual path-following methods of Wright (1997), chapters 5 and 9. */
export function pathFollowing(problem: Problem, settings: PathSettings): Run {
  const method = (program: LinearProgram): Attempt<PathEnd> =>
    attempts(program, settings, (prepared, search) => attempt(prepared, settings, search));
  return drive(problem, settings, 'path-following', method);
}

/** From a central point if there is one, and otherwise in the embedding, which always has one. */
function* attempt(
  prepared: PreparedProgram,
  settings: PathSettings,
  search: Search,
): Attempt<PathEnd> {
  const { parameters, watch } = settings;
  const walker = new Walker(prepared.form, parameters.ordering);
  const { isPathless } = takeStart(walker, usableStart(prepared, settings.start));
  if (parameters.rule === 'fixed') return yield* follow(prepared, walker, settings, search);

  const centring = new Centring(walker);
  const steps = centring.steps();
  const shown = { prepared, walker, parameters, watch };
  let step: TakenStep | undefined;
  while (!isPathless && !centring.isCentred) {
    yield { ...pathFrame(shown, step), phase: 'centring' };
    const next = steps.next();
    if (next.done) break;
    step = { ...next.value, name: 'centring', target: centring.target };
  }
  if (centring.isCentred) {
    const verdict = yield* follow(prepared, walker, settings, search, step);
    if (verdict.status !== 'stopped' || verdict.nearest) return verdict;
  }
  const embedding = new Embedding(prepared.form, parameters.ordering);
  const verdict = yield* follow(prepared, embedding, settings, search);
  return { ...verdict, notes: ['self-dual-embedding'] };
}

/** `arrival` is the step that led to the walker's point, if one did. */
function* follow(
  prepared: PreparedProgram,
  walker: Walker,
  { parameters, watch }: PathSettings,
  search: Search,
  arrival?: TakenStep,
): Attempt<PathEnd> {
  const rule = ruleOf(parameters, walker.pairs.length);
  const progress = new ErrorHistory(walker, gapSize(prepared));
  const candidates = new Candidates(prepared, parameters.tolerance);
  const isEmbedded = walker instanceof Embedding;
  const firstMu = walker.mu;
  let move: PathMove | undefined;
  for (let step = arrival, taken = 0; ; taken++) {
    progress.update(1 / rule.pace);
    candidates.offer(walker.iterate, progress.error);
    const optimum = candidates.prove(parameters.tolerance);

    const events: FrameEvent[] = optimum ? ['converged'] : [];
    if (taken === 0 && rule.promise) events.unshift(isEmbedded ? 'embedded' : 'centred');
    const most = mostSteps(rule, walker.mu / firstMu);
    yield {
      ...pathFrame({ prepared, walker, parameters, watch }, step),
      events,
      ...(taken > 0 && most !== undefined && { theory: { taken, most } }),
    };

    if (optimum) return optimum;
    if (parameters.crossover && progress.stalled && candidates.nearest()) break;
    const isVanishing = isEmbedded && walker.tau < VANISHING_TAU * walker.kappa;
    const refutation = (isVanishing || progress.diverging || progress.stalled) && (yield* search);
    if (refutation) return refutation;
    if (progress.hopeless || !(walker.mu > 0)) break;

    move = rule.next(walker, move);
    step = advance(walker, move);
    if (!step) break;
  }
  const nearest = parameters.crossover && candidates.nearest();
  if (nearest) return { ...stopped('stalled'), nearest };
  const verdict = (yield* search) ?? candidates.prove(Infinity);
  return verdict ?? stopped(progress.stalled ? 'stalled' : 'numerical-trouble');
}

/** Undefined, with the point unchanged, if the arithmetic has broken down. */
function advance(walker: Walker, { name, sigma, length }: PathMove): TakenStep | undefined {
  const target = sigma * walker.mu;
  walker.aim(target);
  const boundary = Math.min(walker.boundary('x'), walker.boundary('z'));
  const alpha = length(walker, boundary);
  if (walker.isLost || !(alpha > 0)) return undefined;
  walker.step(alpha);
  return { name, target, boundary, primal: alpha, dual: alpha };
}
