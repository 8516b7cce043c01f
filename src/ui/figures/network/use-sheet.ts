import { useMemo } from 'react';
import { givenArcCount, type Graph } from '../../../model/network.ts';
import { zoomed, type Camera, type Zoom } from './sheet/camera.ts';
import { castInView, everyIndex, MOST_SVG_ARCS, reachFor } from './sheet/cast.ts';
import {
  roomOfNode,
  scaleFor,
  sheetOf,
  spacingOf,
  type Cast,
  type NetworkSheet,
} from './sheet/sheet.ts';
import { ALL_ARCS, type Choice } from './use-choice.ts';
import { useSettled } from './use-framing.ts';
import { MOST_ARCS_UNTANGLED } from './use-layout.ts';

interface Staging {
  readonly graph: Graph;
  /** At rest, and with a node that is being dragged. */
  readonly positions: Float64Array;
  readonly livePositions: Float64Array;
  readonly choice: Choice;
  readonly framing: Camera;
  readonly zoom: Zoom;
}

interface Sheets {
  readonly sheet: NetworkSheet;
  /** For a large network: what the canvas paints, which follows once zooming has paused. */
  readonly painted?: NetworkSheet;
}

/** Zoomed in this far, even a large network is drawn as SVG, with its names and labels. */
const MOST_NODES_CLOSE_UP = 120;

export function useSheet(staging: Staging): Sheets {
  const { graph, positions, livePositions, choice, framing, zoom } = staging;
  const { arcs, around, filter } = choice;
  const arcCount = givenArcCount(graph);
  const isLarge = !around && Math.max(arcCount, graph.nodeCount) > MOST_SVG_ARCS;
  const settledZoom = useSettled(zoom, isLarge);
  const camera = useMemo(() => zoomed(framing, zoom), [framing, zoom]);
  const settled = useMemo(() => zoomed(framing, settledZoom), [framing, settledZoom]);
  const allNodes = useMemo(() => everyIndex(graph.nodeCount), [graph.nodeCount]);

  const isTangled = !around && arcCount > MOST_ARCS_UNTANGLED;
  const reach = isTangled ? reachFor(graph.nodeCount, framing, settledZoom.k) : undefined;
  const limit = isLarge && filter !== ALL_ARCS ? reach : undefined;
  const culling = isLarge ? settled : undefined;
  const cast = useMemo((): Cast => {
    if (culling) return castInView(graph, positions, arcs, culling, limit);
    return around ?? { nodes: allNodes, arcs };
  }, [graph, positions, arcs, around, limit, allNodes, culling]);

  const nodes = around?.nodes ?? allNodes;
  const spacing = useMemo(() => spacingOf(positions, nodes, framing), [positions, nodes, framing]);
  // A filter's count changes with every step, and the widths must not.
  const usualArcs =
    around?.arcs.length ??
    (filter === ALL_ARCS ? Math.sqrt(arcCount * graph.nodeCount) : graph.nodeCount);
  const scale = useMemo(() => {
    const { k } = settledZoom;
    const area = k * k * framing.width * framing.height;
    const room = roomOfNode(k * spacing, area, nodes.length);
    return { ...scaleFor(room, area / Math.max(usualArcs, 1), framing.rem), reach };
  }, [spacing, settledZoom, framing, usualArcs, nodes, reach]);

  const sheet = useMemo(
    () => sheetOf(graph, livePositions, cast, camera, scale),
    [graph, livePositions, cast, camera, scale],
  );
  const isCloseUp =
    settledZoom.k > 1 &&
    cast.nodes.length <= MOST_NODES_CLOSE_UP &&
    cast.arcs.length <= MOST_SVG_ARCS;
  const painted = useMemo(
    () => (isLarge && !isCloseUp ? sheetOf(graph, livePositions, cast, settled, scale) : undefined),
    [isLarge, isCloseUp, graph, livePositions, cast, settled, scale],
  );
  return { sheet, painted };
}
