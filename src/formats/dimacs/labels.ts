import { InputError } from '../../model/input-error.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Graph, Objective } from '../../model/network.ts';
import type { Warnings } from '../reading.ts';
import { type Annotation, quoted } from '../text/annotation.ts';
import { parseNumber } from '../text/numbers.ts';

type ObjectiveLabel = Omit<Objective, 'cost'>;

type NodeLabels = Pick<Graph, 'nodeNames' | 'positions'>;

/** Pixels between the nodes that a file with positions leaves without one. */
const SPACING = 100;

/** From comments of the form `@node NUMBER NAME [X Y]`. */
export function readNodeLabels(
  annotations: readonly Annotation[],
  nodeCount: number,
  base: number,
  warnings: Warnings,
): NodeLabels {
  let nodeNames: string[] | undefined;
  let positions: Float64Array | undefined;
  for (const { keyword, values, line } of annotations) {
    if (keyword !== 'node') continue;
    const node = Number(values[0]) - base;
    const place = values.slice(2).map(parseNumber);
    const known = Number.isInteger(node) && node >= 0 && node < nodeCount;
    if (!known || ![2, 4].includes(values.length) || !place.every(Number.isFinite)) {
      const message =
        'This comment was ignored: expected @node NUMBER "NAME" [X Y], of a node that exists.';
      warnings.add('node label', { message, line });
      continue;
    }
    if (values[1]) (nodeNames ??= new Array<string>(nodeCount).fill(''))[node] = values[1];
    if (place.length)
      (positions ??= new Float64Array(2 * nodeCount).fill(NaN)).set(place, 2 * node);
  }
  return { ...(nodeNames && { nodeNames }), ...(positions && { positions: placeRest(positions) }) };
}

/** Puts the nodes whose position is NaN in a row under the others. */
export function placeRest(positions: Float64Array): Float64Array {
  let [left, bottom] = [Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    if (positions[at] < left) left = positions[at];
    if (positions[at + 1] > bottom) bottom = positions[at + 1];
  }
  for (let at = 0; at < positions.length; at += 2) {
    if (!Number.isNaN(positions[at])) continue;
    positions.set([left, bottom + SPACING], at);
    left += SPACING;
  }
  return positions;
}

/** From comments of the form `@objective NUMBER min|max [NAME [UNIT]]`, by number from 0. */
export function readObjectiveLabels(
  annotations: readonly Annotation[],
): Map<number, ObjectiveLabel & { line: number }> {
  const labels = new Map<number, ObjectiveLabel & { line: number }>();
  for (const { keyword, values, line } of annotations) {
    if (keyword !== 'objective') continue;
    const [number, word = '', name = `Objective ${number}`, unit = ''] = values;
    const sense = word.toLowerCase().slice(0, 3);
    if (!/^[1-9]\d*$/.test(number) || (sense !== 'min' && sense !== 'max')) {
      throw new InputError('Expected @objective NUMBER min|max "NAME" "UNIT".', line);
    }
    checkLimit('objectives', Number(number), line);
    labels.set(Number(number) - 1, { name, unit, sense, line });
  }
  return labels;
}

export function defaultLabel(type: string, objective: number, count: number): ObjectiveLabel {
  if (type === 'max') return { name: 'Flow', unit: '', sense: 'max' };
  return { name: count === 1 ? 'Cost' : `Cost ${objective + 1}`, unit: '', sense: 'min' };
}

/** The comments for a graph whose nodes are written from 1, as other programs need them. */
export function* graphComments(graph: Graph & { name: string }): Generator<string> {
  const { name, nodeNames, positions } = graph;
  if (name) yield `c @name ${quoted(name)}`;
  if (graph.firstNodeNumber === 0) yield 'c @first-node 0';
  for (let node = 0; node < graph.nodeCount; node++) {
    const label = nodeNames?.[node] ?? '';
    const place = positions ? ` ${positions[2 * node]} ${positions[2 * node + 1]}` : '';
    if (label || place) yield `c @node ${node + 1} ${quoted(label)}${place}`;
  }
}
