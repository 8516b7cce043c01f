/** Several objectives as Gurobi and CPLEX write them, with the rest of what we know in annotations. */
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Sense } from '../../model/network.ts';
import type { ProblemObjective, Rank } from '../../model/objectives.ts';
import { type Annotation, quoted } from '../text/annotation.ts';

/** By their names in an LP file, and in the order in which CPLEX has them in MPS. */
export const ATTRIBUTES = {
  Priority: 'priority',
  Weight: 'weight',
  AbsTol: 'absoluteTolerance',
  RelTol: 'relativeTolerance',
} as const satisfies Record<string, keyof Rank>;

export const TOLERANCE_ORDER =
  "An objective's last two numbers are its absolute and relative tolerance, as in CPLEX. Gurobi's manual has them the other way round.";

export interface DraftObjective {
  name: string;
  unit: string;
  /** Where it does not follow from the file's sense and the weight's sign. */
  sense?: Sense;
  constant: number;
  /** By column, with holes. */
  readonly cost: number[];
  readonly rank: { -readonly [Key in keyof Rank]: number };
}

const OPPOSITE = { min: 'max', max: 'min' } as const;

/** Why an attribute cannot have this value, if it cannot. */
export function attributeFault(key: keyof Rank, value: number): string | undefined {
  if (!Number.isFinite(value))
    return "An objective's priority, weight and tolerances must be finite.";
  if (key.endsWith('Tolerance') && value < 0) return 'A tolerance cannot be negative.';
  return undefined;
}

export function finishObjective(
  draft: DraftObjective,
  file: { sense: Sense; columns: number; annotations: readonly Annotation[] },
): ProblemObjective {
  const said = (keyword: string): readonly string[] =>
    file.annotations
      .findLast((each) => each.keyword === keyword && each.values[0] === draft.name)
      ?.values.slice(1) ?? [];
  const { weight = 1 } = draft.rank;
  const [weightless] = weight === 0 ? said('sense') : [];
  const isOpposite = weight < 0 || weightless === OPPOSITE[file.sense];
  const fillers = said('unstated');
  const stated = Object.entries(ATTRIBUTES).flatMap(([name, key]) => {
    const value = draft.rank[key];
    return value === undefined || fillers.includes(`${name}=${value}`) ? [] : [[key, value]];
  });
  return {
    name: said('objective')[0] ?? draft.name,
    unit: said('unit')[0] ?? draft.unit,
    sense: draft.sense ?? (isOpposite ? OPPOSITE[file.sense] : file.sense),
    cost: Float64Array.from({ length: file.columns }, (_, j) => draft.cost[j] ?? 0),
    constant: draft.constant,
    ...(stated.length > 0 && { rank: Object.fromEntries(stated) as Rank }),
  };
}

export function hasRanks({ moreObjectives, objectiveRank }: LinearProgram): boolean {
  return Boolean(moreObjectives?.length || objectiveRank);
}

interface WrittenRanks {
  readonly sense: Sense;
  /** By objective, all four attributes. */
  readonly values: readonly (readonly number[])[];
  readonly comments: readonly string[];
}

/**
 * A file has one sense, and a negative weight reverses it. Where no priorities are stated we
 * optimise the first objective, but other solvers would add them all up: so each is given a level.
 */
export function writtenRanks(
  objectives: readonly ProblemObjective[],
  names: readonly string[],
): WrittenRanks {
  const [first] = objectives;
  const sense = (first.rank?.weight ?? 1) < 0 ? OPPOSITE[first.sense] : first.sense;
  const hasLevels = objectives.some(({ rank }) => rank?.priority !== undefined);
  const comments: string[] = [];
  const values = objectives.map(({ sense: own, rank = {} }, k) => {
    const size = Math.abs(rank.weight ?? 1);
    const all = [
      rank.priority ?? (hasLevels ? 0 : objectives.length - k),
      own === sense ? size : 0 - size,
      rank.absoluteTolerance ?? 0,
      rank.relativeTolerance ?? 0,
    ];
    const fillers = Object.entries(ATTRIBUTES).flatMap(([name, key], at) =>
      rank[key] === undefined ? [`${name}=${all[at]}`] : [],
    );
    if (fillers.length > 0) comments.push(`@unstated ${names[k]} ${fillers.join(' ')}`);
    if (size === 0 && own !== sense) comments.push(`@sense ${names[k]} ${own}`);
    return all;
  });
  return { sense, values, comments };
}

export function unitComments(
  objectives: readonly ProblemObjective[],
  names: readonly string[],
): string[] {
  return objectives.flatMap(({ unit }, k) => (unit ? [`@unit ${names[k]} ${quoted(unit)}`] : []));
}
