import type { Frame } from '../../model/frame.ts';
import { methods } from '../../solvers/methods.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { tex } from './tex.ts';
import { closing } from './phrases.ts';
import type { ShownIterate, Stage, ShownStep } from './stage.ts';

/** What the figures alone say of a step whose details were not kept. */
export function outlineStage({ frame, previous }: ShownStep): Stage {
  const work =
    frame.phase === 'simplex' || frame.linearSolver === 'none'
      ? `Simplex made ${plural(pivotsBetween(previous, frame), 'pivot')}.`
      : `The primal step was ${formatNumber(frame.primalStep, 3)} and the dual ${formatNumber(frame.dualStep, 3)}, after ${plural(frame.linearIterations, 'CG step')}.`;
  return {
    name: 'Step',
    lit: 'classes',
    formulas: [
      closing(previous.gap, frame.gap),
      tex`\asResidual{\|Ax - b\|}\colon\ \asResidual{${previous.primalResidual}} \to \asResidual{${frame.primalResidual}}`,
    ],
    words: `${work} A run of this size keeps only each step’s figures; open a smaller problem to see its stages.`,
    symbols: ['A', 'x', 'b'],
  };
}

function pivotsBetween(previous: Frame, { pivots, iteration }: Frame): number {
  return pivots === undefined ? iteration - previous.iteration : pivots - (previous.pivots ?? 0);
}

export function takeOverStage({ pivots = 0, primalObjective }: Frame): Stage {
  return {
    name: 'Take-over',
    formulas: [tex`\text{pivots} = ${pivots},\quad c\T x = ${primalObjective}`],
    words:
      'The interior path cannot finish this program, so the simplex method does. ' +
      (pivots > 0
        ? `From the path’s best iterate it needs ${plural(pivots, 'pivot')}.`
        : 'It goes from basis to basis, and needs no Cholesky factor.'),
    symbols: ['c', 'x'],
  };
}

function vertexStage({ pivots = 0, primalObjective }: Frame): Stage {
  return {
    name: 'Crossover',
    formulas: [tex`\text{pivots} = ${pivots},\quad c\T x = ${primalObjective}`],
    words:
      'The path ends a hair inside the region, and in the middle of any optima that tie. It shows ' +
      'which variables belong at a bound: these are put exactly there, and the others make up a basis. ' +
      (pivots > 0
        ? `After ${plural(pivots, 'pivot')} that basis is an optimal vertex.`
        : 'That basis is an optimal vertex already.'),
    symbols: ['c', 'x'],
  };
}

export function crossoverStage({ method, problem, frame }: ShownIterate): Stage {
  const takes: readonly string[] = methods[method].takes;
  if (problem.kind !== 'network' || takes.includes('lp')) return vertexStage(frame);
  const result = method === 'reference-point' ? 'an exactly efficient plan' : 'an exact optimum';
  return {
    name: 'Crossover',
    lit: 'tree',
    formulas: [
      tex`\text{pivots} = ${frame.pivots ?? 0},\quad \asGap{\text{gap}} = \asGap{${frame.gap}}`,
    ],
    words:
      'The path has all but shown which arcs end at a bound. Network simplex starts from the heaviest ' +
      `spanning tree, prices every arc, and needs ${plural(frame.pivots ?? 0, 'pivot')} to reach ${result}.`,
    symbols: [],
  };
}

export function certificateStage({ primalObjective, dualObjective }: Frame): Stage {
  return {
    name: 'Search',
    formulas: [tex`\text{primal} = ${primalObjective},\quad \text{dual} = ${dualObjective}`],
    words:
      'No optimum is in sight, so the method solves an auxiliary problem that always has one. It ' +
      'first minimises the constraints’ violation: a positive least value proves infeasibility. If ' +
      'that is zero, it looks for a direction that improves for ever.',
    symbols: [],
  };
}
