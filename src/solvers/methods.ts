import type { ParameterTable } from '../model/parameter.ts';
import { objectiveCount } from '../model/problem-facts.ts';
import type { Problem } from '../model/problem.ts';
import type { MethodName } from '../model/solution.ts';
import { affineParameters, powerSeriesParameters } from './lp/affine/parameters.ts';
import { barrierParameters } from './lp/barrier/parameters.ts';
import { pathParameters } from './lp/path-following/parameters.ts';
import { mehrotraParameters } from './lp/mehrotra/parameters.ts';
import { revisedSimplexParameters } from './lp/simplex/parameters.ts';
import { referencePointParameters } from './multiobjective/parameters.ts';
import { pdnetParameters } from './network/pdnet/parameters.ts';
import { simplexParameters } from './network/simplex/parameters.ts';
import { tunedParameters } from './network/tuned/parameters.ts';

export interface Method {
  readonly label: string;
  readonly summary: string;
  readonly takes: readonly Problem['kind'][];
  readonly parameters: ParameterTable;
}

const ANY_PROBLEM = ['lp', 'multicommodity', 'network'] as const;

/** Descriptions only, so that the page can list the methods without loading them. */
export const methods = {
  pdnet: {
    label: 'PDNET',
    summary: 'The network interior point method of Portugal et al. (2008), as published.',
    takes: ['network'],
    parameters: pdnetParameters,
  },
  'pdnet-tuned': {
    label: 'PDNET, tuned',
    summary: 'PDNET with a stronger preconditioner, arc elimination and a short crossover.',
    takes: ['network'],
    parameters: tunedParameters,
  },
  'network-simplex': {
    label: 'Network simplex',
    summary: 'Walks from spanning tree to spanning tree, around the edge of the feasible region.',
    takes: ['network'],
    parameters: simplexParameters,
  },
  mehrotra: {
    label: 'Mehrotra',
    summary: 'The second-order primal-dual method of Mehrotra (1992).',
    takes: ANY_PROBLEM,
    parameters: mehrotraParameters,
  },
  affine: {
    label: 'Affine scaling I',
    summary: 'Dual affine scaling, Algorithm I of Adler et al. (1989).',
    takes: ANY_PROBLEM,
    parameters: affineParameters,
  },
  'affine-2': {
    label: 'Affine scaling II',
    summary: 'Affine scaling along a power series, Algorithm II of Adler et al. (1989).',
    takes: ANY_PROBLEM,
    parameters: powerSeriesParameters,
  },
  simplex: {
    label: 'Simplex',
    summary: 'The revised simplex method: from vertex to vertex, primal or dual.',
    takes: ANY_PROBLEM,
    parameters: revisedSimplexParameters,
  },
  'path-following': {
    label: 'Path following',
    summary:
      'The primal-dual methods of Wright (1997), which keep near the central path by one of four rules.',
    takes: ANY_PROBLEM,
    parameters: pathParameters,
  },
  barrier: {
    label: 'Barrier',
    summary: 'The logarithmic barrier method, as in Boyd and Vandenberghe (2004).',
    takes: ANY_PROBLEM,
    parameters: barrierParameters,
  },
  'reference-point': {
    label: 'Reference point',
    summary: 'The plan nearest to an aspiration, by the method of Fonseca et al. (2009).',
    takes: ANY_PROBLEM,
    parameters: referencePointParameters,
  },
} as const satisfies Record<MethodName, Method>;

export const methodNames = Object.keys(methods) as MethodName[];

/** The method that weighs all of a problem's objectives, where the others optimise one. */
export const COMPROMISE_METHOD = 'reference-point';

const MOST_ARCS_FOR_PLAIN_PDNET = 5000;

export function isMethodName(name: string): name is MethodName {
  return Object.hasOwn(methods, name);
}

export function defaultMethod(problem: Problem): MethodName {
  if (problem.kind !== 'network') return 'mehrotra';
  return problem.tail.length <= MOST_ARCS_FOR_PLAIN_PDNET ? 'pdnet' : 'pdnet-tuned';
}

/** Why the method cannot take this problem, or null if it can. */
export function whyNot(name: MethodName, problem: Problem): string | null {
  const method: Method = methods[name];
  if (!method.takes.includes(problem.kind)) return 'needs a network with one commodity';
  const single = objectiveCount(problem) < 2;
  return name === 'reference-point' && single ? 'needs two or more objectives' : null;
}
