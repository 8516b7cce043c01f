import { setSiteCost, setSupply, setThroughput } from '../../../../model/edit.ts';
import { nodeLabel } from '../../../../model/network.ts';
import { statedObjectives } from '../../../../model/objectives.ts';
import { type FlowModel, siteTotals, suppliesOf } from '../../../../model/sites.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';
import { SITE_MEANINGS, throughputRow } from '../sites.ts';
import type { EditableField, Inspected, Inspection } from './inspection.ts';

export function inspectNode(
  { problem, objective, vectors }: Inspected<FlowModel>,
  node: number,
): Inspection {
  const total = vectors && siteTotals(problem, vectors.x)[node];
  const figures = [
    { name: 'in', meaning: 'The flow that arrives.', value: total?.inflow ?? NaN },
    { name: 'out', meaning: 'The flow that leaves.', value: total?.outflow ?? NaN },
  ];
  if (total && total.spare !== null)
    figures.push({ name: 'spare', meaning: SITE_MEANINGS.spare, value: total.spare });
  if (problem.kind === 'network') {
    figures.push({
      name: 'potential y',
      meaning: MEANINGS.potential,
      value: vectors?.y[node] ?? NaN,
    });
  }
  const isCeiling = suppliesOf(problem).some(({ atMost }) => atMost?.[node]);
  const balance = isCeiling
    ? 'What goes out, less what comes in, may stop short of its supply'
    : 'It balances when what goes out, less what comes in, is its supply';
  return {
    title: nodeLabel(problem, node),
    figures,
    sentence: `${balance}. A demand is a negative supply.`,
    fields: [
      ...suppliesOf(problem).flatMap((_, k) => commodityFields(problem, objective, node, k)),
      ...limitFields(problem, node, total?.handled),
    ],
  };
}

function commodityFields(
  problem: FlowModel,
  objective: number,
  node: number,
  k: number,
): EditableField[] {
  const { supply, atMost } = suppliesOf(problem)[k];
  const { name, siteCost } = statedObjectives(problem)[objective];
  const index = k * problem.nodeCount + node;
  const suffix = problem.kind === 'network' ? '' : `, ${problem.commodities[k].name}`;
  const isCeiling = atMost?.[node] && supply[node] !== 0;
  const kind = !isCeiling ? 'level' : supply[node] > 0 ? 'upper' : 'lower';
  const amount: EditableField = {
    label: `Supply${isCeiling ? ' at most' : ''}${suffix}`,
    value: supply[node],
    edit: (value) => setSupply(problem, node, value, k),
    // Where all supplies are exact, none can change alone.
    datum: atMost && { kind, of: 'row', index },
  };
  if (!siteCost) return [amount];
  const edit = (value: number): FlowModel => setSiteCost(problem, objective, node, value, k);
  return [
    amount,
    {
      label: name + suffix,
      value: siteCost[index],
      edit,
      datum: { kind: 'cost', of: 'row', index },
    },
  ];
}

function limitFields(problem: FlowModel, node: number, handled = NaN): EditableField[] {
  const [index, value] = [throughputRow(problem, node), problem.throughput?.[node] ?? Infinity];
  if (index < 0) return [];
  return [
    {
      label: 'Throughput limit',
      value,
      allowInfinite: true,
      check: (limit) => (limit >= 0 ? null : 'A limit cannot be negative.'),
      edit: (limit) => setThroughput(problem, node, limit),
      datum: { kind: 'upper', of: 'row', index },
      binds: handled >= value || suppliesOf(problem).every(({ supply }) => supply[node] === 0),
    },
  ];
}
