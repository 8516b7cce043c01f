/** A problem's numbers as their user calls them. */
import { arcOf, balanceCount, boundOf, nodeOf } from '../model/datum.ts';
import { arcLabel, nodeLabel, otherWay } from '../model/network.ts';
import { statedObjectives } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';
import type { Datum } from '../model/sensitivity.ts';
import { type FlowModel, suppliesOf } from '../model/sites.ts';
import { rateUnit, totalUnit } from './units.ts';

interface DatumWords {
  /** "Capacity" */
  readonly noun: string;
  /** "River mill → Depot" */
  readonly owner: string;
  readonly unit: string;
  /** −1 for a demand, which the model holds as a negative supply. */
  readonly sign: 1 | -1;
}

const PROGRAM_NOUNS = {
  cost: 'Coefficient',
  lower: 'Lower bound',
  upper: 'Upper bound',
  level: 'Right side',
};

export function datumWords(problem: Problem, objective: number, datum: Datum): DatumWords {
  const { kind, of, index } = datum;
  if (problem.kind === 'lp') {
    const owner = (of === 'row' ? problem.rowNames : problem.columnNames)[index];
    const isOneSided =
      of === 'row' && problem.rowUpper[index] - problem.rowLower[index] === Infinity;
    const isGiven = isOneSided && Number.isFinite(boundOf(problem, datum));
    return { noun: PROGRAM_NOUNS[isGiven ? 'level' : kind], owner, unit: '', sign: 1 };
  }
  const { flowUnit = '', nodeCount } = problem;
  const arc = kind === 'cost' && of === 'row' ? -1 : arcOf(problem, datum);
  const isShared = of === 'row' && index >= balanceCount(problem);
  const k = Math.floor(index / (of === 'row' ? nodeCount : problem.tail.length));
  const commodity = problem.kind === 'network' || isShared ? '' : problem.commodities[k].name;
  const place = arc >= 0 ? routeLabel(problem, arc) : nodeLabel(problem, nodeOf(problem, index));
  const owner = commodity ? `${place}, ${commodity}` : place;
  if (kind === 'cost') {
    const { name, unit } = statedObjectives(problem)[objective];
    return { noun: name, owner, unit: rateUnit(unit, flowUnit), sign: 1 };
  }
  const words = { owner, unit: flowUnit, sign: 1 } as const;
  if (arc >= 0) return { ...words, noun: kind === 'lower' ? 'Minimum' : 'Capacity' };
  if (isShared) return { ...words, noun: 'Throughput limit' };
  const isDemand = suppliesOf(problem)[k].supply[index % nodeCount] < 0;
  return isDemand ? { ...words, noun: 'Demand', sign: -1 } : { ...words, noun: 'Supply' };
}

/** "Capacity of River mill → Depot" */
export function datumLabel(problem: Problem, objective: number, datum: Datum): string {
  const { noun, owner } = datumWords(problem, objective, datum);
  return `${noun} of ${owner}`;
}

/** The unit of the objective's total. */
export function optimumUnit(problem: Problem, objective: number): string {
  const flowUnit = problem.kind === 'lp' ? '' : problem.flowUnit;
  if (problem.kind === 'network' && problem.posedAs?.kind === 'max-flow') return flowUnit ?? '';
  return totalUnit(statedObjectives(problem)[objective].unit, flowUnit);
}

function routeLabel(problem: FlowModel, arc: number): string {
  const label = arcLabel(problem, arc);
  return otherWay(problem, arc) < 0 ? label : label.replace(' → ', ' ⇄ ');
}
