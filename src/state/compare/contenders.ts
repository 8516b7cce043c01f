import type { ParameterTable } from '../../model/parameter.ts';
import type { Problem } from '../../model/problem.ts';
import type { MethodName } from '../../model/solution.ts';
import { defaultMethod, methods, whyNot } from '../../solvers/methods.ts';
import { columnCount } from '../../model/problem-facts.ts';
import { parameterValues, type Contender, type Work } from '../session.ts';

/** As many as there are colours to tell them apart. */
export const MOST_CONTENDERS = 8;
/** Beyond this many arcs, a method is left out of the first comparison for the wait it may cause. */
const MOST_ARCS: Partial<Record<MethodName, number>> = { mehrotra: 5000, pdnet: 50_000 };
const MOST_COLUMNS_FOR_TEXTBOOKS = 1000;

/** The user's contenders, as far as they can take the problem, or else a first comparison. */
export function contendersOf({
  problem,
  contenders = [],
}: Pick<Work, 'problem' | 'contenders'>): Contender[] {
  const able = contenders.filter(({ method }) => whyNot(method, problem) === null);
  if (able.length > 0) return able.slice(0, MOST_CONTENDERS);
  return firstMethods(problem).map((method) => ({ method, parameters: {} }));
}

/** The same for two contenders exactly when they would make the same run. */
export function keyOf({ method, parameters }: Contender): string {
  return JSON.stringify([method, parameterValues(method, parameters)]);
}

/** Such as "β₁ = 0.5": the parameters that are not at their usual values. */
export function changesOf({ method, parameters }: Contender): string {
  const table: ParameterTable = methods[method].parameters;
  const usual = parameterValues(method);
  return Object.entries(parameterValues(method, parameters))
    .filter(([name, value]) => value !== usual[name])
    .map(([name, value]) => `${table[name].symbol ?? table[name].label} = ${value}`)
    .join(', ');
}

export function labelOf(contender: Contender): string {
  const changes = changesOf(contender);
  return methods[contender.method].label + (changes && ` (${changes})`);
}

function firstMethods(problem: Problem): MethodName[] {
  if (problem.kind !== 'network') {
    const textbooks =
      columnCount(problem) <= MOST_COLUMNS_FOR_TEXTBOOKS
        ? (['path-following', 'barrier'] as const)
        : [];
    return ['mehrotra', 'affine', 'affine-2', 'simplex', ...textbooks];
  }
  const all = [
    defaultMethod(problem),
    'network-simplex',
    'pdnet',
    'pdnet-tuned',
    'mehrotra',
  ] as const;
  return [...new Set(all)].filter(
    (method) => columnCount(problem) <= (MOST_ARCS[method] ?? Infinity),
  );
}
