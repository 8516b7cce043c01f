import { proxy } from 'comlink';
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { LayoutApi } from '../../../../workers/layout.ts';
import { mapLayout, type MapLayout } from '../../../layout/geography.ts';
import { type LayoutGraph, withRoom } from '../../../layout/positions.ts';
import { largestFinite } from '../../../linalg/vector.ts';
import { givenArcCount } from '../../../model/network.ts';
import { suppliesOf } from '../../../model/sites.ts';
import { copyToSend, givenAway } from '../../../state/hand-over.ts';
import { LatestWorker } from '../../../state/latest-worker.ts';
import { messageOf } from '../../../state/notices.ts';
import type { Drawable } from './scene/shown.ts';
import { FEW_NODES } from './sheet/camera.ts';
import { LEAST_ARCS_FOR_CHOICE } from './use-choice.ts';

export interface Layout {
  readonly positions?: Float64Array;
  /** Where the positions are those of a map. */
  readonly map?: MapLayout;
  /** From 0 to 1 while the worker is at it. */
  readonly progress?: number;
  /** Why the last attempt came to nothing. */
  readonly stopped?: string;
}

interface SharedLayout extends Layout {
  readonly of?: Drawable;
  readonly followsFlows?: boolean;
}

/** Up to here a layout can go by all arcs; past it, it goes by the flows, and long arcs may fade. */
export const MOST_ARCS_UNTANGLED = 500;
const NO_POSITIONS = new Float64Array();

/** One problem is open at a time, and every drawing of it has the same layout. */
const useSharedLayout = create<SharedLayout>(() => ({}));
const maps = new WeakMap<Float64Array, MapLayout | undefined>();
const worker = new LatestWorker<LayoutApi>(
  () => new Worker(new URL('../../../../workers/layout.ts', import.meta.url), { type: 'module' }),
);

/** A map, the problem's own positions, or else a layout; a large one is redone once there are flows. */
export function useLayout(problem: Drawable, flows?: Float64Array): Layout {
  const shared = useSharedLayout();
  const map = mapOf(problem);
  const own = problem.nodeCount === 0 ? NO_POSITIONS : problem.positions;
  const given = useMemo(() => map?.positions ?? (own && withRoom(own)), [map, own]);
  const mostArcs = problem.nodeCount <= FEW_NODES ? LEAST_ARCS_FOR_CHOICE - 1 : MOST_ARCS_UNTANGLED;
  const guide = problem.tail.length > mostArcs ? flows : undefined;
  useEffect(() => {
    const { of, followsFlows, stopped } = useSharedLayout.getState();
    const isDone = sameGraph(of, problem) && (followsFlows || !guide || stopped);
    if (!given && !isDone) void startLayout(problem, guide);
  }, [problem, given, guide]);
  if (given) return { positions: given, map };
  return sameGraph(shared.of, problem) ? shared : { progress: 0 };
}

/** The same object for the same places, so that its coasts are drawn once. */
function mapOf(problem: Drawable): MapLayout | undefined {
  const { coordinates } = problem;
  if (coordinates && !maps.has(coordinates)) maps.set(coordinates, mapLayout(problem));
  return coordinates && maps.get(coordinates);
}

export async function startLayout(problem: Drawable, flows?: Float64Array): Promise<void> {
  const before = useSharedLayout.getState();
  const positions = sameGraph(before.of, problem) ? before.positions : undefined;
  useSharedLayout.setState(
    { of: problem, followsFlows: Boolean(flows), positions, progress: 0 },
    true,
  );
  try {
    const done = await worker.request(async (api, isCurrent) => {
      const report = (progress: number): void => {
        if (isCurrent() && useSharedLayout.getState().progress !== undefined)
          useSharedLayout.setState({ progress });
      };
      return api.layOut(
        await copyToSend(layoutGraph(problem)),
        flows && givenAway(importance(problem, flows)),
        proxy(report),
      );
    });
    if (done) useSharedLayout.setState({ positions: done, progress: undefined });
  } catch (error) {
    useSharedLayout.setState({ progress: undefined, stopped: messageOf(error) });
  }
}

export function cancelLayout(): void {
  worker.cancel();
  useSharedLayout.setState({ progress: undefined, stopped: 'The layout was cancelled.' });
}

function sameGraph(a: Drawable | undefined, b: Drawable): boolean {
  return a?.tail === b.tail && a.head === b.head && a.nodeCount === b.nodeCount;
}

function layoutGraph(problem: Drawable): LayoutGraph {
  const { nodeCount } = problem;
  const supply = new Float64Array(nodeCount);
  for (const part of suppliesOf(problem))
    part.supply.forEach((amount, node) => (supply[node] += amount));
  if (problem.kind === 'network' && problem.posedAs?.kind === 'max-flow') {
    supply[problem.posedAs.source] = 1;
    supply[problem.posedAs.sink] = -1;
  }
  const [tail, head] = [problem.tail, problem.head].map((ends) =>
    ends.subarray(0, givenArcCount(problem)),
  );
  return { nodeCount, tail, head, supply };
}

/** Arcs between their bounds come first, since at an optimum they form a forest; then the fullest. */
function importance(problem: Drawable, flows: Float64Array): Float64Array {
  const { lower, capacity } = problem;
  const total = new Float64Array(capacity.length);
  // With several commodities, each has its own stretch of the flows.
  for (let i = 0; i < flows.length; i++) total[i % total.length] += flows[i];
  const largest = largestFinite(total);
  const margin = 1e-6 * largest;
  for (let arc = 0; arc < total.length; arc++) {
    const isBetween = total[arc] > lower[arc] + margin && total[arc] < capacity[arc] - margin;
    const size = Math.abs(total[arc]);
    total[arc] = (size > margin ? size : 0) + (isBetween ? largest : 0);
  }
  return total;
}
