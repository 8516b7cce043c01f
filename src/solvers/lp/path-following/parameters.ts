import type { ParameterTable, ValuesOf } from '../../../model/parameter.ts';
import { mehrotraParameters } from '../mehrotra/parameters.ts';
import { sharedParameters } from '../parameters.ts';

export const pathParameters = {
  rule: {
    type: 'choice',
    label: 'Rule',
    meaning: 'How each step chooses its centring σ and its length α.',
    choices: ['fixed', 'short-step', 'predictor-corrector', 'long-step'],
    default: 'long-step',
    workbenchDefault: 'predictor-corrector',
  },
  centring: {
    type: 'number',
    label: 'Centring',
    symbol: 'σ',
    meaning: 'The fixed and long-step rules aim at this share of the present μ.',
    default: 0.1,
    min: 0.001,
    max: 0.99,
  },
  stepFactor: {
    type: 'number',
    label: 'Step factor',
    symbol: 'ϱ',
    meaning: 'The fixed rule goes this share of the way to the boundary, and at most a full step.',
    default: 0.9,
    min: 0.1,
    max: 0.9999,
  },
  leastProduct: {
    type: 'number',
    label: 'Wide neighbourhood',
    symbol: 'γ',
    meaning: 'The long-step rule keeps every product x·z above this share of μ.',
    default: 0.001,
    min: 1e-6,
    max: 0.9,
  },
  tolerance: mehrotraParameters.tolerance,
  maxIterations: { ...mehrotraParameters.maxIterations, default: 20_000 },
  ...sharedParameters,
} as const satisfies ParameterTable;

export type PathParameters = ValuesOf<typeof pathParameters>;
