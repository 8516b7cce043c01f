import type { Problem } from '../../model/problem.ts';
import type { Datum, Interval, Ranges, Saving, ValueCurve } from '../../model/sensitivity.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { datumLabel } from '../../text/datum.ts';
import { explainSaving } from '../../text/sensitivity.ts';

type Named = Pick<Datum, 'kind' | 'of'> & { name: string };
type Intervals = readonly Interval[] | Record<string, Interval>;

/** In JSON an infinite number becomes null, which here means that there is no limit. */
export interface SensitivityFields {
  ranges?: Partial<Record<Exclude<keyof Ranges, 'objective'>, Intervals>>;
  unique?: boolean;
  worthRaising?: (Named & Omit<Saving, 'datum'> & { explanation: string })[];
  curve?: Named & Omit<ValueCurve, 'datum'>;
}

export function sensitivityFields(
  problem: Problem,
  { ranges, unique, worthRaising = [] }: Solution,
  traced?: ValueCurve,
): SensitivityFields {
  if (!ranges && !traced) return { unique };
  const { rowNames, columnNames } = toLinearProgram(problem);
  const named = <Item extends { datum: Datum }>({
    datum,
    ...rest
  }: Item): Named & Omit<Item, 'datum'> => {
    const { kind, of, index } = datum;
    return { kind, of, name: (of === 'row' ? rowNames : columnNames)[index], ...rest };
  };
  const curve = traced && named(traced);
  if (!ranges) return { unique, curve };
  const { objective, costs, bounds, capacities, siteCosts } = ranges;
  const byName = (names: readonly string[], list: readonly Interval[]): Intervals =>
    Object.fromEntries(names.map((name, index) => [name, list[index]]));
  return {
    ranges: {
      costs:
        problem.kind === 'network'
          ? costs.slice(0, capacities?.length)
          : byName(columnNames, costs),
      bounds: byName(rowNames, bounds),
      capacities,
      siteCosts,
    },
    unique,
    worthRaising: worthRaising.map((saving) => ({
      ...named(saving),
      explanation: `${datumLabel(problem, objective, saving.datum)}: ${explainSaving(problem, objective, saving)}`,
    })),
    curve,
  };
}
