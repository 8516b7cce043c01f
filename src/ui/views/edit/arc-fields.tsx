import { setTwoWay } from '../../../model/edit-shape.ts';
import {
  setArcStatus,
  setArcText,
  setCapacity,
  setCost,
  setLower,
  setOwnCapacity,
  waysOf,
} from '../../../model/edit.ts';
import { arcLabel, ArcStatus, otherWay } from '../../../model/network.ts';
import { statedObjectives } from '../../../model/objectives.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { editProblem } from '../../../state/session.ts';
import { Select, type Option } from '../../kit/Select.tsx';
import type { EditingChoices } from './editing-choices.ts';
import {
  byCommodity,
  flagField,
  isMaximumFlow,
  numberField,
  shownFields,
  textField,
  type EditorField,
} from './fields.tsx';

const STATUSES: readonly Option<ArcStatus>[] = [
  { value: ArcStatus.open, label: 'Open' },
  { value: ArcStatus.closed, label: 'Closed' },
  { value: ArcStatus.unavailable, label: 'n/a' },
];

export function arcFields(problem: FlowModel, choices: EditingChoices): EditorField[] {
  const { lower, capacity } = problem;
  const nameOf = (arc: number): string => arcLabel(problem, arc);
  const most = numberField(nameOf, {
    title: 'Capacity',
    meaning: 'The most it can carry; leave it empty for no limit',
    allowInfinite: true,
    value: (arc) => capacity[arc],
    check: (arc, value) => whyNotCapacity(problem, arc, value),
    edit: (arc, value) => setCapacity(problem, arc, value),
  });
  if (isMaximumFlow(problem)) return [most];
  const least = numberField(nameOf, {
    title: 'Lower',
    value: (arc) => lower[arc],
    check: (arc, value) =>
      value > capacity[arc] && `The lower bound cannot exceed the capacity, ${capacity[arc]}.`,
    edit: (arc, value) => setLower(problem, arc, value),
  });
  const costs = statedObjectives(problem).map(({ name, cost }, q) =>
    numberField(nameOf, {
      title: name,
      ...byCommodity(
        problem,
        choices,
        (arc, k) => cost[k * lower.length + arc],
        (edited, arc, value, k) => setCost(edited, q, arc, value, k),
      ),
    }),
  );
  return shownFields(
    [most, ...ownCapacityField(problem, choices), ...costs, least, ...routeFields(problem)],
    choices,
  );
}

export function whyNotCapacity(problem: FlowModel, arc: number, value: number): string | false {
  const least = Math.max(...waysOf(problem, arc).map((way) => problem.lower[way]));
  return value < least && `The capacity cannot be below the lower bound, ${least}.`;
}

function ownCapacityField(problem: FlowModel, { commodity }: EditingChoices): EditorField[] {
  if (problem.kind === 'network' || commodity === undefined) return [];
  return [
    numberField((arc) => arcLabel(problem, arc), {
      title: 'Own limit',
      meaning: 'The most of this commodity that it can carry',
      allowInfinite: true,
      value: (arc) => problem.commodities[commodity].capacity[arc],
      check: (_, value) => value < 0 && 'A limit cannot be negative.',
      edit: (arc, value) => setOwnCapacity(problem, arc, value, commodity),
    }),
  ];
}

function routeFields(problem: FlowModel): EditorField[] {
  const nameOf = (arc: number): string => arcLabel(problem, arc);
  const statusOf = (arc: number): ArcStatus => STATUSES[problem.arcStatus?.[arc] ?? 0].value;
  const status: EditorField = {
    title: 'Status',
    width: 5.5,
    isUnused: !problem.arcStatus,
    value: statusOf,
    cell: (arc) => (
      <Select
        label={`Status of ${nameOf(arc)}`}
        options={STATUSES}
        value={statusOf(arc)}
        onChange={(chosen) => editProblem(setArcStatus(problem, arc, chosen))}
      />
    ),
  };
  const twoWay = flagField(nameOf, {
    title: 'Two-way',
    meaning: 'The way back has the same capacity and costs',
    isUnused: !problem.wayBack,
    value: (arc) => otherWay(problem, arc) >= 0,
    edit: (arc, isTwoWay) => setTwoWay(problem, arc, isTwoWay),
  });
  const words = (title: string, field: 'arcModes' | 'arcIds'): EditorField =>
    textField(nameOf, {
      title,
      width: 4.5,
      isUnused: !problem[field],
      value: (arc) => problem[field]?.[arc] ?? '',
      edit: (arc, text) => setArcText(problem, field, arc, text),
    });
  return [status, twoWay, words('Mode', 'arcModes'), words('Identifier', 'arcIds')];
}
