import { capacityDatum } from '../../../../model/datum.ts';
import { setCapacity, setCost, setLower, setOwnCapacity } from '../../../../model/edit.ts';
import { ArcClass } from '../../../../model/frame.ts';
import type { Multicommodity } from '../../../../model/multicommodity.ts';
import { arcLabel, isOpen, otherWay, type Network } from '../../../../model/network.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { isAssignment } from '../../../../model/posed-answer.ts';
import type { FlowModel } from '../../../../model/sites.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { routeState } from '../sites.ts';
import {
  boundFields,
  CLASS_SENTENCES,
  columnFigures,
  type EditableField,
  type Inspected,
  type Inspection,
} from './inspection.ts';

export function inspectArc(inspected: Inspected<FlowModel>, arc: number): Inspection {
  const { problem } = inspected;
  const own =
    problem.kind === 'network'
      ? ownArc({ ...inspected, problem }, arc)
      : sharedArc({ ...inspected, problem }, arc);
  if (!isOpen(problem, arc)) {
    const fields = own.fields.map((field) => ({ ...field, datum: undefined }));
    return {
      ...own,
      fields,
      sentence: `This route is ${routeState(problem, arc)}, and carries nothing.`,
    };
  }
  if (otherWay(problem, arc) < 0) return own;
  return { ...own, sentence: `${own.sentence ?? ''} Cost and capacity hold for both ways.` };
}

function ownArc(inspected: Inspected<Network>, index: number): Inspection {
  const { problem: network, objective, vectors } = inspected;
  const { name, cost } = network.objectives[objective];
  const tree = vectors?.tree?.[index] ? ' In the spanning tree.' : '';
  const isMaximumFlow = network.posedAs?.kind === 'max-flow';
  const hasLimits = !isAssignment(network);
  return {
    title: arcLabel(network, index),
    figures: columnFigures(inspected, index, cost[index]),
    sentence: vectors && CLASS_SENTENCES[vectors.classes[index]] + tree,
    fields: [
      {
        label: name,
        value: cost[index],
        edit: (value) => setCost(network, objective, index, value),
        datum: isMaximumFlow ? undefined : { kind: 'cost', of: 'column', index },
      },
      ...boundFields(
        {
          label: 'At least',
          value: network.lower[index],
          edit: (value) => setLower(network, index, value),
          datum: isMaximumFlow ? undefined : { kind: 'lower', of: 'column', index },
        },
        {
          ...capacityField(network, index),
          binds: isMaximumFlow || (hasLimits && vectors?.classes[index] === ArcClass.atUpper),
        },
      ),
    ],
  };
}

function sharedArc(
  { problem, objective, vectors }: Inspected<Multicommodity>,
  arc: number,
): Inspection {
  const { cost, name: noun } = statedObjectives(problem)[objective];
  const columnOf = (k: number): number => k * problem.tail.length + arc;
  const figures = problem.commodities.map(({ name }, k) => ({
    name,
    meaning: 'This commodity’s flow on the arc.',
    value: vectors?.x[columnOf(k)] ?? NaN,
  }));
  const total = figures.reduce((sum, { value }) => sum + value, 0);
  const costs = problem.commodities.map(({ name }, k): EditableField => ({
    label: `${noun}, ${name}`,
    value: cost[columnOf(k)],
    edit: (value) => setCost(problem, objective, arc, value, k),
    datum: { kind: 'cost', of: 'column', index: columnOf(k) },
  }));
  const ownLimits = problem.commodities.flatMap(({ name, capacity }, k): EditableField[] =>
    capacity[arc] < problem.capacity[arc]
      ? [
          {
            label: `Capacity, ${name}`,
            value: capacity[arc],
            allowInfinite: true,
            check: (value) => (value >= 0 ? null : 'A capacity cannot be negative.'),
            edit: (value) => setOwnCapacity(problem, arc, value, k),
            datum: { kind: 'upper', of: 'column', index: columnOf(k) },
          },
        ]
      : [],
  );
  return {
    title: arcLabel(problem, arc),
    figures,
    sentence: vectors && `Together ${formatNumber(total)} of the shared capacity.`,
    fields: [capacityField(problem, arc), ...costs, ...ownLimits],
  };
}

function capacityField(problem: FlowModel, arc: number): EditableField {
  return {
    label: 'Capacity',
    value: problem.capacity[arc],
    allowInfinite: true,
    check: (value) => (value >= problem.lower[arc] ? null : 'This is below the lower bound.'),
    edit: (value) => setCapacity(problem, arc, value),
    datum: capacityDatum(problem, arc),
  };
}
