import type { ParameterTable, ValuesOf } from '../../model/parameter.ts';
import { DEFAULT_SIGMA } from './achievement.ts';

export const referencePointParameters = {
  sigma: {
    type: 'number',
    label: 'Weight of the sum',
    symbol: 'σ',
    meaning:
      'How much all the shortfalls count beside the largest. Above 0, it keeps plans efficient.',
    min: 1e-9,
    max: 1,
    default: DEFAULT_SIGMA,
  },
  linearSolver: {
    type: 'choice',
    label: 'Direction',
    meaning:
      'For a network without limits: Cholesky, or conjugate gradients with the diagonal or the bordered tree preconditioner.',
    choices: ['bordered', 'diagonal', 'cholesky'],
    default: 'bordered',
  },
  centring: {
    type: 'number',
    label: 'Centring',
    symbol: 'β₁',
    meaning:
      'For a network without limits: the share of the mean complementarity that each step aims for.',
    min: 0.01,
    max: 0.99,
    default: 0.1,
  },
  stepFactor: {
    type: 'number',
    label: 'Step factor',
    symbol: 'ϱ',
    meaning:
      'For a network without limits: the share of the way to the boundary that a step may go.',
    min: 0.1,
    max: 0.9999,
    default: 0.995,
  },
  tolerance: {
    type: 'number',
    label: 'Relative gap',
    symbol: 'ε',
    meaning: 'The path is followed this far, and simplex pivots then finish the plan.',
    min: 1e-12,
    max: 0.1,
    default: 1e-8,
  },
  maxIterations: {
    type: 'integer',
    label: 'Iteration limit',
    meaning: 'The method stops, with no answer, after this many steps.',
    min: 0,
    max: 10_000,
    default: 500,
  },
} as const satisfies ParameterTable;

export type ReferencePointParameters = ValuesOf<typeof referencePointParameters>;
