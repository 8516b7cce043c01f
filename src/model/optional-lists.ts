/** A model leaves out the optional lists that say nothing, so that a plain one is seen to be so. */
import { statedObjectives, withObjectives } from './objectives.ts';
import { suppliesOf, type FlowModel, type Supplies } from './sites.ts';

export function tidied<Model extends FlowModel>(problem: Model): Model {
  const objectives = statedObjectives(problem).map(({ siteCost, ...objective }) => ({
    ...objective,
    ...(unlessAll(siteCost, 0) && { siteCost }),
  }));
  const tidy = suppliesOf(problem).reduce(
    (edited, { atMost }, k) => changeSupplies(edited, k, { atMost: unlessAll(atMost, 0) }),
    withObjectives(problem, objectives),
  );
  return withoutUndefined({
    ...tidy,
    coordinates: unlessAll(problem.coordinates, NaN),
    throughput: unlessAll(problem.throughput, Infinity),
    arcStatus: unlessAll(problem.arcStatus, 0),
    wayBack: unlessAll(problem.wayBack, 0),
    arcIds: unlessAll(problem.arcIds, ''),
    arcModes: unlessAll(problem.arcModes, ''),
  });
}

export function changeSupplies<Model extends FlowModel>(
  problem: Model,
  commodity: number,
  change: Partial<Supplies>,
): Model {
  if (problem.kind === 'network') return withoutUndefined({ ...problem, ...change });
  const changed = withoutUndefined({ ...problem.commodities[commodity], ...change });
  return { ...problem, commodities: problem.commodities.with(commodity, changed) };
}

export function unlessAll<Values extends ArrayLike<unknown>>(
  values: Values | undefined,
  blank: unknown,
): Values | undefined {
  const says = (value: unknown): boolean => value !== blank && !Object.is(value, blank);
  return values && Array.from(values).some(says) ? values : undefined;
}

export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}
