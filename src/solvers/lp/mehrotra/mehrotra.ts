import type { FrameEvent } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Run, Settings } from '../../solver.ts';
import { attempts, Candidates, gapSize, type Attempt } from '../attempts.ts';
import { drive } from '../drive.ts';
import type { PreparedProgram } from '../prepare.ts';
import { usableStart } from '../start.ts';
import { stopped, type PathEnd, type Verdict } from '../verdict.ts';
import { mehrotraFrame } from './frames.ts';
import type { MehrotraParameters } from './parameters.ts';
import { Path } from './path.ts';
import { ErrorHistory } from './progress.ts';

/** The second-order primal-dual method of Mehrotra (1992). */
export function mehrotra(problem: Problem, settings: Settings<MehrotraParameters>): Run {
  const method = (program: LinearProgram): Attempt<PathEnd> =>
    attempts(program, settings, (prepared, search) => followPath(prepared, settings, search));
  return drive(problem, settings, 'mehrotra', method);
}

function* followPath(
  prepared: PreparedProgram,
  { parameters, watch, start }: Settings<MehrotraParameters>,
  search: Attempt<Verdict | null>,
): Attempt<PathEnd> {
  const path = new Path(prepared.form, parameters, usableStart(prepared, start));
  const progress = new ErrorHistory(path, gapSize(prepared));
  const candidates = new Candidates(prepared, parameters.tolerance);
  let wasFeasible = false;
  for (const step of path.steps()) {
    progress.update();
    candidates.offer(path.point, progress.error);
    const optimum = candidates.prove(parameters.tolerance);

    const events: FrameEvent[] = step?.taken.fallback ? ['fallback-step'] : [];
    if (!wasFeasible && progress.primal <= parameters.tolerance) {
      wasFeasible = true;
      events.push('primal-feasible');
    }
    if (optimum) events.push('converged');
    yield mehrotraFrame(prepared, path, step, watch, events);

    if (optimum) return optimum;
    const nearest =
      parameters.crossover && (progress.stalled || candidates.hasSettled) && candidates.nearest();
    if (nearest) return { ...stopped('stalled'), nearest };
    const refutation = (progress.diverging || progress.stalled) && (yield* search);
    if (refutation) return refutation;
    if (progress.hopeless) break;
  }
  const nearest = parameters.crossover && candidates.nearest();
  if (nearest) return { ...stopped('stalled'), nearest };
  // A program on the edge of infeasibility has near-optima too, so a refutation comes first.
  const verdict = (yield* search) ?? candidates.prove(Infinity);
  return verdict ?? stopped(progress.stalled ? 'stalled' : 'numerical-trouble');
}
