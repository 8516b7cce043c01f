import type { ParameterTable, ValuesOf } from '../../../model/parameter.ts';
import { preparationParameters } from '../parameters.ts';

export const revisedSimplexParameters = {
  pricing: {
    type: 'choice',
    label: 'Pivot rule',
    meaning:
      'The steepest edge, by the primal or the dual method; or the textbook’s primal method, with no presolve or scaling, in which the largest reduced cost enters (Dantzig) or the first that gains (Bland).',
    choices: ['steepest-edge', 'dantzig', 'bland'],
    default: 'steepest-edge',
  },
  maxIterations: {
    type: 'integer',
    label: 'Iteration limit',
    meaning: 'Stop after this many pivots and bound flips.',
    default: 10_000_000,
    min: 1,
    max: 1_000_000_000,
  },
  ...preparationParameters,
} as const satisfies ParameterTable;

export type RevisedSimplexParameters = ValuesOf<typeof revisedSimplexParameters>;
