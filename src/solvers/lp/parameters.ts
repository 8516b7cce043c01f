import { DEFAULT_ORDERING, ORDERINGS } from '../../linalg/ordering.ts';
import type { ParameterTable } from '../../model/parameter.ts';

/** What every method for general linear programs takes. */
export const preparationParameters = {
  presolve: {
    type: 'switch',
    label: 'Presolve',
    meaning: 'First remove the rows and variables that simple reasoning settles.',
    default: true,
    workbenchDefault: false,
  },
  scaling: {
    type: 'switch',
    label: 'Scaling',
    meaning: 'Rescale rows and columns so that the coefficients are near 1.',
    default: true,
  },
} as const satisfies ParameterTable;

/** What every interior point method among them takes. */
export const sharedParameters = {
  crossover: {
    type: 'switch',
    label: 'Crossover',
    meaning:
      'End at a vertex by simplex pivots, and let the simplex method take over where the path stalls or is too costly.',
    default: true,
  },
  ...preparationParameters,
  ordering: {
    type: 'choice',
    label: 'Ordering',
    meaning: 'The order in which the Cholesky factorisation eliminates the rows.',
    choices: ORDERINGS,
    default: DEFAULT_ORDERING,
  },
} as const satisfies ParameterTable;
