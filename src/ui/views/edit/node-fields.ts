import {
  renameNode,
  setAtMost,
  setCoordinates,
  setSiteCost,
  setSupply,
  setThroughput,
} from '../../../model/edit.ts';
import { nodeLabel } from '../../../model/network.ts';
import { statedObjectives } from '../../../model/objectives.ts';
import { suppliesOf, type FlowModel } from '../../../model/sites.ts';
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

export function nodeFields(problem: FlowModel, choices: EditingChoices): EditorField[] {
  const number = (node: number): string => String(node + problem.firstNodeNumber);
  const name = textField(
    (node) => `node ${number(node)}`,
    {
      title: 'Name',
      width: 9,
      value: (node) => problem.nodeNames?.[node] ?? '',
      edit: (node, text) => renameNode(problem, node, text),
    },
    number,
  );
  const figures = isMaximumFlow(problem)
    ? []
    : [...supplyFields(problem, choices), ...siteFields(problem, choices)];
  const sortedByLabel = { ...name, value: (node: number) => nodeLabel(problem, node) };
  return shownFields([sortedByLabel, ...figures, ...placeFields(problem)], choices);
}

function supplyFields(problem: FlowModel, { commodity }: EditingChoices): EditorField[] {
  const nameOf = (node: number): string => nodeLabel(problem, node);
  const chosen = [...suppliesOf(problem).entries()].filter(([k]) => (commodity ?? k) === k);
  const amounts = chosen.map(([k, { supply }]) =>
    numberField(nameOf, {
      title: problem.kind === 'network' ? 'Supply' : problem.commodities[k].name,
      meaning: 'What the node sends out; a demand is negative',
      value: (node) => supply[node],
      edit: (node, value) => setSupply(problem, node, value, k),
    }),
  );
  const atMost = flagField(nameOf, {
    title: 'At most',
    meaning: 'The supply or the demand is a ceiling, and less will do',
    isUnused: chosen.every(([, own]) => !own.atMost),
    value: (node) => chosen.some(([, own]) => own.atMost?.[node]),
    edit: (node, isCeiling) =>
      chosen.reduce((edited, [k]) => setAtMost(edited, node, isCeiling, k), problem),
  });
  return [...amounts, atMost];
}

function siteFields(problem: FlowModel, choices: EditingChoices): EditorField[] {
  const nameOf = (node: number): string => nodeLabel(problem, node);
  const limit = numberField(nameOf, {
    title: 'Throughput',
    meaning: 'The most that the site can handle; leave it empty for no limit',
    isUnused: !problem.throughput,
    allowInfinite: true,
    value: (node) => problem.throughput?.[node] ?? Infinity,
    check: (_, value) => value < 0 && 'A limit cannot be negative.',
    edit: (node, value) => setThroughput(problem, node, value),
  });
  const costs = statedObjectives(problem).map(({ name, siteCost }, q) =>
    numberField(nameOf, {
      title: `Site ${name.replace(/^Cost$/, 'cost')}`,
      meaning:
        'For each unit that the site supplies or, if it has no supply, for each that arrives',
      isUnused: !siteCost,
      ...byCommodity(
        problem,
        choices,
        (node, k) => siteCost?.[k * problem.nodeCount + node] ?? 0,
        (edited, node, value, k) => setSiteCost(edited, q, node, value, k),
      ),
    }),
  );
  return [limit, ...costs];
}

function placeFields(problem: FlowModel): EditorField[] {
  const at = (node: number, axis: number): number => problem.coordinates?.[2 * node + axis] ?? NaN;
  return ['Latitude', 'Longitude'].map((title, axis) => {
    const most = 90 * (axis + 1);
    return numberField((node) => nodeLabel(problem, node), {
      title,
      meaning: 'In degrees north and east. Once half the sites have both, the drawing is a map',
      isUnused: !problem.coordinates,
      allowInfinite: true,
      placeholder: '–',
      value: (node) => at(node, axis),
      check: (_, value) =>
        Number.isFinite(value) && Math.abs(value) > most && `It lies between −${most} and ${most}.`,
      edit: (node, value) => {
        const [latitude, longitude] = [at(node, 0), at(node, 1)].with(
          axis,
          Number.isFinite(value) ? value : NaN,
        );
        return setCoordinates(problem, node, latitude, longitude);
      },
    });
  });
}
