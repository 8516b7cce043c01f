import type { Frame, Watch } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { findCrossedBounds } from '../../../proofs/linear-certificates.ts';
import { finish } from '../../solver.ts';
import { presolve, unreduced, type Presolved } from '../presolve/presolve.ts';
import { refuted, stopped, type Verdict } from '../verdict.ts';
import { SimplexEngine } from './engine.ts';
import { basisFrame, lastPivot } from './frames.ts';
import type { RevisedSimplexParameters } from './parameters.ts';
import { streamPivots } from './stream.ts';
import type { RevisedTableau } from './tableau.ts';
import { TextbookSimplex } from './textbook.ts';

/** Presolve is not worth the way back if it leaves more than this share of the rows and columns. */
const MOST_LEFT = 0.9;

type Pivoted = Generator<Frame, Verdict, void>;

/** A run that may be given up, on a program that has been presolved already. */
export interface SimplexTrial {
  readonly presolved: Presolved;
  /** Asked at each frame. */
  mayGoOn(tableau: RevisedTableau): boolean;
}

/** From the basis of slacks to a checked answer. A frame's iteration is its count of pivots. */
export function* pivotFromSlacks(
  program: LinearProgram,
  parameters: RevisedSimplexParameters,
  watch: Watch,
  trial?: SimplexTrial,
): Pivoted {
  const crossed = findCrossedBounds(program);
  if (crossed) return refuted(crossed);
  const { pricing, maxIterations } = parameters;
  return yield* pricing === 'steepest-edge'
    ? bySteepestEdge(program, parameters, watch, trial)
    : byTextbook(program, pricing, maxIterations, watch);
}

function* bySteepestEdge(
  program: LinearProgram,
  parameters: RevisedSimplexParameters,
  watch: Watch,
  trial?: SimplexTrial,
): Pivoted {
  const found = trial?.presolved ?? (parameters.presolve ? presolve(program) : null);
  const presolved = found && isWorthUsing(program, found) ? found : unreduced(program);
  const isWhole = presolved.reduced === program;
  const engine = new SimplexEngine({ ...program, ...presolved.reduced }, parameters.scaling);
  const { optimiser } = engine;
  const { tableau } = optimiser;
  tableau.restore();
  const ending = yield* streamPivots(tableau, engine.steps(), {
    watch,
    mostPivots: parameters.maxIterations,
    mayGoOn: trial?.mayGoOn,
    describe(isFresh) {
      const frame = basisFrame(program, presolved, tableau, watch);
      const method = optimiser.current === optimiser.primal ? 'primal' : 'dual';
      const isShown = isFresh && isWhole && watch === 'detail';
      return {
        ...frame,
        phase: optimiser.isPhaseOne && frame.primalResidual > 0 ? 'phase-1' : 'simplex',
        ...(isShown && { detail: lastPivot(tableau, method, 'steepest-edge') }),
      };
    },
  });
  if (!ending) return stopped('iteration-limit');
  if (isWhole) return engine.verdict(ending);
  const whole = new SimplexEngine(program, parameters.scaling);
  const [values, duals] = [presolved.values(engine.values()), presolved.duals(engine.duals())];
  return whole.verdict(finish(whole.startFrom(values, duals)));
}

function isWorthUsing(program: LinearProgram, { reduced }: Presolved): boolean {
  const size = ({ matrix }: Presolved['reduced']): number => matrix.rowCount + matrix.columnCount;
  return size(reduced) <= MOST_LEFT * size(program);
}

function* byTextbook(
  program: LinearProgram,
  pricing: 'dantzig' | 'bland',
  mostPivots: number,
  watch: Watch,
): Pivoted {
  const { tableau } = new SimplexEngine(program, false).optimiser;
  const textbook = new TextbookSimplex(tableau, pricing);
  const whole = unreduced(program);
  const ending = yield* streamPivots(tableau, textbook.run(), {
    watch,
    mostPivots,
    describe(isFresh) {
      const frame = basisFrame(program, whole, tableau, watch);
      const rule = textbook.isCycling ? 'bland' : pricing;
      return {
        ...frame,
        phase: textbook.isPhaseOne && frame.primalResidual > 0 ? 'phase-1' : 'simplex',
        ...(isFresh && watch === 'detail' && { detail: lastPivot(tableau, 'primal', rule) }),
      };
    },
  });
  if (!ending) return stopped('iteration-limit');
  // The proof is drawn from the last basis, with scaling and safeguards.
  const engine = new SimplexEngine(program);
  engine.setBasis(tableau.place);
  return engine.verdict(engine.solve());
}
