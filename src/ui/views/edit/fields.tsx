/** What can be edited of a node and of an arc, for the form in the drawing and the tables alike. */
import type { ReactNode } from 'react';
import { renameNode, setCapacity, setCost, setLower, setSupply } from '../../../model/edit.ts';
import { arcLabel, nodeLabel, type Network } from '../../../model/network.ts';
import { editProblem } from '../../../state/session.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { TextField } from '../../kit/TextField.tsx';

interface Field {
  readonly title: string;
  readonly meaning?: string;
  readonly text?: boolean;
  readonly value: (index: number) => number | string;
  readonly cell: (index: number) => ReactNode;
}

export function nodeFields(problem: Network): Field[] {
  const number = (node: number): string => String(node + problem.firstNodeNumber);
  const name: Field = {
    title: 'Name',
    text: true,
    value: (node) => nodeLabel(problem, node),
    cell: (node) => (
      <TextField
        label={`Name of node ${number(node)}`}
        value={problem.nodeNames?.[node] ?? ''}
        placeholder={number(node)}
        onCommit={(text) => editProblem(renameNode(problem, node, text))}
      />
    ),
  };
  if (isMaximumFlow(problem)) return [name];
  const supply: Field = {
    title: 'Supply',
    meaning: 'What the node sends out; a demand is negative',
    value: (node) => problem.supply[node],
    cell: (node) => (
      <NumberField
        label={`Supply of ${nodeLabel(problem, node)}`}
        value={problem.supply[node]}
        onCommit={(value) => editProblem(setSupply(problem, node, value))}
      />
    ),
  };
  return [name, supply];
}

export function arcFields(network: Network): Field[] {
  const { lower, capacity, objectives } = network;
  const field = (
    title: string,
    values: Float64Array,
    set: (network: Network, arc: number, value: number) => Network,
    check?: (arc: number, value: number) => string | undefined,
  ): Field => ({
    title,
    meaning: values === capacity ? 'The most it can carry; leave it empty for no limit' : undefined,
    value: (arc) => values[arc],
    cell: (arc) => (
      <NumberField
        label={`${title} of ${arcLabel(network, arc)}`}
        value={values[arc]}
        allowInfinite={values === capacity}
        check={(value) => check?.(arc, value)}
        onCommit={(value) => editProblem(set(network, arc, value))}
      />
    ),
  });
  const most = field('Capacity', capacity, setCapacity, (arc, value) =>
    value < lower[arc] ? `The capacity cannot be below the lower bound, ${lower[arc]}.` : undefined,
  );
  if (isMaximumFlow(network)) return [most];
  const least = field('Lower', lower, setLower, (arc, value) =>
    value > capacity[arc]
      ? `The lower bound cannot exceed the capacity, ${capacity[arc]}.`
      : undefined,
  );
  const titles = new Set(['Arc', 'Lower', 'Capacity', 'Delete']);
  const costs = objectives.map(({ name, cost }, k) => {
    const title = titles.has(name) ? `${name} (${k + 1})` : name;
    titles.add(title);
    return field(title, cost, (edited, arc, value) => setCost(edited, k, arc, value));
  });
  return [most, ...costs, least];
}

/** It has capacities, and neither supplies nor costs. */
export function isMaximumFlow({ posedAs }: Network): boolean {
  return posedAs?.kind === 'max-flow';
}
