import type { ReactElement } from 'react';
import { arcLabel, arcTag, type Graph, nodeLabel } from '../../../model/network.ts';
import './arc-name.css';

/** The height of a table row that holds one. */
export const ARC_NAME_REMS = 2.125;

interface ArcNameProps {
  readonly graph: Graph;
  readonly arc: number;
}

/** For a narrow column: the head goes below the tail rather than out of sight. */
export function ArcName({ graph, arc }: ArcNameProps): ReactElement {
  const tag = arcTag(graph, arc);
  return (
    <span className="arc-name" title={arcLabel(graph, arc)}>
      <span>{nodeLabel(graph, graph.tail[arc])}</span>{' '}
      <span>
        → {nodeLabel(graph, graph.head[arc])}
        {tag && <small className="muted"> {tag}</small>}
      </span>
    </span>
  );
}
