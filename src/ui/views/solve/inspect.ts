import { multiply } from '../../../linalg/sparse-matrix.ts';
import { setCapacity, setCost, setLower, setSupply } from '../../../model/edit.ts';
import type { FrameVectors } from '../../../model/frame.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Multicommodity } from '../../../model/multicommodity.ts';
import { arcLabel, nodeLabel, type Network } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Selection } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { MEANINGS } from '../../figures/progress/meanings.ts';

interface Reading {
  readonly name: string;
  readonly meaning: string;
  readonly value: number;
}

interface EditableField {
  readonly label: string;
  readonly value: number;
  readonly edit: (value: number) => Problem;
  readonly check?: (value: number) => string | null;
  readonly allowInfinite?: boolean;
}

export interface Inspection {
  readonly title: string;
  readonly figures: readonly Reading[];
  readonly sentence?: string;
  readonly fields: readonly EditableField[];
}

interface Context<Kind = Problem> {
  readonly problem: Kind;
  readonly objective: number;
  readonly vectors?: FrameVectors;
  readonly atAnswer: boolean;
}

/** By `ArcClass`. */
const CLASS_SENTENCES = [
  'Active: pressed against neither bound.',
  'Inactive: held at its lower bound.',
  'Inactive: held at its upper bound.',
];

export function inspect(context: Context, { kind, index }: Selection): Inspection {
  const { problem } = context;
  const isRow = kind === 'node' || kind === 'row';
  switch (problem.kind) {
    case 'network':
      return (isRow ? node : arc)({ ...context, problem }, index);
    case 'lp':
      return (isRow ? constraint : variable)({ ...context, problem }, index);
    case 'multicommodity':
      return (isRow ? sharedNode : sharedArc)({ ...context, problem }, index);
  }
}

function arc(context: Context<Network>, j: number): Inspection {
  const { problem: network, objective, vectors } = context;
  const { name, cost } = network.objectives[objective];
  const tree = vectors?.tree?.[j] ? ' In the spanning tree.' : '';
  return {
    title: arcLabel(network, j),
    figures: columnFigures(context, j),
    sentence: vectors && CLASS_SENTENCES[vectors.classes[j]] + tree,
    fields: [
      { label: name, value: cost[j], edit: (value) => setCost(network, objective, j, value) },
      ...boundFields(
        {
          label: 'At least',
          value: network.lower[j],
          edit: (value) => setLower(network, j, value),
        },
        {
          label: 'Capacity',
          value: network.capacity[j],
          edit: (value) => setCapacity(network, j, value),
        },
      ),
    ],
  };
}

function node({ problem: network, vectors }: Context<Network>, i: number): Inspection {
  const flowAt = (ends: Int32Array): number =>
    ends.reduce((sum, end, j) => (end === i ? sum + (vectors?.x[j] ?? NaN) : sum), 0);
  return {
    title: nodeLabel(network, i),
    figures: [
      { name: 'in', meaning: 'The flow that arrives.', value: flowAt(network.head) },
      { name: 'out', meaning: 'The flow that leaves.', value: flowAt(network.tail) },
      { name: 'potential y', meaning: MEANINGS.potential, value: vectors?.y[i] ?? NaN },
    ],
    sentence: 'It balances when out less in equals its supply. A demand is a negative supply.',
    fields: [
      { label: 'Supply', value: network.supply[i], edit: (value) => setSupply(network, i, value) },
    ],
  };
}

function variable(context: Context<LinearProgram>, j: number): Inspection {
  const { problem: program, vectors } = context;
  return {
    title: program.columnNames[j],
    figures: columnFigures(context, j),
    sentence: vectors && CLASS_SENTENCES[vectors.classes[j]],
    fields: [
      { ...entry(program, 'Coefficient', 'cost', j), allowInfinite: false },
      ...boundFields(
        entry(program, 'At least', 'columnLower', j),
        entry(program, 'At most', 'columnUpper', j),
      ),
    ],
  };
}

function constraint({ problem: program, vectors }: Context<LinearProgram>, i: number): Inspection {
  const { matrix, rowLower, rowUpper } = program;
  const value = vectors ? multiply(matrix, vectors.x, new Float64Array(matrix.rowCount))[i] : NaN;
  const equality: EditableField = {
    label: 'Equal to',
    value: rowLower[i],
    edit: (side) => ({
      ...program,
      rowLower: rowLower.with(i, side),
      rowUpper: rowUpper.with(i, side),
    }),
  };
  return {
    title: program.rowNames[i],
    figures: [
      { name: 'value', meaning: 'The constraint’s left side at this iterate.', value },
      {
        name: 'slack',
        meaning: MEANINGS.slack,
        value: Math.min(value - rowLower[i], rowUpper[i] - value),
      },
      { name: 'dual value y', meaning: MEANINGS.dualValue, value: vectors?.y[i] ?? NaN },
    ],
    fields:
      rowLower[i] === rowUpper[i]
        ? [equality]
        : boundFields(
            entry(program, 'At least', 'rowLower', i),
            entry(program, 'At most', 'rowUpper', i),
          ),
  };
}

function sharedArc({ problem, vectors }: Context<Multicommodity>, j: number): Inspection {
  const figures = problem.commodities.map(({ name }, k) => ({
    name,
    meaning: 'This commodity’s flow on the arc.',
    value: vectors?.x[k * problem.tail.length + j] ?? NaN,
  }));
  const total = figures.reduce((sum, { value }) => sum + value, 0);
  return {
    title: arcLabel(problem, j),
    figures,
    sentence: `Together ${formatNumber(total)} of the shared capacity.`,
    fields: [
      {
        label: 'Capacity',
        value: problem.capacity[j],
        allowInfinite: true,
        check: (value) => (value >= problem.lower[j] ? null : 'This is below the lower bound.'),
        edit: (value) => ({ ...problem, capacity: problem.capacity.with(j, value) }),
      },
    ],
  };
}

function sharedNode({ problem }: Context<Multicommodity>, i: number): Inspection {
  const meaning = 'This commodity’s supply here. A demand is negative.';
  return {
    title: nodeLabel(problem, i),
    figures: problem.commodities.map(({ name, supply }) => ({ name, meaning, value: supply[i] })),
    sentence: 'The supply of each commodity.',
    fields: [],
  };
}

function columnFigures({ vectors, atAnswer }: Context, j: number): Reading[] {
  const symbols = ['x', 's', 'z', 'w', ...(atAnswer ? [] : ['theta' as const])] as const;
  return symbols.map((symbol) => ({
    name: symbol === 'theta' ? 'θ' : symbol,
    meaning: MEANINGS[symbol],
    value: vectors?.[symbol][j] ?? NaN,
  }));
}

function entry(
  program: LinearProgram,
  label: string,
  field: 'cost' | 'columnLower' | 'columnUpper' | 'rowLower' | 'rowUpper',
  index: number,
): EditableField {
  const edit = (value: number): Problem => ({
    ...program,
    [field]: program[field].with(index, value),
  });
  return { label, value: program[field][index], edit, allowInfinite: true };
}

function boundFields(lower: EditableField, upper: EditableField): EditableField[] {
  const crossed = 'The lower bound must not be above the upper one.';
  return [
    { ...lower, check: (value) => (value <= upper.value && value < Infinity ? null : crossed) },
    {
      ...upper,
      allowInfinite: true,
      check: (value) => (value >= lower.value && value > -Infinity ? null : crossed),
    },
  ];
}
