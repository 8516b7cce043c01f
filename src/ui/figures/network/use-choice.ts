import { useMemo, useState } from 'react';
import { neighbourhoodOf, type NodeNeighbourhood } from '../../../layout/neighbourhood.ts';
import { givenArcCount } from '../../../model/network.ts';
import type { NetworkScene } from './scene/scene.ts';
import type { Drawable } from './scene/shown.ts';
import { FEW_NODES } from './sheet/camera.ts';
import { everyIndex, isLegibleWhole, ranked } from './sheet/cast.ts';

export const ALL_ARCS = 'All arcs';
const MOST_ARCS_ALWAYS_SHOWN = 150;
/** From here on it helps to choose among the arcs. */
export const LEAST_ARCS_FOR_CHOICE = 80;
/** On a map the arcs cross each other and the coasts. */
const LEAST_ARCS_FOR_CHOICE_ON_A_MAP = 30;

/** Which arcs of a large network the user wants to see. */
export interface Choice {
  readonly isOffered: boolean;
  /** A filter's label, or `ALL_ARCS`. */
  readonly filter: string;
  readonly setFilter: (label: string) => void;
  /** Those that pass it, the weightiest first. */
  readonly arcs: Int32Array;
  /** In place of the filter: one node and its arcs. */
  readonly around?: NodeNeighbourhood;
  readonly setCentre: (node: number | undefined) => void;
}

export function useChoice(
  problem: Drawable,
  positions: Float64Array,
  scene: NetworkScene,
  isMap: boolean,
): Choice {
  const [wanted, setWanted] = useState<string>();
  const [centre, setCentre] = useState<number>();
  const arcCount = givenArcCount(problem);
  const isOffered = arcCount >= (isMap ? LEAST_ARCS_FOR_CHOICE_ON_A_MAP : LEAST_ARCS_FOR_CHOICE);
  // Few nodes show their plan's amounts, for which the idle arcs must make way.
  const isLegible = useMemo(
    () =>
      problem.nodeCount <= FEW_NODES
        ? !isOffered
        : arcCount <= MOST_ARCS_ALWAYS_SHOWN || isLegibleWhole(problem, positions),
    [arcCount, problem, positions, isOffered],
  );
  const showsAll = wanted ? wanted === ALL_ARCS : isLegible;
  const chosen = scene.filters.find(({ label }) => label === wanted) ?? scene.filters[0];
  const filter = showsAll ? undefined : chosen;
  const arcs = useMemo(
    () => (filter ? ranked(arcCount, filter) : everyIndex(arcCount)),
    [arcCount, filter],
  );
  const around = useMemo(() => {
    if (centre === undefined || centre >= problem.nodeCount) return undefined;
    const [tail, head] = [problem.tail, problem.head].map((ends) => ends.subarray(0, arcCount));
    return neighbourhoodOf({ nodeCount: problem.nodeCount, tail, head }, centre, chosen.weight);
  }, [problem, arcCount, centre, chosen]);
  const setFilter = (label: string): void => {
    setWanted(label);
    setCentre(undefined);
  };
  return { isOffered, filter: filter?.label ?? ALL_ARCS, setFilter, arcs, around, setCentre };
}
