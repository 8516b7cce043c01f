import type { ParameterTable } from '../../../model/parameter.ts';

export const simplexParameters = {
  pricing: {
    type: 'choice',
    label: 'Entering arc',
    meaning:
      'The most negative reduced cost in the next block of arcs, or among all arcs (Dantzig), or the first negative one.',
    choices: ['block', 'dantzig', 'first'],
    default: 'block',
  },
  pivotsPerFrame: {
    type: 'integer',
    label: 'Pivots per step shown',
    meaning: '0 shows every pivot on a small network, and fewer as it grows.',
    min: 0,
    max: 1_000_000_000,
    default: 0,
  },
} as const satisfies ParameterTable;
