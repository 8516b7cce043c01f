import type { ParameterTable, ValuesOf } from '../../../model/parameter.ts';
import { sharedParameters } from '../parameters.ts';

export const mehrotraParameters = {
  exponent: {
    type: 'number',
    label: 'Centring exponent',
    symbol: 'ν',
    meaning: 'The larger, the less a step is centred when the tangent alone makes good progress.',
    default: 3,
    min: 1,
    max: 10,
  },
  stepFactor: {
    type: 'number',
    label: 'Least step factor',
    symbol: 'γf',
    meaning: 'A step goes at least this share of the way to the boundary.',
    default: 0.9,
    min: 0.1,
    max: 0.9999,
  },
  blockingRatio: {
    type: 'number',
    label: 'Blocking ratio',
    symbol: 'γa',
    meaning: 'A step may leave the blocking product xz this many times below the average.',
    default: 10,
    min: 1,
    max: 10_000,
  },
  correctors: {
    type: 'switch',
    label: 'Centrality correctors',
    meaning:
      'On large programs, lengthen each step by further solves (Gondzio). Off, every step is the paper’s.',
    default: true,
  },
  tolerance: {
    type: 'number',
    label: 'Tolerance',
    symbol: 'ε',
    meaning: 'Stop when the relative gap and both relative residuals are below this.',
    default: 1e-8,
    min: 1e-12,
    max: 1e-6,
  },
  maxIterations: {
    type: 'integer',
    label: 'Iteration limit',
    meaning: 'Stop after this many iterations, any search for a certificate included.',
    default: 500,
    min: 1,
    max: 100_000,
  },
  ...sharedParameters,
} as const satisfies ParameterTable;

export type MehrotraParameters = ValuesOf<typeof mehrotraParameters>;
