import type { ParameterTable, ValuesOf } from '../../../model/parameter.ts';
import { sharedParameters } from '../parameters.ts';

/** The defaults are those of Adler et al. (1989), §8.1. */
export const affineParameters = {
  form: {
    type: 'choice',
    label: 'Form',
    meaning:
      'Walk through the dual’s region, as the paper does, or through the problem’s own ' +
      'inequalities. Only a problem with two or three degrees of freedom has the choice.',
    choices: ['dual', 'inequality'],
    default: 'dual',
    workbenchDefault: 'inequality',
  },
  earlySafetyFactor: {
    type: 'number',
    label: 'Safety factor at first',
    symbol: 'γ',
    meaning: 'The share of the way to the boundary that each early step takes.',
    default: 0.99,
    // At 0.99 a classroom problem is over, to the eye, after one step.
    workbenchDefault: 0.7,
    min: 0.01,
    max: 0.9999,
  },
  earlyIterations: {
    type: 'integer',
    label: 'Early steps',
    meaning: 'How many steps use the first safety factor.',
    default: 10,
    min: 0,
    max: 10_000,
  },
  safetyFactor: {
    type: 'number',
    label: 'Safety factor after that',
    symbol: 'γ',
    meaning: 'The share of the way to the boundary that each later step takes.',
    default: 0.95,
    min: 0.01,
    max: 0.9999,
  },
  stopping: {
    type: 'choice',
    label: 'Stopping criterion',
    meaning:
      'Put the answer to the proof once the objective hardly improves, or once the other ' +
      'side’s estimate is non-negative and complementary to the slacks.',
    choices: ['improvement', 'complementarity'],
    default: 'improvement',
  },
  tolerance: {
    type: 'number',
    label: 'Tolerance',
    symbol: 'ε',
    meaning: 'What the stopping criterion counts as nothing.',
    default: 1e-8,
    min: 1e-14,
    max: 1e-2,
  },
  artificialCost: {
    type: 'number',
    label: 'Phase I constant',
    meaning: 'How many times the starting objective the artificial variable costs at first.',
    default: 1e5,
    min: 1,
    max: 1e12,
  },
  updateTolerance: {
    type: 'number',
    label: 'Update tolerance',
    symbol: 'δ',
    meaning: 'A slack keeps its old scaling until it has changed by this share. 0 is exact.',
    default: 0.1,
    workbenchDefault: 0,
    min: 0,
    max: 0.9,
  },
  denseShare: {
    type: 'number',
    label: 'Dense column threshold',
    symbol: 'λ',
    meaning: 'A column with entries in more than this share of the rows stays out of the factor.',
    default: 0.3,
    min: 0.01,
    max: 1,
  },
  maxIterations: {
    type: 'integer',
    label: 'Iteration limit',
    meaning: 'The most steps to take, in both phases together.',
    default: 500,
    min: 1,
    max: 100_000,
  },
  ...sharedParameters,
} as const satisfies ParameterTable;

export const powerSeriesParameters = {
  order: {
    type: 'integer',
    label: 'Order of the power series',
    symbol: 'r',
    meaning: 'How many terms approximate the trajectory: 1 is Algorithm I, 2 is Algorithm II.',
    default: 2,
    min: 1,
    max: 10,
  },
  ...affineParameters,
} as const satisfies ParameterTable;

export type AffineParameters = ValuesOf<typeof affineParameters>;
export type PowerSeriesParameters = ValuesOf<typeof powerSeriesParameters>;
