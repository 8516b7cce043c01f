import { coordinatesAt, type MapLayout } from '../../../layout/geography.ts';
import { addArcs, addNode, removeArc, removeNode } from '../../../model/edit-shape.ts';
import { setCoordinates } from '../../../model/edit.ts';
import { givenArcCount } from '../../../model/network.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { select, type Selection } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import type { ScreenPoint } from '../../figures/network/sheet/camera.ts';
import { isMaximumFlow } from './fields.tsx';

/** Without a limit a new arc would make a maximum flow unbounded. */
const MAXIMUM_FLOW_CAPACITY = 10;

export function createNode(network: FlowModel, at?: ScreenPoint, map?: MapLayout): void {
  const added = addNode(network, map ? {} : { at });
  editProblem(
    map && at ? setCoordinates(added, network.nodeCount, ...coordinatesAt(map, at)) : added,
  );
  select({ kind: 'node', index: network.nodeCount });
}

export function createArc(network: FlowModel, tail: number, head: number): void {
  const capacity = isMaximumFlow(network) ? MAXIMUM_FLOW_CAPACITY : Infinity;
  editProblem(addArcs(network, [{ tail, head, capacity, cost: 1 }]));
  select({ kind: 'arc', index: givenArcCount(network) });
}

export function remove(network: FlowModel, { kind, index }: Selection): void {
  editProblem((kind === 'node' ? removeNode : removeArc)(network, index));
}
