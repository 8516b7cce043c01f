import type { Frame } from '../../model/frame.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { tex } from './tex.ts';
import { closing } from './phrases.ts';
import type { ShownIterate, Stage, ShownStep } from './stage.ts';

/** What the figures alone say of a step whose workings were not kept. */
export function outlineStage({ frame, previous }: ShownStep): Stage {
  const work =
    frame.phase === 'simplex'
      ? `Simplex made ${plural(frame.iteration - previous.iteration, 'pivot')}.`
      : `The primal step was ${formatNumber(frame.primalStep, 3)} and the dual ${formatNumber(frame.dualStep, 3)}, after ${plural(frame.linearIterations, 'CG step')}.`;
  return {
    name: 'Step',
    lit: 'classes',
    formulas: [
      closing(previous.gap, frame.gap),
      tex`\asResidual{\|Ax - b\|}\colon\ \asResidual{${previous.primalResidual}} \to \asResidual{${frame.primalResidual}}`,
    ],
    words: `${work} A run of this size keeps only each step’s figures; open a smaller problem to see the workings.`,
    symbols: ['A', 'x', 'b'],
  };
}

export function crossoverStage({ method, frame }: ShownIterate): Stage {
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
