import type { ParameterTable, ValuesOf } from '../../../model/parameter.ts';
import { mehrotraParameters } from '../mehrotra/parameters.ts';
import { sharedParameters } from '../parameters.ts';

export const barrierParameters = {
  growth: {
    type: 'number',
    label: 'Growth of t',
    meaning: 'At each centre, t is multiplied by this. Boyd and Vandenberghe call it μ.',
    default: 10,
    min: 1.1,
    max: 1000,
  },
  firstWeight: {
    type: 'number',
    label: 'First t',
    symbol: 't₀',
    meaning: 'The objective’s weight in the first centring. At 0 it is chosen to suit the start.',
    default: 0,
    min: 0,
    max: 1e9,
  },
  sufficientFall: {
    type: 'number',
    label: 'Sufficient fall',
    symbol: 'α',
    meaning: 'The line search accepts a step that gains this share of what the slope promises.',
    default: 0.01,
    min: 0.001,
    max: 0.49,
  },
  backtracking: {
    type: 'number',
    label: 'Backtracking',
    symbol: 'β',
    meaning: 'The line search shortens a step that it refuses by this factor.',
    default: 0.5,
    min: 0.1,
    max: 0.9,
  },
  centringTolerance: {
    type: 'number',
    label: 'Centring tolerance',
    meaning: 'A point is a centre once half the squared Newton decrement is below this.',
    default: 1e-10,
    workbenchDefault: 1e-5,
    min: 1e-12,
    max: 0.1,
  },
  tolerance: mehrotraParameters.tolerance,
  maxIterations: { ...mehrotraParameters.maxIterations, default: 3000 },
  ...sharedParameters,
} as const satisfies ParameterTable;

export type BarrierParameters = ValuesOf<typeof barrierParameters>;
