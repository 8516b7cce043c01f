import {
  figureValue,
  isEquation,
  samePart,
  type ModelFigure,
  type ModelPart,
} from '../model/model-figures.ts';
import { arcLabel, ArcStatus, nodeLabel, type Objective } from '../model/network.ts';
import { objectivesOf } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';
import type { Limits } from '../model/trade-off.ts';
import { isClosed, stillApplying, type WhatIf } from '../model/what-if.ts';
import { formatAmount } from './numbers.ts';
import { rateUnit, totalsOf } from './units.ts';

const DIGITS = 7;
export const CLOSED = { arc: 'closed', node: 'closed', row: 'dropped', column: 'ruled out' };

export function partName(problem: Problem, { kind, index }: ModelPart): string {
  if (problem.kind !== 'lp') return (kind === 'arc' ? arcLabel : nodeLabel)(problem, index);
  return (kind === 'row' ? problem.rowNames : problem.columnNames)[index];
}

/** What a figure is called and counted in. A demand is a negative supply, so its `sign` is −1. */
export function figureWords(
  problem: Problem,
  figure: ModelFigure,
  sample = figureValue(problem, figure) ?? 0,
): { readonly title: string; readonly unit: string; readonly sign: number } {
  const { kind, field, objective = 0 } = figure;
  const product =
    problem.kind === 'multicommodity' ? `${problem.commodities[figure.product ?? 0].name} ` : '';
  const flowUnit = problem.kind === 'lp' ? '' : (problem.flowUnit ?? '');
  const amount = (title: string, sign = 1): ReturnType<typeof figureWords> => ({
    title,
    unit: flowUnit,
    sign,
  });
  if (field === 'cost') {
    const { name, unit } = objectivesOf(problem)[objective];
    return { title: product + name, unit: rateUnit(unit, flowUnit), sign: 1 };
  }
  if (isEquation(problem, figure)) return amount('value');
  if (problem.kind === 'lp') return amount(field === 'lower' ? 'minimum' : 'maximum');
  if (field === 'lower') return amount('minimum');
  if (field === 'upper') return amount(kind === 'arc' ? 'capacity' : 'throughput limit');
  if (field === 'product-upper') return amount(`${product}limit`);
  return sample < 0 ? amount(`${product}demand`, -1) : amount(`${product}supply`);
}

/** A phrase for each part that was changed, such as "Mill → Port closed". `problem` has the changes. */
export function describeWhatIfs(
  problem: Problem,
  whatIfs: readonly WhatIf[],
): { readonly part: ModelPart; readonly text: string }[] {
  const own = whatIfs.filter(({ field }) => field !== 'at-most');
  return own
    .filter((whatIf, k) => own.findIndex((other) => samePart(other, whatIf)) === k)
    .map(({ kind, index }) => {
      const part = { kind, index };
      const name = partName(problem, part);
      if (isClosed(problem, part)) return { part, text: `${name} ${CLOSED[kind]}` };
      const changes = own.filter((whatIf) => samePart(whatIf, part));
      // An equation's two bounds say the same.
      const phrases = new Set(changes.map((each) => change(problem, each)));
      return { part, text: `${name}: ${[...phrases].join(', ')}` };
    });
}

/** A plan's what-ifs and limits in words. `problem` has its what-ifs made. */
export function conditionsOf(plan: {
  readonly problem: Problem;
  readonly whatIfs?: readonly WhatIf[];
  readonly limits?: Limits;
}): string[] {
  const { problem, whatIfs, limits = [] } = plan;
  const applying = stillApplying(problem, whatIfs);
  const objectives = totalsOf(problem);
  const limited = objectives.flatMap(({ name, unit, sense }, q) => {
    const limit = limits.length === objectives.length ? limits[q] : null;
    if (limit === null) return [];
    return `${name} ${limitWords(limit, { sense, unit })}`;
  });
  return [
    ...describeWhatIfs(problem, applying).map(({ text }) => text),
    ...(applying.some(({ field }) => field === 'at-most') ? ['supplies count as “at most”'] : []),
    ...(applying.length < (whatIfs?.length ?? 0) ? ['a what-if on a part that is gone'] : []),
    ...limited,
  ];
}

/** "at most 500 kg" */
export function limitWords(
  limit: number,
  { sense, unit }: Pick<Objective, 'sense' | 'unit'>,
): string {
  return `${sense === 'min' ? 'at most' : 'at least'} ${formatAmount(limit, unit, DIGITS)}`;
}

function change(problem: Problem, whatIf: WhatIf): string {
  const { field, was, now } = whatIf;
  if (field === 'status') return now === ArcStatus.open ? 'opened' : 'closed';
  const { title, unit, sign } = figureWords(problem, whatIf, was || now);
  const [before, after] = [was, now].map((value) =>
    Number.isFinite(value) ? formatAmount(sign * value, unit, DIGITS) : 'none',
  );
  return `${title} ${after} (was ${before})`;
}
