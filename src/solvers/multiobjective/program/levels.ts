import { signOf } from '../../../model/network.ts';
import { type ProblemObjective, weightedCost } from '../../../model/objectives.ts';

/** The objectives of one priority, blended into one. */
export interface Level extends Required<
  Pick<ProblemObjective, 'name' | 'unit' | 'sense' | 'cost' | 'constant'>
> {
  readonly objectives: readonly number[];
  readonly absoluteTolerance: number;
  readonly relativeTolerance: number;
}

/** The highest priority first. */
export function levelsOf(objectives: readonly ProblemObjective[]): Level[] {
  const priorities = objectives.map(({ rank }) => rank?.priority ?? 0);
  return [...new Set(priorities)]
    .sort((a, b) => b - a)
    .map((priority) =>
      blend(
        objectives,
        [...priorities.keys()].filter((q) => priorities[q] === priority),
      ),
    );
}

export function levelOfOne(objectives: readonly ProblemObjective[], q: number): Level {
  return blend(objectives.with(q, { ...objectives[q], rank: undefined }), [q]);
}

/** The sum as its file states it: a negative weight has turned its objective's sense. */
function blend(all: readonly ProblemObjective[], objectives: readonly number[]): Level {
  const members = objectives.map((q) => all[q]);
  const weights = members.map(({ rank }) => rank?.weight ?? 1);
  const sign = signOf(members[0].sense) * (weights[0] < 0 ? -1 : 1);
  const shares = weights.map((weight) => sign * Math.abs(weight));
  const largest = (key: 'absoluteTolerance' | 'relativeTolerance'): number =>
    Math.max(...members.map(({ rank }) => rank?.[key] ?? 0));
  return {
    name: members.map(({ name }) => name).join(' + '),
    unit: '',
    sense: sign > 0 ? 'min' : 'max',
    cost: weightedCost(members, shares),
    constant: members.reduce(
      (sum, { sense, constant = 0 }, k) => sum + signOf(sense) * shares[k] * constant,
      0,
    ),
    objectives,
    absoluteTolerance: largest('absoluteTolerance'),
    relativeTolerance: largest('relativeTolerance'),
  };
}
